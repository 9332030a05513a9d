import { Expansion, type Sum } from "../formulas/expansion.js";
import { FormulaFault, MAX_DEGREE, type Term } from "../formulas/terms.js";
import { variableName } from "../formulas/tokens.js";
import { termsLatex, termsSummary, termsText } from "../formulas/write.js";
import { Fraction, ONE, readFraction, ZERO } from "../fraction.js";
import type { Polynomial } from "../polynomial.js";
import { addRatios } from "../ratio.js";
import type { Rational } from "../read-ratio.js";
import { isPlainObject, literal } from "../../arguments/literal.js";
import {
  type Integer,
  outOfRange,
  readArray,
  readCount,
  readOptions,
  readText,
  wrongType,
} from "../../arguments/read.js";
import { Mathematical } from "../../display/mathematical.js";
import { comparison, type MonomialOrder, type Order } from "./order.js";
import { type Context, readTogether, readVariables } from "./read-polynomials.js";

/** A polynomial argument in any number of variables: a polynomial, its text, or a constant. */
export type MultivariateLike =
  MultivariatePolynomial | Polynomial | Rational | { readonly isNode: true };

/** The variables of a polynomial, the largest first, and the order of its monomials. */
export interface MultivariateOptions {
  /** The largest first. By default, those that appear, in natural order: x > y, and x1 > x2. */
  variables?: readonly string[];
  /** `"lex"` by default. */
  order?: MonomialOrder;
}

/** A coefficient, and an exponent for each variable. */
export interface MultivariateTerm {
  readonly coefficient: Fraction;
  /** One for each variable. */
  readonly exponents: readonly number[];
}

/**
 * A polynomial over ℚ in several variables, with an order on its monomials. It never changes. Make
 * one with `multivariate`.
 *
 * @example
 * ```ts
 * const f = multivariate("3x*y^2 - x^2 + 1", { order: "grevlex" });
 * f.leadingTerm; // => 3*x*y^2
 * f.multidegree; // => [1, 2]
 * f.mul("x - y").degree; // => 4
 * f.evaluate({ x: 2, y: "1/2" }); // => -3/2
 * ```
 */
export class MultivariatePolynomial extends Mathematical {
  /** The largest first. */
  readonly variables: readonly string[];
  readonly order: Order;
  /** The leading term first. No coefficient is 0, so the zero polynomial has none. */
  readonly terms: readonly MultivariateTerm[];

  /** Sorts and gathers the terms, but does not check them. `multivariate` does. */
  constructor(terms: readonly Term[], context: Context) {
    super();
    if (!Array.isArray(terms) || !context?.variables) {
      throw new TypeError('Write multivariate("x*y + 1"), without new, to make a polynomial.');
    }
    this.variables = Object.freeze(context.variables);
    this.order = context.order;
    this.terms = Object.freeze(gathered(terms, context));
  }

  /** The total degree: `-Infinity` for the zero polynomial. */
  get degree(): number {
    const degrees = this.terms.map(({ exponents }) => exponents.reduce((a, b) => a + b, 0));
    return degrees.reduce((a, b) => Math.max(a, b), -Infinity);
  }

  /** The exponents of the leading monomial. The zero polynomial has none. */
  get multidegree(): number[] {
    return [...(this.terms[0]?.exponents ?? [])];
  }

  get leadingCoefficient(): Fraction {
    return this.terms[0]?.coefficient ?? ZERO;
  }

  get leadingMonomial(): MultivariatePolynomial {
    return this.withTerms(this.terms.slice(0, 1).map((term) => ({ ...term, coefficient: ONE })));
  }

  get leadingTerm(): MultivariatePolynomial {
    return this.withTerms(this.terms.slice(0, 1));
  }

