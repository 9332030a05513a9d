// The public functions that count trees: checks of arguments around the files by-….ts.
import type { Arithmetic } from "../algebra/series/arithmetic.js";
import { MAX_DIFFERENTIAL_DEGREE } from "../algebra/series/differential-equation.js";
import { type Multiplication, padded, readRing, SeriesRing } from "../algebra/series/ring.js";
import { type Integer, readChoice, readCount, readOptions } from "../arguments/read.js";
import { withProgress } from "../display/progress.js";
import { countsByIteration, iterationStep } from "./by-iteration.js";
import { countByLagrange } from "./by-lagrange.js";
import { eachCount } from "./by-linear-recurrence.js";
import { countsByNewton } from "./by-newton.js";
import { countsByRecurrence } from "./by-recurrence.js";
import { type ArityOptions, readArity } from "./equation.js";
import { showSequence } from "./figures/sequence.js";

const METHODS = ["recurrence", "iteration", "newton", "linear"] as const;
type Method = (typeof METHODS)[number];

/** The options of `treeCounts`. */
export interface TreeCountsOptions extends ArityOptions {
  /** From the slowest to the fastest, which is the default. */
  method?: Method;
  /** How `"iteration"` and `"newton"` multiply series. */
  multiplication?: Multiplication;
  /** Every operation goes through it, so that `countingArithmetic()` counts them. */
  arithmetic?: Arithmetic;
}

/** Past this arity, deriving the recurrence takes longer than Newton's iteration usually does. */
const QUICKLY_DERIVED = 10;
/** The most products that the non-linear recurrence may make. */
const MAX_PRODUCTS = 2e8;

/** For 2-3-4 trees, these take a minute or two, or 700 MB. */
const LIMITS = {
  iteration: { schoolbook: 600, karatsuba: 600, kronecker: 1000 },
  newton: { schoolbook: 4000, karatsuba: 10_000, kronecker: 10_000 },
  linear: { schoolbook: 50_000, karatsuba: 50_000, kronecker: 50_000 },
};

/** A limit for 2-3-4 trees, lowered for larger arities, whose counts are longer. */
function scaled(limit: number, maxArity: number, exponent: number): number {
  return Math.floor(limit * Math.min(1, 4 / maxArity) ** exponent);
}

function limitOf(method: Method, maxArity: number, { multiplication }: SeriesRing): number {
  if (method !== "recurrence") return scaled(LIMITS[method][multiplication], maxArity, 0.5);
  // Up to n, it makes about C(n + maxArity, maxArity) products.
  let n = 0;
  for (let products = 1; products <= MAX_PRODUCTS; products *= (n + maxArity) / n) n++;
  return Math.min(n - 1, LIMITS.newton.schoolbook);
}

function checkDerivable(maxArity: number, caller: string, other: string): void {
  if (maxArity <= MAX_DIFFERENTIAL_DEGREE) return;
  throw new RangeError(
    `${caller}: the method "linear" takes a maxArity of at most ${MAX_DIFFERENTIAL_DEGREE}, ` +
      `but it is ${maxArity}. The method "${other}" goes further.`,
  );
}

/**
 * f₀, …, fₙ, where fₖ is the number of 2-3-4 trees with k internal nodes. With the schoolbook
 * product, the methods `"recurrence"`, `"iteration"`, `"newton"` and `"linear"` take O(n⁴), O(n³),
 * O(n²) and O(n) operations.
 *
 * @example
 * ```ts
 * treeCounts(4); // => [1n, 3n, 27n, 333n, 4752n]
 * treeCounts(5, { maxArity: 2 }); // => [1n, 1n, 2n, 5n, 14n, 42n]
 * const arithmetic = countingArithmetic();
 * treeCounts(20, { method: "recurrence", arithmetic });
 * arithmetic.operations > 20000; // => true
 * ```
 */
