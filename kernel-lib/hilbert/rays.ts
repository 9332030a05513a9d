import { kernelBasis } from "../algebra/matrices/kernel.js";
import { compareVectors, type Matrix } from "../algebra/matrices/matrix.js";
import type { MatrixLike } from "../algebra/matrices/read-matrix.js";
import { type Effort, withEffort } from "./effort.js";
import { edgesOf } from "./engine/double-description.js";
import { showVectors } from "./figures/tables.js";
import { readSystem } from "./read-system.js";

export function raysOf(matrix: Matrix, effort: Effort): bigint[][] {
  const unknowns = matrix[0].length;
  const lattice = kernelBasis(matrix, unknowns, () => effort.bar.advance(0));
  return edgesOf(lattice, unknowns, effort).sort(compareVectors);
}

/**
 * The edges of the cone of the real solutions x ≥ 0 of Ax = 0, each as its first lattice point, in
 * lexicographic order. They all belong to the Hilbert basis.
 *
 * @example
 * ```ts
 * extremeRays([[1, 1, -2]]); // => [[0n, 2n, 1n], [2n, 0n, 1n]]
 * ```
 */
export function extremeRays(A: MatrixLike): bigint[][] {
  const matrix = readSystem(A, "extremeRays");
  const rays = withEffort("extremeRays", (effort) => raysOf(matrix, effort));
  return showVectors(rays, "Extreme rays");
}
