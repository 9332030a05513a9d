// The first algorithms (Pottier 1990, section 3): list all that a bound allows, one equation at a
// time, and put the solutions of each equation into the next.
import {
  combineRows,
  dot,
  identityMatrix,
  type Matrix,
  primitiveVector,
  type Vector,
} from "../../algebra/matrices/matrix.js";
import type { Effort } from "../effort.js";
import { isUnder, keepMinimal, largestOf } from "../vectors.js";

/** Huet bounds each unknown of one side of the equation, and Lambert bounds their sum. */
export type EquationBound = "huet" | "lambert";

/** The values of the unknowns on one side that the bound allows, by the total that they give. */
function listSide(
  weights: readonly number[],
  most: number,
  bound: EquationBound,
): Map<number, number[][]> {
  const byTotal = new Map<number, number[][]>();
  const x = weights.map(() => 0);
  function choose(j: number, total: number, room: number): void {
    if (j === weights.length) {
      if (!byTotal.has(total)) byTotal.set(total, []);
      byTotal.get(total)!.push([...x]);
      return;
    }
    for (x[j] = 0; x[j] <= room; x[j]++) {
      choose(j + 1, total + x[j] * weights[j], bound === "lambert" ? room - x[j] : room);
    }
  }
  choose(0, 0, most);
  return byTotal;
}

function sideSize(unknowns: number, most: number, bound: EquationBound): number {
  let size = 1;
  for (let k = 1; k <= unknowns; k++)
    size = bound === "huet" ? size * (most + 1) : (size * (most + k)) / k;
  return size;
}

/** The minimal solutions of a·x = b·y, with x and y end to end. */
function solveEquation(a: Vector, b: Vector, bound: EquationBound, effort: Effort): number[][] {
  if (a.length === 0 || b.length === 0) return [];
  const [mostX, mostY] = [b, a].map((side) => Number(largestOf(side)));
  effort.spend(sideSize(a.length, mostX, bound) + sideSize(b.length, mostY, bound));
  const left = listSide(a.map(Number), mostX, bound);
  const right = listSide(b.map(Number), mostY, bound);
  const totals = [...left.keys()].filter((total) => total > 0 && right.has(total));
  effort.foresee(totals.reduce((sum, t) => sum + left.get(t)!.length * right.get(t)!.length, 0));
  const minimal: number[][] = [];
  // A solution under another has a smaller total, so it comes first.
  for (const total of totals.sort((s, t) => s - t)) {
    for (const x of left.get(total)!) {
      for (const y of right.get(total)!) {
        effort.spend();
        const solution = x.concat(y);
        if (!minimal.some((smaller) => isUnder(smaller, solution))) minimal.push(solution);
      }
    }
  }
  return minimal;
}

export function enumeratedBasis(matrix: Matrix, bound: EquationBound, effort: Effort): bigint[][] {
  let basis = identityMatrix(matrix[0].length);
  for (const row of matrix) {
    const values = primitiveVector(basis.map((generator) => dot(row, generator)));
    const a = values.filter((value) => value > 0n);
    const b = values.filter((value) => value < 0n).map((value) => -value);
    const unknowns = [
      ...basis.filter((_, k) => values[k] > 0n),
      ...basis.filter((_, k) => values[k] < 0n),
    ];
    const solutions = solveEquation(a, b, bound, effort);
    basis = keepMinimal([
      ...basis.filter((_, k) => values[k] === 0n),
      ...solutions.map((weights) => combineRows(weights.map(BigInt), unknowns)),
    ]);
  }
  return basis;
}
