// Builds signed tilings. A search gives small ones for small regions. For the others, tiles are
// packed in, and what is left is divided by the basis, each member of which is a small region.
import { type Progress, withProgress } from "../../display/progress.js";
import { difference, fromSparse, toSparse } from "../quotient/cell-basis.js";
import type { Quotient } from "../quotient/quotient.js";
import {
  alongAxis,
  baseCells,
  type Cell,
  cellKey,
  type CellKey,
  type CellSum,
  extentOf,
  gathered,
  type Grid,
  halves,
  moved,
  separated,
  single,
  translated,
  type WeightedCell,
} from "../regions/cells.js";
import { searchSignedTiling } from "./beam-search.js";
import { ExactCover, inSweepOrder, offsetBetween } from "./exact-cover.js";
import { MAX_PLACEMENTS, type Placement, PlacementSum, tooManyPlacements } from "./placements.js";
import { solveInWindow } from "./window-system.js";

const MAX_SEARCHED_CELLS = 600;
const EXACT_COVER_STEPS = 5000;
const WIDE_GAP = 16;

export function isUnweighted(sum: CellSum): boolean {
  return sum.every(({ weight }) => weight === 1n);
}

export class SignedTiler {
  private readonly grid: Grid;
  private readonly corners: number[][];
  /** The tiles with their corners at the origin, as the basis has them. */
  private readonly tiles: CellSum[];
  /** The tilings of members of the basis, and of a cell less the same one a period away. */
  private readonly known = new Map<string, Placement[]>();

  constructor(
    tiles: readonly CellSum[],
    private readonly quotient: Quotient,
  ) {
    this.grid = quotient.grid;
    this.corners = tiles.map((tile) => extentOf(tile, this.grid).corner);
    this.tiles = tiles.map((tile, k) => translated(tile, this.corners[k], -1));
  }

  /** The region must have a signed tiling. */
  tile(region: CellSum): Placement[] {
    const total = new PlacementSum();
    withProgress("Placing tiles", undefined, (bar) => {
      const parts = this.partsOf(region);
      for (const part of parts) {
        const { corner } = extentOf(part, this.grid);
        const near = translated(part, corner, -1);
        const found = parts.length <= 8 ? this.searched(near, bar) : undefined;
        total.add(found ?? this.built(near, bar), corner);
      }
    });
    return total.placements.map(({ tile, offset, weight }) => ({
      tile,
      offset: moved(offset, this.corners[tile], -1),
      weight,
    }));
  }

  /** Distant parts that can be tiled on their own, and then all the rest. */
  private partsOf(region: CellSum): CellSum[] {
    const parts = separated(region, this.grid, WIDE_GAP);
    if (parts.length === 1) return region.length > 0 ? parts : [];
    const isTileable = parts.map((part) => this.quotient.reduce(part).remainder.length === 0);
    const rest = parts.filter((_, k) => !isTileable[k]).flat();
    const own = parts.filter((_, k) => isTileable[k]).flatMap((part) => this.partsOf(part));
    return rest.length > 0 ? [...own, rest] : own;
  }

  private searched(region: CellSum, bar: Progress): Placement[] | undefined {
    const { tiles, grid } = this;
    if (region.length > MAX_SEARCHED_CELLS) return undefined;
    const isPlain = isUnweighted(region) && tiles.every(isUnweighted) && tiles.length <= 500;
    const cover = isPlain ? new ExactCover(tiles, region, grid, "signedTiling") : undefined;
    return cover?.find(bar, EXACT_COVER_STEPS) ?? searchSignedTiling(tiles, region, grid, bar);
  }

  private built(region: CellSum, bar: Progress): Placement[] {
    const total = new PlacementSum();
    const left = this.folded(this.packed(region, total, bar), total, bar);
    const { corner, spans } = extentOf(left, this.grid);
    if (Math.max(...spans) > MAX_PLACEMENTS) throw tooManyPlacements();
    const { engine } = this.quotient.basis;
    const { multipliers } = engine.divide(toSparse(translated(left, corner, -1), this.grid));
    multipliers.forEach((multiplier, k) => {
      if (multiplier.length === 0) return;
      const tiling = this.remembered(`member ${k}`, fromSparse(engine.elements[k], this.grid), bar);
      for (const { cell, weight } of fromSparse(multiplier, this.grid)) {
        total.add(tiling, moved(corner, cell), weight);
        bar.advance(0);
      }
    });
    return total.placements;
  }

