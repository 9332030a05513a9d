// Ordinary tilings. The search covers a cell that only one tile can still cover, or else the first
// free cell of a sweep, and remembers the count for each set of free cells that it has been through.
import type { Progress } from "../../display/progress.js";
import { type Cell, cellKey, type CellSum, extentOf, type Grid, moved } from "../regions/cells.js";
import type { Placement } from "./placements.js";

/** In bytes, as estimated. */
const MAX_MEMORY = 400e6;
const MAX_INCIDENCES = 20_000_000;

interface Option {
  readonly tile: number;
  readonly offset: number[];
  readonly cells: number[];
  /** How many of its cells are covered. It can be placed when there are none. */
  blocked: number;
}

interface Choice {
  readonly options: Option[];
  tried: number;
  count: bigint;
  /** The first free cell, and the last covered one, before the choice. */
  readonly first: number;
  readonly last: number;
  /** Left out when there is a single option. */
  readonly state?: string;
}

/** Along the longest of the spans, so that the frontier is short. */
export function inSweepOrder(
  region: CellSum,
  grid: Grid,
  { spans } = extentOf(region, grid),
): CellSum {
  const axes = [...spans.keys()].sort((a, b) => spans[b] - spans[a]);
  if (grid.lattice === "triangular") axes.push(2);
  return region.toSorted((a, b) => {
    for (const axis of axes) if (a.cell[axis] !== b.cell[axis]) return a.cell[axis] - b.cell[axis];
    return 0;
  });
}

/** The translation from one cell to another, unless they are triangles of different kinds. */
export function offsetBetween(from: Cell, to: Cell, { dimension }: Grid): number[] | undefined {
  return from[dimension] === to[dimension] ? moved(to.slice(0, dimension), from, -1) : undefined;
}

export class ExactCover {
  private readonly optionsAt: Option[][];
  /** For each cell, how many options can still be placed on it. */
  private readonly room: Int32Array;
  /** One bit for each cell. */
  private readonly covered: Uint16Array;
  /** Cells that were left with at most one option: by the last tile placed, and by earlier ones. */
  private readonly fresh: number[];
  private readonly tight: number[] = [];
  private memory = 0;
  private readonly known = new Map<string, bigint>();

  constructor(tiles: readonly CellSum[], region: CellSum, grid: Grid, caller: string) {
    if (region.length * tiles.flat().length > MAX_INCIDENCES) {
      throw new RangeError(
        `${caller}: the cells of the region times those of the tiles pass ${MAX_INCIDENCES}, the limit.`,
      );
    }
    const cells = inSweepOrder(region, grid).map(({ cell }) => cell);
    const indexOf = new Map(cells.map((cell, k) => [cellKey(cell), k]));
    this.optionsAt = cells.map(() => []);
    for (const cell of cells) {
      tiles.forEach((shape, tile) => {
        const offset = offsetBetween(shape[0].cell, cell, grid);
        const under = offset && shape.map((t) => indexOf.get(cellKey(moved(t.cell, offset))) ?? -1);
        if (!under || under.includes(-1)) return;
        const option = { tile, offset, cells: under, blocked: 0 };
        for (const k of under) this.optionsAt[k].push(option);
      });
    }
    this.room = Int32Array.from(this.optionsAt, ({ length }) => length);
    this.covered = new Uint16Array((cells.length >> 4) + 1);
    this.fresh = [...cells.keys()].filter((k) => this.room[k] <= 1);
  }

  /** A tiling, `null` if there is none, or `undefined` if `maxSteps` were not enough to tell. */
  find(bar: Progress, maxSteps = Infinity): Placement[] | null | undefined {
    const path: Choice[] = [];
    const count = this.search(path, true, maxSteps, bar);
    if (!count) return count === 0n ? null : undefined;
    return path.map(({ options, tried }) => {
      const { tile, offset } = options[tried - 1];
      return { tile, offset, weight: 1n };
    });
  }

  count(bar: Progress, maxSteps = Infinity): bigint | undefined {
    return this.search([], false, maxSteps, bar);
  }

  private search(
    path: Choice[],
    stopsAtFirst: boolean,
    maxSteps: number,
    bar: Progress,
  ): bigint | undefined {
    let outcome = this.enter(0, -1);
    for (let steps = 0; steps < maxSteps; steps++, bar.advance()) {
      if (typeof outcome !== "bigint") path.push(outcome);
      else if (path.length === 0 || (stopsAtFirst && outcome > 0n)) return outcome;
      const choice = path.at(-1)!;
      if (typeof outcome === "bigint") {
        choice.count += outcome;
        this.toggle(choice.options[choice.tried - 1], -1);
      }
      if (choice.tried < choice.options.length) {
        const option = choice.options[choice.tried++];
        this.toggle(option, 1);
        outcome = this.enter(choice.first, Math.max(choice.last, ...option.cells));
      } else {
        outcome = path.pop()!.count;
        if (choice.state !== undefined) this.remember(choice.state, outcome, stopsAtFirst);
      }
    }
    return undefined;
  }

  private remember(state: string, count: bigint, mayForget: boolean): void {
    this.memory += 150 + 2 * state.length;
    if (this.memory > MAX_MEMORY) {
      if (!mayForget) {
        throw new RangeError(
          `countOrdinaryTilings: region is too wide: it needs more than ${MAX_MEMORY / 1e6} MB, the limit.`,
        );
      }
      this.known.clear();
      this.memory = 0;
    }
    this.known.set(state, count);
  }

  private isCovered(cell: number): boolean {
    return ((this.covered[cell >> 4] >> (cell & 15)) & 1) === 1;
  }

  /** The number of ways to finish if it is known, and else the choice to make. */
  private enter(from: number, last: number): Choice | bigint {
    let first = from;
    while (this.isCovered(first)) first++;
    if (first === this.room.length) return 1n;
    const isTight = (k: number): boolean => this.room[k] <= 1 && !this.isCovered(k);
    const fresh = this.fresh.splice(0).filter(isTight);
    if (this.room[first] === 0 || fresh.some((k) => this.room[k] === 0)) return 0n;
    for (const k of fresh) this.tight.push(k);
    while (this.tight.length > 0 && !isTight(this.tight.at(-1)!)) this.tight.pop();
    const options = this.optionsAt[this.tight.at(-1) ?? first].filter((o) => o.blocked === 0);
    if (options.length === 1) return { options, tried: 0, count: 0n, first, last };
    const state = `${first} ${this.covered.subarray(first >> 4, (last >> 4) + 1).join()}`;
    return this.known.get(state) ?? { options, tried: 0, count: 0n, first, last, state };
  }

  /** Places a tile, or with −1 takes it back. */
  private toggle({ cells }: Option, step: 1 | -1): void {
    for (const cell of cells) {
      this.covered[cell >> 4] ^= 1 << (cell & 15);
      for (const option of this.optionsAt[cell]) {
        option.blocked += step;
        if (option.blocked !== (step === 1 ? 1 : 0)) continue;
        for (const k of option.cells) {
          this.room[k] -= step;
          if (step === 1 && this.room[k] <= 1) this.fresh.push(k);
        }
      }
    }
  }
}
