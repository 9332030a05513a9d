// What a figure is made of. A mark is a plain object, named by its first key. Sizes and widths are
// in pixels; `radius`, `gap`, `fit` and an inset's `size` are in the figure's own units.
import type { Color } from "./colors.js";
import type { Coordinate, Position } from "./coordinates.js";
import type { Drawing } from "./drawing.js";

export const SYMBOLS = ["circle", "ring", "square", "diamond", "triangle", "cross"] as const;
export const SIDES = ["auto", "center", "above", "below", "left", "right"] as const;

/** Lets a mark that was first put in a variable, where its words widen to `string`, type-check. */
type OneOf<Words extends readonly string[]> = Words[number] | (string & Record<never, never>);

/** Text or a number beside a point. `null` leaves a point without one. */
export type Label = string | Coordinate | null;

export interface MarkStyle {
  /** The mark's entry in the legend. Marks of one name share it. */
  name?: string;
  color?: Color;
  /** From 0 to 1. */
  opacity?: number;
}

export interface LineStyle extends MarkStyle {
  width?: number;
  dashed?: boolean;
}

export interface AreaStyle extends LineStyle {
  /** The colour of the border; `color` is that of the inside. Either may be `"none"`. */
  outline?: Color;
}

export interface PointsMark extends MarkStyle {
  points: readonly Position[];
  symbol?: OneOf<typeof SYMBOLS>;
  size?: number;
  labels?: readonly Label[];
}

/** A broken line through the points, in order. */
export interface LineMark extends LineStyle {
  line: readonly Position[];
  /** Whether each point gets a dot. */
  markers?: boolean;
  labels?: readonly Label[];
}

/** The graph of a function. */
export interface CurveMark extends LineStyle {
  curve: (x: number) => Coordinate;
  from: Coordinate;
  to: Coordinate;
}

/** A straight line across the whole plot. On log axes, the slope is that of the logarithms. */
export interface SlopeMark extends LineStyle {
  slope: Coordinate;
  through: Position;
}

export interface LinkStyle extends LineStyle {
  /** One for each, set beside its middle. */
  labels?: readonly Label[];
  /** The length left out at both ends, to stop short of a node. */
  gap?: number;
}

export interface SegmentsMark extends LinkStyle {
  segments: readonly (readonly Position[])[];
}

export interface ArrowsMark extends LinkStyle {
  arrows: readonly (readonly Position[])[];
}

export interface PolygonMark extends AreaStyle {
  polygon: readonly Position[];
}

export interface PolygonsMark extends AreaStyle {
  polygons: readonly (readonly Position[])[];
}

export interface CirclesMark extends AreaStyle {
  /** The centres. */
  circles: readonly Position[];
  radius: number;
}

/** A bar up to each point. The bars of several marks stand side by side. */
export interface BarsMark extends MarkStyle {
  bars: readonly Position[];
  labels?: readonly Label[];
}

/** One text at one point, or a list of texts at a list of points. */
export interface TextMark {
  text: Label | readonly Label[];
  at: Position | readonly Position[];
  color?: Color;
  size?: number;
  /** `"auto"`, the default in a plot, finds a free side. A drawing's default is `"center"`. */
  side?: OneOf<typeof SIDES>;
  /** The text shrinks to fit a square of this side. */
  fit?: number;
}

/** Another drawing, scaled to fit the square of side `size` centred `at`. */
export interface InsetMark {
  inset: Drawing;
  at: Position;
  size: number;
}

type CommonMark =
  | PointsMark
  | LineMark
  | CurveMark
  | SegmentsMark
  | ArrowsMark
  | PolygonMark
  | PolygonsMark
  | CirclesMark
  | TextMark;

/** One thing that a `plot` shows. */
export type PlotMark = CommonMark | BarsMark | SlopeMark;
/** One thing that a `drawing` shows. */
export type DrawingMark = CommonMark | InsetMark;

/** Flat convex polygons in space: a mesh. */
export interface FacesMark extends AreaStyle {
  faces: readonly (readonly Position[])[];
}

/** Unit cubes, each given by its lowest corner. */
export interface CubesMark extends AreaStyle {
  cubes: readonly Position[];
}

/** One thing that a `scene` shows. */
export type SceneMark = PointsMark | LineMark | SegmentsMark | FacesMark | CubesMark;
