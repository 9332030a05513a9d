import { termsLatex, termsText } from "../../algebra/formulas/write.js";
import { gcdOfNumbers } from "../../algebra/integers/gcd.js";
import { fromIntegers, type Polynomial, termsOf } from "../../algebra/polynomial.js";
import { Mathematical } from "../../display/mathematical.js";

/** Real and imaginary parts, as floats. */
export type Complex = [re: number, im: number];

/** The field ℚ(θ), whose elements are polynomials in θ of degree less than that of `modulus`. */
export class NumberField {
  private readonly powers = new Map<string, Polynomial[]>();

  constructor(readonly modulus: Polynomial) {}

  get one(): Polynomial {
    return fromIntegers([1n]);
  }

  reduce(a: Polynomial): Polynomial {
    return a.divide(this.modulus).remainder;
  }

  mul(a: Polynomial, b: Polynomial): Polynomial {
    return this.reduce(a.mul(b));
  }

  /** Keeps the powers that it meets, so it is for small exponents, which are not negative. */
  power(a: Polynomial, exponent: number): Polynomial {
    const known = this.powers.get(String(a)) ?? [this.one];
    this.powers.set(String(a), known);
    while (known.length <= exponent) known.push(this.mul(known.at(-1)!, a));
    return known[exponent];
  }

  /** a(b). */
  compose(a: Polynomial, b: Polynomial): Polynomial {
    const terms = a.coefficients.map((c, k) => this.power(b, k).mul(c));
    return terms.reduce((sum, term) => sum.add(term), fromIntegers([]));
  }
}

/** One of the complex roots that θ can be. */
export interface Embedding {
  readonly field: NumberField;
  /** n, if θ is exp(2πi/n). */
  readonly order?: number;
  approximate(value: Polynomial): Complex;
}

const NAMES: Record<number, string> = { 3: "j", 4: "i" };

function rootName(order: number, isLatex: boolean): string {
  return NAMES[order] ?? (isLatex ? `\\zeta_{${order}}` : `zeta${order}`);
}

/**
 * An exact complex number: a polynomial in a root θ of an irreducible polynomial. A root of unity
 * is written as a power of i, of j = exp(2πi/3), or of zetaN = exp(2πi/N).
 */
export class AlgebraicNumber extends Mathematical {
  constructor(
    /** The number, as a polynomial in θ. */
    readonly polynomial: Polynomial,
    private readonly embedding: Embedding,
  ) {
    super();
  }

  /** The irreducible polynomial of which θ is a root. */
  get field(): Polynomial {
    return this.embedding.field.modulus;
  }

  /** Real and imaginary parts. They are estimates, unlike all else. */
  get approximation(): Complex {
    return this.embedding.approximate(this.polynomial);
  }

  /** Whether it is written without θ: as a rational, or with a root of unity. */
  get isExplicit(): boolean {
    return this.polynomial.degree <= 0 || this.embedding.order !== undefined;
  }

  isZero(): boolean {
    return this.polynomial.isZero();
  }

  override toString(): string {
    return this.written(false);
  }

  toLatex(): string {
    return this.written(true);
  }

  toJSON(): string {
    return this.toString();
  }

  private written(isLatex: boolean): string {
    const { field, order } = this.embedding;
    const theta = fromIntegers([0n, 1n]);
    for (let k = 1; order && k < order && this.polynomial.degree > 0; k++) {
      if (!field.power(theta, k).equals(this.polynomial)) continue;
      const shared = gcdOfNumbers(k, order);
      const [name, exponent] = [rootName(order / shared, isLatex), k / shared];
      if (name === "i") return exponent === 1 ? "i" : "-i";
      return exponent === 1 ? name : `${name}^${isLatex ? `{${exponent}}` : exponent}`;
    }
    const name = order ? rootName(order, isLatex) : isLatex ? "\\theta" : "theta";
    const text = (isLatex ? termsLatex : termsText)(termsOf(this.polynomial), ["Z"]);
    return text.replaceAll("Z", isLatex ? `{${name}}` : name);
  }
}
