import { readPrime } from "../algebra/arithmetic.js";
import { Fraction, ONE } from "../algebra/fraction.js";
import { digitsInBase } from "../algebra/integers/basics.js";
import { Polynomial } from "../algebra/polynomial.js";
import { type Integer, readCount } from "../arguments/read.js";
import { newtonAxes, showPolygon } from "./figures/polygon-marks.js";
import type { PlanePoint } from "./points.js";

/** The factorials up to this one take 300 MB. */
const MAX_EXPONENTIAL_DEGREE = 20_000;

/**
 * 1 + X + X²/2! + ⋯ + Xⁿ/n!, which is irreducible over ℚ for every n ≥ 1 (Schur).
 *
 * @example
 * ```ts
 * truncatedExponential(3); // => 1/6*X^3 + 1/2*X^2 + X + 1
 * ```
 */
export function truncatedExponential(n: Integer): Polynomial {
  const advice = "exponentialPolygon(n, p) gives its Newton polygon for larger n.";
  const degree = readCount(n, "truncatedExponential: n", MAX_EXPONENTIAL_DEGREE, advice);
  const coefficients = [ONE];
  for (let k = 1; k <= degree; k++) {
    const denominator = coefficients[k - 1].denominator * BigInt(k);
    coefficients.push(new Fraction({ numerator: 1n, denominator }));
  }
  return new Polynomial(coefficients);
}

/**
 * The Newton polygon of `truncatedExponential(n)` at p, from the digits of n in base p alone. From
 * the highest down, a digit b ≠ 0 at pᵉ gives a side that is b·pᵉ wide and falls by b(pᵉ − 1)/(p − 1).
 *
 * @example
 * ```ts
 * exponentialPolygon(12, 2); // => [[0, 0], [8, -7], [12, -10]]
 * ```
 */
export function exponentialPolygon(n: Integer, p: Integer): PlanePoint[] {
  const degree = readCount(n, "exponentialPolygon: n", Number.MAX_SAFE_INTEGER);
  const prime = readPrime(p, "exponentialPolygon: p");
  const corners: PlanePoint[] = [[0, 0]];
  for (const [e, digit] of [...digitsInBase(BigInt(degree), prime).entries()].reverse()) {
    if (digit === 0n) continue;
    const [x, y] = corners[corners.length - 1];
    const power = prime ** BigInt(e);
    corners.push([x + Number(digit * power), y - Number((digit * (power - 1n)) / (prime - 1n))]);
  }
  return showPolygon(corners, [], newtonAxes(prime));
}
