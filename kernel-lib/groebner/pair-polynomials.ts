import { type Fraction, fractionOf } from "../algebra/fraction.js";
import { extendedGcd, lcm } from "../algebra/integers/gcd.js";
import { readOptions } from "../arguments/read.js";
import {
  type MultivariateLike,
  type MultivariateOptions,
  MultivariatePolynomial,
} from "../algebra/multivariate/multivariate.js";
import {
  checkIntegral,
  type Placed,
  readTogether,
} from "../algebra/multivariate/read-polynomials.js";
import { type GroebnerOptions, readProblem, type Ring } from "./read-problem.js";

/** uf + vg, each first multiplied by the monomial that brings it up to the lcm of the two leads. */
function combine(
  u: Fraction,
  f: MultivariatePolynomial,
  v: Fraction,
  g: MultivariatePolynomial,
): MultivariatePolynomial {
  const [a, b] = [f.multidegree, g.multidegree];
  const term = (coefficient: Fraction, own: number[]): MultivariatePolynomial => {
    const exponents = own.map((e, k) => Math.max(a[k], b[k]) - e);
    return new MultivariatePolynomial([{ coefficient, exponents }], f);
  };
  return f.mul(term(u, a)).add(g.mul(term(v, b)));
}

export function sOfPair(
  f: MultivariatePolynomial,
  g: MultivariatePolynomial,
  ring: Ring,
): MultivariatePolynomial {
  const [a, b] = [f.leadingCoefficient, g.leadingCoefficient];
  const common = fractionOf(ring === "Z" ? lcm(a.numerator, b.numerator) : 1n);
  return combine(common.div(a), f, common.div(b).neg(), g);
}

export function rOfPair(
  f: MultivariatePolynomial,
  g: MultivariatePolynomial,
): MultivariatePolynomial {
  const [, u, v] = extendedGcd(f.leadingCoefficient.numerator, g.leadingCoefficient.numerator);
  return combine(fractionOf(u), f, fractionOf(v), g);
}

function placedPair(f: unknown, g: unknown, caller: string): Placed[] {
  return [
    [f, `${caller}: f`],
    [g, `${caller}: g`],
  ];
}

function checkNonZero(pair: readonly MultivariatePolynomial[], items: readonly Placed[]): void {
  const zero = pair.findIndex((f) => f.isZero());
  if (zero < 0) return;
  throw new RangeError(`${items[zero][1]} is the zero polynomial, which has no leading term.`);
}

/**
 * The difference of the least multiples of f and g that have the same leading term, which cancels
 * (Bodini, Definition 8.3). Over ℚ, that term has the coefficient 1.
 *
 * @example
 * ```ts
 * sPolynomial("4x*y + x", "6y^2 + 1"); // => 3*x*y - 2*x
 * sPolynomial("4x*y + x", "6y^2 + 1", { ring: "Q" }); // => 1/4*x*y - 1/6*x
 * ```
 */
export function sPolynomial(
  f: MultivariateLike,
  g: MultivariateLike,
  options?: GroebnerOptions,
): MultivariatePolynomial {
  const items = placedPair(f, g, "sPolynomial");
  const { polynomials, ring } = readProblem(items, options, "sPolynomial");
  checkNonZero(polynomials, items);
  return sOfPair(polynomials[0], polynomials[1], ring);
}

/**
 * The combination of f and g that leads with the gcd of their leading coefficients a and b, times
 * the lcm of their leading monomials (Bodini, Definition 8.3). It comes from Bézout's identity
 * ua + vb = gcd(a, b), with the least u ≥ 0.
 *
 * @example
 * ```ts
 * rPolynomial("2x", "3y"); // => x*y
 * rPolynomial("4x*y + x", "6y^2 + 1"); // => 2*x*y^2 + 2*x*y - x
 * ```
 */
export function rPolynomial(
  f: MultivariateLike,
  g: MultivariateLike,
  options?: MultivariateOptions,
): MultivariatePolynomial {
  const items = placedPair(f, g, "rPolynomial");
  const read = readOptions(options, "rPolynomial: options", ["variables", "order"]);
  const { polynomials } = readTogether(items, read, "rPolynomial");
  const advice = "Over ℚ, S-polynomials are enough.";
  polynomials.forEach((h, k) => checkIntegral(h, items[k][1], advice));
  checkNonZero(polynomials, items);
  return rOfPair(polynomials[0], polynomials[1]);
}
