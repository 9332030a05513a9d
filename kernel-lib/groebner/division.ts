import { type Fraction, fractionOf } from "../algebra/fraction.js";
import { withProgress } from "../display/progress.js";
import { showDivision, showDivisionSteps } from "./figures/step-tables.js";
import {
  type MultivariateLike,
  MultivariatePolynomial,
} from "../algebra/multivariate/multivariate.js";
import { dividesMonomial } from "../algebra/multivariate/order.js";
import { placedItems } from "../algebra/multivariate/read-polynomials.js";
import { type GroebnerOptions, readProblem, type Ring } from "./read-problem.js";

/** f = Σ quotients[i] · divisors[i] + remainder. */
export interface MultivariateDivision {
  quotients: MultivariatePolynomial[];
  remainder: MultivariatePolynomial;
}

/** One turn of the loop of a division. */
export interface DivisionStep {
  /** What is left to divide before this step. */
  dividend: MultivariatePolynomial;
  /** The index of the divisor used, or `null` if the leading term goes to the remainder. */
  divisor: number | null;
  /** The term that multiplies that divisor, or else the term that goes to the remainder. */
  term: MultivariatePolynomial;
}

const MAX_STEPS = 2000;

/** Over ℤ, a/b is cut to an integer towards 0. */
function quotientOf(a: Fraction, b: Fraction, ring: Ring): Fraction {
  return ring === "Z" ? fractionOf(a.numerator / b.numerator) : a.div(b);
}

/** Bodini's Algorithm 6.2: the first divisor that can shrink the leading term does. */
function* paperDivision(
  f: MultivariatePolynomial,
  divisors: readonly MultivariatePolynomial[],
  ring: Ring,
): Generator<DivisionStep> {
  for (let dividend = f; !dividend.isZero();) {
    const { coefficient, exponents } = dividend.terms[0];
    const divisor = divisors.findIndex(
      ({ terms: [lead] }) =>
        lead &&
        dividesMonomial(lead.exponents, exponents) &&
        !quotientOf(coefficient, lead.coefficient, ring).isZero(),
    );
    if (divisor < 0) {
      yield { dividend, divisor: null, term: dividend.leadingTerm };
      dividend = dividend.sub(dividend.leadingTerm);
      continue;
    }
    const [lead] = divisors[divisor].terms;
    const quotient = {
      coefficient: quotientOf(coefficient, lead.coefficient, ring),
      exponents: exponents.map((e, k) => e - lead.exponents[k]),
    };
    const term = new MultivariatePolynomial([quotient], f);
    yield { dividend, divisor, term };
    dividend = dividend.sub(term.mul(divisors[divisor]));
  }
}

export function divideByList(
  f: MultivariatePolynomial,
  divisors: readonly MultivariatePolynomial[],
  ring: Ring,
): MultivariateDivision {
  const lists = [...divisors, f].map((): MultivariatePolynomial["terms"][number][] => []);
  withProgress("Dividing", undefined, (bar) => {
    for (const { divisor, term } of paperDivision(f, divisors, ring)) {
      lists[divisor ?? divisors.length].push(term.terms[0]);
      bar.advance();
    }
  });
  const quotients = lists.map((terms) => new MultivariatePolynomial(terms, f));
  const remainder = quotients.pop()!;
  return { quotients, remainder };
}

function readDivision(
  f: unknown,
  divisors: unknown,
  options: GroebnerOptions | undefined,
  caller: string,
): Parameters<typeof paperDivision> {
  const items = [[f, `${caller}: f`] as const, ...placedItems(divisors, `${caller}: divisors`)];
  const { polynomials, ring } = readProblem(items, options, caller);
  return [polynomials[0], polynomials.slice(1), ring];
}

function listSteps(steps: Iterable<DivisionStep>, limit: number, caller: string): DivisionStep[] {
  const list: DivisionStep[] = [];
  for (const step of steps) {
    if (list.push(step) <= limit) continue;
    throw new RangeError(
      `${caller}: this division has more than ${limit} steps, which is the limit here. ` +
        "multivariateDivision(f, divisors) takes any number.",
    );
  }
  return list;
}

/**
 * Divides f by a list of polynomials (Bodini, Algorithm 6.2). No term of the remainder is a
 * multiple of a divisor's leading term. The result depends on the order of the list.
 *
 * @example
 * ```ts
 * multivariateDivision("x*y^2 + x*y + y^2", ["y^2 - 1", "x*y - 1"]); // => { quotients: [x + 1, 1], remainder: x + 2 }
 * multivariateDivision("7x", ["2x + 1"]).remainder; // => x - 3
 * multivariateDivision("7x", ["2x + 1"], { ring: "Q" }).remainder; // => -7/2
 * ```
 */
export function multivariateDivision(
  f: MultivariateLike,
  divisors: readonly MultivariateLike[],
  options?: GroebnerOptions,
): MultivariateDivision {
  const [dividend, list, ring] = readDivision(f, divisors, options, "multivariateDivision");
  return showDivision(divideByList(dividend, list, ring), dividend, list);
}

/**
 * Each step of `multivariateDivision`. They show as a table.
 *
 * @example
 * ```ts
 * divisionSteps("x*y", ["x - 1"]); // => [{ dividend: x*y, divisor: 0, term: y }, { dividend: y, divisor: null, term: y }]
 * ```
 */
export function divisionSteps(
  f: MultivariateLike,
  divisors: readonly MultivariateLike[],
  options?: GroebnerOptions,
): DivisionStep[] {
  const [dividend, list, ring] = readDivision(f, divisors, options, "divisionSteps");
  const steps = listSteps(paperDivision(dividend, list, ring), MAX_STEPS, "divisionSteps");
  return showDivisionSteps(steps, list);
}
