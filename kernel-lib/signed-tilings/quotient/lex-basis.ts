// The basis in the paper's order, and the general colouring that it defines (Bodini, section 13).
import { groebnerBasis, type GroebnerBasis } from "../../groebner/basis.js";
import type { MultivariatePolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Ring } from "../../groebner/read-problem.js";
import { type CellSum, type Grid, origin } from "../regions/cells.js";
import { polynomialOf, variablesOf } from "../regions/region-polynomial.js";
import type { Quotient } from "./quotient.js";

export function lexBasisOf({ basis, grid }: Quotient): GroebnerBasis {
  const members = basis.quadrantMembers.map((sum) => polynomialOf(sum, grid));
  // With these, multiplying by u or d brings nothing: the ideal holds no more than the module.
  const products = grid.lattice === "triangular" ? ["u^2", "u*d", "d^2"] : [];
  const variables = variablesOf(grid, false);
  return groebnerBasis([...members, ...products], { variables, order: "lex", ring: "Z" });
}

/** The polynomials of the basis that are regions. */
export function membersOf({ polynomials }: GroebnerBasis, { lattice }: Grid): CellSum[] {
  const isTriangular = lattice === "triangular";
  return polynomials
    .filter(({ multidegree: [d, u] }) => !isTriangular || d + u === 1)
    .map(({ terms }) =>
      terms.map(({ coefficient, exponents }) => ({
        cell: isTriangular ? [exponents[2], exponents[3], exponents[0]] : exponents,
        weight: coefficient.numerator,
      })),
    );
}

const overRationals = new WeakMap<GroebnerBasis, GroebnerBasis>();

function basisOver(basis: GroebnerBasis, ring: Ring): GroebnerBasis {
  if (ring === "Z") return basis;
  const { polynomials, variables } = basis;
  const known = overRationals.get(basis) ?? groebnerBasis(polynomials, { variables, ring });
  overRationals.set(basis, known);
  return known;
}

/** Cells outside the first quadrant are kept when the tiles cannot bring them in. */
export function generalColourOf(
  sum: CellSum,
  quotient: Quotient,
  basis: GroebnerBasis,
  ring: Ring,
): MultivariatePolynomial {
  const { grid } = quotient;
  const integral = { sum: quotient.normalForm(sum, origin(grid)), denominator: 1n };
  const form = ring === "Z" ? integral : quotient.rational.normalForm(integral.sum);
  const [outside, inside] = [true, false].map((isOutside) => {
    const part = form.sum.filter(({ cell }) => cell.some((x) => x < 0) === isOutside);
    return polynomialOf(part, grid, form.denominator);
  });
  const reduced = basisOver(basis, ring).reduce(inside);
  return outside.isZero() ? reduced : outside.add(reduced);
}
