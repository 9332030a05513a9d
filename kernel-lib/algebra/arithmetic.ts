// The public functions on integers: checks of arguments around the folder integers/.
import { type Integer, outOfRange, readCount, readInteger } from "../arguments/read.js";
import { abridgeInteger } from "../display/abridge.js";
import { readFraction } from "./fraction.js";
import * as basics from "./integers/basics.js";
import * as divisors from "./integers/gcd.js";
import { factorInteger } from "./integers/prime-factors.js";
import * as primes from "./integers/primes.js";
import * as products from "./integers/products.js";
import { integerValuation } from "./integers/valuation.js";
import type { Rational } from "./read-ratio.js";

const MAX_FACTORIAL = 1_000_000;
const MAX_BINOMIAL_BITS = 2 ** 25;
/** About 2,500 digits: testing a prime of this size takes a second or two. */
const MAX_PRIME_BITS = 8192;
/** A second or two of Pollard's rho. */
const FACTORING_EFFORT = 2 ** 22;

function readTestable(value: unknown, place: string): bigint {
  const n = readInteger(value, place);
  if (basics.bitLength(n) <= MAX_PRIME_BITS) return n;
  throw outOfRange(place, `below 2^${MAX_PRIME_BITS}`, value);
}

/** Checks that an argument is a prime, and gives a divisor of one that is not. */
export function readPrime(value: unknown, place: string): bigint {
  const p = readTestable(value, place);
  if (primes.isPrime(p)) return p;
  const divisor = p > 1n ? factorInteger(p, 2 ** 14).factors[0]?.[0] : undefined;
  const advice = divisor ? `It is divisible by ${divisor}.` : undefined;
  throw outOfRange(place, "a prime", value, advice);
}

/**
 * The p-adic valuation: the exponent of the prime p in a rational x. It is `Infinity` for 0.
 *
 * @example
 * ```ts
 * valuation(45, 3); // => 2
 * valuation("7/24", 2); // => -3
 * ```
 */
export function valuation(x: Rational, p: Integer): number {
  const { numerator, denominator } = readFraction(x, "valuation: x");
  const prime = readPrime(p, "valuation: p");
  if (numerator === 0n) return Infinity;
  return integerValuation(numerator, prime) - integerValuation(denominator, prime);
}

/**
 * The greatest common divisor of two integers, never negative.
 *
 * @example
 * ```ts
 * gcd(-12, 18); // => 6
 * ```
 */
export function gcd(a: Integer, b: Integer): bigint {
  return divisors.gcd(readInteger(a, "gcd: a"), readInteger(b, "gcd: b"));
}

/**
 * The least common multiple of two integers, never negative.
 *
 * @example
 * ```ts
 * lcm(4, 6); // => 12
 * ```
 */
export function lcm(a: Integer, b: Integer): bigint {
  return divisors.lcm(readInteger(a, "lcm: a"), readInteger(b, "lcm: b"));
}

/**
 * n! = 1 · 2 ⋯ n, for n up to a million.
 *
 * @example
 * ```ts
 * factorial(20); // => 2432902008176640000
 * ```
 */
export function factorial(n: Integer): bigint {
  return products.factorial(readCount(n, "factorial: n", MAX_FACTORIAL));
}

/**
 * The binomial coefficient n(n − 1)⋯(n − k + 1)/k!. It is 0 for k < 0, and n may be negative.
 *
 * @example
 * ```ts
 * binomial(11, 5); // => 462
 * ```
 */
export function binomial(n: Integer, k: Integer): bigint {
  const [top, bottom] = [readInteger(n, "binomial: n"), readInteger(k, "binomial: k")];
  const terms = top >= 0n && 2n * bottom > top ? top - bottom : bottom;
  if (Number(terms) * basics.bitLength(basics.abs(top) + terms) > MAX_BINOMIAL_BITS) {
    throw new RangeError(
      "binomial: n(n − 1)⋯(n − k + 1) would pass the limit of 10 million digits.",
    );
  }
  return products.binomial(top, bottom);
}

/**
 * Whether n is prime. Below 3·10²⁴ the answer is proved. Above, it is that of the Baillie–PSW test,
 * which no known composite passes.
 *
 * @example
 * ```ts
 * isPrime(2n ** 127n - 1n); // => true
 * isPrime(561); // => false
 * ```
 */
export function isPrime(n: Integer): boolean {
  return primes.isPrime(readTestable(n, "isPrime: n"));
}

/**
 * The primes that divide n ≠ 0, in rising order, with their exponents. It gives up, with an error,
 * when two of them have more than about 12 digits.
 *
 * @example
 * ```ts
 * primeFactors(45); // => [{ prime: 3n, exponent: 2 }, { prime: 5n, exponent: 1 }]
 * ```
 */
export function primeFactors(n: Integer): { prime: bigint; exponent: number }[] {
  const integer = readInteger(n, "primeFactors: n");
  if (integer === 0n) throw outOfRange("primeFactors: n", "other than 0", n);
  const { factors, rest } = factorInteger(integer, FACTORING_EFFORT);
  if (rest === 1n) return factors.map(([prime, exponent]) => ({ prime, exponent }));
  throw new RangeError(
    `primeFactors: the factor ${abridgeInteger(rest)} of n is too hard to split. ` +
      "The limit is primes of about 12 digits, apart from the largest.",
  );
}

/**
 * The digits of n ≥ 0 in a base, lowest first: n = Σ digits[k] · baseᵏ. There are none for 0.
 *
 * @example
 * ```ts
 * digitsInBase(30, 3); // => [0, 1, 0, 1]
 * ```
 */
export function digitsInBase(n: Integer, base: Integer): number[] {
  const radix = readInteger(base, "digitsInBase: base", { min: 2, max: Number.MAX_SAFE_INTEGER });
  return basics.digitsInBase(readInteger(n, "digitsInBase: n", { min: 0 }), radix).map(Number);
}
