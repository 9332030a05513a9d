import { bitLength } from "../../algebra/integers/basics.js";
import { gcd } from "../../algebra/integers/gcd.js";
import type { Monomial, Monomials } from "./monomials.js";
import type { Sparse } from "./sparse.js";

/** A polynomial on a table of monomials, by falling monomial, with no coefficient 0. */
export interface Packed {
  readonly monomials: readonly Monomial[];
  readonly coefficients: readonly bigint[];
  /** How it was made, when cofactors are wanted. */
  readonly origin?: Origin;
}

/** coefficient · monomial · polynomial. */
export interface Multiple {
  readonly coefficient: bigint;
  readonly monomial: Monomial;
  readonly polynomial: Packed;
}

/** The index of a generator, or a sum of multiples of earlier polynomials over a divisor. */
export type Origin = number | { readonly parts: readonly Multiple[]; readonly divisor: bigint };

/** The terms of a map, sorted. */
export function packSum(sum: ReadonlyMap<Monomial, bigint>, table: Monomials): Packed {
  const monomials = [...sum.keys()].filter((m) => sum.get(m) !== 0n);
  monomials.sort((a, b) => table.compare(b, a));
  return { monomials, coefficients: monomials.map((m) => sum.get(m)!), origin: undefined };
}

export function pack(f: Sparse, table: Monomials): Packed {
  const sum = new Map<Monomial, bigint>();
  for (const { coefficient, exponents, component } of f) {
    const m = table.of(exponents, component);
    sum.set(m, (sum.get(m) ?? 0n) + coefficient);
  }
  return packSum(sum, table);
}

export function unpack({ monomials, coefficients }: Packed, table: Monomials, rank = 1): Sparse {
  return monomials.map((m, k) => {
    const term = { coefficient: coefficients[k], exponents: table.exponents(m) };
    return rank > 1 ? { ...term, component: table.component(m) } : term;
  });
}

/** The gcd of the coefficients. One division shows that a coefficient adds nothing to it. */
export function content(coefficients: readonly bigint[]): bigint {
  let divisor = gcd(coefficients[0], coefficients[coefficients.length - 1]);
  for (let k = 1; k < coefficients.length && divisor !== 1n; k++) {
    const rest = coefficients[k] % divisor;
    if (rest !== 0n) divisor = gcd(divisor, rest);
  }
  return divisor;
}

/** f/divisor, where the division is exact. */
export function divideExactly(f: Packed, divisor: bigint): Packed {
  if (divisor === 1n) return f;
  const { monomials, coefficients, origin } = f;
  return {
    monomials,
    coefficients: coefficients.map((c) => c / divisor),
    origin: typeof origin === "object" ? { ...origin, divisor: origin.divisor * divisor } : origin,
  };
}

const WORD = 1n << 63n;

/** The size of an integer, in words of 64 bits. */
export function wordsIn(n: bigint): number {
  if (n < WORD && n > -WORD) return 1;
  const size = Math.abs(Number(n));
  return 1 + ((size < Infinity ? Math.log2(size) + 1 : bitLength(n)) >> 6);
}

/** The size of the longest coefficient. */
export function wordsOf({ coefficients }: Packed): number {
  let [least, greatest] = [0n, 0n];
  for (const c of coefficients) {
    if (c > greatest) greatest = c;
    else if (c < least) least = c;
  }
  return wordsIn(greatest - least);
}
