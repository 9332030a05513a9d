import { abs, compareIntegers } from "../algebra/integers/basics.js";
import { compareVectors, type Matrix, type Vector } from "../algebra/matrices/matrix.js";
import { type MatrixLike, readMatrix } from "../algebra/matrices/read-matrix.js";
import { progress } from "../display/progress.js";
import { showVectors } from "./figures/tables.js";

/** Whether u ≤ v in every coordinate. */
export function isUnder<T extends number | bigint>(u: readonly T[], v: readonly T[]): boolean {
  for (let j = 0; j < u.length; j++) if (u[j] > v[j]) return false;
  return true;
}

export function sumOf(vector: Vector): bigint {
  return vector.reduce((sum, entry) => sum + entry, 0n);
}

/** The 1-norm. */
export function normOf(vector: Vector): bigint {
  return sumOf(vector.map(abs));
}

/** The largest of some integers and of 0. */
export function largestOf(values: Vector): bigint {
  return values.reduce((most, value) => (value > most ? value : most), 0n);
}

/** Sorted, without repeats. */
export function distinctVectors(vectors: readonly bigint[][]): bigint[][] {
  const sorted = vectors.toSorted(compareVectors);
  return sorted.filter((x, k) => k === 0 || compareVectors(sorted[k - 1], x) !== 0);
}

/** What is under a vector has a smaller sum, so one pass by rising sum is enough. */
export function keepMinimal(vectors: Matrix): bigint[][] {
  const rising = vectors.map((x) => ({ x, sum: sumOf(x) }));
  rising.sort((a, b) => compareIntegers(a.sum, b.sum));
  const minimal: bigint[][] = [];
  for (const { x } of progress(rising, "Keeping the minimal vectors")) {
    if (!minimal.some((smaller) => isUnder(smaller, x))) minimal.push([...x]);
  }
  return minimal;
}

/**
 * The vectors of a list that have no other one under them, coordinate by coordinate. Each comes
 * once, in lexicographic order.
 *
 * @example
 * ```ts
 * minimalElements([[2, 2], [3, 0], [1, 2], [3, 0]]); // => [[1n, 2n], [3n, 0n]]
 * ```
 */
export function minimalElements(vectors: MatrixLike): bigint[][] {
  const isEmpty = Array.isArray(vectors) && vectors.length === 0;
  const list = isEmpty ? [] : readMatrix(vectors, "minimalElements: vectors");
  return showVectors(keepMinimal(list).sort(compareVectors), "Minimal elements");
}
