// The public functions on matrices: checks of arguments around the folder matrices/.
import { withProgress } from "../display/progress.js";
import { determinantOf, rankOf } from "./matrices/elimination.js";
import { type MatrixLike, readMatrix } from "./matrices/read-matrix.js";

/**
 * The exact determinant of a square matrix of integers.
 *
 * @example
 * ```ts
 * determinant([[2, 1], [7, 4]]); // => 1
 * determinant("1 2 3; 4 5 6; 7 8 10"); // => -3
 * ```
 */
export function determinant(A: MatrixLike): bigint {
  const matrix = readMatrix(A, "determinant: A");
  const [rows, columns] = [matrix.length, matrix[0].length];
  if (rows !== columns) {
    throw new RangeError(`determinant: A must be square, but it is ${rows} × ${columns}.`);
  }
  return withProgress("Eliminating", (rows * (rows - 1)) / 2, (bar) =>
    determinantOf(matrix, () => bar.advance()),
  );
}

/**
 * The exact rank of a matrix of integers: the number of its independent rows.
 *
 * @example
 * ```ts
 * matrixRank([[1, 2, 3], [2, 4, 6]]); // => 1
 * ```
 */
export function matrixRank(A: MatrixLike): number {
  const matrix = readMatrix(A, "matrixRank: A");
  return withProgress("Eliminating", undefined, (bar) => rankOf(matrix, () => bar.advance()));
}
