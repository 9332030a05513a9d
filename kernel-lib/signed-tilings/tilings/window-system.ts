// A signed tiling as an integer solution of a linear system, with one equation for each cell of a
// window, and one unknown for each tile placed in it. Lattice reduction makes the weights small.
import { maxBitLength } from "../../algebra/integers/basics.js";
import { reduceLattice } from "../../algebra/lattice-reduction.js";
import { kernelBasis } from "../../algebra/matrices/kernel.js";
import { type Matrix, transpose, type Vector, zeroVector } from "../../algebra/matrices/matrix.js";
import { solveOverIntegers } from "../../algebra/matrices/solve.js";
import { randomSource } from "../../algebra/random.js";
import type { Progress } from "../../display/progress.js";
import {
  baseCells,
  cellKey,
  type CellSum,
  extentOf,
  type Grid,
  moved,
  pointsOfBox,
} from "../regions/cells.js";
import { cellsOfPlacement, type Placement } from "./placements.js";

const MAX_EQUATIONS = 200;
/** Each unknown beyond the rank allows smaller weights, and slows the reduction. */
const SPARE_UNKNOWNS = 40;
const MAX_SPARE_UNKNOWNS = 100;

/** The solution less a nearby vector of the kernel. Its last entry is too large to be swapped. */
function shortened(solution: Vector, matrix: Matrix, onStep: () => void): Vector {
  const kernel = kernelBasis(matrix, solution.length, onStep).slice(0, MAX_SPARE_UNKNOWNS);
  const { basis } = reduceLattice(kernel, onStep);
  const large = 1n << BigInt(maxBitLength(basis.flat()) + 16);
  const rows = [...basis.map((row) => [...row, 0n]), [...solution, large]];
  return reduceLattice(rows, onStep).basis.at(-1)!;
}

/** For tiles with their corners at the origin. It gives up when the window gets large. */
export function solveInWindow(
  tiles: readonly CellSum[],
  region: CellSum,
  grid: Grid,
  bar: Progress,
): Placement[] | undefined {
  const { corner, spans } = extentOf(region, grid);
  const onStep = (): void => bar.advance(0);
  const random = randomSource(1);
  const kinds = baseCells(grid).length;
  for (let margin = 1; ; margin++) {
    const sides = spans.map((span) => span + 1 + 2 * margin);
    if (sides.reduce((product, side) => product * side, kinds) > MAX_EQUATIONS) return undefined;
    const least = corner.map((x) => x - margin);
    const cells = pointsOfBox(kinds > 1 ? [...sides, kinds] : sides);
    const rowOf = new Map(cells.map((cell, k) => [cellKey(moved(cell, least)), k]));
    const column = (sum: CellSum): bigint[] => {
      const entries = zeroVector(cells.length);
      for (const { cell, weight } of sum) entries[rowOf.get(cellKey(cell))!] = weight;
      return entries;
    };
    const candidates = tiles.flatMap((shape, tile) => {
      const room = moved(sides, extentOf(shape, grid).spans, -1).map((x) => Math.max(x, 0));
      return pointsOfBox(room).map((at) => ({ tile, offset: moved(at, least), weight: 1n }));
    });
    const shuffled = candidates
      .map((placement) => ({ placement, rank: random.float() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ placement }) => placement);
    for (const spare of [SPARE_UNKNOWNS, MAX_SPARE_UNKNOWNS]) {
      const unknowns = shuffled.slice(0, cells.length + spare);
      const columns = unknowns.map((placement) => column(cellsOfPlacement(placement, tiles)));
      const matrix = transpose(columns, cells.length);
      const solution = solveOverIntegers(matrix, column(region), unknowns.length, onStep);
      if (solution) {
        const weights = shortened(solution, matrix, onStep);
        return unknowns.flatMap((p, k) =>
          weights[k] === 0n ? [] : [{ ...p, weight: weights[k] }],
        );
      }
      if (unknowns.length === shuffled.length) break;
    }
  }
}
