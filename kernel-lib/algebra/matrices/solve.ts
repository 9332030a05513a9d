import { type Ratio, ratio } from "../ratio.js";
import { reducedEchelonForm } from "./elimination.js";
import { hermiteForm } from "./hermite.js";
import {
  addMultiple,
  columnCount,
  isZeroVector,
  type Matrix,
  transpose,
  type Vector,
  zeroVector,
} from "./matrix.js";

/** One integer solution of Ax = b, or `null`. The others differ from it by the kernel lattice. */
export function solveOverIntegers(
  matrix: Matrix,
  b: Vector,
  columns = columnCount(matrix),
  onRow?: () => void,
): bigint[] | null {
  const { form, transform, pivots } = hermiteForm(transpose(matrix, columns), onRow);
  const [rest, x] = [[...b], zeroVector(columns)];
  pivots.forEach((column, k) => {
    const weight = rest[column] / form[k][column];
    addMultiple(rest, -weight, form[k]);
    addMultiple(x, weight, transform[k]);
  });
  return isZeroVector(rest) ? x : null;
}

/** The rational solution of Ax = b whose free unknowns are 0, or `null` if there is none. */
export function solveOverRationals(
  matrix: Matrix,
  b: Vector,
  columns = columnCount(matrix),
  onRow?: () => void,
): Ratio[] | null {
  const augmented = matrix.map((row, i) => [...row, b[i]]);
  const { rows, pivots, minor } = reducedEchelonForm(augmented, onRow);
  if (pivots.at(-1) === columns) return null;
  const x = new Array<Ratio>(columns).fill(ratio(0n));
  pivots.forEach((column, k) => (x[column] = ratio(rows[k][columns], minor)));
  return x;
}
