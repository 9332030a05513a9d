import { readPrime } from "../algebra/arithmetic.js";
import { type PolynomialLike, readPolynomial } from "../algebra/polynomial.js";
import type { Integer } from "../arguments/read.js";
import { valuationPoints } from "./valuation-points.js";

/**
 * Eisenstein's criterion, for f of degree n ≥ 1: whether vₚ(aₙ) = 0, vₚ(a₀) = 1, and vₚ(aₖ) ≥ 1 for
 * 0 < k < n. Then f is irreducible over ℚ. `false` proves nothing.
 *
 * @example
 * ```ts
 * isEisenstein("X^5 + 6X + 2", 2); // => true
 * isEisenstein("X^5 + 6X + 4", 2); // => false
 * ```
 */
export function isEisenstein(f: PolynomialLike, p: Integer): boolean {
  const { coefficients, degree } = readPolynomial(f, "isEisenstein: f");
  const points = valuationPoints(coefficients, readPrime(p, "isEisenstein: p"));
  if (degree < 1 || coefficients[0].isZero()) return false;
  return points.every(([k, v]) => (k === degree ? v === 0 : k === 0 ? v === 1 : v >= 1));
}
