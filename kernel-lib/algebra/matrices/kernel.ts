import { hermiteForm } from "./hermite.js";
import { columnCount, type Matrix, transpose } from "./matrix.js";

/** Some basis, by rows, of the lattice of the integer solutions of Ax = 0. */
export function kernelBasis(
  matrix: Matrix,
  columns = columnCount(matrix),
  onStep?: () => void,
): bigint[][] {
  const { transform, pivots } = hermiteForm(transpose(matrix, columns), onStep);
  return transform.slice(pivots.length);
}
