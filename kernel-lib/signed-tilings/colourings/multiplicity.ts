// The differential operators that vanish on the ideal at a point (Bodini, section 11). They are read
// from the normal forms of the Taylor expansions there, cut at higher and higher orders.
import { binomial } from "../../algebra/integers/products.js";
import { fromIntegers, type Polynomial } from "../../algebra/polynomial.js";
import { clearDenominators } from "../../algebra/ratio.js";
import { type Sparse, SparseBasis } from "../../groebner/engine/index.js";
import {
  baseCells,
  type Cell,
  type CellSum,
  compareCells,
  type Grid,
  origin,
  pointsOfBox,
} from "../regions/cells.js";
import type { Orbit } from "./embeddings.js";

/** `coefficient` times ∂ᵅ/α!, where α is `index`. For triangles, α ends with the kind looked at. */
export interface OperatorTerm {
  readonly index: Cell;
  readonly coefficient: Polynomial;
}

export type Operator = readonly OperatorTerm[];

/** ∂ᵅ/α! of a sum of cells of the first quadrant, at the point. */
export function taylorCoefficient(
  sum: CellSum,
  index: Cell,
  { field, coordinates }: Orbit,
): Polynomial {
  const kind = coordinates.length;
  let total = fromIntegers([]);
  for (const { cell, weight } of sum) {
    if (cell[kind] !== index[kind] || cell.some((x, k) => x < index[k])) continue;
    const factors = coordinates.map((x, k) =>
      field.power(x, cell[k] - index[k]).mul(binomial(BigInt(cell[k]), BigInt(index[k]))),
    );
    total = total.add(factors.reduce((a, b) => field.mul(a, b)).mul(weight));
  }
  return total;
}

function orderOf(index: Cell, { dimension }: Grid): number {
  return index.slice(0, dimension).reduce((sum, k) => sum + k, 0);
}

/** In the variables xᵢ − (the point's), and θ. */
function toSparse(terms: Operator, { dimension }: Grid): Sparse {
  const spread = terms.flatMap(({ index, coefficient }) =>
    coefficient.coefficients.map((value, k) => ({
      value,
      exponents: [...index.slice(0, dimension), k],
      component: index[dimension] ?? 0,
    })),
  );
  const { numerators } = clearDenominators(spread.map(({ value }) => value));
  return spread.map(({ exponents, component }, k) => ({
    coefficient: numerators[k],
    exponents,
    component,
  }));
}

/** Those of order less than `limit`: one for each monomial that the local normal forms use. */
function operatorsBelow(
  limit: number,
  members: readonly CellSum[],
  orbit: Orbit,
  grid: Grid,
): Operator[] {
  const { dimension } = grid;
  const { one, modulus } = orbit.field;
  const bases = baseCells(grid);
  const sides = origin(grid).fill(limit + 1);
  const all = pointsOfBox(bases.length > 1 ? [...sides, bases.length] : sides);
  const indices = all.filter((index) => orderOf(index, grid) < limit);
  indices.sort((a, b) => orderOf(a, grid) - orderOf(b, grid) || compareCells(b, a));
  const generators = [
    ...members.map((sum) =>
      indices.map((index) => ({ index, coefficient: taylorCoefficient(sum, index, orbit) })),
    ),
    ...all.flatMap((index) =>
      orderOf(index, grid) === limit ? [[{ index, coefficient: one }]] : [],
    ),
    ...bases.map((index) => [{ index, coefficient: modulus }]),
  ];
  const local = new SparseBasis(
    generators.map((terms) => toSparse(terms, grid)),
    {
      variableCount: dimension + 1,
      order: { blocks: [dimension, 1] },
      ring: "Q",
      rank: bases.length,
      componentFirst: true,
    },
  );
  const operators = new Map<string, OperatorTerm[]>();
  for (const index of indices) {
    const { remainder, denominator } = local.normalForm(
      toSparse([{ index, coefficient: one }], grid),
    );
    const parts = new Map<string, bigint[]>();
    for (const { coefficient, exponents, component } of remainder) {
      const key = `${exponents.slice(0, dimension)} ${component}`;
      if (!parts.has(key)) parts.set(key, new Array<bigint>(modulus.degree).fill(0n));
      parts.get(key)![exponents[dimension]] = coefficient;
    }
    for (const [key, numerators] of parts) {
      const term = { index, coefficient: fromIntegers(numerators, denominator) };
      operators.set(key, [...(operators.get(key) ?? []), term]);
    }
  }
  return [...operators.values()];
}

/** A basis of the multiplicity space. `members` generate the ideal, in the first quadrant. */
export function operatorsAt(orbit: Orbit, members: readonly CellSum[], grid: Grid): Operator[] {
  let known: Operator[] = [];
  for (let limit = 1; ; limit++) {
    const operators = operatorsBelow(limit, members, orbit, grid);
    // When one more order brings nothing, none will (Nakayama's lemma).
    if (operators.length === known.length) return known;
    known = operators;
  }
}
