// Between the public polynomials and the engine's plain terms.
import { clearDenominators, ratio } from "../algebra/ratio.js";
import type { Sparse } from "./engine/index.js";
import { MultivariatePolynomial } from "../algebra/multivariate/multivariate.js";
import type { Context } from "../algebra/multivariate/read-polynomials.js";

/** f is `numerator / denominator`. */
export function toSparse(f: MultivariatePolynomial): { numerator: Sparse; denominator: bigint } {
  const { numerators, denominator } = clearDenominators(f.terms.map((term) => term.coefficient));
  const numerator = f.terms.map(({ exponents }, k) => ({ coefficient: numerators[k], exponents }));
  return { numerator, denominator };
}

/** f/denominator. Components are ignored. */
export function fromSparse(f: Sparse, context: Context, denominator = 1n): MultivariatePolynomial {
  const terms = f.map(({ coefficient, exponents }) => ({
    coefficient: ratio(coefficient, denominator),
    exponents,
  }));
  return new MultivariatePolynomial(terms, context);
}
