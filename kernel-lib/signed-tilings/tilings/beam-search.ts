// Looks for a signed tiling with few tiles. Whatever is placed, what is left to cover can still be
// tiled, so the search only has to keep the most promising remainders. Floats merely rank them.
import { randomSource } from "../../algebra/random.js";
import { latticeToPlane, triangleCentre } from "../../algebra/triangular-lattice.js";
import type { Progress } from "../../display/progress.js";
import {
  baseCells,
  type Cell,
  cellKey,
  type CellKey,
  type CellSum,
  extentOf,
  type Grid,
  moved,
  pointsOfBox,
} from "../regions/cells.js";
import { offsetBetween } from "./exact-cover.js";
import type { Placement } from "./placements.js";

const MAX_WINDOW = 20_000;
const MAX_WEIGHT = 100n;
const WIDTHS = [4, 32, 256, 2048];
/** In cells looked at: for a first tiling, and for a smaller one after that. */
const EFFORT = { toFind: 4e7, toImprove: 4e6 };

interface Move {
  readonly tile: number;
  readonly offset: number[];
  readonly cells: number[];
  /** What it adds to the cell that it is listed under is positive. */
  readonly weights: number[];
  readonly sign: number;
  readonly hash: number;
}

interface Step {
  readonly previous?: Step;
  readonly move: Move;
  readonly sign: number;
}

interface State {
  /** What is left to cover, on the cells of the window. */
  readonly left: Int16Array;
  readonly score: number;
  readonly hash: number;
  readonly step?: Step;
}

function centreOf(cell: Cell, { lattice }: Grid): Cell {
  if (lattice === "square") return cell;
  return latticeToPlane(lattice === "triangular" ? triangleCentre(cell) : cell);
}

/** The cells around a region. Those far from its centre come first, and cost most to leave. */
class Window {
  readonly costs: number[];
  readonly hashes: number[];
  readonly indexOf: Map<CellKey, number>;
  private readonly cells: Cell[];
  private readonly moves: Move[][] = [];

  constructor(
    cells: readonly Cell[],
    region: CellSum,
    private readonly tiles: readonly CellSum[],
    private readonly grid: Grid,
  ) {
    const centres = region.map(({ cell }) => centreOf(cell, grid));
    const middle = centres
      .reduce((sum, centre) => moved(sum, centre))
      .map((x) => x / region.length);
    const distance = (cell: Cell): number => Math.hypot(...moved(centreOf(cell, grid), middle, -1));
    const ranked = cells.map((cell) => ({ cell, cost: Math.round(1024 + 64 * distance(cell)) }));
    ranked.sort((a, b) => b.cost - a.cost);
    this.cells = ranked.map(({ cell }) => cell);
    this.costs = ranked.map(({ cost }) => cost);
    this.indexOf = new Map(this.cells.map((cell, k) => [cellKey(cell), k]));
    const random = randomSource(1);
    this.hashes = cells.map(() => random.bits());
  }

  movesAt(index: number): Move[] {
    return (this.moves[index] ??= this.tiles.flatMap((shape, tile) =>
      shape.flatMap(({ cell, weight }) => {
        const offset = offsetBetween(cell, this.cells[index], this.grid);
        const cells =
          offset && shape.map((t) => this.indexOf.get(cellKey(moved(t.cell, offset))) ?? -1);
        if (!cells || cells.includes(-1)) return [];
        const sign = weight < 0n ? -1 : 1;
        const weights = shape.map((term) => sign * Number(term.weight));
        const hash = cells.reduce((sum, k, j) => (sum + weights[j] * this.hashes[k]) | 0, 0);
        return [{ tile, offset, cells, weights, sign, hash }];
      }),
    ));
  }
}

function placementsTo(last: Step | undefined): Placement[] {
  const placements: Placement[] = [];
  for (let step = last; step; step = step.previous) {
    const { tile, offset, sign } = step.move;
    placements.push({ tile, offset, weight: BigInt(sign * step.sign) });
  }
  return placements.reverse();
}

class Beam {
  work = 0;

  constructor(
    private readonly window: Window,
    private readonly start: State,
    private readonly bar: Progress,
  ) {}

