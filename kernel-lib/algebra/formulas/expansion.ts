import { multiply } from "../integer-polynomials.js";
import { abs, log2, maxBitLength } from "../integers/basics.js";
import { factorial } from "../integers/products.js";
import {
  addRatios,
  clearDenominators,
  multiplyRatios,
  raiseRatio,
  type Ratio,
  ratio,
} from "../ratio.js";
import { FormulaFault, MAX_DEGREE, type Term } from "./terms.js";

/** The most bits that one product or power may expand to: (X + 1)^10000 just fits. */
const MAX_BITS = 2 ** 27;
/** All the products of one formula, counted in the same unit. */
const MAX_WORK = 4 * MAX_BITS;
/** What making one term costs, in that unit, apart from its digits. */
const TERM_BITS = 256;

/** Terms with distinct exponents, in no order. */
export type Sum = readonly Term[];

/** Sparse arithmetic for one formula, which refuses what would not fit before it starts on it. */
export class Expansion {
  private work = 0;
  private readonly zeros: readonly number[];

  constructor(variableCount: number) {
    this.zeros = new Array<number>(variableCount).fill(0);
  }

  constant(coefficient: Ratio): Sum {
    return coefficient.numerator === 0n ? [] : [{ coefficient, exponents: this.zeros }];
  }

  variable(position: number): Sum {
    return [{ coefficient: ratio(1n), exponents: this.zeros.with(position, 1) }];
  }

  /** The value of a sum that has no variable. */
  valueOf(sum: Sum): Ratio | undefined {
    if (sum.some(({ exponents }) => exponents.some((e) => e > 0))) return undefined;
    return sum[0]?.coefficient ?? ratio(0n);
  }

  /** Gathers like terms. */
  collect(terms: readonly Term[]): Sum {
    const byExponents = new Map<string, Term>();
    for (const term of terms) {
      const key = term.exponents.join();
      const like = byExponents.get(key);
      const coefficient = like && addRatios(like.coefficient, term.coefficient);
      byExponents.set(key, coefficient ? { coefficient, exponents: term.exponents } : term);
    }
    return [...byExponents.values()].filter(({ coefficient }) => coefficient.numerator !== 0n);
  }

  product(a: Sum, b: Sum, index: number): Sum {
    if (a.length === 0 || b.length === 0) return [];
    const right = this.degrees(b);
    const degrees = this.degrees(a).map((degree, k) => degree + right[k]);
    const box = boxSize(degrees, index);
    const pairs = a.length * b.length;
    this.spend(Math.min(box, pairs), coefficientBits(a) + coefficientBits(b), index);
    if (box < pairs) return denseProduct(a, b, degrees);
    const terms = a.flatMap((s) =>
      b.map((t) => ({
        coefficient: multiplyRatios(s.coefficient, t.coefficient),
        exponents: s.exponents.map((e, k) => e + t.exponents[k]),
      })),
    );
    return a.length === 1 || b.length === 1 ? terms : this.collect(terms);
  }

  /** For an exponent ≥ 0, or for any if the base is a constant other than 0. */
  power(base: Sum, exponent: bigint, index: number): Sum {
    if (exponent === 0n) return this.constant(ratio(1n));
    if (exponent === 1n || base.length === 0) return base;
    const times = Math.min(Number(abs(exponent)), Number.MAX_SAFE_INTEGER);
    const degrees = this.degrees(base).map((degree) => degree * times);
    const box = boxSize(degrees, index);
    const { numerators, denominator } = clearDenominators(base.map((term) => term.coefficient));
    const bits = times * log2(denominator * numerators.reduce((sum, n) => sum + abs(n), 0n));
    let monomials = 1;
    for (let k = 1; k < base.length; k++) monomials *= (times + k) / k;
    this.spend(Math.min(box, monomials), bits, index);
    if (base.length === 1) {
      return [{ coefficient: raiseRatio(base[0].coefficient, exponent), exponents: degrees }];
    }
    const root = this.power(base, exponent / 2n, index);
    const square = this.product(root, root, index);
    return exponent % 2n === 0n ? square : this.product(square, base, index);
  }

  factorial(n: bigint, index: number): Sum {
    if (n > MAX_DEGREE)
      throw new FormulaFault(`factorials stop at ${MAX_DEGREE}!`, index, RangeError);
    this.spend(1, Number(n) * log2(n + 1n), index);
    return this.constant(ratio(factorial(Number(n))));
  }

  private degrees(sum: Sum): number[] {
    return this.zeros.map((_, k) => sum.reduce((most, t) => Math.max(most, t.exponents[k]), 0));
  }

  private spend(terms: number, bits: number, index: number): void {
    const size = terms * (bits + TERM_BITS);
    this.work += size;
    if (size <= MAX_BITS && this.work <= MAX_WORK) return;
    const cause = `this is too large to expand (the limit is about ${MAX_BITS / 2 ** 23} MB)`;
    throw new FormulaFault(cause, index, RangeError);
  }
}

/** How many monomials have at most these degrees. */
function boxSize(degrees: readonly number[], index: number): number {
  if (degrees.some((degree) => degree > MAX_DEGREE)) {
    throw new FormulaFault(`the degree goes past the limit of ${MAX_DEGREE}`, index, RangeError);
  }
  return degrees.reduce((size, degree) => size * (degree + 1), 1);
}

function coefficientBits(sum: Sum): number {
  const numerators = sum.map((term) => term.coefficient.numerator);
  return maxBitLength(numerators) + maxBitLength(sum.map((term) => term.coefficient.denominator));
}

/** Reads exponents as the digits of one exponent, and multiplies in a single variable. */
function denseProduct(a: Sum, b: Sum, degrees: readonly number[]): Sum {
  const strides = degrees.map((_, k) => degrees.slice(0, k).reduce((s, d) => s * (d + 1), 1));
  const [left, right] = [a, b].map((sum) => {
    const { numerators, denominator } = clearDenominators(sum.map((term) => term.coefficient));
    const places = sum.map((term) => term.exponents.reduce((at, e, k) => at + e * strides[k], 0));
    const dense = new Array<bigint>(places.reduce((x, y) => Math.max(x, y)) + 1).fill(0n);
    places.forEach((place, k) => (dense[place] = numerators[k]));
    return { dense, denominator };
  });
  const denominator = left.denominator * right.denominator;
  return multiply(left.dense, right.dense).flatMap((numerator, place) => {
    if (numerator === 0n) return [];
    const exponents = degrees.map((degree, k) => Math.floor(place / strides[k]) % (degree + 1));
    return [{ coefficient: ratio(numerator, denominator), exponents }];
  });
}
