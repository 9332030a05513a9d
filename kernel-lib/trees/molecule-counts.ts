// Section 1: the numbers of alcohols and of alkanes, by Pólya's counting up to symmetry.
import { newtonRoot, type Tangent } from "../algebra/series/newton.js";
import type { Terms } from "../algebra/series/products.js";
import {
  type Multiplication,
  readRing,
  type SeriesRing,
  substitutePower,
} from "../algebra/series/ring.js";
import { type Integer, readChoice, readCount, readOptions } from "../arguments/read.js";
import { withProgress } from "../display/progress.js";
import { showSequence } from "./figures/sequence.js";

/** The options of `alcoholCounts` and `alkaneCounts`. */
export interface MoleculeCountsOptions {
  /** `"newton"` by default. `"iteration"` gains one term a step. */
  method?: "newton" | "iteration";
  multiplication?: Multiplication;
}

const LIMITS = {
  iteration: { schoolbook: 1000, karatsuba: 1000, kronecker: 1500 },
  newton: { schoolbook: 5000, karatsuba: 10_000, kronecker: 15_000 },
};

/** 1 + x(A³ + 3A·A(x²) + 2A(x³))/6: a carbon that carries three radicals, in no order. */
function grow(A: Terms, square: Terms, length: number, ring: SeriesRing): bigint[] {
  const [A2, A3] = [2, 3].map((k) => substitutePower(A, k, length - 1));
  const product = ring.multiply(A, ring.add(square, ring.scale(A2, 3n)), length - 1);
  return [1n, ...ring.divide(ring.add(product, ring.scale(A3, 2n)), 6n)];
}

function alcoholsByIteration(length: number, ring: SeriesRing): bigint[] {
  let A = [1n];
  for (let k = 1; k < length; k++) A = grow(A, ring.multiply(A, A, k), k + 1, ring);
  return A;
}

/** A(x²) and A(x³) are right twice as far as A is, so within a step they are known coefficients. */
function alcoholsByNewton(length: number, ring: SeriesRing): bigint[] {
  const tangent: Tangent = (A, next) => {
    const square = ring.multiply(A, A, next - 1);
    const pairs = ring.add(square.slice(0, A.length), substitutePower(A, 2, A.length));
    return {
      value: ring.subtract(A, grow(A, square, next, ring)),
      slope: [1n, ...ring.divide(pairs, -2n)],
    };
  };
  return newtonRoot(tangent, 1n, length, ring);
}

/**
 * In any tree, the kinds of vertices, less the kinds of edges, plus the edges that can be turned
 * round, make 1 (Otter, 1948). Each of the three is counted from the radicals.
 */
function alkanesFrom(A: Terms, ring: SeriesRing): bigint[] {
  const { length } = A;
  const times = (a: Terms, b: Terms): bigint[] => ring.multiply(a, b, length);
  const [A2, A3, A4] = [2, 3, 4].map((k) => substitutePower(A, k, length));
  const square = times(A, A);
  // 24 times the cycle index of the symmetric group on four radicals.
  const quadruples = [
    times(square, ring.add(square, ring.scale(A2, 6n))),
    ring.scale(substitutePower(square, 2, length), 3n),
    ring.scale(times(A, A3), 8n),
    ring.scale(A4, 6n),
  ].reduce((sum, term) => ring.add(sum, term));
  return A.map((a, n) => (n === 0 ? 1n : quadruples[n - 1] / 24n - (square[n] - A2[n]) / 2n + a));
}

function counting(
  caller: string,
  n: Integer,
  options: MoleculeCountsOptions | undefined,
  finish: (A: bigint[], ring: SeriesRing) => bigint[],
): bigint[] {
  const read = readOptions(options, `${caller}: options`, ["method", "multiplication"]);
  const method = readChoice(read.method, `${caller}: method`, ["newton", "iteration"], "newton");
  const ring = readRing(read.multiplication, undefined, caller);
  const limit = LIMITS[method][ring.multiplication];
  const advice = limit < LIMITS.newton.kronecker ? "The default options go further." : undefined;
  const length = 1 + readCount(n, `${caller}: n`, limit, advice);
  return withProgress("Counting molecules", undefined, (bar) => {
    ring.onWork = () => bar.advance(0);
    const alcohols = (method === "newton" ? alcoholsByNewton : alcoholsByIteration)(length, ring);
    return showSequence(finish(alcohols, ring));
  });
}

/**
 * a₀, …, aₙ, where aₖ is the number of alcohols with k carbons, and a₀ = 1. Their series solves
 * A = 1 + x(A³/6 + A·A(x²)/2 + A(x³)/3). Mirror images count as one.
 *
 * @example
 * ```ts
 * alcoholCounts(7); // => [1n, 1n, 1n, 2n, 4n, 8n, 17n, 39n]
 * ```
 */
export function alcoholCounts(n: Integer, options?: MoleculeCountsOptions): bigint[] {
  return counting("alcoholCounts", n, options, (alcohols) => alcohols);
}

/**
 * b₀, …, bₙ, where bₖ is the number of alkanes with k carbons, and b₀ = 1: the trees on k vertices
 * whose degrees are at most 4.
 *
 * @example
 * ```ts
 * alkaneCounts(7); // => [1n, 1n, 1n, 1n, 2n, 3n, 5n, 9n]
 * ```
 */
export function alkaneCounts(n: Integer, options?: MoleculeCountsOptions): bigint[] {
  return counting("alkaneCounts", n, options, alkanesFrom);
}
