// Cells, and sums of cells with integer weights. Nothing here checks its arguments.
import { triangleNeighbours } from "../../algebra/triangular-lattice.js";

export const LATTICES = ["square", "hexagonal", "triangular"] as const;

/** The square lattice has any dimension: its cells are squares, cubes, and so on. */
export type Lattice = (typeof LATTICES)[number];

/** `[x, y, …]` for a square or a cube, axial `[x, y]` for a hexagon, `[x, y, t]` for a triangle. */
export type Cell = readonly number[];

export interface Grid {
  readonly lattice: Lattice;
  /** The length of a translation. A triangle has one more coordinate, t, which none changes. */
  readonly dimension: number;
}

export interface WeightedCell {
  readonly cell: Cell;
  readonly weight: bigint;
}

/** The sum of its items. A cell may come twice, or with the weight 0, until it is `gathered`. */
export type CellSum = readonly WeightedCell[];

export interface Extent {
  /** The least coordinates, and how far the greatest are from them. */
  readonly corner: number[];
  readonly spans: number[];
}

export function origin({ dimension }: Grid): number[] {
  return new Array<number>(dimension).fill(0);
}

export function alongAxis(grid: Grid, axis: number, length: number): number[] {
  return origin(grid).with(axis, length);
}

/** The cells at the origin, of which all others are translates: two triangles, or else one cell. */
export function baseCells(grid: Grid): Cell[] {
  return grid.lattice === "triangular" ? [0, 1].map((t) => [0, 0, t]) : [origin(grid)];
}

export function single(cell: Cell, weight = 1n): CellSum {
  return [{ cell, weight }];
}

export function unweighted(cells: readonly Cell[]): CellSum {
  return cells.map((cell) => ({ cell, weight: 1n }));
}

export function moved(cell: Cell, offset: readonly number[], times = 1): number[] {
  return cell.map((x, axis) => (axis < offset.length ? x + times * offset[axis] : x));
}

export function translated(sum: CellSum, offset: readonly number[], times = 1): CellSum {
  return sum.map(({ cell, weight }) => ({ cell: moved(cell, offset, times), weight }));
}

export function scaled(sum: CellSum, factor: bigint): CellSum {
  return sum.map(({ cell, weight }) => ({ cell, weight: weight * factor }));
}

export function compareCells(a: Cell, b: Cell): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] - b[k];
  return 0;
}

export type CellKey = number | string;

/** For a `Map` of cells of one length. Near the origin it is a number, which is quicker than text. */
export function cellKey(cell: Cell): CellKey {
  const radix = cell.length <= 2 ? 2 ** 15 : 2 ** 10;
  if (cell.length > 5) return cell.join();
  let key = 0;
  for (const x of cell) {
    if (2 * Math.abs(x) >= radix) return cell.join();
    key = key * radix + x;
  }
  return key;
}

/** Each cell once, in the order in which it first came, and none of weight 0. */
export function gathered(sum: Iterable<WeightedCell>): WeightedCell[] {
  const totals = new Map<CellKey, { cell: Cell; weight: bigint }>();
  for (const { cell, weight } of sum) {
    const key = cellKey(cell);
    const total = totals.get(key);
    if (total) total.weight += weight;
    else totals.set(key, { cell, weight });
  }
  return [...totals.values()].filter(({ weight }) => weight !== 0n);
}

export function extentOf(sum: readonly { cell: Cell }[], grid: Grid): Extent {
  const [corner, spans] = [origin(grid), origin(grid)];
  for (let axis = 0; axis < grid.dimension && sum.length > 0; axis++) {
    let [least, most] = [Infinity, -Infinity];
    for (const { cell } of sum) {
      if (cell[axis] < least) least = cell[axis];
      if (cell[axis] > most) most = cell[axis];
    }
    [corner[axis], spans[axis]] = [least, most - least];
  }
  return { corner, spans };
}

/** The translate whose least coordinates are 0. */
export function atOrigin(sum: CellSum, grid: Grid): CellSum {
  return translated(sum, extentOf(sum, grid).corner, -1);
}

/** The points with 0 ≤ xᵢ < sides[i], in lexicographic order. */
export function pointsOfBox(sides: readonly number[]): number[][] {
  let points: number[][] = [[]];
  for (const length of sides) {
    points = points.flatMap((point) => Array.from({ length }, (_, x) => point.concat(x)));
  }
  return points;
}

/** Two halves, on either side of the middle of the longest span, which must not be 0. */
export function halves(sum: CellSum, { corner, spans }: Extent): CellSum[] {
  const axis = spans.indexOf(Math.max(...spans));
  const middle = corner[axis] + Math.floor(spans[axis] / 2);
  return [true, false].map((isLow) => sum.filter(({ cell }) => cell[axis] <= middle === isLow));
}

/** The parts that empty bands wider than `gap` separate along some axis. One, if there is none. */
export function separated(sum: CellSum, grid: Grid, gap: number): CellSum[] {
  for (let axis = 0; axis < grid.dimension; axis++) {
    const used = [...new Set(sum.map(({ cell }) => cell[axis]))].sort((a, b) => a - b);
    const partOf = new Map<number, number>();
    const parts: WeightedCell[][] = [];
    used.forEach((x, k) => {
      if (k === 0 || x - used[k - 1] > gap) parts.push([]);
      partOf.set(x, parts.length - 1);
    });
    if (parts.length < 2) continue;
    for (const item of sum) parts[partOf.get(item.cell[axis])!].push(item);
    return parts;
  }
  return [sum];
}

/** The cells that share a side, or a face, with this one. */
export function neighboursOf(cell: Cell, grid: Grid): Cell[] {
  if (grid.lattice === "triangular") return triangleNeighbours(cell);
  const steps = cell.map((_, axis) => alongAxis(grid, axis, 1));
  if (grid.lattice === "hexagonal") steps.push([1, -1]);
  return steps.flatMap((step) => [moved(cell, step), moved(cell, step, -1)]);
}

export function describeGrid({ lattice, dimension }: Grid): string {
  return `the ${lattice} lattice${lattice === "square" ? ` of dimension ${dimension}` : ""}`;
}
