// The points of a finite variety, exactly. Once repeated roots are divided out, a linear form θ that
// separates the points has each coordinate as a polynomial in θ, and its minimal polynomial splits
// into one factor for each set of conjugate points.
import { factor } from "../../algebra/factor.js";
import { reducedEchelonForm } from "../../algebra/matrices/elimination.js";
import { transpose } from "../../algebra/matrices/matrix.js";
import { fromIntegers, type Polynomial, primitiveIntegers } from "../../algebra/polynomial.js";
import { clearDenominators, type Ratio, ratio } from "../../algebra/ratio.js";
import type { Progress } from "../../display/progress.js";
import type { CellBasis, CellFraction } from "../quotient/cell-basis.js";
import {
  alongAxis,
  baseCells,
  cellKey,
  moved,
  origin,
  scaled,
  single,
  translated,
} from "../regions/cells.js";
import { NumberField } from "./algebraic-number.js";
import type { Orbit } from "./embeddings.js";

interface Relations {
  /** That of the linear form. */
  readonly minimal: Polynomial;
  /** Left out unless all are polynomials in the form. */
  readonly coordinates?: Polynomial[];
}

/** The linear relations between the powers of Σ form[i]·xᵢ and the coordinates. */
function relationsOf(basis: CellBasis, form: readonly bigint[], bar: Progress): Relations {
  const { grid } = basis;
  const cells = basis.staircase();
  const timesForm = ({ sum, denominator }: CellFraction): CellFraction => {
    const product = form.flatMap((c, k) => scaled(translated(sum, alongAxis(grid, k, 1)), c));
    const reduced = basis.normalForm(product);
    return { sum: reduced.sum, denominator: reduced.denominator * denominator };
  };
  const column = (images: readonly CellFraction[]): Ratio[] =>
    images.flatMap(({ sum, denominator }) => {
      const weights = new Map(sum.map(({ cell, weight }) => [cellKey(cell), weight]));
      return cells.map((cell) => ratio(weights.get(cellKey(cell)) ?? 0n, denominator));
    });
  const imagesOf = (offset: number[]): CellFraction[] =>
    baseCells(grid).map((cell) => basis.normalForm(single(moved(cell, offset))));
  const powers = [imagesOf(origin(grid))];
  while (powers.length <= cells.length) powers.push(powers.at(-1)!.map(timesForm));
  const variables = form.map((_, axis) => imagesOf(alongAxis(grid, axis, 1)));
  const columns = [...powers, ...variables].map(column);
  const matrix = columns[0].map((_, k) => clearDenominators(columns.map((c) => c[k])).numerators);
  const { rows, pivots, minor } = reducedEchelonForm(matrix, () => bar.advance(0));
  const degree = pivots.filter((pivot) => pivot < powers.length).length;
  const solved = transpose(rows.slice(0, degree), columns.length);
  const minimal = fromIntegers([...solved[degree], -minor]).primitivePart();
  if (pivots.length > degree) return { minimal };
  return { minimal, coordinates: solved.slice(powers.length).map((c) => fromIntegers(c, minor)) };
}

/** For a finite basis over ℚ that does not contain every cell. */
export function orbitsOf(basis: CellBasis, bar: Progress): Orbit[] {
  const { grid } = basis;
  const axes = [...origin(grid).keys()];
  const byAxis = axes.map((k) => relationsOf(basis, alongAxis(grid, k, 1).map(BigInt), bar));
  const squareFree = byAxis.flatMap(({ minimal }, axis) => {
    const repeated = minimal.gcd(minimal.derivative());
    if (repeated.degree === 0) return [];
    const weights = primitiveIntegers(minimal.divide(repeated).quotient);
    return baseCells(grid).map((base) =>
      weights.map((weight, k) => ({ cell: base.with(axis, k), weight })),
    );
  });
  // With no repeated root in any coordinate, the ideal is radical (Seidenberg's lemma).
  if (squareFree.length > 0) return orbitsOf(basis.extended(squareFree), bar);
  let found = byAxis.find(({ coordinates }) => coordinates);
  for (let k = 2n; !found?.coordinates; k++) {
    const form = axes.map((axis) => k ** BigInt(axis));
    found = relationsOf(basis, form, bar);
  }
  const { minimal, coordinates } = found;
  return factor(minimal).factors.map((irreducible) => {
    const field = new NumberField(irreducible.factor);
    return { field, coordinates: coordinates.map((x) => field.reduce(x)) };
  });
}
