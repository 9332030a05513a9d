import { Fraction } from "../algebra/fraction.js";
import { Polynomial } from "../algebra/polynomial.js";
import { isPlainObject } from "../arguments/literal.js";
import { readBoolean, readOptions } from "../arguments/read.js";
import { Displayable } from "../display/displayable.js";
import { Mathematical } from "../display/mathematical.js";
import { OddResult, snapshot } from "./snapshot.js";

/** A float as the fraction that it is exactly, so that 0.5 is 1/2 and 0.1 is not 1/10. */
function floatKey(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  // Past 2^53, a float that equals the right integer does so by luck.
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return `about ${value}`;
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return `${BigInt(value)}/${denominator}`;
}

function fieldsKey(value: object): string {
  const fields = Object.entries(value).filter(([, item]) => typeof item !== "function");
  return `{${fields.map(([name, item]) => `${JSON.stringify(name)}:${keyOf(item)}`).sort()}}`;
}

/** Text that two snapshots share exactly when they are the same value. */
export function keyOf(value: unknown): string {
  if (typeof value === "number") return floatKey(value);
  if (typeof value === "bigint") return `${value}/1`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null)
    return typeof value === "function" ? "function" : String(value);
  if (value instanceof Fraction) return `${value.numerator}/${value.denominator}`;
  if (value instanceof Polynomial) return `polynomial${keyOf(value.coefficients)}`;
  if (value instanceof Mathematical) return `formula${JSON.stringify(String(value))}`;
  if (Array.isArray(value)) return `[${value.map(keyOf)}]`;
  if (value instanceof Set) return `set[${Array.from(value, keyOf).sort()}]`;
  if (value instanceof Map) return `map[${Array.from(value, keyOf).sort()}]`;
  if (isPlainObject(value)) return fieldsKey(value);
  // A class may keep its data in private fields, which only its text shows.
  return `instance${fieldsKey(value)}${value instanceof Displayable ? JSON.stringify(String(value)) : ""}`;
}

export function itemsOf(value: unknown): unknown[] | undefined {
  if (value instanceof Set) return [...value];
  return Array.isArray(value) ? value : undefined;
}

export function areSame(a: unknown, b: unknown, anyOrder = false): boolean {
  const [first, second] = [itemsOf(a), itemsOf(b)];
  if (!anyOrder || !first || !second) return keyOf(a) === keyOf(b);
  return String(first.map(keyOf).sort()) === String(second.map(keyOf).sort());
}

/**
 * Whether two values are the same as checks see it: `3`, `3n` and `fraction(3)` are, and lists and
 * objects are compared item by item. With `anyOrder`, the order of the outer list is free.
 *
 * @example
 * ```ts
 * sameValue([1, fraction(1, 2)], [1n, 0.5]); // => true
 * sameValue([[1, 2], [3, 4]], [[3, 4], [1, 2]], { anyOrder: true }); // => true
 * sameValue(0.1, fraction(1, 10)); // => false
 * ```
 */
export function sameValue(a: unknown, b: unknown, options?: { anyOrder?: boolean }): boolean {
  const { anyOrder = false } = readOptions(options, "sameValue: options", ["anyOrder"]);
  try {
    return areSame(snapshot(a), snapshot(b), readBoolean(anyOrder, "sameValue: anyOrder"));
  } catch (error) {
    if (error instanceof OddResult) return false;
    throw error;
  }
}
