import { outOfRange, readArray, readBoolean, readOptions } from "../../arguments/read.js";
import { onAxis, type AxisOptions } from "../layout/axis.js";
import { layOutChart, type ChartOptions } from "../layout/chart.js";
import { startPage, type Page } from "../layout/page.js";
import { readCoordinate, type Coordinate, type Exact, type Position } from "./coordinates.js";
import {
  describeSeries,
  Figure,
  FIGURE_KEYS,
  readFigureOptions,
  type FigureOptions,
} from "./figure.js";
import type { Label, PlotMark } from "./marks.js";
import { FLAT_MARKS, readLabel, readMarks, readWords } from "./read-marks.js";
import { withSeriesColors, type MarkSeries } from "./series.js";

/** Values to mark on an axis, each alone or as `[value, text]`. */
export type Ticks = readonly (Coordinate | readonly Label[])[];

/** The options of `plot`: those of any figure, and its axes. */
export interface PlotOptions extends FigureOptions {
  xLabel?: string;
  yLabel?: string;
  xLog?: boolean;
  yLog?: boolean;
  /** `[from, to]`. By default, an axis fits the marks. */
  xRange?: readonly Coordinate[];
  yRange?: readonly Coordinate[];
  /** By default, round values, which are integers when the data are. */
  xTicks?: Ticks;
  yTicks?: Ticks;
  /** Whether a unit has the same length on both axes. */
  equalAspect?: boolean;
}

const AXIS_KEYS = [
  "xLabel",
  "yLabel",
  "xLog",
  "yLog",
  "xRange",
  "yRange",
  "xTicks",
  "yTicks",
] as const;
const LARGEST_LINEAR = 1e300;

/** Marks between two axes. */
export class Plot extends Figure {
  constructor(
    options: FigureOptions,
    series: readonly MarkSeries[],
    readonly axes: ChartOptions,
  ) {
    super("Plot", options, series);
  }

  protected override describe(): string {
    return `${this.axes.y.label} against ${this.axes.x.label}. ${describeSeries(this.series)}`;
  }

  protected layOut(): Page {
    const { page, free } = startPage(this.options, this.series);
    const { axes, frames } = layOutChart([this.series], this.axes, free);
    return { ...page, axes: [axes], frames: [{ layers: frames[0] }] };
  }
}

/** The place of a value on its axis. */
function placeOn(value: Exact, isLog: boolean, axis: string, place: string): number {
  const float = onAxis(value, isLog);
  if (Math.abs(float) <= LARGEST_LINEAR) return float;
  throw new RangeError(
    isLog
      ? `${place} has a value of ${axis} that is not positive, which a log axis cannot show.`
      : `${place} has a value of ${axis} past 10^300. Show it with { ${axis}Log: true }.`,
  );
}

function readAxis(options: PlotOptions, axis: "x" | "y"): AxisOptions {
  const isLog = readBoolean(options[`${axis}Log`] ?? false, `plot: ${axis}Log`);
  const value = (item: unknown, place: string): number =>
    placeOn(readCoordinate(item, place), isLog, axis, place);
  const [givenRange, givenTicks] = [options[`${axis}Range`], options[`${axis}Ticks`]];
  const range = givenRange && readArray(givenRange, `plot: ${axis}Range`, value, { length: 2 });
  if (range && range[0] >= range[1]) {
    throw outOfRange(`plot: ${axis}Range`, "[from, to] with from < to", givenRange);
  }
  const ticks =
    givenTicks &&
    readArray(givenTicks, `plot: ${axis}Ticks`, (tick, place) => {
      const [at, text] = Array.isArray(tick) ? tick : [tick, tick];
      return { value: value(at, place), text: readLabel(text, place) };
    });
  const label = readWords(options[`${axis}Label`], `plot: ${axis}Label`) ?? axis;
  return { label, isLog, range: range && [range[0], range[1]], ticks };
}

/**
 * A chart of a list of points, of one mark or of several: `points`, `line`, `curve`, `slope`,
 * `segments`, `arrows`, `polygon`, `polygons`, `circles`, `bars` and `text`. Coordinates are
 * numbers, bigints or fractions. A mark with a `name` appears in the legend.
 *
 * @example
 * ```ts
 * const squares = [[1, 1], [2, 4], [3, 9]];
 * plot(squares);
 * const figure = plot(
 *   [{ points: squares, name: "squares" }, { line: [[1, 1], [3, 9]], name: "chord" }],
 *   { title: "A chord", xLabel: "n", yLabel: "n²" },
 * );
 * figure.data[1].points; // => [[1, 1], [3, 9]]
 * ```
 */
export function plot(
  marks: PlotMark | readonly PlotMark[] | readonly Position[],
  options?: PlotOptions,
): Plot {
  const read = readOptions(options, "plot: options", [...FIGURE_KEYS, ...AXIS_KEYS, "equalAspect"]);
  const [x, y] = [readAxis(read, "x"), readAxis(read, "y")];
  const keys = [...FLAT_MARKS, "bars", "slope"] as const;
  const series = readMarks(marks, "plot", { keys, dimension: 2, xLog: x.isLog });
  for (const { paths, place } of series) {
    for (const position of paths.flat()) {
      placeOn(position[0], x.isLog, "x", place);
      placeOn(position[1], y.isLog, "y", place);
    }
  }
  const equalAspect = readBoolean(read.equalAspect ?? false, "plot: equalAspect");
  return new Plot(readFigureOptions(read, "plot"), withSeriesColors(series), { x, y, equalAspect });
}
