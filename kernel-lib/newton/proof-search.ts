import type { Fraction } from "../algebra/fraction.js";
import { compose, type IntegerPolynomial } from "../algebra/integer-polynomials.js";
import { factorInteger } from "../algebra/integers/prime-factors.js";
import { ratio } from "../algebra/ratio.js";
import type { Progress } from "../display/progress.js";
import { allowedDegrees, type DegreeSet, listDegrees } from "./dumas.js";
import { chainHull } from "./hull-chain.js";
import type { PlanePoint } from "./points.js";
import { slopesOf } from "./sides.js";
import { valuationPoints } from "./valuation-points.js";

/** What the Newton polygon of f(X + shift) at one prime says of the factors of f. */
export interface IrreducibilityStep {
  shift: number;
  prime: bigint;
  /** That of the multiple of f(X + shift) with coprime integer coefficients. */
  polygon: PlanePoint[];
  slopes: Fraction[];
  /** The degrees that this polygon allows. */
  allowed: number[];
  /** Those that the earlier steps allow too. */
  remaining: number[];
}

/** An attempt to prove that a polynomial is irreducible over ℚ. It shows its reasoning. */
export interface IrreducibilityProof {
  /** `"undecided"` says nothing of the polynomial: only that these polygons do not settle it. */
  verdict: "irreducible" | "reducible" | "undecided";
  /** The polygons that rule degrees out. None of them could be left out. */
  steps: IrreducibilityStep[];
  /** The degrees that a factor may still have, from 1 up. */
  possibleDegrees: number[];
  /** When the verdict is `"reducible"`: a shift that turned out to be a root. */
  root: number | null;
}

interface Clue {
  shift: number;
  prime: bigint;
  polygon: PlanePoint[];
  degrees: DegreeSet;
}

/** Enough of Pollard's rho for primes of about eight digits. */
const FACTORING_EFFORT = 2 ** 15;

function primesOf(n: bigint): bigint[] {
  return factorInteger(n, FACTORING_EFFORT).factors.map(([prime]) => prime);
}

function common(clues: readonly Clue[], degree: number): DegreeSet {
  return clues.reduce((set, { degrees }) => set & degrees, (2n << BigInt(degree)) - 1n);
}

function conclude(found: readonly Clue[], degree: number): IrreducibilityProof {
  const left = common(found, degree);
  const clues = found.reduce((kept, clue) => {
    const others = kept.filter((other) => other !== clue);
    return common(others, degree) === left ? others : kept;
  }, found);
  const steps = clues.map(({ degrees, ...clue }, k) => ({
    ...clue,
    slopes: slopesOf(clue.polygon),
    allowed: listDegrees(degrees),
    remaining: listDegrees(common(clues.slice(0, k + 1), degree)),
  }));
  const possibleDegrees = listDegrees(left);
  const verdict = possibleDegrees.length === 1 ? "irreducible" : "undecided";
  return { verdict, steps, possibleDegrees, root: null };
}

/**
 * Tries the shifts 0, 1, −1, 2… of a primitive f of degree at least 1. Only a prime that divides
 * the first or the last coefficient can bend a polygon, so those are the primes tried.
 */
export function searchProof(
  f: IntegerPolynomial,
  maxShift: number,
  bar: Progress,
): IrreducibilityProof {
  const degree = f.length - 1;
  const settled = 1n | (1n << BigInt(degree));
  const leadingPrimes = primesOf(f[degree]);
  const clues: Clue[] = [];
  let possible = common(clues, degree);
  for (
    let shift = 0;
    shift <= maxShift && possible !== settled;
    shift = shift > 0 ? -shift : 1 - shift
  ) {
    const shifted = shift === 0 ? f : compose(f, [BigInt(shift), 1n]);
    if (shifted[0] === 0n) return { ...conclude(clues, degree), verdict: "reducible", root: shift };
    const coefficients = shifted.map((c) => ratio(c));
    // The primes that divide the degree are the likeliest to settle it.
    const rank = (p: bigint): number => (BigInt(degree) % p === 0n ? 0 : 1);
    const primes = [...new Set([...primesOf(shifted[0]), ...leadingPrimes])];
    for (const prime of primes.sort((p, q) => rank(p) - rank(q))) {
      bar.advance();
      const polygon = chainHull(valuationPoints(coefficients, prime));
      const degrees = allowedDegrees(polygon);
      if ((possible & degrees) !== possible) clues.push({ shift, prime, polygon, degrees });
      if ((possible &= degrees) === settled) break;
    }
  }
  return conclude(clues, degree);
}
