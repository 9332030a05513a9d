import type { Matrix } from "../../algebra/matrices/matrix.js";
import type { Effort } from "../effort.js";
import { walkBox } from "../walk.js";
import { searchedBasis } from "./level-search.js";

/**
 * The search that the proof of Theorem 1 suggests (Pottier 1990, section 3.2). Every solution ends
 * a walk on which Ay stays in a box, so no other step is needed. The search ends, since a walk that
 * meets the same Ay twice is above a solution.
 */
export function confinedBasis(matrix: Matrix, effort: Effort): bigint[][] {
  const box = walkBox(matrix);
  return searchedBasis(
    matrix,
    (image, column) =>
      box.every(
        ([least, most], i) => least <= image[i] + column[i] && image[i] + column[i] <= most,
      ),
    effort,
  );
}
