import { exactQuotient, type IntegerPolynomial } from "../integer-polynomials.js";
import { abs } from "../integers/basics.js";
import { gcdOfNumbers } from "../integers/gcd.js";
import { primesFrom } from "../integers/primes.js";
import { type DegreePart, splitByDegree, splitEqualDegree } from "./modular-factors.js";
import { recombine, type Report } from "./recombine.js";
import { squareFreeImage } from "./square-free.js";

/** How many primes are compared. More would seldom repay their cost. */
const PRIMES_TRIED = 3;

function factorDegrees(parts: DegreePart[]): number[] {
  return parts.flatMap(({ degree, product }) => Array((product.length - 1) / degree).fill(degree));
}

/** Factors modulo a few primes, and lifts from the one that gives the fewest factors. */
function factorThroughPrimes(f: IntegerPolynomial, report: Report): IntegerPolynomial[] {
  if (f.length === 2) return [f];
  const trivial = 1n | (1n << BigInt(f.length - 1));
  /** Bit d is set while a factor may have degree d. */
  let possible = -1n;
  const tried: { p: number; parts: DegreePart[]; count: number }[] = [];
  for (const p of primesFrom(3)) {
    const onStep = (): void => report(`modulo ${p}`);
    onStep();
    const image = squareFreeImage(f, p);
    if (!image) continue;
    const parts = splitByDegree(image, p, onStep);
    const degrees = factorDegrees(parts);
    possible &= degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    if (possible === trivial) return [f];
    if (tried.push({ p, parts, count: degrees.length }) === PRIMES_TRIED) break;
  }
  const { p, parts } = tried.reduce((best, next) => (next.count < best.count ? next : best));
  const modular = parts.flatMap((part) => splitEqualDegree(part, p, () => report(`modulo ${p}`)));
  return recombine(f, modular, p, report);
}

/** f(Xᵏ). */
function inflate(f: IntegerPolynomial, k: number): IntegerPolynomial {
  return Array.from({ length: (f.length - 1) * k + 1 }, (_, i) => (i % k === 0 ? f[i / k] : 0n));
}

function primeDivisorsWithRepeats(n: number): number[] {
  for (let q = 2; q <= n; q++) if (n % q === 0) return [q, ...primeDivisorsWithRepeats(n / q)];
  return [];
}

/** Whether f is Xⁿ ± 1, whose factors are known to be cyclotomic polynomials. */
export function isUnitBinomial(f: IntegerPolynomial): boolean {
  return f.every((c, k) => abs(c) === (k === 0 || k === f.length - 1 ? 1n : 0n));
}

/** Φₘ(X^q) is Φ_mq when the prime q divides m, and Φₘ·Φ_mq otherwise. */
function cyclotomicFactors(f: IntegerPolynomial): IntegerPolynomial[] {
  let factors: [order: number, IntegerPolynomial][] = [[f[0] === 1n ? 2 : 1, [f[0], 1n]]];
  for (const q of primeDivisorsWithRepeats(f.length - 1)) {
    factors = factors.flatMap(([m, phi]): typeof factors => {
      if (m % q === 0) return [[m * q, inflate(phi, q)]];
      return [
        [m, phi],
        [m * q, exactQuotient(inflate(phi, q), phi)!],
      ];
    });
  }
  return factors.map(([, phi]) => phi);
}

/** The irreducible factors of a primitive square-free f, not constant, with f(0) ≠ 0. */
export function irreducibleFactors(f: IntegerPolynomial, report: Report): IntegerPolynomial[] {
  if (isUnitBinomial(f)) return cyclotomicFactors(f);
  // When f = g(Xᵏ), the factors of g split f into smaller problems.
  const k = f.reduce((step, c, degree) => (c === 0n ? step : gcdOfNumbers(step, degree)), 0);
  return primeDivisorsWithRepeats(k).reduce(
    (factors, q) => factors.flatMap((g) => factorThroughPrimes(inflate(g, q), report)),
    factorThroughPrimes(
      f.filter((_, degree) => degree % k === 0),
      report,
    ),
  );
}
