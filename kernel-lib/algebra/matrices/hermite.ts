import { floorDivide } from "../integers/basics.js";
import { extendedGcd } from "../integers/gcd.js";
import { addMultiple, columnCount, identityMatrix, type Matrix } from "./matrix.js";

export interface HermiteForm {
  /** In echelon form, zero rows last. A pivot p is positive, with entries in [0, p) above it. */
  form: bigint[][];
  /** Of determinant ±1, with `transform` × matrix = `form`. */
  transform: bigint[][];
  /** The column of each pivot. There are as many as the rank. */
  pivots: number[];
}

/** Makes `row[column]` zero, and `pivotRow[column]` the gcd of the two, by a unimodular change. */
function cancel(pivotRow: bigint[], row: bigint[], column: number): boolean {
  const [a, b] = [pivotRow[column], row[column]];
  if (b % a === 0n) {
    addMultiple(row, -b / a, pivotRow);
    return false;
  }
  const [g, u, v] = extendedGcd(a, b);
  const [p, q] = [a / g, b / g];
  for (let j = column; j < row.length; j++) {
    const [x, y] = [pivotRow[j], row[j]];
    if (x !== 0n || y !== 0n) [pivotRow[j], row[j]] = [u * x + v * y, p * y - q * x];
  }
  return true;
}

function reduceAbovePivots(rows: bigint[][], pivots: readonly number[], from: number): void {
  for (let i = rows.length - 2; i >= 0; i--) {
    for (let k = Math.max(i + 1, from); k < rows.length; k++) {
      const entry = rows[i][pivots[k]];
      if (entry !== 0n) addMultiple(rows[i], -floorDivide(entry, rows[k][pivots[k]]), rows[k]);
    }
  }
}

/**
 * Puts the first `columns` columns in Hermite form, and carries the others along. Rows come in
 * one at a time, and the form is restored after each, so that entries stay small (Kannan and
 * Bachem, 1979).
 */
function triangulate(
  matrix: Matrix,
  columns: number,
  onRow?: () => void,
): { rows: bigint[][]; pivots: number[] } {
  const rows: bigint[][] = [];
  const zeroRows: bigint[][] = [];
  const pivots: number[] = [];
  for (const given of matrix) {
    const row = [...given];
    let [column, place, firstChanged] = [0, 0, Infinity];
    for (; column < columns; column++) {
      if (row[column] === 0n) continue;
      while (pivots[place] < column) place++;
      if (pivots[place] !== column) break;
      if (cancel(rows[place], row, column)) firstChanged = Math.min(firstChanged, place);
    }
    if (column === columns) zeroRows.push(row);
    else {
      rows.splice(place, 0, row[column] < 0n ? row.map((entry) => -entry) : row);
      pivots.splice(place, 0, column);
      firstChanged = Math.min(firstChanged, place);
    }
    if (firstChanged < Infinity) reduceAbovePivots(rows, pivots, firstChanged);
    onRow?.();
  }
  return { rows: [...rows, ...zeroRows], pivots };
}

/** The one basis in Hermite form of the lattice that the rows generate. */
export function hermiteBasis(matrix: Matrix, onRow?: () => void): bigint[][] {
  const { rows, pivots } = triangulate(matrix, columnCount(matrix), onRow);
  return rows.slice(0, pivots.length);
}

/** The Hermite form, with `companion` in place of the identity as the start of `transform`. */
export function hermiteFormWith(
  matrix: Matrix,
  companion: Matrix,
  onRow?: () => void,
): HermiteForm {
  const columns = columnCount(matrix);
  const joined = matrix.map((row, i) => [...row, ...companion[i]]);
  const { rows, pivots } = triangulate(joined, columns, onRow);
  return {
    form: rows.map((row) => row.slice(0, columns)),
    transform: rows.map((row) => row.slice(columns)),
    pivots,
  };
}

/** The Hermite form under operations on rows. `onRow` lets a long run show that it is alive. */
export function hermiteForm(matrix: Matrix, onRow?: () => void): HermiteForm {
  return hermiteFormWith(matrix, identityMatrix(matrix.length), onRow);
}
