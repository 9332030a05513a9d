import { type Integer, outOfRange, readCount } from "../arguments/read.js";
import { Mathematical } from "../display/mathematical.js";
import { MAX_DEGREE, type Term } from "./formulas/terms.js";
import { termsLatex, termsSummary, termsText } from "./formulas/write.js";
import { Fraction, fractionOf, ONE, readFraction, ZERO } from "./fraction.js";
import * as integral from "./integer-polynomials.js";
import { abs, log2, maxBitLength } from "./integers/basics.js";
import { clearDenominators } from "./ratio.js";
import { readCoefficients, type SparsePolynomial } from "./read-coefficients.js";
import type { Rational } from "./read-ratio.js";

/** A polynomial argument: a `Polynomial`, its text, its coefficients by rising degree, a constant. */
export type PolynomialLike =
  Polynomial | Rational | readonly Rational[] | MathjsExpression | SparsePolynomial;

/** What mathjs's `parse` returns. */
interface MathjsExpression {
  readonly isNode: true;
}

/** The most bits that the coefficients of a result may be expected to take. */
const MAX_BITS = 2 ** 30;

/**
 * A polynomial in one variable over ℚ. It never changes. Make one with `polynomial`.
 *
 * @example
 * ```ts
 * const f = polynomial("X^2 - 1");
 * f.mul("X + 1/2"); // => X^3 + 1/2*X^2 - X - 1/2
 * f.divide("X - 2").remainder; // => 3
 * f.gcd("X^3 - 1"); // => X - 1
 * f.shift(1); // => X^2 + 2*X
 * f.evaluate("1/2"); // => -3/4
 * ```
 */
export class Polynomial extends Mathematical {
  /** By rising degree. The last is not 0, so the zero polynomial has none. */
  readonly coefficients: readonly Fraction[];
  /** `-Infinity` for the zero polynomial. */
  readonly degree: number;
  readonly variable: string;

  /** Takes its arguments as they are. `polynomial` checks and converts. */
  constructor(coefficients: readonly Fraction[], variable = "X") {
    super();
    if (!Array.isArray(coefficients) || !coefficients.every((c) => c instanceof Fraction)) {
      throw new TypeError('Write polynomial("X^2 + 1"), without new, to make a polynomial.');
    }
    const last = coefficients.findLastIndex((c) => !c.isZero());
    this.coefficients = Object.freeze(coefficients.slice(0, last + 1));
    this.degree = last < 0 ? -Infinity : last;
    this.variable = variable;
  }

  /** The coefficient of Xᵏ: 0 past the degree. */
  coefficient(k: Integer): Fraction {
    return this.coefficients[readCount(k, "coefficient: k", Number.MAX_SAFE_INTEGER)] ?? ZERO;
  }

  get leadingCoefficient(): Fraction {
    return this.coefficients.at(-1) ?? ZERO;
  }

  isZero(): boolean {
    return this.coefficients.length === 0;
  }

  /** Whether the coefficients are the same, whatever the variable is called. */
  equals(other: PolynomialLike): boolean {
    const { degree, coefficients } = readPolynomial(other, "equals: other");
    return degree === this.degree && coefficients.every((c, k) => c.equals(this.coefficients[k]));
  }

  add(other: PolynomialLike): Polynomial {
    const [g, variable] = this.operand(other, "add");
    const [long, short] = this.degree < g.degree ? [g, this] : [this, g];
    const sum = long.coefficients.map((c, k) =>
      k > short.degree ? c : c.add(short.coefficients[k]),
    );
    return new Polynomial(sum, variable);
  }

  sub(other: PolynomialLike): Polynomial {
    return this.add(this.operand(other, "sub")[0].neg());
  }

  neg(): Polynomial {
    return this.scale(ONE.neg());
  }

  mul(other: PolynomialLike): Polynomial {
    const [g, variable] = this.operand(other, "mul");
    if (g.degree <= 0) return this.scale(g.leadingCoefficient);
    if (this.degree <= 0) return g.scale(this.leadingCoefficient);
    const [a, b] = [this, g].map(({ coefficients }) => clearDenominators(coefficients));
    const bits = maxBitLength(a.numerators) + maxBitLength(b.numerators);
    checkSize("mul", this.degree + g.degree, bits, termsOf(this).length * termsOf(g).length);
    const product = integral.multiply(a.numerators, b.numerators);
    return fromIntegers(product, a.denominator * b.denominator, variable);
  }

  pow(exponent: Integer): Polynomial {
    const e = readCount(exponent, "pow: exponent", Number.MAX_SAFE_INTEGER);
    if (this.degree <= 0) return new Polynomial([this.leadingCoefficient.pow(e)], this.variable);
    const { numerators, denominator } = clearDenominators(this.coefficients);
    checkSize("pow", this.degree * e, e * growth(numerators, denominator));
    return fromIntegers(integral.power(numerators, e), denominator ** BigInt(e), this.variable);
  }

  /** Euclidean division: this = quotient · divisor + remainder, of a degree below the divisor's. */
  divide(divisor: PolynomialLike): { quotient: Polynomial; remainder: Polynomial } {
    const [g, variable] = this.operand(divisor, "divide");
    if (g.isZero()) throw outOfRange("divide: divisor", "other than 0", 0);
    const lower = termsOf(g)
      .slice(1)
      .map(({ exponents }) => exponents[0]);
    const both = [...this.coefficients];
    for (let k = this.degree - g.degree; k >= 0; k--) {
      const c = (both[k + g.degree] = both[k + g.degree].div(g.leadingCoefficient));
      if (c.isZero()) continue;
      for (const j of lower) both[k + j] = both[k + j].sub(c.mul(g.coefficients[j]));
    }
    return {
      quotient: new Polynomial(both.slice(g.degree), variable),
      remainder: new Polynomial(both.slice(0, g.degree), variable),
    };
  }

