import { readPrime } from "../algebra/arithmetic.js";
import { MAX_DEGREE } from "../algebra/formulas/terms.js";
import { readFraction } from "../algebra/fraction.js";
import { gcdOfNumbers } from "../algebra/integers/gcd.js";
import type { PolynomialLike } from "../algebra/polynomial.js";
import type { Rational } from "../algebra/read-ratio.js";
import { type Integer, outOfRange, readArray, readSmallInteger } from "../arguments/read.js";
import { chainHull } from "./hull-chain.js";
import type { PlanePoint } from "./points.js";
import { readPolygonOwner } from "./polygon.js";
import { valuationPoints } from "./valuation-points.js";

/** A set of degrees: bit d is set when d belongs to it. */
export type DegreeSet = bigint;

/** A side is cut by its lattice points into `count` pieces, each `width` wide. */
interface Pieces {
  width: number;
  count: number;
}

/** The total widths of all the selections of pieces. */
function sumsOfPieces(sides: readonly Pieces[]): DegreeSet {
  let sums = 1n;
  for (const { width, count } of sides) {
    // Bundles of 1, 2, 4… pieces, and the rest, add up to every number from 0 to count.
    for (let [bundle, left] = [1, count]; left > 0; left -= bundle, bundle *= 2) {
      sums |= sums << BigInt(Math.min(bundle, left) * width);
    }
  }
  return sums;
}

/** The degrees that a factor may have, by the corners of a Newton polygon. */
export function allowedDegrees(corners: readonly PlanePoint[]): DegreeSet {
  const sides = corners.slice(1).map(([x, y], k) => {
    const count = gcdOfNumbers(x - corners[k][0], y - corners[k][1]);
    return { width: (x - corners[k][0]) / count, count };
  });
  const powersOfX = { width: 1, count: corners[0][0] };
  return sumsOfPieces([powersOfX, ...sides]);
}

/** The members from 1 up, in rising order. */
export function listDegrees(degrees: DegreeSet): number[] {
  const bits = Array.from(degrees.toString(2)).reverse();
  return bits.flatMap((bit, degree) => (bit === "1" && degree > 0 ? [degree] : []));
}

/** Checks one prime, or a list of at least one. */
export function readPrimes(value: unknown, place: string): bigint[] {
  return Array.isArray(value)
    ? readArray(value, place, readPrime, { minLength: 1 })
    : [readPrime(value, place)];
}

/**
 * Dumas's criterion: the degrees that an irreducible factor may have, from 1 up. A side of slope
 * r/s in lowest terms gives a factor a multiple of s, at most its width. If the polygon starts to
 * the right of 0, then X is a factor, and 1 is listed for it.
 *
 * @example
 * ```ts
 * degre_facteurs_irreduc(["-1/3", "2/5"], [[0, 3], [3, 8]]); // => [3, 5, 8]
 * ```
 */
export function degre_facteurs_irreduc(
  pentes: readonly Rational[],
  bouts: readonly (readonly Integer[])[],
): number[] {
  const place = "degre_facteurs_irreduc:";
  const slopes = readArray(pentes, `${place} pentes`, readFraction);
  const readEnds = (pair: unknown, at: string): number[] =>
    readArray(pair, at, (end, where) => readSmallInteger(end, where), { length: 2 });
  const ends = readArray(bouts, `${place} bouts`, readEnds, { length: slopes.length });
  const sides = ends.map(([from, to], k) => {
    const width = Number(slopes[k].denominator);
    if (to > from && (to - from) % width === 0) return { width, count: (to - from) / width };
    const expected = `[from, to] with to − from a positive multiple of ${width}, for the slope ${slopes[k]}`;
    throw outOfRange(`${place} bouts[${k}]`, expected, [from, to]);
  });
  const total = sides.reduce((sum, { width, count }) => sum + width * count, 0);
  if (total > 10 * MAX_DEGREE) {
    throw new RangeError(
      `${place} the sides are ${total} wide, and the limit is ${10 * MAX_DEGREE}.`,
    );
  }
  const hasFactorX = ends.length > 0 && ends.every(([from]) => from > 0);
  return listDegrees(sumsOfPieces(sides) | (hasFactorX ? 2n : 0n));
}

/**
 * The degrees, from 1 up, that Dumas's criterion allows a factor of f at a prime, or at each of
 * several primes. If only the degree of f is left, f is irreducible.
 *
 * @example
 * ```ts
 * const f = "25X^8 - 3X^3 + 15X^2 + 45";
 * dumasDegrees(f, 3); // => [2, 6, 8]
 * dumasDegrees(f, [3, 5]); // => [8]
 * ```
 */
export function dumasDegrees(f: PolynomialLike, primes: Integer | readonly Integer[]): number[] {
  const { coefficients } = readPolygonOwner(f, "dumasDegrees: f");
  const sets = readPrimes(primes, "dumasDegrees: primes").map((p) =>
    allowedDegrees(chainHull(valuationPoints(coefficients, p))),
  );
  return listDegrees(sets.reduce((common, set) => common & set));
}
