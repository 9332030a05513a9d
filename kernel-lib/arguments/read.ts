// Each reader takes a value and its place, written "function: argument", as in
// `readInteger(p, "polygone_newton: p")`, and returns the value typed or throws.
import { isPlainObject, literal } from "./literal.js";

/** An integer argument: `3` or `3n`. */
export type Integer = number | bigint;

function complaint(place: string, expected: string, value: unknown, advice?: string): string {
  const found = value === undefined ? "missing" : literal(value);
  return `${place} must be ${expected}, but it is ${found}.${advice ? ` ${advice}` : ""}`;
}

/** "`place` must be `expected`, but it is `value`. `advice`" */
export function wrongType(
  place: string,
  expected: string,
  value: unknown,
  advice?: string,
): TypeError {
  return new TypeError(complaint(place, expected, value, advice));
}

/** The same sentence as `wrongType`, for a value of the right type. */
export function outOfRange(
  place: string,
  expected: string,
  value: unknown,
  advice?: string,
): RangeError {
  return new RangeError(complaint(place, expected, value, advice));
}

/** Inclusive bounds. `advice` follows the error for a value past `max`. */
export interface Bounds {
  min?: Integer;
  max?: Integer;
  advice?: string;
}

function checkInteger(value: unknown, place: string, { min, max, advice }: Bounds): Integer {
  if (typeof value !== "bigint" && !Number.isInteger(value)) {
    throw wrongType(place, "an integer", value);
  }
  const integer = value as Integer;
  if (min !== undefined && integer < min) throw outOfRange(place, `at least ${min}`, value);
  if (max !== undefined && integer > max) throw outOfRange(place, `at most ${max}`, value, advice);
  if (typeof integer === "number" && !Number.isSafeInteger(integer)) {
    throw new RangeError(
      `${place} is ${integer}, a number past 2^53, so it may already have been rounded. ` +
        "Write it as a bigint, with an n after each integer: 19n ** 19n, not 19 ** 19.",
    );
  }
  return integer;
}

/** An integer of any size, given as a number or a bigint. */
export function readInteger(value: unknown, place: string, bounds: Bounds = {}): bigint {
  return BigInt(checkInteger(value, place, bounds));
}

/** An integer that a `number` holds exactly, such as a coordinate or a degree. */
export function readSmallInteger(value: unknown, place: string, bounds: Bounds = {}): number {
  const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER, advice } = bounds;
  // Adding zero turns -0 into 0.
  return Number(checkInteger(value, place, { min, max, advice })) + 0;
}

/** An integer from 0 to `limit`. `advice` names the call that can go further, if one can. */
export function readCount(value: unknown, place: string, limit: number, advice?: string): number {
  return readSmallInteger(value, place, { min: 0, max: limit, advice });
}

/** A finite float, for drawing and for estimates. */
export function readNumber(value: unknown, place: string): number {
  const number = typeof value === "bigint" ? Number(value) : value;
  if (!Number.isFinite(number)) throw wrongType(place, "a finite number", value);
  return number as number;
}

export function readText(value: unknown, place: string): string {
  if (typeof value !== "string") throw wrongType(place, "text in quotes", value);
  return value;
}

export function readBoolean(value: unknown, place: string): boolean {
  if (typeof value !== "boolean") throw wrongType(place, "true or false", value);
  return value;
}

export function readFunction<F>(value: F, place: string): F {
  if (typeof value !== "function") throw wrongType(place, "a function", value);
  return value;
}

/** A new array of what `readItem` makes of each item, whose place is `place[index]`. */
export function readArray<T>(
  value: unknown,
  place: string,
  readItem: (item: unknown, place: string) => T,
  { length, minLength = 0, maxLength = Infinity }: ArrayLengths = {},
): T[] {
  if (!Array.isArray(value)) throw wrongType(place, "an array", value);
  const items = (count: number): string => (count === 1 ? "1 item" : `${count} items`);
  const refuse = (expected: string): RangeError =>
    new RangeError(
      `${place} must have ${expected}, but it has ${value.length}: ${literal(value)}.`,
    );
  if (length !== undefined && value.length !== length) throw refuse(items(length));
  if (value.length < minLength) throw refuse(`at least ${items(minLength)}`);
  if (value.length > maxLength) throw refuse(`at most ${items(maxLength)}`);
  const read: T[] = [];
  for (let i = 0; i < value.length; i++) read.push(readItem(value[i], `${place}[${i}]`));
  return read;
}

export interface ArrayLengths {
  length?: number;
  minLength?: number;
  maxLength?: number;
}

function listed(words: readonly string[], conjunction: string): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

/** An options object, which may be left out, with no key other than `keys`. */
export function readOptions<T extends object>(
  value: T | undefined,
  place: string,
  keys: readonly (keyof T & string)[],
): Partial<T> {
  if (value === undefined) return {};
  if (!isPlainObject(value)) throw wrongType(place, `an object such as { ${keys[0]}: … }`, value);
  const unknown = Object.keys(value).find((key) => !(keys as readonly string[]).includes(key));
  if (unknown !== undefined) {
    throw new TypeError(`${place} has no ${literal(unknown)}. It takes ${listed(keys, "and")}.`);
  }
  return value;
}

/** One of `choices`; `fallback`, if there is one, when the value is left out. */
export function readChoice<T extends string | number>(
  value: unknown,
  place: string,
  choices: readonly T[],
  fallback?: T,
): T {
  if (value === undefined && fallback !== undefined) return fallback;
  if (choices.includes(value as T)) return value as T;
  const names = choices.map((choice) => literal(choice));
  throw outOfRange(place, listed(names, "or"), value);
}
