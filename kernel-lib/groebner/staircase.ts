import { abs } from "../algebra/integers/basics.js";
import type { MultivariatePolynomial } from "../algebra/multivariate/multivariate.js";
import { dividesMonomial, type Exponents } from "../algebra/multivariate/order.js";
import type { Ring } from "./read-problem.js";

/**
 * The least leading coefficient among the polynomials whose leading monomial divides this one, or 0
 * if none does. Over ℚ each counts as 1. For a strong basis, it is the b of Bodini's Definition 7.3.
 */
export function modulusAt(
  exponents: Exponents,
  polynomials: readonly MultivariatePolynomial[],
  ring: Ring,
): bigint {
  let least = 0n;
  for (const {
    terms: [lead],
  } of polynomials) {
    if (!lead || !dividesMonomial(lead.exponents, exponents)) continue;
    const modulus = ring === "Q" ? 1n : abs(lead.coefficient.numerator);
    if (least === 0n || modulus < least) least = modulus;
  }
  return least;
}
