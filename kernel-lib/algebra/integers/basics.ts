// Nothing in this folder checks its arguments: the public functions of arithmetic.ts do.

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** For `sort`. */
export function compareIntegers(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The largest integer that is at most a/b. */
export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

/** The integer nearest to a/b, for b > 0. Halves go up. */
export function roundDivide(a: bigint, b: bigint): bigint {
  return floorDivide(2n * a + b, 2n * b);
}

/** The residue of a in [0, m), for m > 0. */
export function modulo(a: bigint, m: bigint): bigint {
  const residue = a % m;
  return residue < 0n ? residue + m : residue;
}

/** The residue of a in (−m/2, m/2], for m > 0. */
export function symmetricModulo(a: bigint, m: bigint): bigint {
  const residue = modulo(a, m);
  return 2n * residue > m ? residue - m : residue;
}

/** The number of binary digits of |n|: 0 for 0. */
export function bitLength(n: bigint): number {
  let top = abs(n);
  let length = 0;
  // A shift costs the size of its result, so a search from above reads n about once.
  for (let shift = top >> 2048n ? 2 ** 29 : 1024; top > 0xffffffffn; shift /= 2) {
    const rest = top >> BigInt(shift);
    if (rest > 0n) [top, length] = [rest, length + shift];
  }
  return length + 32 - Math.clz32(Number(top));
}

/** The bit length of the entry of largest absolute value. */
export function maxBitLength(values: readonly bigint[]): number {
  let [least, greatest] = [0n, 0n];
  for (const value of values) {
    if (value > greatest) greatest = value;
    else if (value < least) least = value;
  }
  return Math.max(bitLength(least), bitLength(greatest));
}

/** An estimate of log₂|n|, also where `Number(n)` overflows. */
export function log2(n: bigint): number {
  const dropped = Math.max(0, bitLength(n) - 64);
  return Math.log2(Number(abs(n) >> BigInt(dropped))) + dropped;
}

/**
 * a/b for positive a and b, if that is an integer below 2¹²⁸ or so. It comes from the leading bits
 * and one product, in linear time, which is far less than the built-in division takes.
 */
export function shortQuotient(a: bigint, b: bigint): bigint | undefined {
  const dropped = BigInt(Math.max(0, bitLength(a) - 384));
  const top = b >> dropped;
  if (dropped > 0n && top >> 256n === 0n) return undefined;
  const quotient = (a >> dropped) / top;
  return quotient * b === a ? quotient : undefined;
}

/** The largest r with rᵏ ≤ n, for n ≥ 0 and k ≥ 1. */
export function integerRoot(n: bigint, k: number): bigint {
  const rootBits = Math.ceil(bitLength(n) / k);
  if (rootBits <= 1) return n === 0n ? 0n : 1n;
  const [order, half] = [BigInt(k), BigInt(rootBits >> 1)];
  // Newton's iteration comes down from any start above the root.
  let root = (integerRoot(n >> (half * order), k) + 1n) << half;
  for (;;) {
    const next = ((order - 1n) * root + n / root ** (order - 1n)) / order;
    if (next >= root) return root;
    root = next;
  }
}

/** The digits of n ≥ 0 in a base ≥ 2, lowest first. There are none for 0. */
export function digitsInBase(n: bigint, base: bigint): bigint[] {
  if (n < base) return n === 0n ? [] : [n];
  const digits = digitsInBase(n, base * base).flatMap((pair) => [pair % base, pair / base]);
  if (digits.at(-1) === 0n) digits.pop();
  return digits;
}

/** The precisions of a Newton iteration after 1: …, ⌈n/4⌉, ⌈n/2⌉, n. No step computes too much. */
export function doublings(n: number): number[] {
  return n <= 1 ? [] : [...doublings(Math.ceil(n / 2)), n];
}
