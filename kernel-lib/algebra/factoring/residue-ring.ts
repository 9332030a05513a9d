// Polynomials modulo a prime power m. Coefficients lie in (−m, m): signs are settled at the end.
import { type IntegerPolynomial, multiply, subtract, trim } from "../integer-polynomials.js";

/** Below this degree, of the divisor or the quotient, long division beats Newton's iteration. */
const NEWTON_DEGREE = 48;

export function reduce(f: IntegerPolynomial, m: bigint): bigint[] {
  return trim(f.map((c) => c % m));
}

export function multiplyModulo(f: IntegerPolynomial, g: IntegerPolynomial, m: bigint): bigint[] {
  return reduce(multiply(f, g), m);
}

function truncatedProduct(
  f: IntegerPolynomial,
  g: IntegerPolynomial,
  length: number,
  m: bigint,
): bigint[] {
  const product = multiply(f.slice(0, length), g.slice(0, length));
  return Array.from({ length }, (_, k) => (product[k] ?? 0n) % m);
}

/** The series 1/g to `length` terms, where g(0) = 1. */
function seriesInverse(g: IntegerPolynomial, length: number, m: bigint): bigint[] {
  if (length === 1) return [1n];
  const known = seriesInverse(g, Math.ceil(length / 2), m);
  const error = truncatedProduct(g, known, length, m).slice(known.length);
  return [...known, ...truncatedProduct(known, error, error.length, m).map((c) => -c)];
}

/** Euclidean division by a monic g. */
export function divideModulo(
  f: IntegerPolynomial,
  g: IntegerPolynomial,
  m: bigint,
): { quotient: bigint[]; remainder: bigint[] } {
  const degree = g.length - 1;
  const length = f.length - degree;
  if (Math.min(degree, length) >= NEWTON_DEGREE) {
    const inverse = seriesInverse(g.toReversed(), length, m);
    const quotient = truncatedProduct(f.toReversed(), inverse, length, m).reverse();
    const lower = subtract(f.slice(0, degree), multiply(quotient, g).slice(0, degree));
    return { quotient, remainder: reduce(lower, m) };
  }
  const both = [...f];
  for (let k = f.length - 1; k >= degree; k--) {
    const c = (both[k] %= m);
    for (let j = 0; j < degree; j++) both[k - degree + j] -= c * g[j];
  }
  return { quotient: both.slice(degree), remainder: reduce(both.slice(0, degree), m) };
}
