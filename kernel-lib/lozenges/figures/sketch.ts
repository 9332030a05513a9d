// What the figures of this chapter share. Their marks are in lattice coordinates until `sketch`.
import {
  type LatticePoint,
  latticeToPlane,
  triangleCorners,
} from "../../algebra/triangular-lattice.js";
import { readBoolean, readOptions } from "../../arguments/read.js";
import { colorScale, mixColors } from "../../display/figures/colors.js";
import { type Drawing, drawing } from "../../display/figures/drawing.js";
import {
  FIGURE_KEYS,
  type FigureOptions,
  readFigureOptions,
} from "../../display/figures/figure.js";
import type { AreaStyle, DrawingMark } from "../../display/figures/marks.js";
import type { MimeBundle } from "../../display/host.js";
import type { Domain } from "../domains/domain.js";
import { type Mesh, pointOf, triangleOf } from "../domains/mesh.js";
import type { VertexHeight } from "../heights.js";

export type Point = readonly number[];

export interface SketchOptions extends FigureOptions {
  /** By default the page is turned so that a points up, and cubes stand on a floor. */
  upright?: boolean;
}

export type Shapes = AreaStyle & { polygons: Point[][] };

/** Above this many triangles, a picture has no lines between its shapes. */
export const MOST_OUTLINED = 10_000;
const MOST_DRAWN = 100_000;
export const MOST_LABELLED = 600;

export function readSketchOptions<T extends SketchOptions>(
  options: T | undefined,
  caller: string,
  keys: readonly (keyof T & string)[] = [],
): [own: Partial<T>, common: SketchOptions] {
  const read = readOptions<T>(options, `${caller}: options`, [...keys, ...FIGURE_KEYS, "upright"]);
  const given = Object.entries(readFigureOptions(read, caller)).filter(
    ([, value]) => value !== undefined,
  );
  const upright = readBoolean(read.upright ?? true, `${caller}: upright`);
  return [read, { ...Object.fromEntries(given), upright }];
}

export function checkDrawable({ area }: Domain, caller: string, most = MOST_DRAWN): void {
  if (area > most) {
    throw new RangeError(`${caller}: this picture takes at most ${most} triangles, not ${area}.`);
  }
}

/** A value's own picture with its text, or the text alone if the picture would be too large. */
export function shown(region: Domain, text: string, draw: () => Drawing): MimeBundle {
  if (region.area > MOST_DRAWN) return { "text/plain": `${text}. It is too large to draw.` };
  return { ...draw().toBundle(), "text/plain": text };
}

export function onPage(point: Point, upright = true): number[] {
  const [x, y] = latticeToPlane(point);
  return upright ? [-y, x] : [x, y];
}

const PLACED = ["points", "line", "segments", "arrows", "polygons", "circles", "at"];

export function sketch(marks: DrawingMark[], { upright, ...options }: SketchOptions = {}): Drawing {
  const place = (value: unknown[]): unknown[] =>
    typeof value[0] === "number"
      ? onPage(value as number[], upright)
      : value.map((item) => place(item as unknown[]));
  const placed = marks.map((mark) =>
    Object.fromEntries(
      Object.entries(mark).map(([key, value]) => [
        key,
        PLACED.includes(key) ? place(value) : value,
      ]),
    ),
  );
  return drawing(placed as unknown as DrawingMark[], options);
}

export function between(from: Point, to: Point, share = 0.5): number[] {
  return from.map((x, axis) => x + share * (to[axis] - x));
}

/** The corners of the lozenge across a side of a dark triangle, from the higher end of that side. */
export function lozengeCorners(dark: Point, side: number): LatticePoint[] {
  const corners = triangleCorners(dark);
  const [top, bottom, near] = [0, 1, 2].map((k) => corners[(side + k) % 3]);
  return [top, [top[0] + bottom[0] - near[0], top[1] + bottom[1] - near[1]], bottom, near];
}

export function cornersOf({ codes }: Mesh, triangle: number): LatticePoint[] {
  return triangleCorners(triangleOf(codes[triangle]));
}

export function lineWidthFor({ area }: Domain): number {
  return area <= 150 ? 1.2 : area <= 1000 ? 0.8 : 0.4;
}

export function boundaryMark({ mesh, loops }: Domain, width = 2): Shapes {
  const polygons = loops.map(({ vertices }) =>
    vertices
      .map((vertex) => pointOf(mesh, vertex))
      .filter(([x, y], k, all) => {
        const [before, after] = [all.at(k - 1)!, all[(k + 1) % all.length]];
        return before[0] + after[0] !== 2 * x || before[1] + after[1] !== 2 * y;
      }),
  );
  return { polygons, color: "none", outline: "black", width };
}

/** Coloured dots with a white rim, which stand out on any lozenge. */
export function dotMarks(
  points: readonly Point[],
  color: string,
  name: string,
  size = 10,
): DrawingMark[] {
  if (points.length === 0) return [];
  return [
    { points, color: "white", size: 1.4 * size },
    { points, color, size, name },
  ];
}

/** Numbers in discs, from blue for the lowest to yellow for the highest. */
export function heightMarks(
  heights: readonly VertexHeight[],
  range?: readonly number[],
): DrawingMark[] {
  const values = heights.map(({ height }) => height);
  const [least, most] = range ?? [Math.min(...values), Math.max(...values)];
  const share = (height: number): number => (height - least) / (most - least || 1);
  const byVertex = new Map<string, VertexHeight[]>();
  for (const item of heights)
    byVertex.set(`${item.vertex}`, [...(byVertex.get(`${item.vertex}`) ?? []), item]);
  // Where a ring closes, the two heights sit side by side.
  const placed = [...byVertex.values()].flatMap((items) =>
    items.map(({ vertex: [x, y], height }, k) => ({
      at: [x + 0.46 * (k - (items.length - 1) / 2), y],
      height,
    })),
  );
  const discs = [...new Set(values)].map((value) => ({
    circles: placed.filter(({ height }) => height === value).map(({ at }) => at),
    radius: 0.22,
    color: mixColors(colorScale(share(value)), "white", 0.55),
  }));
  const text = placed.map(({ height }) => height);
  return [...discs, { text, at: placed.map(({ at }) => at), color: "black", fit: 0.36, size: 17 }];
}
