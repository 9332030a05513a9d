import { maxBitLength } from "./integers/basics.js";

/** Half of the largest bigint that V8 makes. */
const MAX_PACKED_BITS = 2 ** 29;

/** The value at 2^width of the polynomial with these coefficients, which may be negative. */
export function pack(coefficients: readonly bigint[], width: number): bigint {
  const between = (from: number, to: number): bigint => {
    if (to - from <= 1) return coefficients[from] ?? 0n;
    const middle = (from + to) >> 1;
    return between(from, middle) + (between(middle, to) << BigInt((middle - from) * width));
  };
  return between(0, coefficients.length);
}

/** The lowest `count` digits of `packed` in base 2^width, each in [−2^(width−1), 2^(width−1)). */
export function unpack(packed: bigint, width: number, count: number): bigint[] {
  const digits: bigint[] = [];
  const base = 1n << BigInt(width);
  const half = base >> 1n;
  let carry = false;
  // Cutting is done on non-negative numbers, for which masks and shifts are plain copies.
  const cut = (value: bigint, length: number): void => {
    if (length === 1) {
      const digit = carry ? value + 1n : value;
      carry = digit >= half;
      digits.push(carry ? digit - base : digit);
      return;
    }
    const low = length >> 1;
    cut(BigInt.asUintN(low * width, value), low);
    cut(value >> BigInt(low * width), length - low);
  };
  if (count > 0) cut(BigInt.asUintN(count * width, packed), count);
  return digits;
}

/** The first `length` coefficients of a product, by a single multiplication of integers. */
export function kroneckerProduct(
  a: readonly bigint[],
  b: readonly bigint[],
  length: number = a.length + b.length - 1,
): bigint[] {
  if (a.length < b.length) return kroneckerProduct(b, a, length);
  if (a.length > length) {
    const head = a.slice(0, length);
    return kroneckerProduct(head, a === b ? head : b.slice(0, length), length);
  }
  const width = maxBitLength(a) + maxBitLength(b) + (32 - Math.clz32(b.length)) + 1;
  if (width * Math.max(length, a.length + b.length) > MAX_PACKED_BITS && a.length > 1) {
    return productByHalves(a, b, length);
  }
  const packed = pack(a, width);
  return unpack(packed * (a === b ? packed : pack(b, width)), width, length);
}

function productByHalves(a: readonly bigint[], b: readonly bigint[], length: number): bigint[] {
  const product = new Array<bigint>(length).fill(0n);
  const middle = a.length >> 1;
  for (const [offset, half] of [
    [0, a.slice(0, middle)] as const,
    [middle, a.slice(middle)] as const,
  ]) {
    const needed = Math.min(length - offset, half.length + b.length - 1);
    kroneckerProduct(half, b, needed).forEach((value, k) => (product[offset + k] += value));
  }
  return product;
}
