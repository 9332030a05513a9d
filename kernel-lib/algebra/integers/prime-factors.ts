import { abs, bitLength, compareIntegers, integerRoot } from "./basics.js";
import { gcd } from "./gcd.js";
import { isPrime, primesFrom } from "./primes.js";
import { integerValuation } from "./valuation.js";

export interface PartialFactorization {
  /** Primes in rising order, with their exponents. */
  factors: [prime: bigint, exponent: number][];
  /** What could not be split with the effort allowed: 1 when the factorisation is complete. */
  rest: bigint;
}

const TRIAL_BITS = 12;
const STEPS_BY_GCD = 128;
/** Past this size even a primality test takes seconds, so only trial division is tried. */
const MAX_BITS = 8192;

/** A proper divisor of a composite n by Pollard's rho with Brent's cycle search, if found. */
function rhoDivisor(n: bigint, maxSteps: number): bigint | undefined {
  for (let [shift, steps, batch] = [1n, 0, STEPS_BY_GCD]; steps < maxSteps; shift++, batch = 1) {
    let [anchor, walker, product, divisor] = [2n, 2n, 1n, 1n];
    for (let step = 1; divisor === 1n && steps < maxSteps; step++, steps++) {
      walker = (walker * walker + shift) % n;
      product = (product * (walker - anchor)) % n;
      if (step % batch === 0) divisor = gcd(product, n);
      if ((step & (step - 1)) === 0) anchor = walker;
    }
    if (divisor !== 1n && divisor !== n) return divisor;
  }
  return undefined;
}

/** r where n = rᵏ with k ≥ 2, for an n without small factors: rho is slow on those. */
function perfectRoot(n: bigint): bigint | undefined {
  for (const k of primesFrom(2)) {
    if (k * TRIAL_BITS > bitLength(n)) break;
    const root = integerRoot(n, k);
    if (root ** BigInt(k) === n) return root;
  }
  return undefined;
}

/** The prime factors of n ≠ 0. An `effort` of e finds, as a rule, those up to about e²/10. */
export function factorInteger(n: bigint, effort: number): PartialFactorization {
  const factors: PartialFactorization["factors"] = [];
  let rest = abs(n);
  const remove = (prime: bigint): void => {
    const exponent = integerValuation(rest, prime);
    if (exponent === 0) return;
    factors.push([prime, exponent]);
    rest /= prime ** BigInt(exponent);
  };
  // A huge smooth number, such as a factorial, has primes up to about its length.
  const trialBound = Math.min(Math.max(2 ** TRIAL_BITS, bitLength(n) / 4), 2 ** 16);
  for (const prime of primesFrom(2)) {
    if (prime > trialBound || prime * prime > rest) break;
    remove(BigInt(prime));
  }
  const pending = bitLength(rest) <= MAX_BITS ? [rest] : [];
  while (pending.length > 0) {
    const part = gcd(pending.pop()!, rest);
    if (part === 1n) continue;
    if (isPrime(part)) {
      remove(part);
      continue;
    }
    const steps = effort / Math.max(1, bitLength(part) / 128) ** 2;
    const divisor = perfectRoot(part) ?? rhoDivisor(part, steps);
    if (divisor) pending.push(part / divisor, divisor);
  }
  return { factors: factors.sort(([p], [q]) => compareIntegers(p, q)), rest };
}
