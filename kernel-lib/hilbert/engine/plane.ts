// Cones of dimension 2, in a time that depends on the size of the answer, not of the entries.
import { floorDivide } from "../../algebra/integers/basics.js";
import { combineRows, type Matrix, type Vector } from "../../algebra/matrices/matrix.js";
import { checkRoom } from "../effort.js";
import type { Step } from "./completion.js";

/**
 * The Hilbert basis when the first two coordinates are ≥ 0, from a basis in Hermite form. Two
 * neighbours add up to a multiple of the vector between them (Hirzebruch and Jung).
 */
export function planeBasis([first, second]: Matrix, { effort, width }: Step): bigint[][] {
  checkRoom(planeBasisSize(second[1], first[1]), 4 * width, effort);
  const basis = [[...second], [...first]];
  for (let [before, last] = basis; last[1] > 0n; [before, last] = basis.slice(-2)) {
    basis.push(combineRows([-floorDivide(-before[1], last[1]), -1n], [last, before]));
    effort.bar.advance(0);
  }
  effort.spend(basis.length);
  return basis;
}

/** Each run of steps by the same difference is counted with one division. */
function planeBasisSize(before: bigint, last: bigint): bigint {
  let size = 2n;
  while (last > 0n) {
    const difference = before - last;
    const run = last / difference;
    if (run > 0n) [before, last] = [before - run * difference, last - run * difference];
    else [before, last] = [last, (last - (before % last)) % last];
    size += run || 1n;
  }
  return size;
}

/** The ends of the k with point + k × direction ≥ 0, on a line that meets the cone. */
export function rangeOnLine(
  point: Vector,
  direction: Vector,
  constraints: number,
): [least?: bigint, most?: bigint] {
  let least: bigint | undefined;
  let most: bigint | undefined;
  for (let j = 0; j < constraints; j++) {
    if (direction[j] > 0n) {
      const limit = -floorDivide(point[j], direction[j]);
      if (least === undefined || limit > least) least = limit;
    } else if (direction[j] < 0n) {
      const limit = floorDivide(point[j], -direction[j]);
      if (most === undefined || limit < most) most = limit;
    }
  }
  return [least, most];
}

/** The part of the Hilbert basis whose first coordinate is 0 or 1: it lies along one line. */
export function truncatedPlaneBasis(basis: Matrix, constraints: number, step: Step): bigint[][] {
  const [point, direction] = basis;
  // The direction is positive at its pivot, so the line has a first point.
  const [least, most] = rangeOnLine(point, direction, constraints) as [bigint, bigint?];
  const at = (k: bigint): bigint[] => combineRows([1n, k], basis);
  if (most === undefined) return [at(least), [...direction]];
  checkRoom(most - least + 1n, 4 * step.width, step.effort);
  return Array.from({ length: Number(most - least) + 1 }, (_, k) => at(least + BigInt(k)));
}
