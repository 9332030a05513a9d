import { extendedGcd } from "../integers/gcd.js";
import { hermiteFormWith } from "./hermite.js";
import { columnCount, combineRows, identityMatrix, type Matrix, transpose } from "./matrix.js";

export interface SmithForm {
  /** The diagonal, without its zeros: positive, each dividing the next, as many as the rank. */
  invariants: bigint[];
  /** Both have determinant ±1, and `left` × matrix × `right` is diagonal. */
  left: bigint[][];
  right: bigint[][];
}

function isDiagonal(matrix: Matrix): boolean {
  return matrix.every((row, i) => row.every((entry, j) => i === j || entry === 0n));
}

function mixRows(rows: bigint[][], i: number, j: number, change: Matrix): void {
  [rows[i], rows[j]] = change.map((weights) => combineRows(weights, [rows[i], rows[j]]));
}

/** The Smith form, by Hermite forms of the rows and of the columns in turn. */
export function smithForm(
  matrix: Matrix,
  columns = columnCount(matrix),
  onRow?: () => void,
): SmithForm {
  let left = identityMatrix(matrix.length);
  let rightColumns = identityMatrix(columns);
  let form = matrix;
  do {
    const byRows = hermiteFormWith(form, left, onRow);
    const byColumns = hermiteFormWith(transpose(byRows.form, columns), rightColumns, onRow);
    [left, rightColumns] = [byRows.transform, byColumns.transform];
    form = transpose(byColumns.form, matrix.length);
  } while (!isDiagonal(form));

  const invariants = form.flatMap((row, i) => (row[i] ? [row[i]] : []));
  for (let i = 0; i < invariants.length; i++) {
    for (let j = i + 1; j < invariants.length; j++) {
      const [a, b] = [invariants[i], invariants[j]];
      if (b % a === 0n) continue;
      // diag(a, b) becomes diag(gcd, lcm).
      const [g, u, v] = extendedGcd(a, b);
      const [p, q] = [a / g, b / g];
      mixRows(left, i, j, [
        [u, v],
        [-q, p],
      ]);
      mixRows(rightColumns, i, j, [
        [1n, 1n],
        [-v * q, u * p],
      ]);
      [invariants[i], invariants[j]] = [g, p * b];
    }
  }
  return { invariants, left, right: transpose(rightColumns) };
}