  /** Sweeps the region, placing any tile that fits, and gives what is left uncovered. */
  private packed(region: CellSum, total: PlacementSum, bar: Progress): CellSum {
    const { grid } = this;
    const free = new Map(region.map(({ cell, weight }) => [cellKey(cell), { cell, weight }]));
    const sweep = inSweepOrder(region, grid);
    const along = extentOf(region, grid);
    const firsts = this.tiles.map((tile) => inSweepOrder(tile, grid, along)[0].cell);
    for (const { cell } of sweep) {
      bar.advance();
      this.tiles.forEach((shape, tile) => {
        const { weight } = free.get(cellKey(cell))!;
        const offset = weight !== 0n && offsetBetween(firsts[tile], cell, grid);
        if (!offset) return;
        const under = shape.map((term) => free.get(cellKey(moved(term.cell, offset))));
        if (!under.every((term, k) => term?.weight === weight * shape[k].weight)) return;
        for (const term of under) term!.weight = 0n;
        total.add([{ tile, offset, weight }]);
      });
    }
    return gathered(free.values());
  }

  /** Brings together the cells that whole periods separate, the nearest first. */
  private folded(region: CellSum, total: PlacementSum, bar: Progress): CellSum {
    const { periods } = this.quotient;
    const residue = (x: number, axis: number): number => (periods[axis] ? x % periods[axis] : x);
    const classes = new Map<CellKey, WeightedCell[]>();
    for (const term of region) {
      const key = cellKey(term.cell.map(residue));
      if (classes.has(key)) classes.get(key)!.push(term);
      else classes.set(key, [term]);
    }
    const merged = (sum: CellSum): WeightedCell => {
      if (sum.length === 1) return sum[0];
      const [a, b] = halves(sum, extentOf(sum, this.grid)).map(merged);
      if (a.weight === 0n) return b;
      this.carry(b, a.cell, total, bar);
      return { cell: a.cell, weight: a.weight + b.weight };
    };
    const left = gathered(Array.from(classes.values(), merged));
    const { corner } = extentOf(left, this.grid);
    return left.map((term) => {
      const cell = moved(moved(term.cell, corner, -1).map(residue), corner);
      this.carry(term, cell, total, bar);
      return { cell, weight: term.weight };
    });
  }

  /** Tiles the difference between a cell and the same one at `to`, a period at a time. */
  private carry(from: WeightedCell, to: Cell, total: PlacementSum, bar: Progress): void {
    const { grid } = this;
    const kind = from.cell[grid.dimension] ?? 0;
    const at = from.cell.slice(0, grid.dimension);
    this.quotient.periods.forEach((period, axis) => {
      if (at[axis] === to[axis] || from.weight === 0n) return;
      const [low, high] = [at[axis], to[axis]].sort((a, b) => a - b);
      if (high - low > period * MAX_PLACEMENTS) throw tooManyPlacements();
      const base = single(baseCells(grid)[kind]);
      const step = difference(translated(base, alongAxis(grid, axis, period)), base);
      const tiling = this.remembered(`period ${axis} ${kind}`, step, bar);
      const times = at[axis] > to[axis] ? from.weight : -from.weight;
      for (let x = low; x < high; x += period) total.add(tiling, at.with(axis, x), times);
      at[axis] = to[axis];
      bar.advance(0);
    });
  }

  private remembered(name: string, region: CellSum, bar: Progress): Placement[] {
    const tiling =
      this.known.get(name) ??
      searchSignedTiling(this.tiles, region, this.grid, bar) ??
      solveInWindow(this.tiles, region, this.grid, bar) ??
      this.fromCofactors(region);
    this.known.set(name, tiling);
    return tiling;
  }

  /** Always works, but may take many tiles, with large weights. */
  private fromCofactors(region: CellSum): Placement[] {
    const { multipliers } = this.quotient.basis.engine.cofactors(toSparse(region, this.grid));
    return this.tiles.flatMap((_, tile) =>
      gathered(fromSparse(multipliers[tile], this.grid)).map(({ cell, weight }) => ({
        tile,
        offset: cell.slice(0, this.grid.dimension),
        weight,
      })),
    );
  }
}
