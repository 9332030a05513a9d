import {
  type Integer,
  outOfRange,
  readCount,
  readOptions,
  readSmallInteger,
} from "../../arguments/read.js";
import { Mathematical } from "../../display/mathematical.js";
import { withProgress } from "../../display/progress.js";
import type { Term } from "../formulas/terms.js";
import {
  joinPieces,
  termPieces,
  termsSummary,
  termsText,
  variableLatex,
} from "../formulas/write.js";
import { Fraction, fractionOf, ONE, ZERO } from "../fraction.js";
import { trim } from "../integer-polynomials.js";
import { Polynomial, type PolynomialLike, readPolynomial, termsOf } from "../polynomial.js";
import { clearDenominators } from "../ratio.js";
import { guardedProduct, readTermCount } from "./lists.js";
import { checkGrowth, MAX_SERIES_BITS, MAX_TERMS, type Multiplication, readRing } from "./ring.js";

/** A series argument: a `Series`, or a polynomial in any of its forms, which is known exactly. */
export type SeriesLike = Series | PolynomialLike;

/** How series are multiplied, and with which arithmetic. */
export interface ProductOptions {
  multiplication?: Multiplication;
}

const MAX_PRECISION = MAX_TERMS.kronecker;

/**
 * A power series over ℚ, known modulo x^precision. It never changes. Make one with `series`. A sum
 * or a product has the lower of the two precisions.
 *
 * @example
 * ```ts
 * const f = series("1 - x - x^2", 6).inverse();
 * f; // => 1 + x + 2*x^2 + 3*x^3 + 5*x^4 + 8*x^5 + O(x^6)
 * f.mul(f, { multiplication: "karatsuba" }).coefficient(3); // => 10
 * f.truncate(3).substitutePower(2); // => 1 + x^2 + 2*x^4 + O(x^6)
 * f.sub("1 + x").valuation; // => 2
 * ```
 */
export class Series extends Mathematical {
  /** By rising degree: as many as the precision. */
  readonly coefficients: readonly Fraction[];
  readonly precision: number;
  readonly variable: string;

  /** Takes its arguments as they are. `series` checks and converts. */
  constructor(coefficients: readonly Fraction[], precision: number, variable = "x") {
    super();
    if (!Array.isArray(coefficients) || !coefficients.every((c) => c instanceof Fraction)) {
      throw new TypeError('Write series("1 + x", 10), without new, to make a series.');
    }
    const known = Array.from({ length: precision }, (_, k) => coefficients[k] ?? ZERO);
    [this.coefficients, this.precision, this.variable] = [
      Object.freeze(known),
      precision,
      variable,
    ];
  }

  /** The coefficient of xᵏ, for k below the precision. */
  coefficient(k: Integer): Fraction {
    const advice = `The series is only known modulo ${this.variable}^${this.precision}.`;
    return this.coefficients[readCount(k, "coefficient: k", this.precision - 1, advice)];
  }

  /** The degree of the first term that is not 0; the precision if none is known. */
  get valuation(): number {
    const first = this.coefficients.findIndex((c) => !c.isZero());
    return first < 0 ? this.precision : first;
  }

  /** The coefficients as bigints. It is an error if one is not an integer. */
  integers(): bigint[] {
    return this.coefficients.map((c, k) => {
      if (c.isInteger()) return c.numerator;
      throw outOfRange(`integers: the coefficient of ${this.variable}^${k}`, "an integer", c);
    });
  }

  toPolynomial(): Polynomial {
    return new Polynomial(this.coefficients, this.variable);
  }

  /** Whether the two agree as far as both are known. */
  equals(other: SeriesLike): boolean {
    const { valuation, precision } = this.sub(this.operand(other, "equals"));
    return valuation === precision;
  }

  add(other: SeriesLike): Series {
    const { coefficients } = this.operand(other, "add");
    return this.with(coefficients.map((c, k) => c.add(this.coefficients[k])));
  }

  sub(other: SeriesLike): Series {
    return this.add(this.operand(other, "sub").neg());
  }

  neg(): Series {
    return this.with(this.coefficients.map((c) => c.neg()));
  }

  mul(other: SeriesLike, options?: ProductOptions): Series {
    return this.times(this.operand(other, "mul"), options, "mul");
  }

  /** A negative exponent is that of the inverse. */
  pow(exponent: Integer, options?: ProductOptions): Series {
    const e = readSmallInteger(exponent, "pow: exponent", { min: -1e6, max: 1e6 });
    if (e < 0) return this.invert(options, "pow").pow(-e, options);
    if (e === 0) return this.with([ONE], this.precision);
    const root = this.pow(e >> 1, options);
    const square = root.times(root, options, "pow");
    return e % 2 === 0 ? square : square.times(this, options, "pow");
  }

  /** By Newton's iteration. The constant term must not be 0. */
  inverse(options?: ProductOptions): Series {
    return this.invert(options, "inverse");
  }

  div(other: SeriesLike, options?: ProductOptions): Series {
    return this.times(this.operand(other, "div").invert(options, "div"), options, "div");
  }

  /** f(xᵏ), which is known to k times the precision. */
  substitutePower(k: Integer): Series {
    const max = Math.floor(MAX_PRECISION / Math.max(1, this.precision));
    const advice = `A series has at most ${MAX_PRECISION} terms: truncate it first.`;
    const step = readSmallInteger(k, "substitutePower: k", { min: 1, max, advice });
    const length = step * this.precision;
    return this.with(Array.from({ length }, (_, i) => this.coefficients[i / step] ?? ZERO));
  }

