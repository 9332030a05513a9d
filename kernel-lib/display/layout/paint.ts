// From series to layers of plain paths, dots and texts.
import { writePosition, type Exact, type Vector } from "../figures/coordinates.js";
import type { MarkSeries } from "../figures/series.js";
import { along, crossing, oriented, type Box } from "./geometry.js";
import { placeLabels, type LabelRequest } from "./labels.js";
import type { Layer, PathStyle } from "./layers.js";
import { areaStyle, dotStyle, lineStyle, textStyle } from "./styles.js";
import { textWidth } from "./text-metrics.js";

const MOST_TOOLTIPS = 300;

export interface View {
  box: Box;
  /** Pixels for a unit along x and y. */
  scale: Vector;
  project(position: readonly Exact[]): Vector;
  weight: number;
  hasTooltips?: boolean;
  /** The pixels from one bar to the next, and the level that they start from. */
  bars?: { pitch: number; base: number };
  paintInset?(series: MarkSeries): Layer[];
}

function pathLayer(style: PathStyle, paths: Vector[][]): Layer {
  const drawn = paths.filter(({ length }) => length > 1);
  return { style, paths: style.closed ? drawn.map(oriented) : drawn, texts: [] };
}

function dotLayer(series: MarkSeries, points: Vector[], view: View): Layer {
  const hasTooltips = view.hasTooltips && points.length <= MOST_TOOLTIPS;
  return {
    style: dotStyle(series, view.weight),
    paths: points.map((point) => [point]),
    texts: series.paths[0].map((position) => (hasTooltips ? writePosition(position) : "")),
  };
}

const distance = (a: Vector, b: Vector): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

function withGaps([from, to]: Vector[], gap: number): Vector[] {
  const share = gap && Math.min(0.45, gap / distance(from, to));
  return [along(from, to, share), along(to, from, share)];
}

function arrowLayers(style: PathStyle, arrows: Vector[][]): Layer[] {
  const [shafts, heads]: Vector[][][] = [[], []];
  for (const [from, to] of arrows) {
    const length = distance(from, to);
    if (length === 0) continue;
    const share = Math.min(0.6, (5 + 2.5 * style.width) / length);
    const [x, y] = along(to, from, share);
    const [dx, dy] = [0.4 * (to[1] - y), 0.4 * (x - to[0])];
    shafts.push([from, along(to, from, 0.9 * share)]);
    heads.push([to, [x + dx, y + dy], [x - dx, y - dy]]);
  }
  const head = { ...style, closed: true, fill: style.stroke, stroke: "none", dashed: false };
  return [pathLayer(style, shafts), pathLayer(head, heads)];
}

function ellipse([x, y]: Vector, radiusX: number, radiusY: number): Vector[] {
  const corners = Math.min(120, Math.max(12, Math.ceil(6 * Math.sqrt(Math.max(radiusX, radiusY)))));
  return Array.from({ length: corners }, (_, k) => {
    const angle = (2 * Math.PI * k) / corners;
    return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)];
  });
}

function acrossBox(through: Vector, slope: number, { box, scale }: View): Vector[] {
  const ahead: Vector = [through[0] + scale[0], through[1] - slope * scale[1]];
  return crossing(through, ahead, box)?.map((share) => along(through, ahead, share)) ?? [];
}

/** `barWidth` is that of each bar series; the points are already shifted to their own bars. */
function shapesOf(series: MarkSeries, paths: Vector[][], view: View, barWidth: number): Layer[] {
  const [line, area] = [lineStyle(series, view.weight), areaStyle(series, view.weight)];
  const links = (): Vector[][] =>
    paths.map((link) => withGaps(link, (series.gap ?? 0) * view.scale[0]));
  switch (series.kind) {
    case "points":
      return [dotLayer(series, paths[0], view)];
    case "line":
      return [
        pathLayer(line, paths),
        ...(series.markers ? [dotLayer(series, paths[0], view)] : []),
      ];
    case "slope":
      return [pathLayer(line, [acrossBox(paths[0][0], series.slope!, view)])];
    case "segments":
      return [pathLayer(line, links())];
    case "arrows":
      return arrowLayers(line, links());
    case "polygons":
      return [pathLayer(area, paths)];
    case "circles": {
      const [radiusX, radiusY] = view.scale.map((scale) => scale * series.radius!);
      return [
        pathLayer(
          area,
          paths[0].map((center) => ellipse(center, radiusX, radiusY)),
        ),
      ];
    }
    case "bars": {
      const [base, half] = [view.bars!.base, barWidth / 2];
      const bar = ([x, y]: Vector): Vector[] => [
        [x - half, base],
        [x - half, y],
        [x + half, y],
        [x + half, base],
      ];
      return [pathLayer(area, paths[0].map(bar))];
    }
    case "inset":
      return view.paintInset!(series);
    default:
      return [];
  }
}

function labelsOf(series: MarkSeries, paths: Vector[][], view: View): LabelRequest[] {
  const { kind, labels = [], fit, name } = series;
  const style = textStyle(series, view.weight);
  if (fit !== undefined) {
    const widest = labels.reduce((most, text) => Math.max(most, textWidth(text, 1)), 1.1);
    style.size = Math.min(series.size ?? 22, Math.floor((8.5 * fit * view.scale[0]) / widest) / 10);
  }
  const isLink = kind === "segments" || kind === "arrows";
  const hasDots = kind === "points" || series.markers;
  const clearance = hasDots ? dotStyle(series, view.weight).size / 2 + 2 : kind === "text" ? 7 : 3;
  const side = kind === "text" ? (series.side ?? "auto") : "auto";
  return labels.flatMap((text, k) => {
    const at = isLink ? along(paths[k][0], paths[k][1], 0.5) : paths[0][k];
    const directions: Vector[] | undefined =
      kind === "bars" ? [[0, at[1] > view.bars!.base ? 1 : -1]] : undefined;
    return text === ""
      ? []
      : [{ text: text.replace(/\s+/g, " "), at, style, side, clearance, name, directions }];
  });
}

export function paint(all: readonly MarkSeries[], view: View): Layer[] {
  const bars = all.filter(({ kind }) => kind === "bars");
  const barWidth = (0.8 * (view.bars?.pitch ?? 0)) / Math.max(1, bars.length);
  const painted = all.map((series) => {
    const shift =
      series.kind === "bars" ? (bars.indexOf(series) - (bars.length - 1) / 2) * barWidth : 0;
    const paths = series.paths.map((path) =>
      path.map((position): Vector => {
        const [x, y] = view.project(position);
        return [x + shift, y];
      }),
    );
    const layers = shapesOf(series, paths, view, barWidth).map((layer) => ({
      ...layer,
      name: series.name,
    }));
    return { layers, labels: series.labels ? labelsOf(series, paths, view) : [] };
  });
  const layers = painted.flatMap((one) => one.layers);
  return [
    ...layers,
    ...placeLabels(
      painted.flatMap((one) => one.labels),
      layers,
      view.box,
    ),
  ];
}
