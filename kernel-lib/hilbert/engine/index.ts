// The default method. It looks at the lattice and at its cone first, so that the completion gets
// no needless coordinate, and is not called at all in dimensions 1 and 2.
import { abs, maxBitLength } from "../../algebra/integers/basics.js";
import { gcdOfAll } from "../../algebra/integers/gcd.js";
import { hermiteBasis } from "../../algebra/matrices/hermite.js";
import { kernelBasis } from "../../algebra/matrices/kernel.js";
import {
  type Matrix,
  multiplyMatrices,
  transpose,
  type Vector,
} from "../../algebra/matrices/matrix.js";
import type { Effort } from "../effort.js";
import type { Step } from "./completion.js";
import { projectAndLift } from "./lifting.js";
import { planeBasis, truncatedPlaneBasis } from "./plane.js";
import { slicedPoints } from "./slicing.js";
import { Tableau } from "./tableau.js";
import { triangulatedBasis } from "./triangulation.js";

/** The completion may crawl to a large entry, so the ways that use the edges are tried first. */
const LARGE_ENTRY = 2000n;
/** With more, the edges themselves may be very many. */
const FEW_CONSTRAINTS = 16;

/** The vectors of a lattice whose first `constraints` coordinates are ≥ 0. */
export interface Monoid {
  /** Rows that are independent on those coordinates. */
  lattice: Matrix;
  constraints: number;
  /** Whether to keep only the first coordinates 0 and 1. If 1 is impossible, nothing is wanted. */
  truncated?: boolean;
}

/** The rows in groups that share no constrained coordinate: the factors of a product. */
function factorsOf(basis: Matrix, constraints: number): Vector[][] {
  const left = new Set(basis);
  const factors: Vector[][] = [];
  for (const seed of left) {
    left.delete(seed);
    const [factor, reached] = [[seed], new Set<number>()];
    for (const row of factor) {
      for (let j = 0; j < constraints; j++) {
        if (row[j] === 0n || reached.has(j)) continue;
        reached.add(j);
        for (const other of left) if (other[j] !== 0n && left.delete(other)) factor.push(other);
      }
    }
    factors.push(factor);
  }
  return factors;
}

/** `basis` is in Hermite form with its pivots on the diagonal, and its cone has full dimension. */
function solveInOrder(basis: Matrix, constraints: number, step: Step): bigint[][] {
  const factors = factorsOf(basis, constraints);
  if (factors.length > 1) {
    return factors.flatMap((lattice) => {
      const truncated = step.truncated && lattice[0][0] !== 0n;
      return monoidBasis({ lattice, constraints, truncated }, step.effort);
    });
  }
  if (basis.length === 2) {
    return step.truncated ? truncatedPlaneBasis(basis, constraints, step) : planeBasis(basis, step);
  }
  const isLarge = (row: Vector): boolean =>
    row.slice(0, constraints).some((entry) => abs(entry) >= LARGE_ENTRY);
  if (constraints <= FEW_CONSTRAINTS && basis.some(isLarge)) {
    const found =
      (step.truncated && slicedPoints(basis, constraints, step)) ||
      triangulatedBasis(basis, constraints, step);
    if (found) return found;
  }
  return projectAndLift(basis, constraints, step);
}

/** The Hilbert basis, in no particular order. */
export function monoidBasis(monoid: Monoid, effort: Effort): bigint[][] {
  const { lattice, constraints, truncated = false } = monoid;
  if (lattice.length === 0) return [];
  if (lattice.length === 1) {
    effort.spend();
    return [[...lattice[0]], lattice[0].map((x) => -x)].filter(
      (x) => x.slice(0, constraints).every((entry) => entry >= 0n) && !(truncated && x[0] > 1n),
    );
  }
  const onStep = (): void => effort.bar.advance(0);
  const columns = transpose(lattice);
  const units = columns.map((column) => gcdOfAll(column));
  const tableau = new Tableau(lattice, constraints, onStep);
  const zeros = tableau.forcedZeros().filter((j) => units[j] > 0n);
  if (truncated && (units[0] !== 1n || zeros.includes(0))) return [];
  if (zeros.length > 0) {
    const weights = kernelBasis(
      zeros.map((j) => columns[j]),
      lattice.length,
      onStep,
    );
    return monoidBasis({ ...monoid, lattice: multiplyMatrices(weights, lattice) }, effort);
  }

  const fixed = truncated ? 0 : undefined;
  const sizes = columns.map(maxBitLength);
  const largestFirst = [...tableau.constrained].sort((i, j) => sizes[j] - sizes[i]);
  for (const j of largestFirst) if (j !== fixed) tableau.dropIfImplied(j);
  if (fixed !== undefined && !tableau.pivots.includes(fixed)) {
    tableau.exchange(
      tableau.rays.findIndex((ray) => ray[fixed] !== 0n),
      fixed,
    );
  }
  tableau.lowerIndex(units, fixed);

  const pivots = tableau.pivots.toSorted((i, j) => i - j);
  const order = [...new Set([...pivots, ...tableau.constrained, ...columns.keys()])];
  const scaled = lattice.map((row) => order.map((j) => row[j] && row[j] / units[j]));
  const step = { effort, truncated, width: order.length };
  const places = columns.map((_, j) => order.indexOf(j));
  const basis = solveInOrder(hermiteBasis(scaled, onStep), tableau.constrained.size, step);
  // In place, since the list may fill much of the memory.
  basis.forEach(
    (x, k) =>
      (basis[k] = places.map((place, j) => (units[j] > 1n ? x[place] * units[j] : x[place]))),
  );
  return basis;
}

/** The Hilbert basis of Ax = 0, in no particular order. */
export function liftedBasis(matrix: Matrix, effort: Effort, truncated = false): bigint[][] {
  const constraints = matrix[0].length;
  const lattice = kernelBasis(matrix, constraints, () => effort.bar.advance(0));
  return monoidBasis({ lattice, constraints, truncated }, effort);
}
