import { abs } from "../../algebra/integers/basics.js";
import { dot } from "../../algebra/matrices/matrix.js";
import type { MatrixLike, VectorLike } from "../../algebra/matrices/read-matrix.js";
import { type Integer, readOptions } from "../../arguments/read.js";
import {
  FIGURE_KEYS,
  type FigureOptions,
  readFigureOptions,
} from "../../display/figures/figure.js";
import type { PlotMark } from "../../display/figures/marks.js";
import { type Plot, plot } from "../../display/figures/plot.js";
import { counted } from "../../display/text/wording.js";
import { readInequalities, solutionsOf } from "../inequalities.js";
import { largestOf } from "../vectors.js";
import { clipRectangle, type HalfPlane, type Point } from "./regions.js";

const MOST_POINTS = 5000;
/** With more, only one offset shows the periods. */
const MOST_ARROWS = 8;
const LARGEST_COORDINATE = 1e9;

/** A range that holds some coordinates, and at least nine integers. */
function rangeAround(values: number[]): Point {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = Math.max(1, Math.ceil((8 - most + least) / 2));
  return [least - margin - 0.5, most + margin + 0.5];
}

function integersIn([from, to]: Point): number[] {
  return Array.from({ length: to - from }, (_, k) => from + 0.5 + k);
}

/**
 * The solutions of Ax ≤ b in the plane: the offsets, the periods as arrows from them, and the other
 * integer points of the region.
 *
 * @example
 * ```ts
 * const figure = inequalityPlot([[1, -2], [-3, 1]], [1, 2]);
 * figure.data.find(({ name }) => name === "offsets")?.points; // => [[-1, -1]]
 * ```
 */
export function inequalityPlot(
  A: MatrixLike,
  b: VectorLike | Integer,
  options?: FigureOptions,
): Plot {
  const caller = "inequalityPlot";
  const [matrix, right] = readInequalities(A, b, caller);
  if (matrix[0].length !== 2) {
    throw new RangeError(`${caller}: A must have 2 columns, but it has ${matrix[0].length}.`);
  }
  const given = readFigureOptions(readOptions(options, `${caller}: options`, FIGURE_KEYS), caller);
  const exact = solutionsOf(matrix, right, caller);
  const sizes = [...matrix, right, ...exact.offsets].flat().map(abs);
  if (
    exact.offsets.length + exact.periods.length > MOST_POINTS ||
    largestOf(sizes) > LARGEST_COORDINATE
  ) {
    throw new RangeError(
      `${caller}: too large to draw: the limits are ${MOST_POINTS} offsets and periods, and numbers of 10^9.`,
    );
  }
  const [offsets, periods] = [exact.offsets, exact.periods].map((list) =>
    list.map((x) => x.map(Number)),
  );
  const starts = offsets.length * periods.length > MOST_ARROWS ? offsets.slice(-1) : offsets;
  const arrowsBy = (times: number): Point[][] =>
    starts.flatMap((from) =>
      periods.map((step) => [from, from.map((x, i) => x + times * step[i])]),
    );
  const landmarks = offsets.length > 0 ? [...offsets, ...arrowsBy(2).flat()] : [[0, 0]];
  const [xRange, yRange] = [0, 1].map((i) => rangeAround(landmarks.map((point) => point[i])));
  const isCrowded = (xRange[1] - xRange[0]) * (yRange[1] - yRange[0]) > MOST_POINTS;
  const grid = isCrowded
    ? []
    : integersIn(xRange).flatMap((x) => integersIn(yRange).map((y) => [x, y]));
  const isSolution = (point: Point): boolean =>
    matrix.every((row, i) => dot(row, point.map(BigInt)) <= right[i]);
  const isOffset = new Set(offsets.map(String));
  const halves = matrix.map(([p, q], i): HalfPlane => [Number(p), Number(q), Number(right[i])]);
  const region = clipRectangle(xRange, yRange, halves);
  const others = grid.filter((point) => isSolution(point) && !isOffset.has(String(point)));
  const marks: (PlotMark | false)[] = [
    region.length > 2 && { polygon: region, color: "sky", outline: "sky" },
    { points: grid.filter((point) => !isSolution(point)), color: "gray", size: 3, opacity: 0.6 },
    offsets.length > 0 && {
      points: offsets,
      name: "offsets",
      color: "red",
      symbol: "diamond",
      size: 12,
    },
    periods.length > 0 && { arrows: arrowsBy(1), name: "periods", color: "green", gap: 0.12 },
    others.length > 0 && { points: others, name: "other solutions", color: "blue", size: 6 },
  ];
  return plot(
    marks.filter((mark) => mark !== false),
    {
      ...given,
      title: given.title ?? (offsets.length > 0 ? "Offsets and periods" : "No integer solution"),
      alt:
        given.alt ??
        `A region of the plane with ${counted(offsets.length, "offset")} and ${counted(periods.length, "period")}.`,
      xLabel: "x₁",
      yLabel: "x₂",
      xRange,
      yRange,
      equalAspect: true,
    },
  );
}
