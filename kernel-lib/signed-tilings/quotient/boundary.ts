// Reading the answer from the boundary (Bodini, Theorem 18.3).
import { type Sparse, SparseBasis } from "../../groebner/engine/index.js";
import {
  atOrigin,
  baseCells,
  type CellSum,
  gathered,
  type Grid,
  neighboursOf,
  scaled,
  single,
  type WeightedCell,
} from "../regions/cells.js";
import { type CellBasis, fromSparse, settingOf, toSparse } from "./cell-basis.js";

/** Over each side of each cell: that cell less the one across. Inner sides cancel. */
export function boundaryOf(sum: CellSum, grid: Grid): CellSum {
  function* contributions(): Iterable<WeightedCell> {
    for (const { cell, weight } of sum) {
      const around = neighboursOf(cell, grid);
      yield { cell, weight: weight * BigInt(around.length) };
      for (const neighbour of around) yield { cell: neighbour, weight: -weight };
    }
  }
  return gathered(contributions());
}

export interface Counterexample {
  readonly sum: CellSum;
  /** If so it fails the test, and if not it passes. */
  readonly isTileable: boolean;
}

/** The sums whose boundary is in the ideal: the pairs (boundary, sum) that reduce to (0, sum). */
function passingSums(basis: CellBasis): CellSum[] {
  const { grid, ring, engine } = basis;
  const rank = baseCells(grid).length;
  const raised = (f: Sparse): Sparse =>
    f.map((term) => ({ ...term, component: (term.component ?? 0) + rank }));
  const graph = baseCells(grid).map((cell) => [
    ...raised(toSparse(boundaryOf(single(cell), grid), grid)),
    ...toSparse(single(cell), grid),
  ]);
  const setting = { ...settingOf(grid, ring), rank: 2 * rank, componentFirst: true };
  const pairs = [...engine.elements, ...engine.elements.map(raised), ...graph];
  return new SparseBasis(pairs, setting).elements
    .filter(([lead]) => lead.component! < rank)
    .map((f) => fromSparse(f, grid));
}

/** A region about which the boundary test is wrong, or `null` if it is always right. */
export function counterexampleOf(
  basis: CellBasis,
  tiles: readonly CellSum[],
): Counterexample | null {
  const { grid } = basis;
  // Only on the triangular lattice, where taking the boundary is not a multiplication.
  const failing = tiles.find((tile) => !basis.contains(boundaryOf(atOrigin(tile, grid), grid)));
  if (failing) return { sum: failing, isTileable: true };
  const [smallest] = passingSums(basis)
    .map((sum) => basis.normalForm(sum).sum)
    .filter((sum) => sum.length > 0)
    .sort((a, b) => a.length - b.length);
  if (!smallest) return null;
  return {
    sum: atOrigin(scaled(smallest, smallest[0].weight < 0n ? -1n : 1n), grid),
    isTileable: false,
  };
}
