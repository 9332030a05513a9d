// Three ways to multiply lists of coefficients. Each gives at most `length` terms of the product.
import { bitLength } from "../integers/basics.js";
import { kroneckerProduct, pack, unpack } from "../kronecker.js";
import type { Arithmetic } from "./arithmetic.js";

/** Coefficients by rising degree. Those past the end are 0. */
export type Terms = readonly bigint[];

/** Below this many terms, Karatsuba's extra additions cost more than the product that he saves. */
const KARATSUBA_TERMS = 8;
/** Half of the largest bigint that V8 makes. */
const MAX_PACKED_BITS = 2 ** 29;

export function addTerms(a: Terms, b: Terms, ops: Arithmetic): bigint[] {
  if (a.length < b.length) return addTerms(b, a, ops);
  return a.map((c, k) => (k < b.length ? ops.add(c, b[k]) : c));
}

export function subtractTerms(a: Terms, b: Terms, ops: Arithmetic): bigint[] {
  return b.map((c, k) => ops.sub(a[k] ?? 0n, c)).concat(a.slice(b.length));
}

/** Every term by every term: about n² operations for n terms. */
export function schoolbookProduct(
  a: Terms,
  b: Terms,
  length: number,
  ops: Arithmetic,
  onWork?: () => void,
): bigint[] {
  const product: bigint[] = [];
  if (a.length === 0 || b.length === 0) return product;
  for (let k = 0; k < Math.min(length, a.length + b.length - 1); k++) {
    const [first, last] = [Math.max(0, k - b.length + 1), Math.min(k, a.length - 1)];
    let sum = ops.mul(a[first], b[k - first]);
    for (let i = first + 1; i <= last; i++) sum = ops.add(sum, ops.mul(a[i], b[k - i]));
    product.push(sum);
    onWork?.();
  }
  return product;
}

/** Three products of half the size in place of four (Karatsuba, 1962): O(n^1.585) operations. */
export function karatsubaProduct(
  a: Terms,
  b: Terms,
  length: number,
  ops: Arithmetic,
  onWork?: () => void,
): bigint[] {
  if (Math.min(a.length, b.length) < KARATSUBA_TERMS) {
    return schoolbookProduct(a, b, length, ops, onWork);
  }
  const half = Math.ceil(Math.max(a.length, b.length) / 2);
  const [a0, a1, b0, b1] = [a.slice(0, half), a.slice(half), b.slice(0, half), b.slice(half)];
  const times = (u: Terms, v: Terms, terms: number): bigint[] =>
    karatsubaProduct(u.slice(0, terms), v.slice(0, terms), terms, ops, onWork);
  const rest = Math.max(0, length - half);
  const [low, high] = [times(a0, b0, length), times(a1, b1, rest)];
  const both = times(addTerms(a0, a1, ops), addTerms(b0, b1, ops), rest);
  const middle = subtractTerms(subtractTerms(both, low.slice(0, rest), ops), high, ops);
  const product = low;
  while (product.length < half) product.push(0n);
  middle.forEach((c, k) => accumulate(product, half + k, c, ops));
  high
    .slice(0, Math.max(0, rest - half))
    .forEach((c, k) => accumulate(product, 2 * half + k, c, ops));
  return product.slice(0, Math.min(length, a.length + b.length - 1));
}

function accumulate(target: bigint[], index: number, value: bigint, ops: Arithmetic): void {
  target[index] = index < target.length ? ops.add(target[index], value) : value;
}

/**
 * The bits that hold any of the first `length` coefficients of a product. Later ones may overflow,
 * since carries only go up. For terms that grow geometrically, that halves the width.
 */
export function productWidth(a: Terms, b: Terms, length: number): number {
  let widest = 0;
  const upTo = b.map((c) => (widest = Math.max(widest, bitLength(c))));
  const bits = a.reduce(
    (most, c, i) => Math.max(most, bitLength(c) + upTo[Math.min(b.length, length - i) - 1]),
    0,
  );
  return bits + (32 - Math.clz32(Math.min(a.length, b.length))) + 1;
}

/** Kronecker substitution: x becomes a power of 2, and two integers are multiplied. */
export function packedProduct(a: Terms, b: Terms, length: number): bigint[] {
  const count = Math.min(length, a.length + b.length - 1);
  const width = productWidth(a, b, count);
  if (width * Math.max(a.length, b.length) >= MAX_PACKED_BITS) return kroneckerProduct(a, b, count);
  const packed = pack(a, width);
  return unpack(packed * (a === b ? packed : pack(b, width)), width, count);
}
