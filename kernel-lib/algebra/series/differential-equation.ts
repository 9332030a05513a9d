import { Mathematical } from "../../display/mathematical.js";
import { scale } from "../integer-polynomials.js";
import { fromIntegers, type Polynomial } from "../polynomial.js";
import {
  derivativeSymbol,
  identityLatex,
  identityText,
  powerSymbol,
  type LinearTerm,
} from "./linear-form.js";
import { type Equation, readEquation, repeatedFactor } from "./read-equation.js";
import {
  deriving,
  firstDerivative,
  nextDerivative,
  relationAmong,
  residue,
  UNIT,
} from "./residues.js";

export const MAX_DIFFERENTIAL_DEGREE = 12;

/** An equality of two sums with polynomial coefficients. */
export abstract class Identity extends Mathematical {
  protected abstract sides(): [left: LinearTerm[], right: LinearTerm[]];

  toLatex(): string {
    return identityLatex(...this.sides());
  }

  toString(): string {
    return identityText(...this.sides());
  }
}

/** A derivative of F, as (n₀ + n₁F + n₂F² + ⋯)/denominator. */
export class DerivativeFormula extends Identity {
  constructor(
    readonly order: number,
    readonly numerators: readonly Polynomial[],
    readonly denominator: Polynomial,
    private readonly unknown: string,
  ) {
    super();
  }

  protected sides(): [LinearTerm[], LinearTerm[]] {
    return [
      [[this.denominator, ...derivativeSymbol(this.unknown, this.order)]],
      this.numerators.map((n, j): LinearTerm => [n, ...powerSymbol(this.unknown, j)]).reverse(),
    ];
  }
}

/** c₀F + c₁F′ + c₂F″ + ⋯ = rightSide. */
export class DifferentialEquation extends Identity {
  readonly order: number;

  constructor(
    /** c₀, c₁, …: with the right side, they have no common factor in ℤ[x]. */
    readonly coefficients: readonly Polynomial[],
    readonly rightSide: Polynomial,
    /** F, F′, F″, … as polynomials in F: the vectors among which the relation was found. */
    readonly derivatives: readonly DerivativeFormula[],
    readonly unknown: string,
  ) {
    super();
    this.order = coefficients.length - 1;
  }

  protected sides(): [LinearTerm[], LinearTerm[]] {
    const left = this.coefficients.map((c, j): LinearTerm => [
      c,
      ...derivativeSymbol(this.unknown, j),
    ]);
    return [left.reverse(), [[this.rightSide, "", ""]]];
  }
}

export function deriveDifferentialEquation(
  { P, variable, unknown }: Equation,
  place: string,
): DifferentialEquation {
  return deriving(P, MAX_DIFFERENTIAL_DEGREE, place, (onWork) => {
    const first = firstDerivative(P, onWork);
    if (!first) throw repeatedFactor(place);
    const derivatives = [residue([[], [1n]], [1n], P)];
    let relation: bigint[][] | undefined;
    while (!(relation = relationAmong([UNIT, ...derivatives], onWork))) {
      derivatives.push(nextDerivative(derivatives[derivatives.length - 1], first, P));
    }
    const sign = relation.at(-1)!.at(-1)! < 0n ? -1n : 1n;
    const inX = (p: readonly bigint[]): Polynomial => fromIntegers(p, 1n, variable);
    const [constant, ...coefficients] = relation.map((p) => inX(scale(p, sign)));
    const formulas = derivatives.map(
      ({ numerators, denominator }, j) =>
        new DerivativeFormula(j, numerators.map(inX), inX(denominator), unknown),
    );
    return new DifferentialEquation(coefficients, constant.neg(), formulas, unknown);
  });
}

/**
 * The linear differential equation of least order that all the roots of an algebraic equation
 * satisfy. Each derivative of F is a polynomial in F over ℚ(x), of a degree below that of the
 * equation, so 1, F, F′, F″, … are soon dependent.
 *
 * @example
 * ```ts
 * const catalan = differentialEquation("C = 1 + x C^2");
 * catalan; // => (4*x^2 - x)*C' + (2*x - 1)*C = -1
 * catalan.coefficients[1]; // => 4*x^2 - x
 * ```
 */
export function differentialEquation(equation: string): DifferentialEquation {
  const place = "differentialEquation: equation";
  return deriveDifferentialEquation(readEquation(equation, place), place);
}
