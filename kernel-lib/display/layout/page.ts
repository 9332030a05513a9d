import type { Vector } from "../figures/coordinates.js";
import type { MarkSeries } from "../figures/series.js";
import type { Tick } from "./axis.js";
import type { Box } from "./geometry.js";
import type { Layer } from "./layers.js";
import { layOutLegend, type Legend } from "./legend.js";
import { lineHeight, wrap } from "./text-metrics.js";

const DEFAULT_WIDTH = 640;
export const DEFAULT_HEIGHT = 380;
const TITLE_SIZE = 16;
const MARGIN = 8;

/** Centred lines of text. */
export interface Note {
  lines: string[];
  size: number;
  x: number;
  top: number;
}

export interface Axis {
  label: string;
  /** On a log axis, the range and the ticks hold logarithms. */
  range: Vector;
  ticks: Tick[];
}

export interface Axes {
  box: Box;
  x: Axis;
  y: Axis;
  /** From the box to the middle of the y axis's label. */
  yLabelOffset: number;
  equalAspect: boolean;
}

export interface Frame {
  layers: Layer[];
  caption?: Note;
}

/** A figure laid out: all that a renderer needs. */
export interface Page {
  width: number;
  height: number;
  title: Note;
  legend: Legend;
  notes: Note[];
  axes: Axes[];
  /** One, or a slider's steps. */
  frames: Frame[];
  /** The frame that a still picture shows. */
  still: number;
  /** The number of the first frame, on a slider. */
  first: number;
}

/** A page with its title and legend, and the room that they leave. */
export function startPage(
  {
    title = "",
    width = DEFAULT_WIDTH,
    height = DEFAULT_HEIGHT,
  }: { title?: string; width?: number; height?: number },
  series: readonly MarkSeries[],
): { page: Page; free: Box } {
  const lines = wrap(title, width - 4 * MARGIN, TITLE_SIZE, 2);
  const top = MARGIN + (lines.length && lines.length * lineHeight(TITLE_SIZE) + 6);
  const body = { left: MARGIN, top, width: width - 2 * MARGIN, height: height - top - MARGIN };
  const { legend, free } = layOutLegend(series, body);
  const heading = { lines, size: TITLE_SIZE, x: width / 2, top: MARGIN };
  return {
    page: {
      width,
      height,
      title: heading,
      legend,
      notes: [],
      axes: [],
      frames: [],
      still: 0,
      first: 1,
    },
    free,
  };
}

/** The page without the height that its picture does not need. */
export function trimPage(page: Page, spareHeight: number): Page {
  return { ...page, height: Math.ceil(Math.max(page.height - spareHeight, page.legend.bottom)) };
}