  /** The monic greatest common divisor. That of 0 and 0 is 0. */
  gcd(other: PolynomialLike): Polynomial {
    const [g, variable] = this.operand(other, "gcd");
    const [a, b] = [this, g].map(({ coefficients }) => clearDenominators(coefficients).numerators);
    return fromIntegers(integral.primitiveGcd(a, b), 1n, variable).monic();
  }

  /** This over its leading coefficient. */
  monic(): Polynomial {
    return this.isZero() ? this : this.scale(this.leadingCoefficient.inverse());
  }

  /** The multiple of this with coprime integer coefficients, the leading one positive. */
  primitivePart(): Polynomial {
    return fromIntegers(primitiveIntegers(this), 1n, this.variable);
  }

  derivative(): Polynomial {
    return new Polynomial(
      this.coefficients.slice(1).map((c, k) => c.mul(k + 1)),
      this.variable,
    );
  }

  evaluate(x: Rational): Fraction {
    return this.substitute(new Polynomial([readFraction(x, "evaluate: x")]), "evaluate")
      .leadingCoefficient;
  }

  /** f(g), in the variable of g. */
  compose(g: PolynomialLike): Polynomial {
    return this.substitute(readPolynomial(g, "compose: g"), "compose");
  }

  /** f(X + c). */
  shift(c: Rational): Polynomial {
    return this.substitute(
      new Polynomial([readFraction(c, "shift: c"), ONE], this.variable),
      "shift",
    );
  }

  /** Exact text that `polynomial` reads back: `25*X^8 - 1/3*X + 45`. */
  override toString(): string {
    return termsText(termsOf(this), [this.variable]);
  }

  toLatex(): string {
    return termsLatex(termsOf(this), [this.variable]);
  }

  toJSON(): string {
    return this.toString();
  }

  protected override summary(): string {
    return termsSummary(termsOf(this), [this.variable]);
  }

  private scale(factor: Fraction): Polynomial {
    return new Polynomial(
      this.coefficients.map((c) => (c.isZero() ? c : c.mul(factor))),
      this.variable,
    );
  }

  private substitute(g: Polynomial, method: string): Polynomial {
    if (this.degree <= 0) return this;
    const [outer, inner] = [this, g].map(({ coefficients }) => clearDenominators(coefficients));
    const bits =
      maxBitLength(outer.numerators) + this.degree * growth(inner.numerators, inner.denominator);
    checkSize(method, this.degree * Math.max(0, g.degree), bits);
    const composed = integral.compose(outer.numerators, inner.numerators, inner.denominator);
    const denominator = outer.denominator * inner.denominator ** BigInt(this.degree);
    return fromIntegers(composed, denominator, g.variable);
  }

  /** The other polynomial, and the variable of a result. `x` and `X` count as the same. */
  private operand(other: PolynomialLike, method: string): [Polynomial, string] {
    const g = readPolynomial(other, `${method}: other`, this.variable);
    if (this.degree <= 0 && g.degree > 0) return [g, g.variable];
    if (g.degree <= 0 || g.variable.toLowerCase() === this.variable.toLowerCase()) {
      return [g, this.variable];
    }
    const advice = "To mix variables, make the first polynomial with multivariate(…).";
    throw outOfRange(`${method}: other`, `a polynomial in ${this.variable}`, g, advice);
  }
}

/** How many bits each further power of a polynomial adds to its coefficients, at most. */
function growth(numerators: readonly bigint[], denominator: bigint): number {
  return Math.max(0, log2(denominator * numerators.reduce((sum, n) => sum + abs(n), 0n)));
}

function checkSize(method: string, degree: number, bits: number, terms = Infinity): void {
  if (degree > MAX_DEGREE) {
    throw new RangeError(
      `${method}: the result would have degree ${degree}, and the limit is ${MAX_DEGREE}.`,
    );
  }
  if (Math.min(degree + 1, terms) * bits > MAX_BITS) {
    throw new RangeError(`${method}: the result could pass the limit of ${MAX_BITS / 2 ** 23} MB.`);
  }
}

/** The terms that are not 0, by falling degree, as the writers of formulas take them. */
export function termsOf({ coefficients }: Polynomial): Term[] {
  return coefficients
    .flatMap((c, k) => (c.isZero() ? [] : [{ coefficient: c, exponents: [k] }]))
    .reverse();
}

export function fromIntegers(
  numerators: readonly bigint[],
  denominator = 1n,
  variable = "X",
): Polynomial {
  return new Polynomial(
    numerators.map((n) => fractionOf(n, denominator)),
    variable,
  );
}

/** The coefficients of the primitive part. */
export function primitiveIntegers(f: Polynomial): bigint[] {
  return integral.primitivePart(clearDenominators(f.coefficients).numerators);
}

/** Checks a `PolynomialLike` argument. `variable` is for one that does not name its own. */
export function readPolynomial(value: unknown, place: string, variable = "X"): Polynomial {
  if (value instanceof Polynomial) return value;
  const read = readCoefficients(value, place);
  return new Polynomial(read.coefficients, read.variable ?? variable);
}

export function readNonZeroPolynomial(value: unknown, place: string, why: string): Polynomial {
  const f = readPolynomial(value, place);
  if (f.isZero()) throw new RangeError(`${place} is the zero polynomial, ${why}.`);
  return f;
}
