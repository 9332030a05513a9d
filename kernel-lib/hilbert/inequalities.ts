// Systems with a right-hand side b. A new unknown z multiplies b: the vectors of the Hilbert basis
// with z = 1 are the offsets, and those with z = 0 the periods (Pottier 1990, section 4).
import { roundDivide } from "../algebra/integers/basics.js";
import { reduceLattice } from "../algebra/lattice-reduction.js";
import { hermiteFormWith } from "../algebra/matrices/hermite.js";
import {
  addMultiple,
  dot,
  identityMatrix,
  type Matrix,
  transpose,
  type Vector,
} from "../algebra/matrices/matrix.js";
import type { MatrixLike, VectorLike } from "../algebra/matrices/read-matrix.js";
import { solveOverRationals } from "../algebra/matrices/solve.js";
import { readChoice, readOptions } from "../arguments/read.js";
import { showMatrix } from "../display/text/matrix.js";
import { type Effort, withEffort } from "./effort.js";
import { liftedBasis, monoidBasis } from "./engine/index.js";
import { showSolutionSet } from "./figures/tables.js";
import { MOST_UNKNOWNS, readRightSide, readSystem } from "./read-system.js";
import { distinctVectors } from "./vectors.js";

const MOST_SIGNS = 12;

/** Each solution is one of the offsets plus any number of periods, which may be repeated. */
export interface SolutionSet {
  /** None if there is no solution. */
  offsets: bigint[][];
  /** None if the solutions are finitely many. */
  periods: bigint[][];
}

export interface InequalityOptions {
  /** `"lifting"`, the default, or the paper's `"orthants"`, whose result has needless vectors. */
  method?: "lifting" | "orthants";
}

/** From vectors (z, x). */
function splitByLevel(vectors: Matrix): SolutionSet {
  const at = (z: bigint): bigint[][] =>
    distinctVectors(vectors.filter((t) => t[0] === z).map((t) => t.slice(1)));
  const offsets = at(1n);
  return { offsets, periods: offsets.length > 0 ? at(0n) : [] };
}

/**
 * All the solutions of Ax = b over ℕ. The offsets are the minimal ones, and the periods are the
 * Hilbert basis of Ax = 0. Both lists are empty if there is no solution.
 *
 * @example
 * ```ts
 * solveOverNaturals([[3, 5]], [19]); // => { offsets: [[3n, 2n]], periods: [] }
 * solveOverNaturals([[3, -5]], [1]); // => { offsets: [[2n, 1n]], periods: [[5n, 3n]] }
 * ```
 */
export function solveOverNaturals(A: MatrixLike, b: VectorLike | number | bigint): SolutionSet {
  const matrix = readSystem(A, "solveOverNaturals");
  const right = readRightSide(b, "solveOverNaturals", matrix);
  const homogeneous = matrix.map((row, i) => [-right[i], ...row]);
  const basis = withEffort("solveOverNaturals", (effort) => liftedBasis(homogeneous, effort, true));
  return showSolutionSet(splitByLevel(basis));
}

function withSlacks(matrix: Matrix, b: Vector): bigint[][] {
  const identity = identityMatrix(matrix.length);
  return matrix.map((row, i) => [...row, ...identity[i], -b[i]]);
}

/** Each inequality brings an unknown of its own. */
export function readInequalities(A: unknown, b: unknown, caller: string): [Matrix, Vector] {
  const matrix = readSystem(A, caller);
  if (matrix.length > MOST_UNKNOWNS) {
    throw new RangeError(
      `${caller}: A has ${matrix.length} rows, past the limit of ${MOST_UNKNOWNS}.`,
    );
  }
  return [matrix, readRightSide(b, caller, matrix)];
}

/**
 * The matrix (A | I | −b) of the equations Ax + y − zb = 0. Over ℕ, their solutions with z = 1 are
 * those of Ax ≤ b, each with its slack y.
 *
 * @example
 * ```ts
 * slackSystem([[2, 3]], [12]); // => [[2n, 3n, 1n, -12n]]
 * ```
 */
