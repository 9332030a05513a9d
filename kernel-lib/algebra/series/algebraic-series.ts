import { type Integer, readArray, readChoice, readOptions } from "../../arguments/read.js";
import { type Progress, withProgress } from "../../display/progress.js";
import { type Fraction, readFraction } from "../fraction.js";
import type { Rational } from "../read-ratio.js";
import { branchTerms, findBranch, noSuchRoot } from "./branch.js";
import { deriveDifferentialEquation } from "./differential-equation.js";
import { readTermCount } from "./lists.js";
import { type Bivariate, newtonRoot, polynomialTangent } from "./newton.js";
import { type Equation, readEquation } from "./read-equation.js";
import { deriveRecurrence, followingTerms, MAX_UNROLLED_BITS, TRIAL_TERMS } from "./recurrence.js";
import {
  checkGrowth,
  MAX_SERIES_BITS,
  type Multiplication,
  readRing,
  type SeriesRing,
} from "./ring.js";
import { Series } from "./series.js";

/** Which solution `algebraicSeries` follows, and how. */
export interface AlgebraicSeriesOptions {
  /** The constant term, or the first few terms, when the equation has several solutions. */
  start?: Rational | readonly Rational[];
  /** `"newton"` by default. `"linear"` derives the linear recurrence and unrolls it. */
  method?: "newton" | "linear";
  multiplication?: Multiplication;
}

const CALLER = "algebraicSeries";

function byNewton(P: Bivariate, length: number, ring: SeriesRing, bar: Progress): bigint[] {
  return newtonRoot(polynomialTangent(P, ring), 0n, length, ring, (w) => {
    checkGrowth(w, length, MAX_SERIES_BITS, CALLER);
    bar.set(w.length);
  });
}

/** Newton's iteration gives the terms up to the last at which the leading coefficient vanishes. */
function byRecurrence(
  equation: Equation,
  length: number,
  ring: SeriesRing,
  bar: Progress,
): bigint[] {
  const recurrence = deriveRecurrence(deriveDifferentialEquation(equation, `${CALLER}: equation`));
  const terms = byNewton(equation.P, Math.min(length, recurrence.initialTerms), ring, bar);
  const following = followingTerms(recurrence, [...terms], ring.ops);
  while (terms.length < length) {
    terms.push(following.next().value);
    if (terms.length === TRIAL_TERMS) checkGrowth(terms, length, MAX_UNROLLED_BITS, CALLER);
    bar.advance();
  }
  return terms;
}

function readStart(start: unknown): Fraction[] {
  const place = `${CALLER}: start`;
  if (start === undefined) return [];
  if (!Array.isArray(start)) return [readFraction(start, place)];
  return readArray(start, place, readFraction, { maxLength: 1000 });
}

/**
 * The power series that solves an algebraic equation in x, modulo x^precision, by Newton's
 * iteration. If there is a choice of solutions, the error says which `start` gives each.
 *
 * @example
 * ```ts
 * algebraicSeries("M = 1 + x M + x^2 M^2", 7).integers(); // => [1n, 1n, 2n, 4n, 9n, 21n, 51n]
 * algebraicSeries("y^2 = 1 + x", 3, { start: 1 }); // => 1 + 1/2*x - 1/8*x^2 + O(x^3)
 * ```
 */
export function algebraicSeries(
  equation: string,
  precision: Integer,
  options?: AlgebraicSeriesOptions,
): Series {
  const given = readEquation(equation, `${CALLER}: equation`);
  const read = readOptions(options, `${CALLER}: options`, ["start", "method", "multiplication"]);
  const method = readChoice(read.method, `${CALLER}: method`, ["newton", "linear"], "newton");
  const ring = readRing(read.multiplication, undefined, CALLER);
  const wanted = readTermCount(precision, `${CALLER}: precision`, ring);
  const start = readStart(read.start);
  const branch = findBranch(given, start, CALLER);
  const length = Math.max(1, Math.max(wanted, start.length) - branch.head.length + 1);
  const terms = withProgress("Solving", length, (bar) => {
    ring.onWork = () => bar.advance(0);
    const w =
      method === "newton"
        ? byNewton(branch.P, length, ring, bar)
        : byRecurrence({ ...given, P: branch.P }, length, ring, bar);
    return branchTerms(branch, w, ring.onWork);
  });
  if (start.some((term, k) => !term.equals(terms[k]))) throw noSuchRoot(start, CALLER);
  return new Series(terms, wanted, given.variable);
}
