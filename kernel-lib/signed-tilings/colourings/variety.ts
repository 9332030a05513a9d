import { factorial } from "../../algebra/integers/products.js";
import { fromIntegers, type Polynomial } from "../../algebra/polynomial.js";
import { showAs } from "../../display/displayable.js";
import { withProgress } from "../../display/progress.js";
import type { Formula } from "../../display/text/formula.js";
import { figureText } from "../figures/colouring-figures.js";
import { operatorFormula, varietyTable } from "../figures/variety-tables.js";
import type { Quotient } from "../quotient/quotient.js";
import { baseCells, type CellSum, origin } from "../regions/cells.js";
import { AlgebraicNumber } from "./algebraic-number.js";
import { Colouring } from "./colouring.js";
import {
  asRootsOfUnity,
  complexConjugates,
  type Conjugate,
  cyclotomicConjugates,
  type Orbit,
} from "./embeddings.js";
import { type Operator, operatorsAt, taylorCoefficient } from "./multiplicity.js";
import { orbitsOf } from "./orbits.js";

const MAX_DIMENSION = 120;

/** A point with no coordinate 0 where the polynomials of all the tiles vanish. */
export interface VarietyPoint {
  coordinates: AlgebraicNumber[];
  multiplicity: number;
  /** A basis of the differential operators that vanish on the ideal there. */
  operators: Formula[];
  /** Each operator, applied to the polynomial of a region at this point. */
  colourings: Colouring<AlgebraicNumber>[];
}

function pointOf(
  quotient: Quotient,
  orbit: Orbit,
  operators: readonly Operator[],
  { embedding, rewrite }: Conjugate,
): VarietyPoint {
  const { grid } = quotient;
  const numberOf = (value: Polynomial): AlgebraicNumber =>
    new AlgebraicNumber(rewrite(value), embedding);
  const coordinates = orbit.coordinates.map(numberOf);
  const formulas = operators.map((operator) => {
    const terms = operator.map(({ index, coefficient }) => {
      const scale = index.reduce((product, k) => product * factorial(k), 1n);
      return { index, coefficient: numberOf(coefficient.mul(fromIntegers([1n], scale))) };
    });
    return operatorFormula(terms, grid);
  });
  const colourings = operators.map((operator, k) => {
    const evaluate = (sum: CellSum): AlgebraicNumber => {
      const form = quotient.rational.normalForm(quotient.normalForm(sum, origin(grid)));
      const total = operator
        .map(({ index, coefficient }) =>
          orbit.field.mul(coefficient, taylorCoefficient(form.sum, index, orbit)),
        )
        .reduce((a, b) => a.add(b));
      return numberOf(total.mul(fromIntegers([1n], form.denominator)));
    };
    const kind = String(formulas[k]) === "1" ? "" : `${figureText(formulas[k])} at `;
    const name = `The colouring of ${kind}the point (${coordinates.map(figureText).join(", ")})`;
    return new Colouring(name, grid, evaluate);
  });
  return { coordinates, multiplicity: operators.length, operators: formulas, colourings };
}

/** By the argument, then the modulus, of each coordinate. */
function sorted(points: readonly VarietyPoint[]): VarietyPoint[] {
  const keyed = points.map((point) => {
    const key = point.coordinates.flatMap(({ approximation: [re, im] }) => [
      (Math.atan2(im, re) + 2 * Math.PI) % (2 * Math.PI),
      Math.hypot(re, im),
    ]);
    return { point, key };
  });
  keyed.sort((a, b) => a.key.map((x, k) => x - b.key[k]).find((gap) => Math.abs(gap) > 1e-9) ?? 0);
  return keyed.map(({ point }) => point);
}

/** For a finite space of colourings, of which theirs are then a basis (Theorem 11.1). */
export function varietyOf(quotient: Quotient): VarietyPoint[] {
  const { rational, grid } = quotient;
  const dimension = rational.staircase().length;
  if (dimension > MAX_DIMENSION) {
    throw new RangeError(
      `variety: these tiles have ${dimension} points, counted with multiplicity, and the limit ` +
        `is ${MAX_DIMENSION}. colourings() has no such limit, nor has brickVariety.`,
    );
  }
  const points = withProgress("Finding the points", undefined, (bar) => {
    const orbits = dimension === 0 ? [] : orbitsOf(rational, bar);
    const count = orbits.reduce((sum, { field }) => sum + field.modulus.degree, 0);
    const bases = baseCells(grid);
    return orbits.flatMap((found) => {
      const cyclotomic = asRootsOfUnity(found);
      const orbit = cyclotomic ?? found;
      const operators =
        count === dimension && bases.length === 1
          ? [[{ index: bases[0], coefficient: orbit.field.one }]]
          : operatorsAt(orbit, rational.quadrantMembers, grid);
      const conjugates = cyclotomic
        ? cyclotomicConjugates(orbit.field, cyclotomic.order)
        : complexConjugates(orbit, () => bar.advance(0));
      return conjugates.map((conjugate) => pointOf(quotient, orbit, operators, conjugate));
    });
  });
  return showAs(sorted(points), varietyTable);
}
