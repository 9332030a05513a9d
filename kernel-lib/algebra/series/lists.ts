// Series with integer coefficients as plain lists, whose operations can be counted.
import {
  type Integer,
  outOfRange,
  readArray,
  readCount,
  readInteger,
} from "../../arguments/read.js";
import { withProgress } from "../../display/progress.js";
import type { Arithmetic } from "./arithmetic.js";
import { inverseTerms } from "./newton.js";
import { productWidth, type Terms } from "./products.js";
import {
  checkGrowth,
  MAX_SERIES_BITS,
  MAX_TERMS,
  type Multiplication,
  padded,
  readRing,
  type SeriesRing,
} from "./ring.js";

export function readTermCount(value: unknown, place: string, ring: SeriesRing): number {
  const { multiplication } = ring;
  const advice = multiplication === "kronecker" ? undefined : '"kronecker" goes further.';
  return readCount(value, place, MAX_TERMS[multiplication], advice);
}

/** Exactly `length` terms of ab, with a check of the size and a line of progress. */
export function guardedProduct(
  a: Terms,
  b: Terms,
  length: number,
  ring: SeriesRing,
  caller: string,
): bigint[] {
  const [left, right] = [a.slice(0, length), b.slice(0, length)];
  if (productWidth(left, right, length) * Math.max(left.length, right.length) > MAX_SERIES_BITS) {
    const limit = MAX_SERIES_BITS / 2 ** 23;
    throw new RangeError(`${caller}: the product could pass the limit of ${limit} MB.`);
  }
  return withProgress("Multiplying", undefined, (bar) => {
    ring.onWork = () => bar.advance(0);
    return padded(ring.multiply(a, b, length), length);
  });
}

/**
 * The first n coefficients of the product of two series, given as lists of integers by rising
 * degree; missing terms are 0. With an `arithmetic`, every operation goes through it, and the
 * multiplication is `"schoolbook"` unless you choose `"karatsuba"`.
 *
 * @example
 * ```ts
 * seriesProduct([1, 3, 27], [1, 3, 27], 3); // => [1n, 6n, 63n]
 * const ops = countingArithmetic();
 * seriesProduct([1, 3, 27], [1, 3, 27], 3, ops);
 * ops.operations; // => 9
 * ```
 */
export function seriesProduct(
  a: readonly Integer[],
  b: readonly Integer[],
  n: Integer,
  arithmetic?: Arithmetic,
  multiplication?: Multiplication,
): bigint[] {
  const left = readArray(a, "seriesProduct: a", readInteger);
  const right = a === b ? left : readArray(b, "seriesProduct: b", readInteger);
  const ring = readRing(multiplication, arithmetic, "seriesProduct");
  const length = readTermCount(n, "seriesProduct: n", ring);
  return guardedProduct(left, right, length, ring, "seriesProduct");
}

/**
 * The first n coefficients of 1/a, by Newton's iteration, for a list of integers that starts with
 * 1 or −1. The last two arguments are those of `seriesProduct`.
 *
 * @example
 * ```ts
 * seriesInverse([1, -1, -1], 7); // => [1n, 1n, 2n, 3n, 5n, 8n, 13n]
 * ```
 */
export function seriesInverse(
  a: readonly Integer[],
  n: Integer,
  arithmetic?: Arithmetic,
  multiplication?: Multiplication,
): bigint[] {
  const terms = readArray(a, "seriesInverse: a", readInteger, { minLength: 1 });
  if (terms[0] !== 1n && terms[0] !== -1n) {
    const advice =
      terms[0] === 0n
        ? "A series that starts with 0 has no inverse."
        : "series(a, n).inverse() works with fractions.";
    throw outOfRange("seriesInverse: a[0]", "1 or -1", a[0], advice);
  }
  const ring = readRing(multiplication, arithmetic, "seriesInverse");
  const length = readTermCount(n, "seriesInverse: n", ring);
  return withProgress("Inverting", length, (bar) => {
    ring.onWork = () => bar.advance(0);
    return inverseTerms(terms, length, ring, (h) => {
      checkGrowth(h, length, MAX_SERIES_BITS, "seriesInverse");
      bar.set(h.length);
    });
  });
}
