import type { Integer } from "../../arguments/read.js";
import { Displayable } from "../../display/displayable.js";
import type { MimeBundle } from "../../display/host.js";
import { colouringView } from "../figures/colouring-figures.js";
import { baseCells, type CellSum, type Grid, pointsOfBox, single } from "../regions/cells.js";
import { readCell, readRegion, type RegionLike } from "../regions/read-region.js";
import { Region } from "../regions/region.js";

/** A piece of the lattice to draw a colouring on, when no region is given. */
function sampleRegion(grid: Grid): Region {
  const side = [12, 6, 4][grid.dimension - 1] ?? 2;
  const sides = new Array<number>(grid.dimension).fill(side);
  const cells = pointsOfBox(baseCells(grid).length === 2 ? [4, 4, 2] : sides);
  return new Region(
    cells.flatMap((cell) => single(cell)),
    grid,
  );
}

/** A value for every cell of a lattice, such that each translate of each tile sums to 0. */
export class Colouring<Value> extends Displayable {
  constructor(
    /** The title of its picture. */
    readonly name: string,
    readonly grid: Grid,
    private readonly evaluate: (sum: CellSum) => Value,
    /** Values count modulo this integer, unless it is `null`. */
    readonly modulus: bigint | null = null,
    /** The region that its picture shows. */
    readonly drawnOn: Region = sampleRegion(grid),
  ) {
    super();
  }

  valueAt(cell: readonly Integer[]): Value {
    return this.evaluate(single(readCell(cell, "valueAt: cell", this.grid)));
  }

  /** The sum of the values of the cells, each times its weight. */
  total(region: RegionLike): Value {
    return this.evaluate(readRegion(region, "total: region", this.grid).terms);
  }

  override toString(): string {
    return this.name;
  }

  toBundle(): MimeBundle {
    return colouringView(this.drawnOn, (cell) => this.valueAt(cell), this.name).toBundle();
  }

  protected override summary(): string {
    return `[${this.name}]`;
  }
}
