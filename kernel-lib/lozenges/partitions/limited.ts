// Partitions and plane partitions under a limit (Desreux, section 4.2).
import { type Integer, readSmallInteger } from "../../arguments/read.js";
import { showAs } from "../../display/displayable.js";
import { withProgress } from "../../display/progress.js";
import { showPartitions, showPlanePartitions } from "../figures/galleries.js";
import {
  type PartitionSource,
  type PlanePartitionSource,
  readPartition,
  readPlanePartition,
  weightOf,
} from "./read.js";

const MOST_ADDITIONS = 500_000_000;
const MOST_COEFFICIENTS = 5_000_000;

/** Algorithm 4.8. A first part is tried only while the others can hold what is left. */
function* partitionsUnder(s: number, limit: readonly number[]): Generator<number[], void> {
  if (s === 0) return yield limit.map(() => 0);
  for (let first = Math.min(limit[0] ?? 0, s); first > 0; first--) {
    const rest = limit.slice(1).map((part) => Math.min(part, first));
    if (first + weightOf(rest) < s) return;
    for (const others of partitionsUnder(s - first, rest)) yield [first, ...others];
  }
}

/** Algorithm 4.11, whose printed test for room counts the first row twice. */
export function* planePartitionsUnder(
  s: number,
  limit: readonly (readonly number[])[],
): Generator<number[][], void> {
  if (s === 0) return yield limit.map((row) => row.map(() => 0));
  const [top = [], ...lower] = limit;
  // If no first row of some weight leaves room enough, no lighter one does.
  for (let weight = Math.min(weightOf(top), s), isAlive = true; weight > 0 && isAlive; weight--) {
    isAlive = false;
    for (const first of partitionsUnder(weight, top)) {
      const rest = lower.map((row) => row.map((part, k) => Math.min(part, first[k] ?? 0)));
      if (weight + weightOf(rest.map(weightOf)) < s) continue;
      isAlive = true;
      for (const others of planePartitionsUnder(s - weight, rest)) yield [[...first], ...others];
    }
  }
}

/**
 * The partitions of s whose parts are at most those of p, one by one, the greatest first part
 * first. Each is padded with zeros to the length of p.
 *
 * @example
 * ```ts
 * [...limitedPartitions(4, [3, 2, 1])]; // => [[3, 1, 0], [2, 2, 0], [2, 1, 1]]
 * ```
 */
export function limitedPartitions(s: Integer, p: PartitionSource): Generator<number[], void> {
  const weight = readSmallInteger(s, "limitedPartitions: s", { min: 0 });
  const limit = readPartition(p, "limitedPartitions: p");
  return showAs(partitionsUnder(weight, limit), () =>
    showPartitions(partitionsUnder(weight, limit), weight, limit),
  );
}

/**
 * The plane partitions of s whose entries are at most those of P, one by one. Each is a list of
 * rows, padded with zeros to the shape of P.
 *
 * @example
 * ```ts
 * [...limitedPlanePartitions(2, [[2], [1]])]; // => [[[2], [0]], [[1], [1]]]
 * ```
 */
export function limitedPlanePartitions(
  s: Integer,
  P: PlanePartitionSource,
): Generator<number[][], void> {
  const weight = readSmallInteger(s, "limitedPlanePartitions: s", { min: 0 });
  const limit = readPlanePartition(P, "limitedPlanePartitions: P");
  return showAs(planePartitionsUnder(weight, limit), () =>
    showPlanePartitions(planePartitionsUnder(weight, limit), weight, limit),
  );
}

/**
 * The number of partitions of s under p, without listing them. It is the number of monomials of
 * [zˢ] ∏ 1/(1 − uₖzᵏ) whose cumulated multidegree is at most the conjugate of p (Lemma 4.10, where
 * k must run up to the largest part of p).
 *
 * @example
 * ```ts
 * countLimitedPartitions(100, Array(100).fill(100)); // => 190569292n
 * ```
 */
export function countLimitedPartitions(s: Integer, p: PartitionSource): bigint {
  const weight = readSmallInteger(s, "countLimitedPartitions: s", { min: 0 });
  const limit = readPartition(p, "countLimitedPartitions: p");
  if (weight > weightOf(limit)) return 0n;
  const largest = Math.min(limit[0] ?? 0, weight);
  const size = (limit.length + 1) * (weight + 1);
  if (size > MOST_COEFFICIENTS || size * largest > MOST_ADDITIONS) {
    throw new RangeError(
      `countLimitedPartitions: s × the length of p must be under ${MOST_COEFFICIENTS}, ` +
        `and under ${MOST_ADDITIONS} when multiplied by the largest part.`,
    );
  }
  // In the product of the factors so far, monomials[r][w] have the degrees r in the u and w in z.
  const monomials = Array.from({ length: limit.length + 1 }, () => Array(weight + 1).fill(0n));
  monomials[0][0] = 1n;
  withProgress("Multiplying series", largest, (bar) => {
    for (let k = largest; k >= 1; k--, bar.advance()) {
      for (let r = 1; limit[r - 1] >= k; r++) {
        for (let w = r * k; w <= weight; w++) monomials[r][w] += monomials[r - 1][w - k];
      }
    }
  });
  return monomials.reduce((sum, row) => sum + row[weight], 0n);
}
