import * as field from "../factoring/prime-field.js";
import { variableLatex } from "../formulas/write.js";
import { fromIntegers, type Polynomial } from "../polynomial.js";
import { Identity } from "./differential-equation.js";
import { identityLatex, type LinearTerm } from "./linear-form.js";
import { type Equation, readEquation } from "./read-equation.js";
import { deriving, relationAmong, residue, squareResidue, UNIT } from "./residues.js";

export const MAX_PARITY_DEGREE = 8;

/** constant + a₀F(x) + a₁F(x²) + a₂F(x⁴) + ⋯ = 0 modulo 2, with a₀ ≠ 0. */
export class RelationModulo2 extends Identity {
  constructor(
    readonly constant: Polynomial,
    /** a₀, a₁, …: polynomials whose coefficients are 0 or 1. */
    readonly coefficients: readonly Polynomial[],
    private readonly unknown: string,
  ) {
    super();
  }

  override toLatex(): string {
    return identityLatex(...this.sides(), "\\pmod 2");
  }

  override toString(): string {
    return `${super.toString()} mod 2`;
  }

  protected sides(): [LinearTerm[], LinearTerm[]] {
    const { unknown, constant } = this;
    const [name, x] = [variableLatex(unknown), constant.variable];
    const terms = this.coefficients.map((a, j): LinearTerm => {
      const [latex, text] = j === 0 ? ["", ""] : [`^{${2 ** j}}`, `^${2 ** j}`];
      return [a, `${name}(${x}${latex})`, `${unknown}(${x}${text})`];
    });
    return [[[constant, "", ""], ...terms], []];
  }
}

/** The polynomial whose k-th coefficient is the (2k + digit)-th of f. */
export function section(f: field.FieldPolynomial, digit: number): field.FieldPolynomial {
  return field.normalize(
    f.filter((_, k) => k % 2 === digit),
    2,
  );
}

export function deriveRelationModulo2(
  { P, variable, unknown }: Equation,
  place: string,
): RelationModulo2 {
  const overIntegers = deriving(P, MAX_PARITY_DEGREE, place, (onWork) => {
    const powers = [residue([[], [1n]], [1n], P)];
    for (;;) {
      const relation = relationAmong([UNIT, ...powers], onWork);
      if (relation) return relation;
      powers.push(squareResidue(powers[powers.length - 1], P));
    }
  });
  let relation = overIntegers.map((p) => field.fromIntegers(p, 2));
  while (relation.at(-1)?.length === 0) relation.pop();
  if (relation.length < 2) {
    throw new RangeError(`${place} has no solution with integer coefficients.`);
  }
  // Without a term in F(x), the even or the odd part is a relation in x², and x² can be called x.
  while (relation[1].length === 0) {
    const [constant, , ...rest] = relation;
    const digit = section(rest[rest.length - 1], 0).length > 0 ? 0 : 1;
    relation = [constant, ...rest].map((p) => section(p, digit));
  }
  const divisor = relation.reduce((g, p) => field.gcd(g, p, 2), relation[1]);
  const [constant, ...coefficients] = relation.map((p) =>
    fromIntegers(field.toIntegers(field.divide(p, divisor, 2).quotient), 1n, variable),
  );
  return new RelationModulo2(constant, coefficients, unknown);
}

/**
 * A relation modulo 2 between F(x), F(x²), F(x⁴), …, for any series with integer coefficients that
 * solves an algebraic equation. The remainders of 1, y, y², y⁴, … by the equation are dependent over
 * ℚ(x), and F(x)² = F(x²) modulo 2.
 *
 * @example
 * ```ts
 * relationModulo2("C = 1 + x C^2"); // => 1 + C(x) + x*C(x^2) = 0 mod 2
 * ```
 */
export function relationModulo2(equation: string): RelationModulo2 {
  const place = "relationModulo2: equation";
  return deriveRelationModulo2(readEquation(equation, place), place);
}
