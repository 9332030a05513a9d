// Bodini's Algorithms 8.10 and 8.12, as plain as they can be. `groebnerBasis` is the fast way.
import { readBoolean, readOptions } from "../arguments/read.js";
import { withProgress } from "../display/progress.js";
import { divideByList } from "./division.js";
import { showCompletion } from "./figures/step-tables.js";
import type {
  MultivariateLike,
  MultivariateOptions,
  MultivariatePolynomial,
} from "../algebra/multivariate/multivariate.js";
import { dividesMonomial } from "../algebra/multivariate/order.js";
import { rOfPair, sOfPair } from "./pair-polynomials.js";
import { placedItems } from "../algebra/multivariate/read-polynomials.js";
import { type GroebnerOptions, readProblem, type Ring } from "./read-problem.js";

/** What one pair gave. */
export interface CompletionStep {
  kind: "S" | "R";
  /** Two indices into the polynomials, the lower first. */
  pair: [number, number];
  /** Their S-polynomial or R-polynomial. */
  polynomial: MultivariatePolynomial;
  /** The R-polynomial itself, or the remainder of the S-polynomial: `null` if that is 0. */
  added: MultivariatePolynomial | null;
}

/** A completed list of polynomials, and the steps that led to it. */
export interface Completion {
  /** The generators other than 0, then what the steps added. */
  polynomials: MultivariatePolynomial[];
  /** Every S-polynomial, and the R-polynomials that were added. */
  steps: CompletionStep[];
  ring: Ring;
}

/** The options of `buchberger`. */
export interface BuchbergerOptions extends GroebnerOptions {
  /**
   * Whether to add every R-polynomial that is not yet in the list, as the paper does. By default,
   * one is left out when a leading term of the list divides its own.
   */
  everyR?: boolean;
}

const MAX_POLYNOMIALS = 100;
const MAX_TERMS = 300;
const MAX_DIGITS = 1000;

/** A list that grows, and hands out each of its pairs once for R and once for S. */
class GrowingList {
  readonly steps: CompletionStep[] = [];
  readonly polynomials: MultivariatePolynomial[] = [];
  readonly waiting = { R: [] as [number, number][], S: [] as [number, number][] };

  constructor(
    generators: readonly MultivariatePolynomial[],
    private readonly caller: string,
  ) {
    for (const f of generators) if (!f.isZero()) this.add(f);
  }

  record(step: CompletionStep): void {
    this.steps.push(step);
    if (step.added) this.add(step.added);
  }

  private add(f: MultivariatePolynomial): void {
    const excess = excessOf(f, this.polynomials.length);
    if (excess) {
      throw new RangeError(
        `${this.caller}: the list grows past the limit of ${excess}. ` +
          "groebnerBasis(generators) has no such limit, and is much faster.",
      );
    }
    const j = this.polynomials.push(f) - 1;
    for (let i = 0; i < j; i++) for (const pairs of Object.values(this.waiting)) pairs.push([i, j]);
  }
}

function excessOf({ terms }: MultivariatePolynomial, count: number): string | undefined {
  if (count === MAX_POLYNOMIALS) return `${MAX_POLYNOMIALS} polynomials`;
  if (terms.length > MAX_TERMS) return `${MAX_TERMS} terms in a polynomial`;
  const isLong = terms.some(({ coefficient }) => String(coefficient).length > MAX_DIGITS);
  return isLong ? `${MAX_DIGITS} digits in a coefficient` : undefined;
}

function leadDivides(
  { terms: [a] }: MultivariatePolynomial,
  { terms: [b] }: MultivariatePolynomial,
): boolean {
  return dividesMonomial(a.exponents, b.exponents) && b.coefficient.div(a.coefficient).isInteger();
}

/** Algorithm 8.10. */
function addRPolynomials(list: GrowingList, everyR: boolean): void {
  const { polynomials } = list;
  for (let pair; (pair = list.waiting.R.shift());) {
    const r = rOfPair(polynomials[pair[0]], polynomials[pair[1]]);
    const isKnown = polynomials.some((g) => leadDivides(g, r) && (!everyR || g.equals(r)));
    if (!isKnown) list.record({ kind: "R", pair, polynomial: r, added: r });
  }
}

/** Algorithm 8.12, with R-polynomials from the start, which the paper forgets. */
function addRemainders(list: GrowingList, ring: Ring, everyR: boolean): void {
  const { polynomials } = list;
  withProgress("Buchberger's algorithm", undefined, (bar) => {
    bar.note(() => `pairs done, ${list.waiting.S.length} waiting`);
    for (; ; bar.advance()) {
      if (ring === "Z") addRPolynomials(list, everyR);
      const pair = list.waiting.S.shift();
      if (!pair) return;
      const s = sOfPair(polynomials[pair[0]], polynomials[pair[1]], ring);
      const { remainder } = divideByList(s, polynomials, ring);
      list.record({ kind: "S", pair, polynomial: s, added: remainder.isZero() ? null : remainder });
    }
  });
}

/**
 * Adds R-polynomials to a list until that of each pair is in it (Bodini, Algorithm 8.10). The
 * result shows as a table of its steps.
 *
 * @example
 * ```ts
 * rCompletion(["4x", "6y"]).polynomials; // => [4*x, 6*y, 2*x*y]
 * ```
 */
export function rCompletion(
  generators: readonly MultivariateLike[],
  options?: MultivariateOptions,
): Completion {
  const read = readOptions(options, "rCompletion: options", ["variables", "order"]);
  const items = placedItems(generators, "rCompletion: generators");
  const { polynomials } = readProblem(
    items,
    read,
    "rCompletion",
    "Over ℚ, S-polynomials are enough.",
  );
  const list = new GrowingList(polynomials, "rCompletion");
  addRPolynomials(list, true);
  return showCompletion({ polynomials: list.polynomials, steps: list.steps, ring: "Z" });
}

/**
 * Completes a list into a Gröbner basis, a strong one over ℤ, pair after pair and with no shortcut
 * (Bodini, Algorithm 8.12). Nothing is removed or tidied. The result shows as a table of its steps.
 *
 * @example
 * ```ts
 * const { polynomials, steps } = buchberger(["x*y - 1", "y^2 - 1"]);
 * polynomials; // => [x*y - 1, y^2 - 1, x - y]
 * steps[0]; // => { kind: "S", pair: [0, 1], polynomial: x - y, added: x - y }
 * ```
 */
export function buchberger(
  generators: readonly MultivariateLike[],
  options?: BuchbergerOptions,
): Completion {
  const keys = ["variables", "order", "ring", "everyR"] as const;
  const { everyR = false, ...rest } = readOptions(options, "buchberger: options", keys);
  const items = placedItems(generators, "buchberger: generators");
  const { polynomials, ring } = readProblem(items, rest, "buchberger");
  const list = new GrowingList(polynomials, "buchberger");
  addRemainders(list, ring, readBoolean(everyR, "buchberger: everyR"));
  return showCompletion({ polynomials: list.polynomials, steps: list.steps, ring });
}
