// The lattice points of a bounded region, slice by slice. With a reduced basis, the first cuts go
// across the directions in which the region is thin (Lenstra, 1983), so few slices are empty.
import { floorDivide } from "../../algebra/integers/basics.js";
import { reduceLattice } from "../../algebra/lattice-reduction.js";
import {
  combineRows,
  identityMatrix,
  type Matrix,
  type Vector,
} from "../../algebra/matrices/matrix.js";
import { checkRoom } from "../effort.js";
import { largestOf } from "../vectors.js";
import type { Step } from "./completion.js";
import { edgesOf } from "./double-description.js";
import { rangeOnLine } from "./plane.js";

/** Each slice needs its corners, which are too many in higher dimensions. */
const MOST_DIRECTIONS = 8;

/** Short directions, once each coordinate is scaled so that the region is about as wide in all. */
function reduceDirections(directions: Matrix, corners: Matrix, constraints: number): Matrix {
  const widths = Array.from(
    { length: constraints },
    (_, j) => 1n + largestOf(corners.map((x) => x[j] / x[0])),
  );
  const scale = largestOf(widths) << 32n;
  const identity = identityMatrix(directions.length);
  const scaled = directions.map((x, i) => [
    ...widths.map((width, j) => x[j] * (scale / width)),
    ...identity[i],
  ]);
  return reduceLattice(scaled).basis.map((row) => combineRows(row.slice(constraints), directions));
}

/**
 * The vectors whose first coordinate is 1, from a basis in Hermite form, or `undefined` if they are
 * infinitely many or in too high a dimension.
 */
export function slicedPoints(
  basis: Matrix,
  constraints: number,
  step: Step,
): bigint[][] | undefined {
  if (basis.length - 1 > MOST_DIRECTIONS) return undefined;
  const { effort, width } = step;
  const corners = edgesOf(basis, constraints, effort);
  if (corners.some(([z]) => z === 0n)) return undefined;
  const points: bigint[][] = [];

  /** The integers k for which point + k × (the last direction) may still lead into the region. */
  function rangeOfLast(point: Vector, directions: Matrix): [least: bigint, most: bigint] {
    const lattice = [point, ...directions].map((x, i) => [
      ...x.slice(0, constraints),
      BigInt(i === directions.length),
    ]);
    const ends = edgesOf(lattice, constraints, effort);
    if (ends.length === 0) return [1n, 0n];
    const [below, above] = [-1n, 1n].map((sign) =>
      ends.map((x) => floorDivide(sign * x[constraints], x[0])).reduce((a, b) => (a > b ? a : b)),
    );
    return [-below, above];
  }

  function visit(point: Vector, directions: Matrix): void {
    const [last, others] = [directions.at(-1)!, directions.slice(0, -1)];
    const [least, most] =
      others.length > 0 ? rangeOfLast(point, directions) : rangeOnLine(point, last, constraints);
    if (others.length === 0)
      checkRoom(BigInt(points.length) + most! - least! + 1n, 2 * width, effort);
    for (let k = least!; k <= most!; k++) {
      effort.spend();
      const moved = combineRows([1n, k], [point, last]);
      if (others.length > 0) visit(moved, others);
      else points.push(moved);
    }
  }

  visit(basis[0], reduceDirections(basis.slice(1), corners, constraints));
  return points;
}
