import { type Integer, readArray, readCount, wrongType } from "../../arguments/read.js";
import { withProgress } from "../../display/progress.js";
import { factor } from "../factor.js";
import { variableLatex } from "../formulas/write.js";
import { type Fraction, readFraction, ZERO } from "../fraction.js";
import { add, multiply, scale } from "../integer-polynomials.js";
import { gcdOfAll } from "../integers/gcd.js";
import { fromIntegers, type Polynomial } from "../polynomial.js";
import type { Rational } from "../read-ratio.js";
import { type Arithmetic, NATIVE } from "./arithmetic.js";
import {
  deriveDifferentialEquation,
  DifferentialEquation,
  Identity,
} from "./differential-equation.js";
import { identityLatex, type LinearTerm } from "./linear-form.js";
import type { Terms } from "./products.js";
import { readEquation } from "./read-equation.js";
import { checkGrowth, MAX_TERMS } from "./ring.js";

/** Terms that grow steadily fill half of this: 512 MB. */
export const MAX_UNROLLED_BITS = 2 ** 33;
/** How many terms are computed before their growth is judged. */
export const TRIAL_TERMS = 1024;

const integersOf = (p: Polynomial): bigint[] => p.coefficients.map(({ numerator }) => numerator);

function valueAt(p: Terms, n: bigint, ops: Arithmetic): bigint {
  let value = p.at(-1) ?? 0n;
  for (let k = p.length - 2; k >= 0; k--) value = ops.add(ops.mul(value, n), p[k]);
  return value;
}

/** p₀(n)·fₙ + p₁(n)·fₙ₊₁ + ⋯ = 0, for every n ≥ `from`. */
export class LinearRecurrence extends Identity {
  readonly order: number;
  /** The indices of the terms that it cannot give, because its leading coefficient is 0 there. */
  readonly singularities: readonly number[];
  /** How many first terms it needs, to give all the others. */
  readonly initialTerms: number;

  constructor(
    /** p₀, p₁, …: polynomials in n, with integer coefficients. */
    readonly coefficients: readonly Polynomial[],
    readonly from: number,
    private readonly letter: string,
  ) {
    super();
    this.order = coefficients.length - 1;
    this.singularities = factor(coefficients[this.order])
      .factors.filter(({ factor }) => factor.degree === 1 && factor.leadingCoefficient.equals(1))
      .map(({ factor }) => this.order - Number(factor.coefficient(0)))
      .filter((index) => index >= from + this.order)
      .sort((a, b) => a - b);
    this.initialTerms = Math.max(from + this.order, ...this.singularities.map((k) => k + 1));
  }

  /** The terms from 0 to n, given the first ones. */
  unroll(initial: readonly Rational[], n: Integer): Fraction[] {
    const terms = readArray(initial, "unroll: initial", readFraction);
    const last = readCount(n, "unroll: n", MAX_TERMS.kronecker);
    const p = this.coefficients.map(integersOf);
    return withProgress("Unrolling", last, (bar) => {
      for (let k = 0; k <= last; k++, bar.advance()) {
        const m = k - this.order;
        if (m < this.from || this.singularities.includes(k)) {
          if (k < terms.length) continue;
          throw this.missing(k);
        }
        const at = p.map((q) => valueAt(q, BigInt(m), NATIVE));
        const lead = at.pop()!;
        const term = at.reduce((sum, c, s) => sum.sub(terms[m + s].mul(c)), ZERO).div(lead);
        if (k < terms.length && !term.equals(terms[k])) {
          throw new RangeError(
            `unroll: initial[${k}] is ${terms[k]}, but the recurrence makes it ${term}.`,
          );
        }
        terms[k] = term;
        if (k !== TRIAL_TERMS) continue;
        const sizes = terms.map((c) => c.numerator * c.denominator);
        checkGrowth(sizes, last, MAX_UNROLLED_BITS, "unroll");
      }
      return terms.slice(0, last + 1);
    });
  }

