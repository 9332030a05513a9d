// Rational arithmetic on plain records, beneath both the formula reader and `Fraction`.
import { abs, bitLength, compareIntegers, integerRoot, shortQuotient } from "./integers/basics.js";
import { gcd, lcm } from "./integers/gcd.js";

/** In lowest terms, with a positive denominator. A `Fraction` is one. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** Reduces a quotient whose denominator is not 0. */
export function ratio(numerator: bigint, denominator = 1n): Ratio {
  if (denominator === 1n) return { numerator, denominator };
  const divisor = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export function negateRatio({ numerator, denominator }: Ratio): Ratio {
  return { numerator: -numerator, denominator };
}

/** 1/a, for a ≠ 0. */
export function invertRatio({ numerator, denominator }: Ratio): Ratio {
  return { numerator: numerator < 0n ? -denominator : denominator, denominator: abs(numerator) };
}

// Sums and products cancel before they multiply, which keeps the gcds small (Henrici, 1956).

export function addRatios(a: Ratio, b: Ratio): Ratio {
  if (a.denominator === b.denominator) return ratio(a.numerator + b.numerator, a.denominator);
  const shared = gcd(a.denominator, b.denominator);
  const [left, right] = [a.denominator / shared, b.denominator / shared];
  const sum = ratio(a.numerator * right + b.numerator * left, shared);
  return { numerator: sum.numerator, denominator: sum.denominator * left * right };
}

export function multiplyRatios(a: Ratio, b: Ratio): Ratio {
  const [left, right] = [ratio(a.numerator, b.denominator), ratio(b.numerator, a.denominator)];
  return {
    numerator: left.numerator * right.numerator,
    denominator: left.denominator * right.denominator,
  };
}

export function raiseRatio(a: Ratio, exponent: bigint): Ratio {
  const { numerator, denominator } = exponent < 0n ? invertRatio(a) : a;
  return { numerator: numerator ** abs(exponent), denominator: denominator ** abs(exponent) };
}

/** The k-th root, for k ≥ 1, if it is rational. As in mathjs, only k = 1 takes a negative a. */
export function rootOfRatio(a: Ratio, k: bigint): Ratio | undefined {
  if (k === 1n) return a;
  if (a.numerator < 0n) return undefined;
  const [numerator, denominator] = [a.numerator, a.denominator].map((n) =>
    integerRoot(n, Number(k)),
  );
  const isExact = numerator ** k === a.numerator && denominator ** k === a.denominator;
  return isExact ? { numerator, denominator } : undefined;
}

export function compareRatios(a: Ratio, b: Ratio): number {
  return compareIntegers(a.numerator * b.denominator, b.numerator * a.denominator);
}

/** The same values over their least common denominator. */
export function clearDenominators(values: readonly Ratio[]): {
  numerators: bigint[];
  denominator: bigint;
} {
  // In a series, a denominator is often a short multiple of the one before: no long division then.
  let denominator = 1n;
  for (const { denominator: d } of values) {
    if (d !== 1n) denominator = shortQuotient(d, denominator) ? d : lcm(denominator, d);
  }
  if (denominator === 1n)
    return { numerators: values.map((value) => value.numerator), denominator };
  let [next, cofactor] = [denominator, 1n];
  const numerators = values.toReversed().map(({ numerator, denominator: d }) => {
    if (numerator === 0n) return 0n;
    const step = shortQuotient(next, d);
    [next, cofactor] = [d, step ? cofactor * step : denominator / d];
    return numerator * cofactor;
  });
  return { numerators: numerators.reverse(), denominator };
}

/** The value as a float, also when the numerator and the denominator overflow one. */
export function ratioToNumber({ numerator, denominator }: Ratio): number {
  const [top, bottom] = [numerator, denominator].map((n) => Math.max(0, bitLength(n) - 500));
  const quotient = Number(numerator >> BigInt(top)) / Number(denominator >> BigInt(bottom));
  const half = (top - bottom) >> 1;
  return quotient * 2 ** half * 2 ** (top - bottom - half);
}

/** The exact value of a decimal such as `-0.25` or `1.5e-7`. */
export function decimalRatio(text: string): Ratio {
  const [mantissa, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const shift = BigInt(exponent) - BigInt(decimals.length);
  const digits = BigInt(whole + decimals);
  return shift < 0n ? ratio(digits, 10n ** -shift) : ratio(digits * 10n ** shift);
}

/** Fractions simpler than this meet a given float by chance less than once in 10⁵ times. */
const SIMPLE = 2 ** 35;

/** The short decimal or simple fraction that was typed as this finite float: 0.1, or 1 / 3. */
export function recognizeNumber(value: number): Ratio | undefined {
  if (Number(value.toPrecision(12)) === value) return decimalRatio(String(value));
  let [p, q, previousP, previousQ] = [1, 0, 0, 1];
  for (let rest = Math.abs(value); ; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [p, q, previousP, previousQ] = [whole * p + previousP, whole * q + previousQ, p, q];
    if (!(p * q < SIMPLE)) return undefined;
    if (p / q === Math.abs(value)) return ratio(BigInt(Math.sign(value) * p), BigInt(q));
  }
}
