// The look of a series. `weight` thins the strokes and dots of a drawing that is shown small.
import { COLORS } from "../figures/colors.js";
import type { MarkSeries } from "../figures/series.js";
import type { DotStyle, PathStyle, TextStyle } from "./layers.js";

const LABEL_SIZE = 13;

const tenths = (pixels: number): number => Math.round(10 * pixels) / 10;

export function lineStyle(series: MarkSeries, weight = 1): PathStyle {
  const { color = COLORS.ink, dashed = false, opacity = 1 } = series;
  const width = tenths(weight * (series.width ?? (series.kind === "line" ? 2.5 : 2)));
  return { type: "path", closed: false, fill: "none", stroke: color, width, dashed, opacity };
}

export function areaStyle(series: MarkSeries, weight = 1): PathStyle {
  const { color = COLORS.ink, dashed = false, width = 1 } = series;
  const { outline = color === "none" ? COLORS.ink : "none" } = series;
  const { opacity = series.kind === "bars" || color === "none" ? 1 : 0.22 } = series;
  return {
    type: "path",
    closed: true,
    fill: color,
    stroke: outline,
    width: tenths(weight * width),
    dashed,
    opacity,
  };
}

export function dotStyle(series: MarkSeries, weight = 1): DotStyle {
  const { color = COLORS.ink, symbol = "circle", opacity = 1 } = series;
  const count = series.paths[0].length;
  const usual = symbol === "ring" ? 15 : count > 400 ? 3 : count > 60 ? 5 : 9;
  return { type: "dots", color, symbol, size: tenths(weight * (series.size ?? usual)), opacity };
}

/** Only a `text` mark is coloured: labels are in ink, which reads best at a small size. */
export function textStyle(series: MarkSeries, weight = 1): TextStyle {
  const { color = COLORS.ink, size = LABEL_SIZE } = series.kind === "text" ? series : {};
  return { type: "text", color, size: tenths(size * Math.max(weight, 0.8)) };
}
