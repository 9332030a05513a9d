// The walk in the proof of Theorem 1 (Pottier 1990, section 2.1).
import type { Matrix, Vector } from "../algebra/matrices/matrix.js";
import { readVector, type VectorLike } from "../algebra/matrices/read-matrix.js";
import { abridgeInteger } from "../display/abridge.js";
import { grouped } from "../display/text/wording.js";
import { showVectors } from "./figures/tables.js";
import { checkNatural } from "./read-system.js";
import { sumOf } from "./vectors.js";

const MOST_ENTRIES = 1_000_000;

/** For each row, the least and the greatest value that it can take on the walk to a solution. */
export function walkBox(matrix: Matrix): [least: bigint, most: bigint][] {
  return matrix.map((row) => [
    -sumOf(row.filter((entry) => entry > 0n)),
    -sumOf(row.filter((entry) => entry < 0n)),
  ]);
}

export function walkTo(x: Vector, caller: string, mostSteps: number): bigint[][] {
  const steps = sumOf(x);
  if (steps > mostSteps) {
    throw new RangeError(
      `${caller}: the walk to x has ${abridgeInteger(steps)} steps, past the limit of ${grouped(mostSteps)}.`,
    );
  }
  let y = x.map(() => 0n);
  const walk = [y];
  while (walk.length <= steps) {
    let next = x.findIndex((entry) => entry > 0n);
    for (let j = next + 1; j < x.length; j++) {
      if ((y[j] + 1n) * x[next] < (y[next] + 1n) * x[j]) next = j;
    }
    walk.push((y = y.with(next, y[next] + 1n)));
  }
  return walk;
}

/**
 * The lattice walk from 0 to x that follows the straight segment. Each step adds 1 to the
 * coordinate j with the least (yⱼ + 1)/xⱼ, or to the first of them on a tie.
 *
 * @example
 * ```ts
 * straightWalk([1, 2]); // => [[0n, 0n], [0n, 1n], [1n, 1n], [1n, 2n]]
 * ```
 */
export function straightWalk(x: VectorLike): bigint[][] {
  const end = readVector(x, "straightWalk: x");
  checkNatural(end, "straightWalk: x");
  const walk = walkTo(end, "straightWalk", Math.floor(MOST_ENTRIES / end.length));
  return showVectors(walk, "A walk", "y");
}
