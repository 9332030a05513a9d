// An answer's result is read once, into inert data. Getters, proxies and `valueOf` then have no
// say in how it compares.
import { fractionOf } from "../algebra/fraction.js";
import { isPlainObject } from "../arguments/literal.js";
import { DISPLAY } from "../display/displayable.js";

const MOST_ITEMS = 2_000_000;
const MOST_LAZY_ITEMS = 200_000;
const DEEPEST = 500;
const CONVERSIONS = ["valueOf", "toString", "toJSON"];

/** A result that cannot be checked. The message follows "It returns". */
export class OddResult extends Error {}

export interface SnapshotOptions {
  /** How many items of a lazy result to read. */
  take?: number;
  /** The type that integers are turned into. */
  integers?: "number" | "bigint";
}

export function isLazy(value: unknown): boolean {
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) return false;
  return !(
    Array.isArray(value) ||
    value instanceof Set ||
    value instanceof Map ||
    ArrayBuffer.isView(value)
  );
}

/** A polynomial, a tiling, a figure: an instance of a class that shows itself, left as it was made. */
function isLibraryValue(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || !(DISPLAY in prototype)) return false;
  return [...CONVERSIONS, Symbol.toPrimitive].every((key) => !Object.hasOwn(value, key));
}

function converted(value: unknown, integers: SnapshotOptions["integers"]): unknown {
  if (integers === "bigint" && Number.isSafeInteger(value)) return BigInt(value as number);
  const isSmall = typeof value === "bigint" && Number.isSafeInteger(Number(value));
  return integers === "number" && isSmall ? Number(value) : value;
}

function firstItems(items: Iterable<unknown>, take: number | undefined): unknown[] {
  const read: unknown[] = [];
  if (take === 0) return read;
  for (const item of items) {
    if (read.push(item) === take) break;
    if (take === undefined && read.length > MOST_LAZY_ITEMS) {
      throw new OddResult(`a sequence that has not ended after ${MOST_LAZY_ITEMS} items.`);
    }
  }
  return read;
}

export function snapshot(result: unknown, { take, integers }: SnapshotOptions = {}): unknown {
  let left = MOST_ITEMS;
  const read = (value: unknown, depth: number): unknown => {
    if (--left < 0) throw new OddResult(`more than ${MOST_ITEMS} items.`);
    if (typeof value !== "object" || value === null) return converted(value, integers);
    if (depth > DEEPEST) throw new OddResult("a value that contains itself.");
    const inner = (item: unknown): unknown => read(item, depth + 1);
    if (value instanceof Promise) {
      value.catch(() => {});
      throw new OddResult("a Promise. Write the function without `async`.");
    }
    if (isLibraryValue(value)) return value;
    if (value instanceof Set) return new Set(Array.from(value, inner));
    if (value instanceof Map) return new Map(Array.from(value, inner) as [unknown, unknown][]);
    // Items are kept before they are read, as `[...result]` would: a reused array shows as such.
    if (isLazy(value))
      return firstItems(value as unknown[], depth === 0 ? take : undefined).map(inner);
    if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      const items = value as unknown[];
      const length = Math.min(Number(items.length), (depth === 0 ? take : undefined) ?? Infinity);
      if (length > left) throw new OddResult(`more than ${MOST_ITEMS} items.`);
      return Array.from({ length }, (_, k) => inner(items[k]));
    }
    const { s, n, d } = value as Record<string, unknown>;
    const isMathjsFraction =
      typeof s === "bigint" && typeof n === "bigint" && typeof d === "bigint";
    if (isMathjsFraction && d > 0n && !isPlainObject(value)) return fractionOf(s * n, d);
    const fields = Object.entries(value).filter(([key]) => !CONVERSIONS.includes(key));
    return Object.fromEntries(fields.map(([key, item]) => [key, inner(item)]));
  };
  return read(result, 0);
}

/** A deep copy of plain data. Functions and instances of classes, which do not change, are shared. */
export function freshCopy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(freshCopy) as T;
  if (value instanceof Set) return new Set(Array.from(value, freshCopy)) as T;
  if (value instanceof Map) return new Map(Array.from(value, freshCopy)) as T;
  if (ArrayBuffer.isView(value)) return (value as unknown as Uint8Array).slice() as T;
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, freshCopy(item)]),
  ) as T;
}

/** Whether a fresh copy is still just like its original. */
export function isUnchanged(copy: unknown, original: unknown): boolean {
  if (Object.is(copy, original)) return true;
  if (typeof copy !== "object" || typeof original !== "object" || !copy || !original) return false;
  const entries = (value: object): [unknown, unknown][] =>
    value instanceof Set || value instanceof Map ? [...value.entries()] : Object.entries(value);
  const [now, before] = [entries(copy), entries(original)];
  const same = ([key, item]: [unknown, unknown], k: number): boolean =>
    isUnchanged(key, before[k][0]) && isUnchanged(item, before[k][1]);
  return now.length === before.length && now.every(same);
}
