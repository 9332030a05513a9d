import { readPrime } from "../algebra/arithmetic.js";
import {
  type Polynomial,
  type PolynomialLike,
  readNonZeroPolynomial,
} from "../algebra/polynomial.js";
import type { Integer } from "../arguments/read.js";
import { newtonAxes, showPolygon } from "./figures/polygon-marks.js";
import { chainHull } from "./hull-chain.js";
import type { PlanePoint } from "./points.js";
import { valuationPoints } from "./valuation-points.js";

export function readPolygonOwner(value: unknown, place: string): Polynomial {
  return readNonZeroPolynomial(value, place, "which has no Newton polygon");
}

/**
 * The points (k, vₚ(aₖ)) of f = Σ aₖXᵏ, one for each coefficient that is not 0.
 *
 * @example
 * ```ts
 * newtonPoints("25X^8 - 3X^3 + 15X^2 + 45", 5); // => [[0, 1], [2, 1], [3, 0], [8, 2]]
 * ```
 */
export function newtonPoints(f: PolynomialLike, p: Integer): PlanePoint[] {
  const { coefficients } = readPolygonOwner(f, "newtonPoints: f");
  return valuationPoints(coefficients, readPrime(p, "newtonPoints: p"));
}

/**
 * The corners of the Newton polygon of f at the prime p: the lower convex hull of `newtonPoints`.
 *
 * @example
 * ```ts
 * polygone_newton("25X^8 - 3X^3 + 15X^2 + 45", 5); // => [[0, 1], [3, 0], [8, 2]]
 * polygone_newton("X^3/8 + 2X", 2); // => [[1, 1], [3, -3]]
 * ```
 */
export function polygone_newton(f: PolynomialLike, p: Integer): PlanePoint[] {
  const { coefficients } = readPolygonOwner(f, "polygone_newton: f");
  const prime = readPrime(p, "polygone_newton: p");
  const points = valuationPoints(coefficients, prime);
  return showPolygon(chainHull(points), points, newtonAxes(prime));
}
