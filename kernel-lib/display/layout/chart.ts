import { toFloat, type Exact, type Vector } from "../figures/coordinates.js";
import type { MarkSeries } from "../figures/series.js";
import { AXIS_LABEL_SIZE, onAxis, TICK_SIZE, ticksFor, type AxisOptions } from "./axis.js";
import { isSingleValue, needsOf, rangeAt, scaleFor, type Need } from "./extent.js";
import type { Box } from "./geometry.js";
import { mergeLayers, type Layer } from "./layers.js";
import type { Axes, Axis } from "./page.js";
import { paint } from "./paint.js";
import { shorten, textWidth } from "./text-metrics.js";

export interface ChartOptions {
  x: AxisOptions;
  y: AxisOptions;
  equalAspect: boolean;
}

const PADDING = 14;
const BELOW_BOX = 42;
const Y_LABEL_WIDTH = 24;

/** The least distance between two bars of a series, along the axis. */
function barPitch(series: readonly MarkSeries[], isLog: boolean): number {
  const places = series.flatMap(({ kind, paths }) => (kind === "bars" ? paths[0] : []));
  const sorted = [...new Set(places.map(([x]) => onAxis(x, isLog)))].sort((a, b) => a - b);
  const pitch = sorted.slice(1).reduce((least, x, k) => Math.min(least, x - sorted[k]), Infinity);
  return Number.isFinite(pitch) ? pitch : 1;
}

function axisNeeds(
  series: readonly MarkSeries[],
  direction: 0 | 1,
  { x, y }: ChartOptions,
): Need[] {
  const { isLog, range } = direction === 0 ? x : y;
  const bare = (value: number): Need => ({ value, below: 0, above: 0 });
  if (range) return range.map(bare);
  const toAxis = (value: Exact): number => onAxis(value, isLog);
  const needs = needsOf(series, direction, toAxis).map(({ value, below, above }) => {
    return { value, below: Math.max(below, PADDING), above: Math.max(above, PADDING) };
  });
  const bars = series.filter(({ kind, paths }) => kind === "bars" && paths[0].length > 0);
  if (bars.length > 0) {
    const [least, most] = rangeAt(needsOf(bars, direction, toAxis), Infinity);
    const reach = 0.6 * barPitch(series, x.isLog);
    if (direction === 0) needs.push(bare(least - reach), bare(most + reach));
    else needs.push(bare(isLog ? Math.ceil(least) - 1 : 0));
  }
  const [least, most] = rangeAt(needs, Infinity);
  if (!isSingleValue(least, most)) return needs;
  const reach = Math.max(1.2, Math.abs(most) / 1000);
  return [...needs, bare(least - reach), bare(most + reach)];
}

function hasOnlyIntegers(series: readonly MarkSeries[], direction: 0 | 1): boolean {
  const data = series.filter(({ kind }) => ["points", "line", "bars", "arrows"].includes(kind));
  return (data.length > 0 ? data : series).every(({ paths }) =>
    paths.every((path) => path.every((at) => Number.isInteger(toFloat(at[direction])))),
  );
}

/** The box and ranges that the needs get in `room`. With equal scales, the box may be smaller. */
function fitRanges(
  needs: Need[][],
  room: Box,
  options: ChartOptions,
): { box: Box; ranges: Vector[] } {
  const lengths = [room.width, room.height];
  const given = [options.x.range, options.y.range];
  const scales = needs.map((need, k) => scaleFor(need, lengths[k]));
  if (!options.equalAspect) {
    return { box: room, ranges: needs.map((need, k) => given[k] ?? rangeAt(need, scales[k])) };
  }
  const scale = Math.min(...scales);
  const ranges = needs.map((need, k): Vector => {
    const [from, to] = rangeAt(need, scale);
    const extra = Math.max(0, Math.min(140, lengths[k]) / scale - (to - from)) / 2;
    return [from - extra, to + extra];
  });
  const [width, height] = ranges.map(([from, to]) => (to - from) * scale);
  const [left, top] = [room.left + (room.width - width) / 2, room.top + (room.height - height) / 2];
  return { box: { left, top, width, height }, ranges };
}

function layOutAxes(series: readonly MarkSeries[], options: ChartOptions, free: Box): Axes {
  const needs = [axisNeeds(series, 0, options), axisNeeds(series, 1, options)];
  const integersOnly = [hasOnlyIntegers(series, 0), hasOnlyIntegers(series, 1)];
  const attempt = (tickWidth: number, overhang: number): Axes => {
    const left = Y_LABEL_WIDTH + tickWidth + 8;
    const room = {
      left: free.left + left,
      top: free.top + 6,
      width: Math.max(20, free.width - left - overhang),
      height: Math.max(20, free.height - 6 - BELOW_BOX),
    };
    const { box, ranges } = fitRanges(needs, room, options);
    const axis = (own: AxisOptions, k: 0 | 1, length: number): Axis => ({
      label: shorten(own.label, (k === 0 ? room.width : room.height) + 30, AXIS_LABEL_SIZE),
      range: ranges[k],
      ticks: ticksFor(own, ranges[k], length, k === 0, integersOnly[k]),
    });
    const [x, y] = [axis(options.x, 0, box.width), axis(options.y, 1, box.height)];
    return { box, x, y, yLabelOffset: left - 10, equalAspect: options.equalAspect };
  };
  // The margins depend on the ticks, which depend little on the margins.
  const { x, y } = attempt(24, 10);
  const widest = Math.max(0, ...y.ticks.map(({ text }) => textWidth(text, TICK_SIZE)));
  return attempt(widest, Math.max(10, textWidth(x.ticks.at(-1)?.text ?? "", TICK_SIZE) / 2 - 6));
}

/** Axes that hold all the frames, and each frame's layers. */
export function layOutChart(
  frames: readonly (readonly MarkSeries[])[],
  options: ChartOptions,
  free: Box,
  axesIndex = 0,
): { axes: Axes; frames: Layer[][] } {
  const all = frames.flat();
  const axes = layOutAxes(all, options, free);
  const { box, x, y } = axes;
  const scale: Vector = [
    box.width / (x.range[1] - x.range[0]),
    box.height / (y.range[1] - y.range[0]),
  ];
  const project = (position: readonly Exact[]): Vector => [
    box.left + (onAxis(position[0], options.x.isLog) - x.range[0]) * scale[0],
    box.top + (y.range[1] - onAxis(position[1], options.y.isLog)) * scale[1],
  ];
  const bars = {
    pitch: barPitch(all, options.x.isLog) * scale[0],
    base: options.y.isLog ? box.top + box.height : box.top + y.range[1] * scale[1],
  };
  const view = { box, scale, project, weight: 1, bars, hasTooltips: true };
  return {
    axes,
    frames: frames.map((series) =>
      mergeLayers(paint(series, view).map((layer) => ({ ...layer, axes: axesIndex }))),
    ),
  };
}