export function treeCounts(n: Integer, options?: TreeCountsOptions): bigint[] {
  const keys = ["method", "maxArity", "multiplication", "arithmetic"] as const;
  const read = readOptions(options, "treeCounts: options", keys);
  const maxArity = readArity(read.maxArity, "treeCounts");
  const fastest = maxArity <= QUICKLY_DERIVED ? "linear" : "newton";
  const method = readChoice(read.method, "treeCounts: method", METHODS, fastest);
  if (method === "linear") checkDerivable(maxArity, "treeCounts", "newton");
  const ring = readRing(read.multiplication, read.arithmetic, "treeCounts");
  const advice =
    method === fastest
      ? "treeCount(n) gives one term, and goes further."
      : `That is the limit of the method "${method}". The method "${fastest}" goes further.`;
  const last = readCount(n, "treeCounts: n", limitOf(method, maxArity, ring), advice);
  const counts = withProgress("Counting trees", method === "linear" ? last : undefined, (bar) => {
    ring.onWork = () => bar.advance(0);
    if (method === "recurrence") return countsByRecurrence(last, maxArity, ring);
    if (method === "iteration") return countsByIteration(last, maxArity, ring);
    if (method === "newton") return countsByNewton(last, maxArity, ring, (G) => bar.set(G.length));
    return Array.from(eachCount(last, maxArity, ring), (count) => (bar.advance(), count));
  });
  return showSequence(counts);
}

/** The options of `treeCount`. */
export interface TreeCountOptions extends ArityOptions {
  /** `"lagrange"`, the default, adds up a closed sum. `"linear"` unrolls the recurrence. */
  method?: "lagrange" | "linear";
}

/**
 * fₙ alone: the number of 2-3-4 trees with n internal nodes. It needs little memory.
 *
 * @example
 * ```ts
 * treeCount(6); // => 1209492
 * String(treeCount(1000, { method: "linear" })).length; // => 1323
 * ```
 */
export function treeCount(n: Integer, options?: TreeCountOptions): bigint {
  const read = readOptions(options, "treeCount: options", ["method", "maxArity"]);
  const maxArity = readArity(read.maxArity, "treeCount");
  const method = readChoice(read.method, "treeCount: method", ["lagrange", "linear"], "lagrange");
  if (method === "linear") checkDerivable(maxArity, "treeCount", "lagrange");
  const [limit, advice] =
    method === "linear"
      ? [300_000, 'The method "lagrange" goes further.']
      : [2_000_000, "treeParity(n) tells whether the count is odd, for any n."];
  const last = readCount(n, "treeCount: n", scaled(limit, maxArity, 1), advice);
  return withProgress("Counting trees", last, (bar) => {
    if (method === "lagrange") return countByLagrange(last, maxArity, () => bar.advance());
    let count = 0n;
    for (count of eachCount(last, maxArity, new SeriesRing())) bar.advance();
    return count;
  });
}

/** The options of `treeApproximations`. */
export interface TreeApproximationsOptions extends ArityOptions {
  /** `"iteration"` by default. */
  method?: "iteration" | "newton";
}

/**
 * The successive approximations of F, from the constant 1 until f₀, …, fₙ are right, each as its
 * coefficients from 0 to n: Hₖ for the fixed-point iteration, Gₖ for Newton's.
 *
 * @example
 * ```ts
 * treeApproximations(3)[2]; // => [1n, 3n, 27n, 90n]
 * treeApproximations(3, { method: "newton" })[1]; // => [1n, 3n, 0n, 0n]
 * ```
 */
export function treeApproximations(n: Integer, options?: TreeApproximationsOptions): bigint[][] {
  const caller = "treeApproximations";
  const read = readOptions(options, `${caller}: options`, ["method", "maxArity"]);
  const maxArity = readArity(read.maxArity, caller);
  const method = readChoice(read.method, `${caller}: method`, ["iteration", "newton"], "iteration");
  const length = 1 + readCount(n, `${caller}: n`, scaled(255, maxArity, 0.5));
  const [steps, ring] = [[padded([1n], length)], new SeriesRing()];
  withProgress("Iterating", undefined, (bar) => {
    if (method === "newton") {
      const last = 2 ** Math.ceil(Math.log2(length)) - 1;
      countsByNewton(last, maxArity, ring, (G) => steps.push(padded(G, length)));
    } else {
      for (let k = 1; k < length; k++, bar.advance()) {
        steps.push(padded(iterationStep(steps[k - 1], maxArity, length, ring), length));
      }
    }
  });
  return steps;
}