export function slackSystem(A: MatrixLike, b: VectorLike | number | bigint): bigint[][] {
  return showMatrix(withSlacks(...readInequalities(A, b, "slackSystem")));
}

/** The proof of Corollary 1: one system over ℕ for each choice of the signs of x. */
function byOrthants(matrix: Matrix, b: Vector, effort: Effort): Vector[] {
  const n = matrix[0].length;
  if (n > MOST_SIGNS) {
    throw new RangeError(
      `solveInequalities: A has ${n} columns, past the limit of ${MOST_SIGNS} for the method ` +
        '"orthants". The default method goes further.',
    );
  }
  return Array.from({ length: 2 ** n }, (_, signs) => {
    const flip = (x: Vector): bigint[] => x.map((entry, j) => ((signs >> j) & 1 ? -entry : entry));
    const zFirst = withSlacks(matrix.map(flip), b).map((row) => [row.at(-1)!, ...row.slice(0, -1)]);
    return liftedBasis(zFirst, effort, true).map(([z, ...t]) => [z, ...flip(t.slice(0, n))]);
  }).flat();
}

/** Slides vectors along some independent lines, to about the nearest point to 0. */
function shortenAlong(lines: Matrix, vectors: readonly bigint[][], effort: Effort): void {
  if (lines.length === 0) return;
  const gram = lines.map((u) => lines.map((v) => dot(u, v)));
  for (const x of vectors) {
    const weights = solveOverRationals(
      gram,
      lines.map((line) => dot(line, x)),
    )!;
    weights.forEach(({ numerator, denominator }, k) => {
      addMultiple(x, -roundDivide(numerator, denominator), lines[k]);
    });
    effort.bar.advance(0);
  }
}

/** The constraints bear on the lattice of the vectors (z, zb − Ax), and x is carried along. */
function byLifting(matrix: Matrix, b: Vector, effort: Effort): Vector[] {
  const onStep = (): void => effort.bar.advance(0);
  const slacks = [[1n, ...b], ...transpose(matrix).map((column) => [0n, ...column.map((a) => -a)])];
  const { form, transform, pivots } = hermiteFormWith(
    slacks,
    identityMatrix(slacks.length),
    onStep,
  );
  const lattice = pivots.map((_, k) => [...form[k], ...transform[k]]);
  const lines = reduceLattice(transform.slice(pivots.length), onStep).basis;
  const constraints = matrix.length + 1;
  const basis = monoidBasis({ lattice, constraints, truncated: true }, effort);
  const vectors = basis.map((t) => t.slice(constraints));
  shortenAlong(lines, vectors, effort);
  return [...vectors, ...lines, ...lines.map((line) => line.map((entry) => -entry))];
}

export function solutionsOf(
  matrix: Matrix,
  b: Vector,
  caller: string,
  solve = byLifting,
): SolutionSet {
  return splitByLevel(withEffort(caller, (effort) => solve(matrix, b, effort)));
}

/**
 * All the solutions of Ax ≤ b over ℤ: each is an offset plus a sum of periods. A bounded set has no
 * period, and an empty one no offset. A whole line of solutions gives two opposite periods.
 *
 * @example
 * ```ts
 * solveInequalities([[2], [-3]], [3, 4]); // => { offsets: [[-1n], [0n], [1n]], periods: [] }
 * solveInequalities([[1]], [-1]); // => { offsets: [[-1n]], periods: [[-1n]] }
 * solveInequalities("1 -2; -1 2", "0 0").periods; // => [[-2n, -1n], [2n, 1n]]
 * ```
 */
export function solveInequalities(
  A: MatrixLike,
  b: VectorLike | number | bigint,
  options?: InequalityOptions,
): SolutionSet {
  const caller = "solveInequalities";
  const [matrix, right] = readInequalities(A, b, caller);
  const read = readOptions(options, `${caller}: options`, ["method"]);
  const method = readChoice(read.method, `${caller}: method`, ["lifting", "orthants"], "lifting");
  const solve = method === "orthants" ? byOrthants : byLifting;
  return showSolutionSet(solutionsOf(matrix, right, caller, solve));
}
