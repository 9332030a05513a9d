// Where the cells of a region are drawn. Past two dimensions, the layers are set side by side.
import { latticeToPlane, triangleCorners } from "../../algebra/triangular-lattice.js";
import { type Color, mixColors } from "../../display/figures/colors.js";
import type { DrawingMark } from "../../display/figures/marks.js";
import { type Cell, type Extent, extentOf, type Grid, moved } from "../regions/cells.js";

type Point = [x: number, y: number];

/** Past this many cells, a figure is refused, and a value shows as a sentence. */
export const MAX_DRAWN_CELLS = 12_000;
/** Past this width or height, cells are too small to hold a number. */
const MAX_LABELLED_SPAN = 32;
const MAX_DRAWN_SPAN = 2000;

const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
/** In thirds of the axial coordinates. */
const HEXAGON = [
  [1, 1],
  [-1, 2],
  [-2, 1],
  [-1, -1],
  [1, -2],
  [2, -1],
];

export function pale(color: Color, share = 0.55): string {
  return mixColors(color, "white", share);
}

const GRID_LINE = pale("black", 0.45);

export class Chart {
  private readonly extent: Extent;
  private readonly count: number;

  /** `terms` are all that will be drawn. */
  constructor(
    terms: readonly { cell: Cell }[],
    readonly grid: Grid,
  ) {
    this.extent = extentOf(terms, grid);
    this.count = terms.length;
  }

  get isDrawable(): boolean {
    return this.count <= MAX_DRAWN_CELLS && Math.max(...this.size) <= MAX_DRAWN_SPAN;
  }

  get hasRoomForLabels(): boolean {
    return Math.max(...this.size) <= MAX_LABELLED_SPAN;
  }

  /** Throws unless the chart `isDrawable`. */
  check(caller: string): this {
    if (this.isDrawable) return this;
    throw new RangeError(
      `${caller}: this is too large to draw. A figure takes ${MAX_DRAWN_CELLS} cells, ` +
        `at most ${MAX_DRAWN_SPAN} apart.`,
    );
  }

  /** Anticlockwise. Two cells give a common corner exactly the same coordinates. */
  polygon(cell: Cell): Point[] {
    const near = moved(cell, this.extent.corner, -1);
    const { lattice } = this.grid;
    if (lattice === "triangular") return triangleCorners(near).map(latticeToPlane);
    const [x, y] = this.flattened(near);
    if (lattice === "square") return SQUARE.map(([a, b]) => [x + a, y + b]);
    return HEXAGON.map(([a, b]) => latticeToPlane([(3 * x + a) / 3, (3 * y + b) / 3]));
  }

  centre(cell: Cell): Point {
    const corners = this.polygon(cell);
    const mean = (k: number): number => corners.reduce((sum, p) => sum + p[k], 0) / corners.length;
    return [mean(0), mean(1)];
  }

  /** The sides that belong to only one of the cells. */
  outline(cells: readonly Cell[]): Point[][] {
    const sides = new Map<string, Point[]>();
    for (const corners of cells.map((cell) => this.polygon(cell))) {
      corners.forEach((from, k) => {
        const to = corners[(k + 1) % corners.length];
        if (!sides.delete(`${to} ${from}`)) sides.set(`${from} ${to}`, [from, to]);
      });
    }
    return [...sides.values()];
  }

  /** One mark for each colour. */
  fills(
    items: readonly { cell: Cell; color: string }[],
    outlineOf: (color: string) => string = () => GRID_LINE,
  ): DrawingMark[] {
    const groups = new Map<string, Point[][]>();
    for (const { cell, color } of items) {
      if (!groups.has(color)) groups.set(color, []);
      groups.get(color)!.push(this.polygon(cell));
    }
    const width = this.hasRoomForLabels ? 0.8 : 0.3;
    return Array.from(groups, ([color, polygons]) => ({
      polygons,
      color,
      outline: outlineOf(color),
      width,
    }));
  }

  labels(items: readonly { cell: Cell; text: string }[]): DrawingMark[] {
    if (!this.hasRoomForLabels || items.length === 0) return [];
    const text = items.map((item) => item.text.replaceAll("-", "−"));
    const at = items.map(({ cell }) => this.centre(cell));
    const fit = { square: 0.78, hexagonal: 0.72, triangular: 0.42 }[this.grid.lattice];
    return [{ text, at, color: "black", size: 16, fit }];
  }

  /** In dimension 3, the height of each layer, under it. */
  layerNames(): DrawingMark[] {
    const { corner, spans } = this.extent;
    if (this.grid.dimension !== 3 || spans[2] > 12) return [];
    const layers = Array.from({ length: spans[2] + 1 }, (_, z) => z);
    const text = layers.map((z) => `z = ${corner[2] + z}`.replace("-", "−"));
    const at = layers.map((z) => moved(this.flattened([0, 0, z]), [(spans[0] + 1) / 2, -0.8]));
    return [{ text, at, size: 13 }];
  }

  private get size(): Point {
    const { spans } = this.extent;
    const [width, height] = this.flattened(spans);
    return this.grid.dimension === 3
      ? [Math.max(width, this.perRow * (spans[0] + 2)), -height + 2 * spans[1]]
      : [width, height];
  }

  /** How many layers of cubes go in a row of the picture. */
  private get perRow(): number {
    const [width, height, depth] = this.extent.spans;
    const wanted = Math.sqrt((2.2 * (depth + 1) * (height + 3)) / (width + 2));
    const rows = depth < 3 ? 1 : Math.max(1, Math.round((depth + 1) / wanted));
    return Math.ceil((depth + 1) / rows);
  }

  private flattened([x, y = 0, ...others]: Cell): Point {
    const { spans } = this.extent;
    if (others.length === 1) {
      const [column, row] = [others[0] % this.perRow, Math.floor(others[0] / this.perRow)];
      return [x + column * (spans[0] + 2), y - row * (spans[1] + 3)];
    }
    // Each further axis repeats the whole picture, across and upwards in turn.
    const point: Point = [x, y];
    const sides = [spans[0] + 1, spans[1] + 1];
    others.forEach((z, k) => {
      const pitch = sides[k % 2] + 1 + (k >> 1);
      point[k % 2] += z * pitch;
      sides[k % 2] += spans[k + 2] * pitch;
    });
    return point;
  }
}
