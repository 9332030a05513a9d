import {
  isZeroVector,
  type Matrix,
  transpose,
  type Vector,
  zeroVector,
} from "../../algebra/matrices/matrix.js";
import { checkRoom, type Effort } from "../effort.js";
import { isUnder } from "../vectors.js";

export interface Visit {
  x: number[];
  /** Ax. */
  image: bigint[];
  /** The places, in the level before, of the vectors from which x was reached. */
  parents: number[];
  status: "open" | "solution" | "pruned";
}

/** Whether the search may add 1 to an unknown of x, given Ax and that unknown's column of A. */
export type StepRule = (image: Vector, column: Vector) => boolean;

/**
 * Climbs ℕⁿ from 0, one level of equal sum at a time, by the steps that a rule allows. It stops at
 * solutions, and above those already found, so that all the solutions that it meets are minimal.
 */
export function* searchLevels(
  matrix: Matrix,
  mayStep: StepRule,
  effort: Effort,
): Generator<Visit[]> {
  const columns = transpose(matrix);
  const solutions: number[][] = [];
  const origin = columns.map(() => 0);
  let level: Visit[] = [
    { x: origin, image: zeroVector(matrix.length), parents: [], status: "open" },
  ];
  for (;;) {
    const next = new Map<string, Visit>();
    level.forEach((parent, place) => {
      if (parent.status !== "open") return;
      columns.forEach((column, j) => {
        if (!mayStep(parent.image, column)) return;
        const x = parent.x.with(j, parent.x[j] + 1);
        const key = x.join();
        const known = next.get(key);
        if (known) return void known.parents.push(place);
        effort.spend();
        const image = parent.image.map((entry, i) => entry + column[i]);
        const isPruned = solutions.some((solution) => isUnder(solution, x));
        const status = isPruned ? "pruned" : isZeroVector(image) ? "solution" : "open";
        if (status === "solution") solutions.push(x);
        next.set(key, { x, image, parents: [place], status });
      });
      checkRoom(next.size, 2 * (columns.length + 3 * matrix.length), effort);
    });
    if (next.size === 0) return;
    yield (level = [...next.values()]);
  }
}

export function searchedBasis(matrix: Matrix, mayStep: StepRule, effort: Effort): bigint[][] {
  const basis: bigint[][] = [];
  for (const level of searchLevels(matrix, mayStep, effort)) {
    for (const { x, status } of level) if (status === "solution") basis.push(x.map(BigInt));
  }
  return basis;
}
