import { COLORS, SERIES_COLORS } from "./colors.js";
import { toFloat, type Exact } from "./coordinates.js";
import type { SIDES, SYMBOLS } from "./marks.js";

export type SeriesKind =
  | "points"
  | "line"
  | "slope"
  | "segments"
  | "arrows"
  | "polygons"
  | "circles"
  | "bars"
  | "text"
  | "inset"
  | "faces"
  | "cubes";

export type SymbolName = (typeof SYMBOLS)[number];
export type Side = (typeof SIDES)[number];

/** A mark that has been read and copied. */
export interface MarkSeries {
  kind: SeriesKind;
  /** Where the mark was given, for errors. */
  place: string;
  /** One list of points for each segment, arrow, polygon or face; a single list otherwise. */
  paths: Exact[][][];
  name?: string;
  color?: string;
  outline?: string;
  opacity?: number;
  width?: number;
  dashed?: boolean;
  markers?: boolean;
  symbol?: SymbolName;
  size?: number;
  labels?: string[];
  side?: Side;
  radius?: number;
  gap?: number;
  fit?: number;
  slope?: number;
  inset?: readonly MarkSeries[];
}

/** What one mark of a figure shows, as floats: an exercise checks a plot by this. */
export interface MarkData {
  /** A `polygon` is of kind `"polygons"`, and a `curve` of kind `"line"`. */
  kind: SeriesKind;
  name: string | undefined;
  /** As `"#rrggbb"`. */
  color: string;
  /** All the mark's points, in order. */
  points: number[][];
  /** The same, in one list for each segment, arrow or polygon. */
  paths: number[][][];
}

export function dataOf({ kind, name, color = COLORS.ink, paths }: MarkSeries): MarkData {
  const floats = paths.map((path) => path.map((position) => position.map(toFloat)));
  return { kind, name, color, points: floats.flat(), paths: floats };
}

/** Gives each series with no colour that of its namesake, or else the next one not in use. */
export function withSeriesColors(series: readonly MarkSeries[]): MarkSeries[] {
  const unused = SERIES_COLORS.filter((color) => series.every((one) => one.color !== color));
  const available = unused.length > 0 ? unused : SERIES_COLORS;
  const byName = new Map(series.filter((one) => one.color).map((one) => [one.name, one.color]));
  let taken = 0;
  return series.map((one) => {
    if (one.color || one.kind === "text") return one;
    const color = (one.name && byName.get(one.name)) || available[taken++ % available.length];
    byName.set(one.name, color);
    return { ...one, color };
  });
}
