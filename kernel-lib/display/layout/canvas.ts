// Drawings: the same scale in both directions, and no axes.
import { toFloat, type Exact, type Vector } from "../figures/coordinates.js";
import type { MarkSeries } from "../figures/series.js";
import { needsOf, rangeAt, scaleFor, type Need } from "./extent.js";
import { boxAround, centerOf, type Box } from "./geometry.js";
import { mergeLayers, type Layer } from "./layers.js";
import { paint, type View } from "./paint.js";

/** A drawing shown smaller than this gets thinner strokes and smaller dots. */
const FULL_WEIGHT_SIZE = 170;
const LONE_POINT_SCALE = 40;

function weightIn({ width, height }: Box): number {
  return Math.min(1, Math.max(0.45, Math.sqrt(Math.max(width, height) / FULL_WEIGHT_SIZE)));
}

function needsIn(series: readonly MarkSeries[], box: Box): Need[][] {
  return ([0, 1] as const).map((direction) => needsOf(series, direction, toFloat, weightIn(box)));
}

/** The most pixels that a unit can take for the series to fit in the box. */
export function canvasScale(series: readonly MarkSeries[], box: Box): number {
  const [x, y] = needsIn(series, box);
  return Math.min(scaleFor(x, box.width), scaleFor(y, box.height));
}

/** Height over width of the smallest box that can hold any one of the drawings. */
export function contentAspect(drawings: readonly (readonly MarkSeries[])[]): number {
  const [width, height] = ([0, 1] as const).map((direction) =>
    drawings.reduce((most, series) => {
      const [from, to] = rangeAt(needsOf(series, direction, toFloat), Infinity);
      return Math.max(most, to - from);
    }, 0),
  );
  return width > 0 && height > 0 ? Math.min(3, Math.max(0.25, height / width)) : 1;
}

function viewOf(series: readonly MarkSeries[], box: Box, mostScale: number): View {
  const scale = Number.isFinite(mostScale) ? mostScale : LONE_POINT_SCALE;
  const [middleX, middleY] = needsIn(series, box).map((needs) => {
    const [from, to] = rangeAt(needs, scale);
    return (from + to) / 2;
  });
  const [x, y] = centerOf(box);
  const project = (position: readonly Exact[]): Vector => [
    x + (toFloat(position[0]) - middleX) * scale,
    y - (toFloat(position[1]) - middleY) * scale,
  ];
  const paintInset = ({ inset = [], paths, size = 0 }: MarkSeries): Layer[] => {
    const frame = boxAround(project(paths[0][0]), size * scale, size * scale);
    const layers = paintCanvas(inset, frame, canvasScale(inset, frame));
    return layers.map((layer) => ({ ...layer, depth: (layer.depth ?? 0) + 1 }));
  };
  return { box, scale: [scale, scale], project, weight: weightIn(box), paintInset };
}

/** The series centred in the box, a unit taking `scale` pixels. */
export function paintCanvas(series: readonly MarkSeries[], box: Box, scale: number): Layer[] {
  return paint(series, viewOf(series, box, scale));
}

/** Frames at one scale. If `mayShrink`, they take only the height that they need, from the top. */
export function layOutCanvas(
  frames: readonly (readonly MarkSeries[])[],
  free: Box,
  mayShrink: boolean,
): { frames: Layer[][]; spareHeight: number } {
  const all = frames.flat();
  const scale = canvasScale(all, free);
  const finiteScale = Number.isFinite(scale) ? scale : LONE_POINT_SCALE;
  const [bottom, top] = rangeAt(needsIn(all, free)[1], finiteScale);
  const height = mayShrink ? Math.min(free.height, (top - bottom) * finiteScale + 16) : free.height;
  const view = viewOf(all, { ...free, height }, scale);
  return {
    frames: frames.map((series) => mergeLayers(paint(series, view))),
    spareHeight: free.height - height,
  };
}
