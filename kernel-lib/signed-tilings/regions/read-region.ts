import { literal } from "../../arguments/literal.js";
import { type Integer, readArray, readSmallInteger, wrongType } from "../../arguments/read.js";
import { knownNames, shapeNamed, shapesNamed } from "./catalogue.js";
import {
  type Cell,
  cellKey,
  type CellKey,
  type CellSum,
  describeGrid,
  extentOf,
  compareCells,
  type Grid,
  unweighted,
} from "./cells.js";
import { isPicture, readPicture } from "./picture.js";
import { Region } from "./region.js";

export const MAX_CELLS = 2_000_000;
export const MAX_DIMENSION = 12;
/** Sums and differences of a few coordinates stay exact. */
const MAX_COORDINATE = 1e15;

/** A region, its cells, a picture of `#` and `.`, a name such as `"domino"`, or a `domain`. */
export type RegionLike =
  Region | readonly (readonly Integer[])[] | string | { readonly triangles: readonly Cell[] };

export function readCoordinate(value: unknown, place: string): number {
  return readSmallInteger(value, place, { min: -MAX_COORDINATE, max: MAX_COORDINATE });
}

function isCell(value: unknown, { lattice, dimension }: Grid): value is number[] {
  const isTriangle = lattice === "triangular";
  if (!Array.isArray(value) || value.length !== dimension + Number(isTriangle)) return false;
  for (let k = 0; k < value.length; k++) {
    if (!Number.isInteger(value[k]) || Math.abs(value[k]) > MAX_COORDINATE) return false;
  }
  return !isTriangle || value[2] === 0 || value[2] === 1;
}

export function readCell(value: unknown, place: string, grid: Grid): Cell {
  const names = ["x", "y", "z"].slice(0, grid.dimension);
  if (grid.lattice === "triangular") names.push("t");
  const length = Math.max(grid.dimension, names.length);
  if (!Array.isArray(value) || value.length !== length) {
    const form = length > 3 ? `${length} integers` : `[${names.join(", ")}]`;
    throw wrongType(place, `a cell of ${describeGrid(grid)}, that is ${form}`, value);
  }
  const cell = readArray(value, place, readCoordinate);
  if (grid.lattice === "triangular") {
    readSmallInteger(cell[2], `${place}[2]`, { min: 0, max: 1, advice: "0 is up, and 1 is down." });
  }
  return cell;
}

function checkGrid(region: Region, place: string, wanted: Partial<Grid>): Region {
  const { lattice = region.lattice, dimension = region.dimension } = wanted;
  if (lattice === region.lattice && dimension === region.dimension) return region;
  const other = describeGrid({ lattice, dimension });
  throw new TypeError(`${place} is on ${describeGrid(region)}, but it must be on ${other}.`);
}

/** The cells in the order given, and their grid. They are not copied. */
export function readCells(
  value: unknown,
  place: string,
  wanted: Partial<Grid>,
): { cells: readonly Cell[]; grid: Grid } {
  const { lattice = "square" } = wanted;
  const { triangles } = (value ?? {}) as { triangles?: unknown };
  let known = value instanceof Region ? value : undefined;
  if (typeof value === "string" && !isPicture(value)) known = readName(value, place);
  if (triangles) known = readRegion(triangles, `${place}.triangles`, { lattice: "triangular" });
  if (known) return { cells: known.cells, grid: checkGrid(known, place, wanted) };
  if (typeof value === "string") {
    const grid = { lattice, dimension: wanted.dimension ?? 2 };
    if (value.length > 4 * MAX_CELLS) {
      throw new RangeError(`${place} has more than ${4 * MAX_CELLS} characters, the limit.`);
    }
    return { cells: readPicture(value, place, lattice, grid.dimension), grid };
  }
  if (!Array.isArray(value)) {
    const expected = 'a region, cells such as [[0, 0], [1, 0]], or a picture such as "#./##"';
    throw wrongType(place, expected, value);
  }
  if (value.length > MAX_CELLS) {
    throw new RangeError(`${place} has ${value.length} cells, and the limit is ${MAX_CELLS}.`);
  }
  const first = Array.isArray(value[0]) && !Array.isArray(value[0][0]) ? value[0].length : 0;
  const dimension = wanted.dimension ?? ((lattice === "square" && first) || 2);
  if (dimension > MAX_DIMENSION) {
    throw new RangeError(`${place} has the dimension ${dimension}; the limit is ${MAX_DIMENSION}.`);
  }
  const grid = { lattice, dimension };
  if (value.findIndex((cell) => !isCell(cell, grid)) < 0) return { cells: value, grid };
  return { cells: readArray(value, place, (cell, at) => readCell(cell, at, grid)), grid };
}

function readName(name: string, place: string): Region {
  const shape = shapeNamed(name);
  if (shape) return readRegion(shape.picture, place, { lattice: shape.lattice });
  const advice =
    shapesNamed(name).length > 0
      ? `It names a family, whose tiles are tileFamily(${literal(name)}).`
      : `A picture has # for each cell. The names are ${knownNames()}.`;
  throw new RangeError(`${place} is ${literal(name)}, which is not the name of a shape. ${advice}`);
}

function firstRepeat(sum: CellSum, grid: Grid): Cell | undefined {
  const { corner, spans } = extentOf(sum, grid);
  const volume = spans.reduce((product, span) => product * (span + 1), 2);
  if (volume > 64 * sum.length) {
    const keys = new Set<CellKey>();
    return sum.find(({ cell }) => keys.size === keys.add(cellKey(cell)).size)?.cell;
  }
  const seen = new Uint8Array(volume);
  for (const { cell } of sum) {
    let index = cell[grid.dimension] ?? 0;
    for (let k = 0; k < spans.length; k++) index = index * (spans[k] + 1) + (cell[k] - corner[k]);
    if (seen[index]++ > 0) return cell;
  }
  return undefined;
}

/** Refuses a cell that is listed twice: it might mean the weight 2, or be a slip. */
function checkDistinct(sum: CellSum, grid: Grid, place: string): CellSum {
  const twice = firstRepeat(sum, grid);
  if (!twice) return sum;
  throw new RangeError(
    `${place} has the cell ${literal(twice)} twice. ` +
      "To count a cell twice, write region(cells, { weights }).",
  );
}

export function regionOfDistinct(sum: CellSum, grid: Grid, place: string): Region {
  // Adding zero turns -0 into 0.
  const copies = sum.map(({ cell, weight }) => ({ cell: cell.map((x) => x + 0), weight }));
  return new Region(checkDistinct(copies, grid, place), grid);
}

export function readRegion(value: unknown, place: string, wanted: Partial<Grid> = {}): Region {
  if (value instanceof Region) return checkGrid(value, place, wanted);
  const { cells, grid } = readCells(value, place, wanted);
  return regionOfDistinct(unweighted(cells), grid, place);
}

/** For a long list that is only looked at: when it is in order, nothing is copied. */
export function readDistinctCells(value: unknown, place: string, grid: Grid): readonly Cell[] {
  const { cells } = readCells(value, place, grid);
  const isRising = cells.every((cell, k) => k === 0 || compareCells(cells[k - 1], cell) < 0);
  if (!isRising) checkDistinct(unweighted(cells), grid, place);
  return cells;
}
