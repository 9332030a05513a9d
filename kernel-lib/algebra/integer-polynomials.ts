// Arithmetic in ℤ[X] on plain arrays, for inner loops. Nothing here checks its arguments.
import { abs, bitLength, maxBitLength } from "./integers/basics.js";
import { gcdOfAll } from "./integers/gcd.js";
import { kroneckerProduct, pack, unpack } from "./kronecker.js";

/** Coefficients by rising degree, the last one non-zero. The zero polynomial is empty. */
export type IntegerPolynomial = readonly bigint[];

/** With fewer terms than this in one operand, packing costs more than it saves. */
const KRONECKER_TERMS = 12;

/** Drops the zeros at the end, in place. */
export function trim(f: bigint[]): bigint[] {
  while (f.at(-1) === 0n) f.pop();
  return f;
}

export function add(f: IntegerPolynomial, g: IntegerPolynomial): bigint[] {
  if (f.length < g.length) return add(g, f);
  return trim(f.map((c, k) => (k < g.length ? c + g[k] : c)));
}

export function subtract(f: IntegerPolynomial, g: IntegerPolynomial): bigint[] {
  return add(f, scale(g, -1n));
}

export function scale(f: IntegerPolynomial, factor: bigint): bigint[] {
  return factor === 0n ? [] : f.map((c) => c * factor);
}

function support(f: IntegerPolynomial): number[] {
  const degrees: number[] = [];
  for (let k = 0; k < f.length; k++) if (f[k] !== 0n) degrees.push(k);
  return degrees;
}

/** Term by term when an operand is short or sparse, by Kronecker substitution otherwise. */
export function multiply(f: IntegerPolynomial, g: IntegerPolynomial): bigint[] {
  if (f.length === 0 || g.length === 0) return [];
  const [left, right] = [support(f), support(g)];
  const length = f.length + g.length - 1;
  if (2 * left.length * right.length > KRONECKER_TERMS * length) return kroneckerProduct(f, g);
  const product = new Array<bigint>(length).fill(0n);
  for (const i of left) for (const j of right) product[i + j] += f[i] * g[j];
  return product;
}

export function power(f: IntegerPolynomial, exponent: number): bigint[] {
  if (exponent === 0) return [1n];
  const root = power(f, Math.floor(exponent / 2));
  const square = multiply(root, root);
  return exponent % 2 === 0 ? square : multiply(square, f);
}

export function derivative(f: IntegerPolynomial): bigint[] {
  return f.slice(1).map((c, k) => c * BigInt(k + 1));
}

/** dⁿ f(g/d) where n = deg f, by halves, so that the products are balanced. */
export function compose(f: IntegerPolynomial, g: IntegerPolynomial, d = 1n): bigint[] {
  const powers = new Map<number, bigint[]>();
  const between = (from: number, to: number): bigint[] => {
    if (to - from <= 1) return trim(f.slice(from, to));
    const low = (to - from) >> 1;
    if (!powers.has(low)) powers.set(low, power(g, low));
    const lower = scale(between(from, from + low), d ** BigInt(to - from - low));
    return add(lower, multiply(between(from + low, to), powers.get(low)!));
  };
  return between(0, f.length);
}

/** The gcd of the coefficients, with the sign of the leading one. */
export function content(f: IntegerPolynomial): bigint {
  const divisor = gcdOfAll(f.toReversed());
  return f[f.length - 1] < 0n ? -divisor : divisor;
}

/** f over its content: coprime coefficients, the leading one positive. */
export function primitivePart(f: IntegerPolynomial): bigint[] {
  const divisor = content(f);
  return divisor === 1n ? [...f] : f.map((c) => c / divisor);
}

/** No coefficient of a factor of f has more bits than this (Mignotte, 1974). */
function factorBits(f: IntegerPolynomial): number {
  return f.length + maxBitLength(f) + bitLength(BigInt(f.length));
}

/** f/g when g ≠ 0 divides f in ℤ[X]. Otherwise `undefined`, and as a rule quickly. */
export function exactQuotient(f: IntegerPolynomial, g: IntegerPolynomial): bigint[] | undefined {
  if (f.length < g.length) return f.length === 0 ? [] : undefined;
  if (g[0] !== 0n && f[0] % g[0] !== 0n) return undefined;
  const degree = g.length - 1;
  const lower = support(g).slice(0, -1);
  const bound = 1n << BigInt(factorBits(f));
  const rest = [...f];
  for (let k = f.length - 1; k >= degree; k--) {
    if (rest[k] === 0n) continue;
    const c = rest[k] / g[degree];
    if (c * g[degree] !== rest[k] || abs(c) > bound) return undefined;
    rest[k] = c;
    for (const j of lower) rest[k - degree + j] -= c * g[j];
  }
  return rest.slice(0, degree).every((c) => c === 0n) ? rest.slice(degree) : undefined;
}

/**
 * The primitive gcd of two polynomials, read from the gcd of their values at a power of 2 (Char,
 * Geddes and Gonnet, 1989). A candidate that divides both is right, and a large power gives one.
 */
export function primitiveGcd(f: IntegerPolynomial, g: IntegerPolynomial): bigint[] {
  if (f.length === 0 || g.length === 0) return primitivePart(add(f, g));
  [f, g] = [primitivePart(f), primitivePart(g)];
  for (let width = Math.min(maxBitLength(f), maxBitLength(g)) + 16; ; width *= 2) {
    const value = gcdOfAll([pack(f, width), pack(g, width)]);
    const digits = unpack(value, width, Math.ceil(bitLength(value) / width) + 1);
    const candidate = primitivePart(trim(digits));
    if (exactQuotient(f, candidate) && exactQuotient(g, candidate)) return candidate;
  }
}
