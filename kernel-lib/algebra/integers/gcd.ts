import { abs, bitLength, modulo } from "./basics.js";

/** A pair a ≥ b ≥ 0, and the unimodular matrix (p q; r s) that took the first pair to it. */
type Reduction = [a: bigint, b: bigint, p: bigint, q: bigint, r: bigint, s: bigint];

const DOUBLE_BITS = 52;
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** Below this size, plain Euclid is as quick as anything. */
const EUCLID_BITS = 192;
const EUCLID_BOUND = 1n << BigInt(EUCLID_BITS);
/** Below this many bits to remove, steps on machine words (Lehmer) beat recursion. */
const LEHMER_BITS = 600;

export function gcdOfNumbers(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}

function reduceNumbers(a: number, b: number, bits: number): Reduction {
  let [p, q, r, s] = [1, 0, 0, 1];
  for (const bound = 2 ** bits; b >= bound;) {
    const quotient = Math.floor(a / b);
    [a, b] = [b, a - quotient * b];
    [p, r] = [r, p - quotient * r];
    [q, s] = [s, q - quotient * s];
  }
  return [BigInt(a), BigInt(b), BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

/**
 * Runs Euclid until b has at most `bits` bits, finding quotients from the leading bits alone
 * (half-gcd). A wrong last quotient does no harm: any unimodular matrix keeps the gcd.
 */
function reduce(a: bigint, b: bigint, bits: number, withMatrix: boolean): Reduction {
  if (a <= SAFE) return reduceNumbers(Number(a), Number(b), bits);
  let [p, q, r, s] = withMatrix ? [1n, 0n, 0n, 1n] : [0n, 0n, 0n, 0n];
  for (const bound = 1n << BigInt(bits); b >= bound;) {
    const size = bitLength(a);
    const wanted = Math.min(2 * (size - bits), size >> 1);
    const kept = wanted < LEHMER_BITS ? Math.min(DOUBLE_BITS, 2 * (size - bits), size) : wanted;
    const dropped = BigInt(size - kept);
    const [, , e, f, g, h] = reduce(a >> dropped, b >> dropped, (kept >> 1) + 1, true);
    let [c, d] = [e * a + f * b, g * a + h * b];
    if (abs(c) < a && abs(d) < a) {
      [p, q, r, s] = [e * p + f * r, e * q + f * s, g * p + h * r, g * q + h * s];
      if (c < 0n) [c, p, q] = [-c, -p, -q];
      if (d < 0n) [d, r, s] = [-d, -r, -s];
      if (c < d) [c, p, q, d, r, s] = [d, r, s, c, p, q];
      [a, b] = [c, d];
    } else {
      const quotient = a / b;
      [a, p, q, b, r, s] = [b, r, s, a - quotient * b, p - quotient * r, q - quotient * s];
    }
  }
  return [a, b, p, q, r, s];
}

/** The greatest common divisor, never negative, in subquadratic time. */
export function gcd(a: bigint, b: bigint): bigint {
  [a, b] = [abs(a), abs(b)];
  while (b !== 0n) {
    if (a <= SAFE && b <= SAFE) return BigInt(gcdOfNumbers(Number(a), Number(b)));
    [a, b] = [b, a % b];
    if (b >= EUCLID_BOUND) [a, b] = reduce(a, b, EUCLID_BITS, false);
  }
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** The gcd of a list: 0 for an empty one. */
export function gcdOfAll(values: Iterable<bigint>): bigint {
  let divisor = 0n;
  for (const value of values) {
    divisor = gcd(value, divisor);
    if (divisor === 1n) break;
  }
  return divisor;
}

/** Bézout's identity ua + vb = g = gcd(a, b), with 0 ≤ u < |b|/g when b ≠ 0. */
export function extendedGcd(a: bigint, b: bigint): [g: bigint, u: bigint, v: bigint] {
  if (b === 0n) return [abs(a), a < 0n ? -1n : 1n, 0n];
  const [g, , , cofactor] = reduce(abs(b), modulo(a, abs(b)), 0, true);
  const u = modulo(cofactor, abs(b) / g);
  return [g, u, (g - u * a) / b];
}
