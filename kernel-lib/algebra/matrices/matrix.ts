// Nothing in this folder checks its arguments, apart from the readers, and nothing changes them.
import { compareIntegers } from "../integers/basics.js";
import { gcdOfAll } from "../integers/gcd.js";

export type Vector = readonly bigint[];
/** By rows. One with no row does not know its width, so some functions take `columns` as well. */
export type Matrix = readonly Vector[];

export function zeroVector(length: number): bigint[] {
  return new Array<bigint>(length).fill(0n);
}

export function identityMatrix(order: number): bigint[][] {
  return Array.from({ length: order }, (_, i) => zeroVector(order).fill(1n, i, i + 1));
}

export function columnCount(matrix: Matrix): number {
  return matrix[0]?.length ?? 0;
}

export function transpose(matrix: Matrix, columns = columnCount(matrix)): bigint[][] {
  return Array.from({ length: columns }, (_, j) => matrix.map((row) => row[j]));
}

export function isZeroVector(vector: Vector): boolean {
  return vector.every((entry) => entry === 0n);
}

export function dot(u: Vector, v: Vector): bigint {
  let sum = 0n;
  for (let i = 0; i < u.length; i++) if (u[i] !== 0n && v[i] !== 0n) sum += u[i] * v[i];
  return sum;
}

/** The product Ax. */
export function applyMatrix(matrix: Matrix, x: Vector): bigint[] {
  return matrix.map((row) => dot(row, x));
}

/** Adds `factor` times `source` to `target`, in place. */
export function addMultiple(target: bigint[], factor: bigint, source: Vector): void {
  if (factor === 0n) return;
  for (let i = 0; i < source.length; i++) if (source[i] !== 0n) target[i] += factor * source[i];
}

/** The sum of the rows, each times its weight. */
export function combineRows(weights: Vector, rows: Matrix, columns = columnCount(rows)): bigint[] {
  const sum = zeroVector(columns);
  weights.forEach((weight, i) => addMultiple(sum, weight, rows[i]));
  return sum;
}

export function multiplyMatrices(left: Matrix, right: Matrix): bigint[][] {
  return left.map((row) => combineRows(row, right));
}

/** The shortest integer vector in the same direction. */
export function primitiveVector(vector: Vector): bigint[] {
  const content = gcdOfAll(vector);
  return content > 1n ? vector.map((entry) => entry / content) : [...vector];
}

/** The lexicographic order, for `sort`. */
export function compareVectors(u: Vector, v: Vector): number {
  for (let i = 0; i < u.length; i++) if (u[i] !== v[i]) return compareIntegers(u[i], v[i]);
  return 0;
}