  run(width: number, maxTiles: number, maxWork: number): Placement[] | undefined {
    const seen = new Set([this.start.hash]);
    let states = [this.start];
    for (let depth = 0; depth < maxTiles && this.work < maxWork; depth++) {
      const children = this.childrenOf(states, width, seen);
      if (children[0]?.score === 0) return placementsTo(children[0].step);
      states = children.map((child) => {
        const left = child.left.slice();
        const { move, sign } = child.step!;
        move.cells.forEach((cell, k) => (left[cell] -= sign * move.weights[k]));
        seen.add(child.hash);
        return { ...child, left };
      });
      this.work += (states.length * this.start.left.length) / 16;
      this.bar.advance(0);
    }
    return undefined;
  }

  /** The best ways to work on the first cell left. Each still has the `left` of its parent. */
  private childrenOf(states: readonly State[], width: number, seen: Set<number>): State[] {
    const { costs } = this.window;
    const hashes = new Set<number>();
    let children: State[] = [];
    let cutoff = Infinity;
    const trim = (): void => {
      children = children.sort((a, b) => a.score - b.score).slice(0, width);
      if (children.length === width) cutoff = children[width - 1].score;
    };
    for (const { left, score: before, hash: parent, step: previous } of states) {
      let first = 0;
      while (left[first] === 0) first++;
      const sign = Math.sign(left[first]);
      for (const move of this.window.movesAt(first)) {
        const { cells, weights } = move;
        let score = before;
        for (let k = 0; k < cells.length; k++) {
          const weight = left[cells[k]];
          score += costs[cells[k]] * (Math.abs(weight - sign * weights[k]) - Math.abs(weight));
        }
        this.work += cells.length;
        const hash = (parent - sign * move.hash) | 0;
        if (score >= cutoff || seen.has(hash) || hashes.has(hash)) continue;
        hashes.add(hash);
        children.push({ left, score, hash, step: { previous, move, sign } });
        this.work += 20;
      }
      if (children.length >= 2 * width) trim();
    }
    trim();
    return children;
  }
}

/** For a region that is not empty and has a signed tiling. It may give up. */
export function searchSignedTiling(
  tiles: readonly CellSum[],
  region: CellSum,
  grid: Grid,
  bar: Progress,
): Placement[] | undefined {
  const isHeavy = ({ weight }: CellSum[0]): boolean => weight > MAX_WEIGHT || weight < -MAX_WEIGHT;
  const { corner, spans } = extentOf(region, grid);
  const margin = 1 + Math.max(...tiles.flatMap((tile) => extentOf(tile, grid).spans));
  const sides = spans.map((span) => span + 1 + 2 * margin);
  const size = sides.reduce((product, side) => product * side, baseCells(grid).length);
  if (size > MAX_WINDOW || region.some(isHeavy) || tiles.flat().some(isHeavy)) return undefined;
  const least = corner.map((x) => x - margin);
  const cells = pointsOfBox(grid.lattice === "triangular" ? [...sides, 2] : sides);
  const window = new Window(
    cells.map((cell) => moved(cell, least)),
    region,
    tiles,
    grid,
  );
  const left = new Int16Array(size);
  let [score, hash, mass] = [0, 0, 0];
  for (const term of region) {
    const [k, weight] = [window.indexOf.get(cellKey(term.cell))!, Number(term.weight)];
    left[k] = weight;
    score += window.costs[k] * Math.abs(weight);
    hash = (hash + weight * window.hashes[k]) | 0;
    mass += Math.abs(weight);
  }
  const beam = new Beam(window, { left, score, hash }, bar);
  const smallest = Math.min(...tiles.map(({ length }) => length));
  // No weight can then overflow 16 bits.
  const maxTiles = Math.min(300, 40 + (3 * mass) / smallest);
  let best: Placement[] | undefined;
  for (const width of WIDTHS) {
    const effort = best ? EFFORT.toImprove : EFFORT.toFind;
    best = beam.run(width, best ? best.length - 1 : maxTiles, effort) ?? best;
  }
  return best;
}
