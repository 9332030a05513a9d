// Gaussian elimination without fractions (Bareiss, 1968): every entry on the way is a minor.
import { columnCount, type Matrix } from "./matrix.js";

export interface Echelon {
  /** As many as the rank. */
  rows: bigint[][];
  /** The column of each row's first entry other than 0: the leftmost independent columns. */
  pivots: number[];
  /** The last pivot, which is a minor of the largest order, up to its sign. It is 1 at rank 0. */
  minor: bigint;
  /** The sign of the permutation that the rows went through. */
  sign: bigint;
}

function eliminate(matrix: Matrix, isReduced: boolean, onRow?: () => void): Echelon {
  const rows = matrix.map((row) => [...row]);
  const pivots: number[] = [];
  let [minor, sign] = [1n, 1n];
  for (let column = 0; column < columnCount(rows) && pivots.length < rows.length; column++) {
    const top = pivots.length;
    const found = rows.findIndex((row, i) => i >= top && row[column] !== 0n);
    if (found < 0) continue;
    if (found > top) [rows[top], rows[found], sign] = [rows[found], rows[top], -sign];
    const source = rows[top];
    const pivot = source[column];
    for (let i = isReduced ? 0 : top; i < rows.length; i++) {
      const row = rows[i];
      const factor = row[column];
      if (i === top || (factor === 0n && pivot === minor)) continue;
      for (let j = i < top ? pivots[i] : column; j < row.length; j++) {
        if (factor !== 0n && source[j] !== 0n) {
          row[j] = (pivot * row[j] - factor * source[j]) / minor;
        } else if (row[j] !== 0n) row[j] = (pivot * row[j]) / minor;
      }
      onRow?.();
    }
    pivots.push(column);
    minor = pivot;
  }
  return { rows: rows.slice(0, pivots.length), pivots, minor, sign };
}

/** An echelon form, with zeros below the pivots. `onRow` lets a long run show that it is alive. */
export function echelonForm(matrix: Matrix, onRow?: () => void): Echelon {
  return eliminate(matrix, false, onRow);
}

/** The reduced echelon form over ℚ, times `minor`: every pivot is `minor`, alone in its column. */
export function reducedEchelonForm(matrix: Matrix, onRow?: () => void): Echelon {
  return eliminate(matrix, true, onRow);
}

export function rankOf(matrix: Matrix, onRow?: () => void): number {
  return echelonForm(matrix, onRow).pivots.length;
}

/** Of a square matrix. It is 1 for the empty one. */
export function determinantOf(matrix: Matrix, onRow?: () => void): bigint {
  const { pivots, minor, sign } = echelonForm(matrix, onRow);
  return pivots.length < matrix.length ? 0n : sign * minor;
}
