// Polynomials modulo a small prime, or a small power of it, on doubles. Sums of products are
// reduced only at the end, which is exact while (degree + 1)·p² stays below 2⁵³.
import type { IntegerPolynomial } from "../integer-polynomials.js";

/** Residues in [0, p) by rising degree, the last one non-zero. */
export type FieldPolynomial = Float64Array;

function residue(value: number, p: number): number {
  return value - Math.floor(value / p) * p;
}

/** Reduces the first `length` entries in place, and drops the zeros at their end. */
export function normalize(f: Float64Array, p: number, length: number = f.length): FieldPolynomial {
  for (let k = 0; k < length; k++) f[k] = residue(f[k], p);
  while (length > 0 && f[length - 1] === 0) length--;
  return length === f.length ? f : f.subarray(0, length);
}

export function fromIntegers(f: IntegerPolynomial, p: number): FieldPolynomial {
  const modulus = BigInt(p);
  return normalize(new Float64Array(f.map((c) => Number(c % modulus))), p);
}

export function toIntegers(f: FieldPolynomial): bigint[] {
  return Array.from(f, BigInt);
}

function invert(a: number, p: number): number {
  let [x, y, u, v] = [a | 0, p | 0, 1, 0];
  while (y !== 0) {
    const quotient = (x / y) | 0;
    const rest = x - quotient * y;
    const next = u - quotient * v;
    x = y;
    y = rest;
    u = v;
    v = next;
  }
  return u < 0 ? u + p : u;
}

function scale(f: FieldPolynomial, factor: number, p: number): FieldPolynomial {
  return f.map((c) => residue(c * factor, p));
}

export function monic(f: FieldPolynomial, p: number): FieldPolynomial {
  return scale(f, invert(f[f.length - 1], p), p);
}

/** Adds factor·X^offset·source to target, without reducing. */
export function accumulate(
  target: Float64Array,
  source: Float64Array,
  factor: number,
  offset = 0,
): void {
  if (factor === 0) return;
  for (let k = 0; k < source.length; k++) target[offset + k] += factor * source[k];
}

/** Σ factors[k]·rows[k], where all the rows have one length. Four at a time saves most stores. */
export function combination(
  rows: readonly Float64Array[],
  factors: Float64Array,
  p: number,
): Float64Array {
  const sum = new Float64Array(rows[0].length);
  let k = 0;
  for (; k + 4 <= factors.length; k += 4) {
    const [a, b, c, d] = [factors[k], factors[k + 1], factors[k + 2], factors[k + 3]];
    const [s, t, u, v] = [rows[k], rows[k + 1], rows[k + 2], rows[k + 3]];
    for (let j = 0; j < sum.length; j++) sum[j] += a * s[j] + b * t[j] + c * u[j] + d * v[j];
  }
  for (; k < factors.length; k++) accumulate(sum, rows[k], factors[k]);
  normalize(sum, p);
  return sum;
}

export function add(f: FieldPolynomial, g: FieldPolynomial, p: number, times = 1): FieldPolynomial {
  const sum = new Float64Array(Math.max(f.length, g.length));
  sum.set(f);
  accumulate(sum, g, times);
  return normalize(sum, p);
}

export function subtract(f: FieldPolynomial, g: FieldPolynomial, p: number): FieldPolynomial {
  return add(f, g, p, -1);
}

export function multiply(f: FieldPolynomial, g: FieldPolynomial, p: number): FieldPolynomial {
  const product = new Float64Array(Math.max(0, f.length + g.length - 1));
  for (let k = 0; k < f.length; k++) accumulate(product, g, f[k], k);
  return normalize(product, p);
}

/** Leaves the unreduced remainder in the first deg g entries of f, and the quotient after them. */
export function divideInPlace(
  f: Float64Array,
  length: number,
  g: Float64Array,
  degree: number,
  p: number,
): void {
  const inverse = invert(g[degree], p);
  let k = length - 1;
  // Two terms of the quotient at a time: in Euclid's algorithm, that is most often all of it.
  for (; k > degree && degree > 0; k -= 2) {
    const high = (f[k] = residue(residue(f[k], p) * inverse, p));
    const low = (f[k - 1] = residue(residue(f[k - 1] - high * g[degree - 1], p) * inverse, p));
    const start = k - 1 - degree;
    f[start] -= low * g[0];
    for (let j = 1; j < degree; j++) f[start + j] -= high * g[j - 1] + low * g[j];
  }
  for (; k >= degree; k--) {
    const c = (f[k] = residue(residue(f[k], p) * inverse, p));
    if (c !== 0) for (let j = 0, at = k - degree; j < degree; j++, at++) f[at] -= c * g[j];
  }
}

export function divide(
  f: FieldPolynomial,
  g: FieldPolynomial,
  p: number,
): { quotient: FieldPolynomial; remainder: FieldPolynomial } {
  const [both, degree] = [f.slice(), g.length - 1];
  divideInPlace(both, both.length, g, degree, p);
  return {
    quotient: both.subarray(degree),
    remainder: normalize(both, p, Math.min(degree, both.length)),
  };
}

/** fᵉ modulo g, for e ≥ 1. */
export function powerModulo(
  f: FieldPolynomial,
  e: number,
  g: FieldPolynomial,
  p: number,
): FieldPolynomial {
  if (e === 1) return divide(f, g, p).remainder;
  const root = powerModulo(f, e >> 1, g, p);
  const square = divide(multiply(root, root, p), g, p).remainder;
  return e % 2 === 0 ? square : divide(multiply(f, square, p), g, p).remainder;
}

/** The monic gcd of f ≠ 0 and g. This is the inner loop of factoring, so it allocates once. */
export function gcd(f: FieldPolynomial, g: FieldPolynomial, p: number): FieldPolynomial {
  let [a, b, aLength, bLength] = [f.slice(), g.slice(), f.length, g.length];
  while (bLength > 0) {
    divideInPlace(a, aLength, b, bLength - 1, p);
    let length = Math.min(aLength, bLength - 1);
    for (let k = 0; k < length; k++) a[k] = residue(a[k], p);
    while (length > 0 && a[length - 1] === 0) length--;
    [a, b, aLength, bLength] = [b, a, bLength, length];
  }
  return monic(a.subarray(0, aLength), p);
}

/** s and t with sf + tg = 1, deg s < deg g and deg t < deg f, for coprime f and g. */
export function bezout(
  f: FieldPolynomial,
  g: FieldPolynomial,
  p: number,
): [s: FieldPolynomial, t: FieldPolynomial] {
  const [zero, one] = [Float64Array.of(), Float64Array.of(1)];
  let [previous, current]: FieldPolynomial[][] = [
    [f, one, zero],
    [g, zero, one],
  ];
  while (current[0].length > 0) {
    const { quotient } = divide(previous[0], current[0], p);
    const next = previous.map((entry, k) => subtract(entry, multiply(quotient, current[k], p), p));
    [previous, current] = [current, next];
  }
  const inverse = invert(previous[0][0], p);
  return [scale(previous[1], inverse, p), scale(previous[2], inverse, p)];
}
