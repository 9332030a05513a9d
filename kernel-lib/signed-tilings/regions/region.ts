import {
  type Integer,
  readArray,
  readChoice,
  readInteger,
  readOptions,
  readSmallInteger,
} from "../../arguments/read.js";
import { Displayable } from "../../display/displayable.js";
import type { MimeBundle } from "../../display/host.js";
import { describeRegion, regionView } from "../figures/region-figures.js";
import {
  type Cell,
  cellKey,
  type CellSum,
  compareCells,
  gathered,
  type Grid,
  type Lattice,
  LATTICES,
  scaled,
  translated,
} from "./cells.js";
import {
  MAX_DIMENSION,
  readCell,
  readCells,
  readCoordinate,
  readRegion,
  type RegionLike,
  regionOfDistinct,
} from "./read-region.js";

/**
 * Finitely many cells of a lattice, each with an integer weight, which is 1 unless one is given.
 * A tile is a region too. It never changes, and shows as a picture. Make one with `region`.
 *
 * @example
 * ```ts
 * const board = box(8, 8).without([[0, 0], [7, 7]]);
 * board.size; // => 62
 * const difference = region("##").sub(region("##").translate([1, 0]));
 * difference.cells; // => [[0, 0], [2, 0]]
 * difference.weights; // => [1n, -1n]
 * ```
 */
export class Region extends Displayable {
  readonly lattice: Lattice;
  readonly dimension: number;
  /** The cells and their weights, in lexicographic order. No weight is 0. */
  readonly terms: CellSum;

  /** Takes distinct cells, and does not check them. `region` does. */
  constructor(terms: CellSum, grid: Grid) {
    super();
    if (!Array.isArray(terms) || !grid?.dimension) {
      throw new TypeError('Write region("#./##"), without new, to make a region.');
    }
    [this.lattice, this.dimension] = [grid.lattice, grid.dimension];
    const present = (terms as CellSum).filter(({ weight }) => weight !== 0n);
    this.terms = Object.freeze(present.sort((a, b) => compareCells(a.cell, b.cell)));
  }

  /** A new list, in lexicographic order. */
  get cells(): number[][] {
    return this.terms.map(({ cell }) => [...cell]);
  }

  /** One for each of `cells`. */
  get weights(): bigint[] {
    return this.terms.map(({ weight }) => weight);
  }

  /** The number of cells, whatever their weights. */
  get size(): number {
    return this.terms.length;
  }

  /** 0 outside the region. */
  weightAt(cell: readonly Integer[]): bigint {
    const wanted: Cell = readCell(cell, "weightAt: cell", this);
    for (let [low, high] = [0, this.size]; low < high;) {
      const middle = (low + high) >> 1;
      const side = compareCells(this.terms[middle].cell, wanted);
      if (side === 0) return this.terms[middle].weight;
      [low, high] = side < 0 ? [middle + 1, high] : [low, middle];
    }
    return 0n;
  }

  /** The offset is `[x, y]` on the triangular lattice too. */
  translate(offset: readonly Integer[]): Region {
    const by = readArray(offset, "translate: offset", readCoordinate, { length: this.dimension });
    const terms = translated(this.terms, by);
    for (const { cell } of terms) for (const x of cell) readCoordinate(x, "translate: a result");
    return new Region(terms, this);
  }

  /** Weights add where the two overlap. */
  add(other: RegionLike): Region {
    const { terms } = readRegion(other, "add: other", this);
    return new Region(gathered([...this.terms, ...terms]), this);
  }

  /** A cell that only `other` has gets a negative weight. */
  sub(other: RegionLike): Region {
    return this.add(readRegion(other, "sub: other", this).times(-1));
  }

  /** The cells that are not in `other`. */
  without(other: RegionLike): Region {
    const removed = new Set(readCells(other, "without: other", this).cells.map(cellKey));
    const kept = this.terms.filter(({ cell }) => !removed.has(cellKey(cell)));
    return new Region(kept, this);
  }

  /** Multiplies each weight. */
  times(factor: Integer): Region {
    return new Region(scaled(this.terms, readInteger(factor, "times: factor")), this);
  }

  /** The same cells, at the same place, with the same weights. */
  equals(other: RegionLike): boolean {
    return this.sub(readRegion(other, "equals: other", this)).size === 0;
  }

  override toString(): string {
    return describeRegion(this);
  }

  toBundle(): MimeBundle {
    return regionView(this).toBundle();
  }

  protected override summary(): string {
    return `[${this}]`;
  }
}

/** The options of `region`. */
export interface RegionOptions {
  /** `"square"` by default. */
  lattice?: Lattice;
  /** One for each cell, in the order of the list, or of reading. 1 by default. */
  weights?: readonly Integer[];
  /** With 3, blank lines cut a picture into the layers z = 0, 1… */
  dimension?: Integer;
}

export function readLattice(value: unknown, caller: string): Lattice | undefined {
  return value === undefined ? undefined : readChoice(value, `${caller}: lattice`, LATTICES);
}

/**
 * A region or a tile, from its cells, its name, or a picture in which `#` is a cell and `.` is
 * none. Rows end at a line break or at `/`, and the last is y = 0. Indentation does not count.
 * On the triangular lattice, a row alternates triangles that point up and down.
 *
 * @example
 * ```ts
 * region(`
 *   .#.
 *   ###
 * `).cells; // => [[0, 0], [1, 0], [1, 1], [2, 0]]
 * region("T-tetromino").equals(".#./###"); // => true
 * region("###", { lattice: "triangular" }).cells; // => [[0, 0, 0], [0, 0, 1], [1, 0, 0]]
 * region([[0, 0, 0], [0, 0, 1]], { weights: [2, -1] }).dimension; // => 3
 * ```
 */
export function region(source: RegionLike, options?: RegionOptions): Region;
// This one lets `list.map(region)` type-check. It passes an index as options.
export function region(source: RegionLike): Region;
export function region(source: RegionLike, options?: RegionOptions): Region {
  const given = typeof options === "number" ? undefined : options;
  const read = readOptions(given, "region: options", ["lattice", "weights", "dimension"]);
  const lattice = readLattice(read.lattice, "region");
  const [min, max] = lattice && lattice !== "square" ? [2, 2] : [1, MAX_DIMENSION];
  const dimension =
    read.dimension === undefined
      ? undefined
      : readSmallInteger(read.dimension, "region: dimension", { min, max });
  const place = "region: source";
  if (read.weights === undefined) return readRegion(source, place, { lattice, dimension });
  const { cells, grid } = readCells(source, place, { lattice, dimension });
  const weights = readArray(read.weights, "region: weights", readInteger, { length: cells.length });
  const items = cells.map((cell, k) => ({ cell, weight: weights[k] }));
  return regionOfDistinct(items, grid, place);
}