  /** It is known to one term less. */
  derivative(): Series {
    return this.with(this.coefficients.slice(1).map((c, k) => c.mul(k + 1)));
  }

  /** The same series modulo a lower power of x. */
  truncate(precision: Integer): Series {
    const advice = "Later terms are not known.";
    const kept = readCount(precision, "truncate: precision", this.precision, advice);
    return this.with(this.coefficients, kept);
  }

  /** Exact text that `series` reads back: `1 + 3*x + O(x^2)`. */
  override toString(): string {
    return this.write(termsText);
  }

  toLatex(): string {
    const pieces = termPieces(this.terms(), [this.variable]);
    const order = `O(${variableLatex(this.variable)}^{${this.precision}})`;
    return joinPieces([...pieces, { latex: pieces.length > 0 ? `+ ${order}` : order, width: 8 }]);
  }

  toJSON(): string {
    return this.toString();
  }

  protected override summary(): string {
    return this.write(termsSummary);
  }

  private terms(): Term[] {
    return termsOf(this.toPolynomial()).reverse();
  }

  private write(writeTerms: typeof termsText): string {
    const [terms, order] = [this.terms(), `O(${this.variable}^${this.precision})`];
    return terms.length > 0 ? `${writeTerms(terms, [this.variable])} + ${order}` : order;
  }

  private with(coefficients: readonly Fraction[], precision = coefficients.length): Series {
    return new Series(coefficients, precision, this.variable);
  }

  private times(g: Series, options: ProductOptions | undefined, method: string): Series {
    const { multiplication } = readOptions(options, `${method}: options`, ["multiplication"]);
    const ring = readRing(multiplication, undefined, method);
    const length = readTermCount(g.precision, `${method}: the precision`, ring);
    const a = clearDenominators(this.coefficients.slice(0, length));
    const b = g === this ? a : clearDenominators(g.coefficients);
    const product = guardedProduct(trim(a.numerators), trim(b.numerators), length, ring, method);
    const denominator = a.denominator * b.denominator;
    return this.with(product.map((c) => fractionOf(c, denominator)));
  }

  private invert(options: ProductOptions | undefined, method: string): Series {
    const { precision, coefficients } = this;
    if (precision === 0) return this;
    if (coefficients[0].isZero()) {
      throw new RangeError(`${method}: a series whose constant term is 0 has no inverse.`);
    }
    return withProgress("Inverting", precision, (bar) => {
      const upTo = (length: number): Series => {
        if (length === 1) return this.with([coefficients[0].inverse()]);
        const known = upTo(Math.ceil(length / 2)).coefficients;
        const sizes = known.map((c) => c.numerator * c.denominator);
        checkGrowth(sizes, precision, MAX_SERIES_BITS, method);
        bar.set(known.length);
        const h = this.with(known, length);
        const excess = this.with(this.times(h, options, method).coefficients.slice(known.length));
        return this.with([...known, ...h.times(excess, options, method).neg().coefficients]);
      };
      return upTo(precision);
    });
  }

  /** The other series, to the lower of the two precisions. */
  private operand(other: SeriesLike, method: string): Series {
    const g = readSeries(other, `${method}: other`, this.variable);
    const isConstant = g.coefficients.every((c, k) => k === 0 || c.isZero());
    if (!isConstant && g.variable.toLowerCase() !== this.variable.toLowerCase()) {
      throw outOfRange(`${method}: other`, `a series in ${this.variable}`, other);
    }
    return this.with(g.coefficients, Math.min(g.precision, this.precision));
  }
}

const REMAINDER =
  /(?:^|\+)\s*O\(\s*(\p{L}\w*)\s*(?:(?:\^|\*\*)\s*\{?(\d+)\}?|([⁰¹²³⁴-⁹]+))?\s*\)\s*$/u;

/** A polynomial has an infinite precision. */
function readSeries(
  value: unknown,
  place: string,
  variable: string,
): Pick<Series, "coefficients" | "precision" | "variable"> {
  if (value instanceof Series) return value;
  const remainder = typeof value === "string" ? REMAINDER.exec(value) : null;
  if (!remainder) return { ...readPolynomial(value, place, variable), precision: Infinity };
  const [, name, plain, raised] = remainder;
  const known = readPolynomial((value as string).slice(0, remainder.index) || 0, place, name);
  if (known.variable !== name) throw outOfRange(place, `a series in ${name} alone`, value);
  return { ...known, precision: Number(plain ?? raised?.normalize("NFKC") ?? 1) };
}

/**
 * A power series over ℚ modulo x^precision, from a polynomial, its text, or coefficients by rising
 * degree. The precision may be left out for a list, and for text that ends with `+ O(x^n)`.
 *
 * @example
 * ```ts
 * series("2 + x", 3).inverse(); // => 1/2 - 1/4*x + 1/8*x^2 + O(x^3)
 * series([1, 3, 27]).pow(2).integers(); // => [1n, 6n, 63n]
 * series("1 + t + O(t^5)").precision; // => 5
 * ```
 */
export function series(source: SeriesLike, precision?: Integer): Series {
  const read = readSeries(source, "series: source", "x");
  const own = Array.isArray(source) ? source.length : read.precision;
  const wanted = precision ?? (own === Infinity ? undefined : own);
  const advice = read.precision < MAX_PRECISION ? "Later terms are not known." : undefined;
  const limit = Math.min(read.precision, MAX_PRECISION);
  const length = readCount(wanted, "series: precision", limit, advice);
  return new Series(read.coefficients, length, read.variable);
}
