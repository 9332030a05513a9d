import type { Vector } from "../figures/coordinates.js";
import type { MarkSeries } from "../figures/series.js";
import type { Box } from "./geometry.js";
import type { DotStyle, PathStyle } from "./layers.js";
import { areaStyle, dotStyle, lineStyle } from "./styles.js";
import { shorten, textWidth } from "./text-metrics.js";

export const LEGEND_SIZE = 13;
/** From an entry's left edge to its text, as in Plotly. */
export const SWATCH_WIDTH = 40;
const ROW_HEIGHT = 20;
const ENTRY_GAP = 12;

export interface LegendEntry {
  name: string;
  text: string;
  path?: PathStyle;
  dot?: DotStyle;
  /** The middle of its left edge. */
  at: Vector;
}

export interface Legend {
  entries: LegendEntry[];
  /** One row under the title if that fits, else a column on the right. */
  isRow: boolean;
  box: Box;
  bottom: number;
}

function swatch(series: MarkSeries): Pick<LegendEntry, "path" | "dot"> {
  if (series.kind === "points") {
    const dot = dotStyle(series);
    return { dot: { ...dot, size: Math.min(14, Math.max(6, dot.size)) } };
  }
  if (["polygons", "circles", "bars", "faces", "cubes"].includes(series.kind)) {
    return { path: areaStyle(series) };
  }
  return { path: lineStyle(series), dot: series.markers ? dotStyle(series) : undefined };
}

export function layOutLegend(
  series: readonly MarkSeries[],
  body: Box,
): { legend: Legend; free: Box } {
  const named = new Map<string, Pick<LegendEntry, "path" | "dot">>();
  for (const one of series) {
    if (!one.name) continue;
    const [known, { path, dot }] = [named.get(one.name), swatch(one)];
    named.set(one.name, { path: known?.path ?? path, dot: known?.dot ?? dot });
  }
  const widthOf = (text: string): number => SWATCH_WIDTH + textWidth(text, LEGEND_SIZE) + ENTRY_GAP;
  const rowWidth = [...named.keys()].reduce((sum, name) => sum + widthOf(name), 0);
  if (rowWidth <= body.width) {
    const height = named.size > 0 ? ROW_HEIGHT + 6 : 0;
    const box = {
      left: body.left + (body.width - rowWidth) / 2,
      top: body.top,
      width: rowWidth,
      height,
    };
    let x = box.left;
    const entries = [...named].map(([name, look]): LegendEntry => {
      const at: Vector = [x, body.top + ROW_HEIGHT / 2];
      x += widthOf(name);
      return { name, text: name, ...look, at };
    });
    const free = { ...body, top: body.top + height, height: body.height - height };
    return { legend: { entries, isRow: true, box, bottom: free.top + 8 }, free };
  }
  const fitting = [...named].slice(0, Math.floor(body.height / ROW_HEIGHT) - 1);
  const texts = fitting.map(([name]) => shorten(name, body.width * 0.36, LEGEND_SIZE));
  const width = Math.max(...texts.map(widthOf));
  const box = {
    left: body.left + body.width - width,
    top: body.top,
    width,
    height: (texts.length + 1) * ROW_HEIGHT,
  };
  const entries = fitting.map(([name, look], k): LegendEntry => {
    return { name, text: texts[k], ...look, at: [box.left, body.top + (k + 0.75) * ROW_HEIGHT] };
  });
  const legend = { entries, isRow: false, box, bottom: box.top + box.height };
  return { legend, free: { ...body, width: body.width - width } };
}