  override toLatex(): string {
    return identityLatex(...this.sides(), `\\quad (n \\ge ${this.from})`);
  }

  override toString(): string {
    return `${super.toString()} for n >= ${this.from}`;
  }

  protected sides(): [LinearTerm[], LinearTerm[]] {
    const left = this.coefficients.map((p, s): LinearTerm => {
      const index = s === 0 ? "n" : `n+${s}`;
      return [p, `{${variableLatex(this.letter)}}_{${index}}`, `${this.letter}(${index})`];
    });
    return [left.reverse(), []];
  }

  private missing(k: number): RangeError {
    const cause = this.singularities.includes(k)
      ? `its leading coefficient is 0 at n = ${k - this.order}`
      : `it has order ${this.order} and starts at n = ${this.from}`;
    return new RangeError(
      `unroll: the recurrence cannot give term ${k}, since ${cause}. ` +
        `Give the first ${this.initialTerms} terms, which algebraicSeries can compute.`,
    );
  }
}

/** The coefficient of xᵏ in xⁱF⁽ʲ⁾ is m(m − 1)⋯(m − j + 1)·fₘ, where m = k + j − i. */
export function deriveRecurrence(equation: DifferentialEquation): LinearRecurrence {
  const monomials = equation.coefficients.flatMap((c, j) =>
    integersOf(c).flatMap((value, i) => (value === 0n ? [] : [{ value, j, shift: j - i }])),
  );
  const shifts = monomials.map(({ shift }) => shift);
  const lowest = Math.min(...shifts);
  const p = Array.from({ length: Math.max(...shifts) - lowest + 1 }, (): bigint[] => []);
  for (const { value, j, shift } of monomials) {
    const s = shift - lowest;
    let falling = [value];
    for (let t = 0; t < j; t++) falling = multiply(falling, [BigInt(s - t), 1n]);
    p[s] = add(p[s], falling);
  }
  const content = gcdOfAll(p.flat());
  const sign = p.at(-1)!.at(-1)! < 0n ? -1n : 1n;
  return new LinearRecurrence(
    p.map((q) => fromIntegers(scale(q, sign), content, "n")),
    Math.max(0, equation.rightSide.degree + 1 + lowest),
    equation.unknown.toLowerCase(),
  );
}

/** The terms that follow `initial`, without end, when all are integers. Only the last few are kept. */
export function* followingTerms(
  { coefficients, order }: LinearRecurrence,
  initial: Terms,
  ops: Arithmetic,
): Generator<bigint, never> {
  const p = coefficients.map(integersOf);
  const divisor = scale(p.pop()!, -1n);
  const latest = initial.slice(initial.length - order);
  for (let n = BigInt(initial.length - order); ; n++) {
    let sum = order === 0 ? 0n : ops.mul(valueAt(p[0], n, ops), latest[0]);
    for (let s = 1; s < order; s++) sum = ops.add(sum, ops.mul(valueAt(p[s], n, ops), latest[s]));
    const term = ops.div(sum, valueAt(divisor, n, ops));
    latest.push(term);
    latest.shift();
    yield term;
  }
}

/**
 * The linear recurrence that a differential equation imposes on the coefficients of a series. An
 * algebraic equation, as text, goes through `differentialEquation` first.
 *
 * @example
 * ```ts
 * const catalan = linearRecurrence("C = 1 + x C^2");
 * catalan; // => (n + 2)*c(n+1) - (4*n + 2)*c(n) = 0 for n >= 0
 * catalan.unroll([1], 5); // => [1, 1, 2, 5, 14, 42]
 * ```
 */
export function linearRecurrence(equation: DifferentialEquation | string): LinearRecurrence {
  const place = "linearRecurrence: equation";
  if (equation instanceof DifferentialEquation) return deriveRecurrence(equation);
  if (typeof equation !== "string") {
    throw wrongType(place, 'a differential equation, or text such as "F = 1 + x F^2"', equation);
  }
  return deriveRecurrence(deriveDifferentialEquation(readEquation(equation, place), place));
}
