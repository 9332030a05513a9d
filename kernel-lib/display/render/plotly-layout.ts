// Colours of text, grid and background are left unset: the viewer takes them from its theme.
import { COLORS } from "../figures/colors.js";
import { AXIS_LABEL_SIZE, TICK_SIZE } from "../layout/axis.js";
import { LEGEND_SIZE, type LegendEntry } from "../layout/legend.js";
import type { Axes, Axis, Note, Page } from "../layout/page.js";
import { lineLook, markerLook } from "./plotly-layers.js";
import { plotlyColor, plotlyText, type Json } from "./plotly-values.js";
import { STEPS_PER_PIXEL } from "./svg-shapes.js";

/** Plotly's "paper" is the page, since the margins are nil, but for a slider's band below it. */
function onPaper({ width, height }: Page, x: number, y: number): { x: number; y: number } {
  const share = (part: number): number => Math.min(1, Math.max(0, Number(part.toFixed(4))));
  return { x: share(x / width), y: share(1 - y / height) };
}

export function noteText({ lines }: Note): string {
  return lines.map(plotlyText).join("<br>") || " ";
}

export function annotation(page: Page, note: Note): Json {
  return {
    text: noteText(note),
    font: { size: note.size },
    ...onPaper(page, note.x, note.top - 2),
    xref: "paper",
    yref: "paper",
    xanchor: "center",
    yanchor: "top",
    showarrow: false,
  };
}

/** What every figure's layout has. `band` is the height added below the page. */
export function baseLayout(page: Page, alt: string, band = 0): Json {
  const { title, legend, width } = page;
  const height = page.height + band;
  const legendX = legend.box.left + (legend.isRow ? legend.box.width / 2 : 0);
  return {
    width,
    height,
    margin: { l: 0, r: 0, t: 0, b: band, autoexpand: false },
    meta: { alt },
    title: {
      text: title.lines.length > 0 ? noteText(title) : "",
      font: { size: title.size },
      x: 0.5,
      xanchor: "center",
      y: Number((1 - (title.top + title.size) / height).toFixed(4)),
      yanchor: "bottom",
    },
    showlegend: legend.entries.length > 0,
    legend: {
      ...onPaper(page, legendX, legend.box.top - (legend.isRow ? 4 : 0)),
      orientation: legend.isRow ? "h" : "v",
      xanchor: legend.isRow ? "center" : "left",
      yanchor: "top",
      font: { size: LEGEND_SIZE },
      traceorder: "normal",
      bgcolor: plotlyColor("none"),
    },
  };
}

/** An empty trace that stands in the legend for all the layers of its name, in every step. */
export function legendTrace({ name, text, path, dot }: LegendEntry): Json {
  const trace = {
    type: "scatter",
    x: [null],
    y: [null],
    name: `${plotlyText(text)}\u00a0\u00a0`,
    legendgroup: name,
  };
  if (path?.closed) {
    const line = lineLook({ ...path, dashed: false });
    const marker = {
      symbol: "square",
      size: 13,
      color: plotlyColor(path.fill, path.opacity),
      line,
    };
    return { ...trace, mode: "markers", marker };
  }
  return {
    ...trace,
    mode: [path && "lines", dot && "markers"].filter(Boolean).join("+"),
    ...(path && { line: lineLook(path) }),
    ...(dot && { marker: markerLook(dot) }),
  };
}

/** Plotly numbers its axes "", "2", "3"… */
export function axisSuffix(index: number): string {
  return index === 0 ? "" : String(index + 1);
}

export function chartAxes(page: Page, { box, x, y, equalAspect }: Axes, suffix: string): Json {
  const low = onPaper(page, box.left, box.top + box.height);
  const high = onPaper(page, box.left + box.width, box.top);
  const axis = ({ label, range, ticks }: Axis): Json => ({
    type: "linear",
    range,
    title: { text: plotlyText(label), font: { size: AXIS_LABEL_SIZE }, standoff: 8 },
    tickvals: ticks.map(({ value }) => value),
    ticktext: ticks.map(({ text }) => plotlyText(text)),
    tickfont: { size: TICK_SIZE },
    tickangle: 0,
    automargin: false,
    ticks: "outside",
    ticklen: 3,
    tickcolor: COLORS.ink,
    showline: true,
    linecolor: COLORS.ink,
    zeroline: false,
  });
  const scale = equalAspect && { scaleanchor: `x${suffix}` };
  return {
    [`xaxis${suffix}`]: { ...axis(x), domain: [low.x, high.x], anchor: `y${suffix}` },
    [`yaxis${suffix}`]: { ...axis(y), domain: [low.y, high.y], anchor: `x${suffix}`, ...scale },
  };
}

/** Hidden axes over the whole page, for drawings. */
export function canvasAxes({ width, height, notes }: Page): Json {
  // Captions would not follow a zoom.
  const hidden = { type: "linear", visible: false, fixedrange: notes.length > 0 };
  return {
    xaxis: { ...hidden, range: [0, width * STEPS_PER_PIXEL] },
    yaxis: { ...hidden, range: [height * STEPS_PER_PIXEL, 0], scaleanchor: "x" },
  };
}
