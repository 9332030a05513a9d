import { variableName } from "../algebra/formulas/tokens.js";
import { outOfRange } from "../arguments/read.js";
import { Displayable } from "../display/displayable.js";
import type { MimeBundle } from "../display/host.js";
import { type Sparse, SparseBasis } from "./engine/index.js";
import { polynomialList, showPolynomials } from "./figures/polynomial-list.js";
import type {
  MultivariateLike,
  MultivariatePolynomial,
} from "../algebra/multivariate/multivariate.js";
import type { Order } from "../algebra/multivariate/order.js";
import {
  checkIntegral,
  type Context,
  inContext,
  placedItems,
  readBeside,
  readInContext,
  readTerms,
} from "../algebra/multivariate/read-polynomials.js";
import { type GroebnerOptions, readProblem, type Ring } from "./read-problem.js";
import { fromSparse, toSparse } from "./sparse-form.js";
import { modulusAt } from "./staircase.js";

/** An argument `numerator / denominator`, and the basis on the same variables. */
interface Operand {
  numerator: Sparse;
  denominator: bigint;
  context: Context;
  engine: SparseBasis;
}

/**
 * The reduced Gröbner basis of an ideal. Make one with `groebnerBasis`.
 *
 * @example
 * ```ts
 * const basis = groebnerBasis(["2x", "3y"]);
 * basis.leadingTerms; // => [3*y, 2*x, x*y]
 * basis.reduce("5x + 5y + x*y"); // => x - y
 * basis.contains("x"); // => false
 * basis.modulus("y^2"); // => 3n
 * basis.cofactors("x*y"); // => [-y, x]
 * ```
 */
export class GroebnerBasis extends Displayable {
  /** The largest first. */
  readonly variables: readonly string[];
  readonly order: Order;
  /** By rising leading term. They are monic over ℚ, and lead with a positive integer over ℤ. */
  readonly polynomials: MultivariatePolynomial[];
  readonly leadingTerms: MultivariatePolynomial[];
  private readonly engine: SparseBasis;

  /** Takes its arguments as they are. `groebnerBasis` checks and converts. */
  constructor(
    readonly generators: readonly MultivariatePolynomial[],
    context: Context,
    readonly ring: Ring,
    /** Whether the variables were declared, so that any other is a mistake. */
    private readonly isClosed = false,
  ) {
    super();
    if (!context?.variables || !ring) {
      throw new TypeError('Write groebnerBasis(["x*y - 1"]), without new, to make a basis.');
    }
    const { variables, order } = context;
    [this.variables, this.order] = [variables, order];
    const numerators = generators.map((f) => toSparse(f).numerator);
    this.engine = new SparseBasis(numerators, { variableCount: variables.length, order, ring });
    this.polynomials = showPolynomials(
      this.engine.elements.map((f) => fromSparse(f, this, ring === "Q" ? f[0].coefficient : 1n)),
    );
    this.leadingTerms = showPolynomials(this.polynomials.map((f) => f.leadingTerm));
  }

  /**
   * The normal form: two polynomials have the same one exactly when their difference is in the
   * ideal. Over ℤ, a coefficient that can be reduced modulo m ends in (−m/2, m/2].
   */
  reduce(f: MultivariateLike): MultivariatePolynomial {
    const { context, engine, numerator, denominator } = this.read(f, "reduce: f");
    const form = engine.normalForm(numerator);
    return fromSparse(form.remainder, context, form.denominator * denominator);
  }

  /** Whether f is in the ideal. Over ℤ, one with a fraction among its coefficients is not. */
  contains(f: MultivariateLike): boolean {
    const { engine, numerator, denominator } = this.read(f, "contains: f", true);
    return (this.ring === "Q" || denominator === 1n) && engine.contains(numerator);
  }

  /** One polynomial cᵢ for each generator gᵢ, with f = Σ cᵢgᵢ. `null` if f is not in the ideal. */
  cofactors(f: MultivariateLike): MultivariatePolynomial[] | null {
    const { context, engine, numerator, denominator } = this.read(f, "cofactors: f");
    if (!engine.contains(numerator)) return null;
    const division = engine.cofactors(numerator);
    const cofactors = division.multipliers.map((multiplier, k) => {
      const scale = toSparse(this.generators[k]).denominator;
      const scaled = multiplier.map((t) => ({ ...t, coefficient: t.coefficient * scale }));
      return fromSparse(scaled, context, division.denominator * denominator);
    });
    return showPolynomials(cofactors);
  }

  /**
   * The least b > 0 such that b times this monomial is the leading term of a member of the ideal, or
   * 0 if there is none (Bodini, Definition 7.3). `reduce` takes its coefficient modulo b.
   */
  modulus(monomial: MultivariateLike): bigint {
    const m = readInContext(monomial, "modulus: monomial", this);
    if (m.terms.length !== 1 || !m.leadingCoefficient.equals(1)) {
      throw outOfRange("modulus: monomial", 'a product of variables, such as "x^2*y" or 1', m);
    }
    return modulusAt(m.multidegree, this.polynomials, this.ring);
  }

  /** Exact text: `[3*y, 2*x, x*y]`. */
  override toString(): string {
    return `[${this.polynomials.join(", ")}]`;
  }

  toLatex(): string {
    return polynomialList(this.polynomials).toLatex();
  }

  toJSON(): string[] {
    return this.polynomials.map(String);
  }

  toBundle(): MimeBundle {
    return polynomialList(this.polynomials).toBundle();
  }

  /** Variables that the generators lack come last, which leaves the basis as it is. */
  private read(value: unknown, place: string, allowsFractions = false): Operand {
    const formula = (this.isClosed ? readTerms : readBeside)(value, place, this.variables);
    const known = this.variables.map(variableName);
    const added = formula.variables.filter(
      (name) => !this.isClosed && !known.includes(variableName(name)),
    );
    const context =
      added.length > 0 ? { variables: [...this.variables, ...added], order: this.order } : this;
    const f = inContext(formula, place, context);
    const advice = 'This basis is over ℤ: for ℚ, give groebnerBasis the option ring: "Q".';
    if (this.ring === "Z" && !allowsFractions) checkIntegral(f, place, advice);
    return { ...toSparse(f), context, engine: this.engine.widened(added.length) };
  }
}

/**
 * The reduced Gröbner basis of the ideal that some polynomials generate. Over ℤ it is the strong
 * one: the leading term of each member of the ideal is a multiple of one of its leading terms. It
 * depends only on the ideal and on the order.
 *
 * @example
 * ```ts
 * groebnerBasis(["x^2 + 1", "x - 2"]); // => [5, x - 2]
 * groebnerBasis(["x^2 + 1", "x - 2"], { ring: "Q" }); // => [1]
 * const options = { variables: ["t", "x", "y"], order: { eliminate: 1 } };
 * groebnerBasis(["x - t^2", "y - t^3"], options).polynomials[0]; // => x^3 - y^2
 * ```
 */
export function groebnerBasis(
  generators: readonly MultivariateLike[],
  options?: GroebnerOptions,
): GroebnerBasis {
  const items = placedItems(generators, "groebnerBasis: generators");
  const { polynomials, ring, ...context } = readProblem(items, options, "groebnerBasis");
  return new GroebnerBasis(
    showPolynomials(polynomials),
    context,
    ring,
    options?.variables !== undefined,
  );
}