  /** The coefficient of the monomial that has these exponents. */
  coefficient(exponents: readonly Integer[]): Fraction {
    const wanted = readExponents(exponents, "coefficient: exponents", this.variables.length);
    const isWanted = (term: Term): boolean => term.exponents.every((e, k) => e === wanted[k]);
    return this.terms.find(isWanted)?.coefficient ?? ZERO;
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  /** Whether the terms are the same, whatever the order and the variables that are not used. */
  equals(other: MultivariateLike): boolean {
    const [f, g] = this.beside(other, "equals");
    return f.add(g.neg()).isZero();
  }

  add(other: MultivariateLike): MultivariatePolynomial {
    const [f, g] = this.beside(other, "add");
    return f.withTerms([...f.terms, ...g.terms]);
  }

  sub(other: MultivariateLike): MultivariatePolynomial {
    const [f, g] = this.beside(other, "sub");
    return f.add(g.neg());
  }

  neg(): MultivariatePolynomial {
    return this.withTerms(this.terms.map((t) => ({ ...t, coefficient: t.coefficient.neg() })));
  }

  mul(other: MultivariateLike): MultivariatePolynomial {
    const [f, g] = this.beside(other, "mul");
    return f.expanded("mul", (expansion) => expansion.product(f.terms, g.terms, 0));
  }

  pow(exponent: Integer): MultivariatePolynomial {
    const e = BigInt(readCount(exponent, "pow: exponent", Number.MAX_SAFE_INTEGER));
    return this.expanded("pow", (expansion) => expansion.power(this.terms, e, 0));
  }

  /** The partial derivative. */
  derivative(variable: string): MultivariatePolynomial {
    const name = variableName(readText(variable, "derivative: variable"));
    const k = this.variables.map(variableName).indexOf(name);
    if (k < 0)
      throw outOfRange("derivative: variable", `one of ${literal(this.variables)}`, variable);
    return this.withTerms(
      this.terms.map(({ coefficient, exponents }) => ({
        coefficient: coefficient.mul(exponents[k]),
        exponents: exponents.with(k, exponents[k] - 1),
      })),
    );
  }

  /** The value at a point: `[2, 3]` in the order of the variables, or `{ x: 2, y: 3 }`. */
  evaluate(point: readonly Rational[] | Readonly<Record<string, Rational>>): Fraction {
    const values = isPlainObject(point)
      ? this.variables.map((name) => readFraction(point[name], `evaluate: point.${name}`))
      : readArray(point, "evaluate: point", readFraction, { length: this.variables.length });
    const valueOf = ({ coefficient, exponents }: MultivariateTerm): Fraction =>
      exponents.reduce((product, e, k) => product.mul(values[k].pow(e)), coefficient);
    return this.terms.reduce((sum, term) => sum.add(valueOf(term)), ZERO);
  }

  /** Exact text that `multivariate` reads back: `5*x^2*y - 1/10`. */
  override toString(): string {
    return termsText(this.terms, this.variables);
  }

  toLatex(): string {
    return termsLatex(this.terms, this.variables);
  }

  toJSON(): string {
    return this.toString();
  }

  protected override summary(): string {
    return termsSummary(this.terms, this.variables);
  }

  private withTerms(terms: readonly Term[]): MultivariatePolynomial {
    return new MultivariatePolynomial(terms, this);
  }

  /** Both operands on the same variables, in the order of this one. */
  private beside(other: MultivariateLike, method: string): MultivariatePolynomial[] {
    if (other instanceof MultivariatePolynomial && other.variables === this.variables) {
      return [this, other];
    }
    const operands = [this, other].map((f) => [f, `${method}: other`] as const);
    return readTogether(operands, {}, method).polynomials;
  }

  private expanded(method: string, work: (expansion: Expansion) => Sum): MultivariatePolynomial {
    try {
      return this.withTerms(work(new Expansion(this.variables.length)));
    } catch (error) {
      throw error instanceof FormulaFault ? new RangeError(`${method}: ${error.message}.`) : error;
    }
  }
}

function gathered(terms: readonly Term[], { variables, order }: Context): MultivariateTerm[] {
  const compare = comparison(order, variables.length);
  const sums: Term[] = [];
  for (const term of terms.toSorted((a, b) => compare(b.exponents, a.exponents))) {
    const like = sums.length > 0 && compare(sums.at(-1)!.exponents, term.exponents) === 0;
    sums.push(
      like ? { ...term, coefficient: addRatios(sums.pop()!.coefficient, term.coefficient) } : term,
    );
  }
  return sums
    .filter(({ coefficient }) => coefficient.numerator !== 0n)
    .map(({ coefficient, exponents }) => ({
      coefficient: coefficient instanceof Fraction ? coefficient : new Fraction(coefficient),
      exponents,
    }));
}

function readExponents(value: unknown, place: string, length?: number): number[] {
  return readArray(value, place, (e, at) => readCount(e, at, MAX_DEGREE), { length });
}

/** A term as `multivariate` takes it. */
export interface TermLike {
  readonly coefficient: Rational;
  readonly exponents: readonly Integer[];
}

function fromTerms(source: unknown[], declared: unknown, caller: string): MultivariatePolynomial {
  let variables =
    declared === undefined ? undefined : readVariables(declared, `${caller}: variables`);
  const terms = readArray(source, `${caller}: source`, (term, place) => {
    if (!isPlainObject(term)) {
      throw wrongType(place, "a term such as { coefficient: 5, exponents: [2, 1] }", term);
    }
    const exponents = readExponents(term.exponents, `${place}.exponents`, variables?.length);
    variables ??= exponents.map((_, k) => `x${k + 1}`);
    return { coefficient: readFraction(term.coefficient, `${place}.coefficient`), exponents };
  });
  return new MultivariatePolynomial(terms, { variables: variables ?? [], order: "lex" });
}

/**
 * A polynomial in several variables, from a formula as one types or pastes it, or from a list of
 * terms, whose variables are x1, x2… by default. Given a polynomial, it changes its order.
 *
 * @example
 * ```ts
 * multivariate("(x + y²)(x − 1)"); // => x^2 + x*y^2 - x - y^2
 * multivariate("x^2 + x*y^2", { order: "grevlex" }); // => x*y^2 + x^2
 * multivariate("x + y", { variables: ["y", "x"] }); // => y + x
 * multivariate([{ coefficient: 5, exponents: [2, 1] }]); // => 5*x1^2*x2
 * ```
 */
export function multivariate(
  source: MultivariateLike | readonly TermLike[],
  options?: MultivariateOptions,
): MultivariatePolynomial {
  // `texts.map(multivariate)` passes an index as options.
  return readMultivariate(
    source,
    typeof options === "number" ? undefined : options,
    "multivariate",
  );
}

export function readMultivariate(
  source: unknown,
  options: MultivariateOptions | undefined,
  caller: string,
): MultivariatePolynomial {
  const read = readOptions(options, `${caller}: options`, ["variables", "order"]);
  const value = Array.isArray(source) ? fromTerms(source, read.variables, caller) : source;
  return readTogether([[value, `${caller}: source`]], read, caller).polynomials[0];
}
