import { isPlainObject } from "../arguments/literal.js";
import { readArray, readBoolean, readOptions, wrongType } from "../arguments/read.js";
import {
  readPosition,
  toFloat,
  writePosition,
  type Position,
} from "../display/figures/coordinates.js";
import { Figure } from "../display/figures/figure.js";
import type { MarkData } from "../display/figures/series.js";
import { Slider } from "../display/figures/slider.js";

/** What `figureShows` looks for in a figure. */
export interface FigureContents {
  /** Points that must be drawn as dots, with no others. */
  points?: readonly Position[];
  /** Broken lines that must be drawn, each under the words that name it in a verdict. */
  lines?: Record<string, readonly Position[]>;
  /** Whether each line must have its own colour. */
  distinctColors?: boolean;
}

type Point = number[];
type Segment = [Point, Point];

const TOLERANCE = 1e-9;

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const isAt = (a: Point, b: Point): boolean => distance(a, b) <= TOLERANCE * (1 + Math.hypot(...a));

function segmentsOf(paths: readonly Point[][]): Segment[] {
  return paths
    .flatMap((path) => path.slice(1).map((to, k): Segment => [path[k], to]))
    .filter(([from, to]) => !isAt(from, to));
}

/** Whether the pieces, however they are cut and directed, cover the segment. */
function covers(pieces: readonly Segment[], [from, to]: Segment): boolean {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const share = ([x, y]: Point): number =>
    ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
  const isInLine = (point: Point): boolean =>
    isAt(point, [from[0] + share(point) * dx, from[1] + share(point) * dy]);
  const spans = pieces
    .filter((piece) => piece.every(isInLine))
    .map((piece) => piece.map(share).sort((a, b) => a - b))
    .sort((a, b) => a[0] - b[0]);
  const reach = spans.reduce(
    (end, [start, stop]) => (start <= end + TOLERANCE ? Math.max(end, stop) : end),
    0,
  );
  return reach >= 1 - TOLERANCE;
}

/** The colours in which just this line is drawn, by one mark or by several. */
function colorsOfLine(marks: readonly MarkData[], line: Point[]): string[] {
  const wanted = segmentsOf([line]);
  const strokes = marks.filter(({ kind }) => kind === "line" || kind === "segments");
  const isPart = ({ paths }: MarkData): boolean =>
    segmentsOf(paths).every((piece) => covers(wanted, piece));
  const isWhole = (parts: MarkData[]): boolean => {
    const pieces = segmentsOf(parts.flatMap(({ paths }) => paths));
    return parts.length > 0 && wanted.every((side) => covers(pieces, side));
  };
  const parts = strokes.filter(isPart);
  const colors = [...new Set(parts.map(({ color }) => color))];
  const whole = colors.filter((color) => isWhole(parts.filter((part) => part.color === color)));
  return whole.length === 0 && isWhole(parts) ? ["several"] : whole;
}

function pointsFault(marks: readonly MarkData[], wanted: Point[]): string | undefined {
  const dots = marks.flatMap(({ kind, points }) => (kind === "points" ? points : []));
  if (dots.length === 0 && wanted.length > 0)
    return "The figure has no dots: a mark `{ points: … }` draws them.";
  const missing = wanted.find((point) => !dots.some((dot) => isAt(dot, point)));
  if (missing) return `The point ${writePosition(missing)} is missing from the figure.`;
  const extra = dots.find((dot) => !wanted.some((point) => isAt(dot, point)));
  return extra && `The figure has a dot at ${writePosition(extra)}, which should not be there.`;
}

function hasDistinctChoice(choices: readonly string[][], taken: readonly string[] = []): boolean {
  if (choices.length === 0) return true;
  return choices[0].some(
    (color) =>
      color !== "several" &&
      !taken.includes(color) &&
      hasDistinctChoice(choices.slice(1), [...taken, color]),
  );
}

/**
 * Checks a figure by its data, as a check's `property`: it gives `true`, or the reason why not.
 * Styles, labels and other marks are free, and a line may be drawn in either direction, or in pieces.
 *
 * @example
 * ```ts
 * const figure = plot({ line: [[2, 2], [1, 1], [0, 0]] });
 * figureShows(figure, { lines: { "the diagonal": [[0, 0], [2, 2]] } }); // => true
 * figureShows(figure, { lines: { "the base": [[0, 0], [2, 0]] } }); // => "No line of the figure is the base."
 * ```
 */
export function figureShows(figure: unknown, contents: FigureContents): true | string {
  const keys = ["points", "lines", "distinctColors"] as const;
  const {
    points,
    lines = {},
    distinctColors = false,
  } = readOptions(contents, "figureShows: contents", keys);
  if (!isPlainObject(lines))
    throw wrongType("figureShows: lines", 'an object { "name": points }', lines);
  const readPath = (path: unknown, place: string): Point[] =>
    readArray(path, `figureShows: ${place}`, (point, at) =>
      readPosition(point, at, 2).map(toFloat),
    );
  if (!(figure instanceof Figure))
    return "It should return a figure, such as `cahier.plot(…)` makes.";
  const panels = figure instanceof Slider ? figure.steps : [figure];
  const marks = panels.flatMap(({ data }) => data).filter(({ color }) => color !== "none");
  const fault = points && pointsFault(marks, readPath(points, "points"));
  if (fault) return fault;
  const names = Object.keys(lines);
  const colors = names.map((name) =>
    colorsOfLine(marks, readPath(lines[name], `lines["${name}"]`)),
  );
  const absent = names.find((_, k) => colors[k].length === 0);
  if (absent !== undefined) return `No line of the figure is ${absent}.`;
  const isClear =
    !readBoolean(distinctColors, "figureShows: distinctColors") || hasDistinctChoice(colors);
  return isClear || "The lines are right, but each should have a colour of its own.";
}
