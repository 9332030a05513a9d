import { kernelBasis } from "../algebra/matrices/kernel.js";
import { addMultiple, compareVectors, type Matrix } from "../algebra/matrices/matrix.js";
import type { MatrixLike, VectorLike } from "../algebra/matrices/read-matrix.js";
import { type Integer, readChoice, readCount, readOptions } from "../arguments/read.js";
import { type Effort, LimitError, withEffort } from "./effort.js";
import { liftedBasis } from "./engine/index.js";
import { Tableau } from "./engine/tableau.js";
import { showDecomposition, showVectors } from "./figures/tables.js";
import { confinedBasis } from "./methods/confined.js";
import { contejeanDevieBasis } from "./methods/contejean-devie.js";
import { enumeratedBasis } from "./methods/enumeration.js";
import { rewrittenBasis, someRuleEndsAtOne } from "./methods/groebner.js";
import { readSolution, readSystem } from "./read-system.js";

/** How many vectors the paper's methods may examine. The default one has no such limit. */
const MOST_EXAMINED = 1_000_000;
const USE_DEFAULT = "The default method goes much further: leave out the option method.";

/** The ways to compute a Hilbert basis. All give the same one. */
export type HilbertMethod =
  "lifting" | "huet" | "lambert" | "contejean-devie" | "confined" | "groebner";

/** The options of `hilbertBasis`. */
export interface HilbertOptions {
  /** `"lifting"`, the default, is the fast one. The others are those of Pottier's paper. */
  method?: HilbertMethod;
}

const METHODS: Record<HilbertMethod, (matrix: Matrix, effort: Effort) => bigint[][]> = {
  lifting: liftedBasis,
  huet: (matrix, effort) => enumeratedBasis(matrix, "huet", effort),
  lambert: (matrix, effort) => enumeratedBasis(matrix, "lambert", effort),
  "contejean-devie": contejeanDevieBasis,
  confined: confinedBasis,
  groebner: rewrittenBasis,
};

function readMethod(value: unknown, caller: string): HilbertMethod {
  return readChoice(value, `${caller}: method`, Object.keys(METHODS) as HilbertMethod[], "lifting");
}

/** The Hilbert basis of a matrix that has been read, in lexicographic order. */
export function basisOf(
  matrix: Matrix,
  caller: string,
  method: HilbertMethod = "lifting",
): bigint[][] {
  const run = (effort: Effort): bigint[][] => METHODS[method](matrix, effort).sort(compareVectors);
  if (method === "lifting") return withEffort(caller, run);
  return withEffort(caller, run, MOST_EXAMINED, USE_DEFAULT);
}

/**
 * The minimal non-zero solutions of Ax = 0 over ℕ, in lexicographic order. They are finitely many,
 * and every solution is a sum of them.
 *
 * @example
 * ```ts
 * hilbertBasis([[1, 1, -2]]); // => [[0n, 2n, 1n], [1n, 1n, 1n], [2n, 0n, 1n]]
 * hilbertBasis("3 -2 0; 0 3 -2", { method: "contejean-devie" }); // => [[4n, 6n, 9n]]
 * hilbertBasis(magicSystem(4)).length; // => 20
 * ```
 */
export function hilbertBasis(A: MatrixLike, options?: HilbertOptions): bigint[][] {
  const matrix = readSystem(A, "hilbertBasis");
  const { method } = readOptions(options, "hilbertBasis: options", ["method"]);
  const basis = basisOf(matrix, "hilbertBasis", readMethod(method, "hilbertBasis"));
  return showVectors(basis, "Hilbert basis");
}

/**
 * How many vectors a method of `hilbertBasis` examines, or `null` if that is more than `limit`, a
 * million by default. It compares the methods in a way that does not depend on the machine.
 *
 * @example
 * ```ts
 * vectorsExamined([2, -1], { method: "contejean-devie" }); // => 4
 * vectorsExamined([1000, -999], { method: "huet", limit: 100 }); // => null
 * ```
 */
export function vectorsExamined(
  A: MatrixLike,
  options?: HilbertOptions & { limit?: Integer },
): number | null {
  const caller = "vectorsExamined";
  const matrix = readSystem(A, caller);
  const read = readOptions(options, `${caller}: options`, ["method", "limit"]);
  const method = readMethod(read.method, caller);
  const most = method === "lifting" ? Number.MAX_SAFE_INTEGER : MOST_EXAMINED;
  const limit = readCount(read.limit ?? MOST_EXAMINED, `${caller}: limit`, most);
  const count = (effort: Effort): number => {
    METHODS[method](matrix, effort);
    return effort.examined;
  };
  try {
    return withEffort(caller, count, limit);
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}

/**
 * Whether Ax = 0 has a solution over ℕ other than 0. A rational solution can be scaled, so the
 * simplex method decides, without the Hilbert basis. The method `"groebner"` uses Theorem 4.
 *
 * @example
 * ```ts
 * hasNonzeroSolution([[1, -1, 0], [-1, 2, 1]]); // => false
 * hasNonzeroSolution([[1, -1], [-1, 1]]); // => true
 * ```
 */
export function hasNonzeroSolution(
  A: MatrixLike,
  options?: { method?: "simplex" | "groebner" },
): boolean {
  const matrix = readSystem(A, "hasNonzeroSolution");
  const read = readOptions(options, "hasNonzeroSolution: options", ["method"]);
  const method = readChoice(
    read.method,
    "hasNonzeroSolution: method",
    ["simplex", "groebner"],
    "simplex",
  );
  if (method === "groebner") {
    return withEffort(
      "hasNonzeroSolution",
      (effort) => someRuleEndsAtOne(matrix, effort),
      Infinity,
      USE_DEFAULT,
    );
  }
  const unknowns = matrix[0].length;
  return withEffort("hasNonzeroSolution", ({ bar }) => {
    const onStep = (): void => bar.advance(0);
    const tableau = new Tableau(kernelBasis(matrix, unknowns, onStep), unknowns, onStep);
    return tableau.forcedZeros().length < unknowns;
  });
}

/** A vector of a Hilbert basis, and how many times it is taken. */
export interface Summand {
  vector: bigint[];
  times: bigint;
}

/**
 * One way to write a solution x of Ax = 0 as a sum of vectors of the Hilbert basis. Each in turn
 * is taken as many times as it fits: what is left is still a solution, so this never gets stuck.
 *
 * @example
 * ```ts
 * const parts = decomposeSolution([1, 1, -2], [1, 7, 4]);
 * parts[0]; // => { vector: [0n, 2n, 1n], times: 3n }
 * parts[1]; // => { vector: [1n, 1n, 1n], times: 1n }
 * ```
 */
export function decomposeSolution(A: MatrixLike, x: VectorLike): Summand[] {
  const matrix = readSystem(A, "decomposeSolution");
  const rest = readSolution(x, "decomposeSolution", matrix);
  const summands: Summand[] = [];
  for (const vector of basisOf(matrix, "decomposeSolution")) {
    const fits = vector.flatMap((entry, j) => (entry > 0n ? [rest[j] / entry] : []));
    const times = fits.reduce((least, fit) => (fit < least ? fit : least));
    if (times > 0n) summands.push({ vector, times });
    addMultiple(rest, -times, vector);
  }
  return showDecomposition(summands);
}
