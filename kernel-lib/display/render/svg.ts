import { COLORS } from "../figures/colors.js";
import type { Vector } from "../figures/coordinates.js";
import { AXIS_LABEL_SIZE, TICK_SIZE } from "../layout/axis.js";
import type { Axes, Note, Page } from "../layout/page.js";
import { LEGEND_SIZE, SWATCH_WIDTH, type LegendEntry } from "../layout/legend.js";
import { lineHeight } from "../layout/text-metrics.js";
import { escapeMarkup } from "../text/escape.js";
import { element, round, svgDots, svgLayer, svgPaths, svgText } from "./svg-shapes.js";

const GRID = "#e3e6ea";
const FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

function svgNote({ lines, size, x, top }: Note): string {
  return lines
    .map((line, k) => svgText(line, [x, top + (k + 0.5) * lineHeight(size)], size))
    .join("");
}

function svgAxes({ box, x, y, yLabelOffset }: Axes): string {
  const [right, bottom] = [box.left + box.width, box.top + box.height];
  const share = (value: number, [from, to]: Vector): number => (value - from) / (to - from);
  const xs = x.ticks.map(({ value }) => box.left + share(value, x.range) * box.width);
  const ys = y.ticks.map(({ value }) => bottom - share(value, y.range) * box.height);
  const grid = [
    ...xs.map((at) => `M${round(at)} ${round(box.top)}V${round(bottom)}`),
    ...ys.map((at) => `M${round(box.left)} ${round(at)}H${round(right)}`),
  ];
  const frame = `M${round(box.left)} ${round(box.top)}V${round(bottom)}H${round(right)}`;
  const turn = `translate(${round(box.left - yLabelOffset)} ${round(box.top + box.height / 2)})rotate(-90)`;
  return [
    element("path", { d: grid.join(""), stroke: GRID }),
    element("path", { d: frame, stroke: COLORS.ink, fill: "none" }),
    ...x.ticks.map(({ text }, k) => svgText(text, [xs[k], bottom + 12], TICK_SIZE)),
    ...y.ticks.map(({ text }, k) => svgText(text, [box.left - 6, ys[k]], TICK_SIZE, "end")),
    svgText(x.label, [box.left + box.width / 2, bottom + 33], AXIS_LABEL_SIZE),
    element("g", { transform: turn }, svgText(y.label, [0, 0], AXIS_LABEL_SIZE)),
  ].join("");
}

function svgLegendEntry({ text, path, dot, at: [x, y] }: LegendEntry): string {
  const swatch: Vector[] = path?.closed
    ? [
        [x + 18, y - 6],
        [x + 33, y - 6],
        [x + 33, y + 6],
        [x + 18, y + 6],
      ]
    : [
        [x + 8, y],
        [x + 33, y],
      ];
  return [
    path ? svgPaths(path, [swatch]) : "",
    dot ? svgDots(dot, [[x + (path ? 20 : 26), y]]) : "",
    svgText(text, [x + SWATCH_WIDTH, y], LEGEND_SIZE, "start"),
  ].join("");
}

/** The page on its own white card, so that it reads on any background. It has no ids to clash. */
export function renderSvg(page: Page, title: string, alt: string): string {
  const { width, height, frames, still, first } = page;
  const { layers, caption } = frames[still];
  const drawn = (axes?: number): string =>
    layers
      .filter((layer) => layer.axes === axes)
      .map(svgLayer)
      .join("");
  const charts = page.axes.map((axes, index) => {
    const { left, top, ...size } = axes.box;
    const [x, y, w, h] = [left, top, size.width, size.height].map(round);
    const clip = { x, y, width: w, height: h, viewBox: `${x} ${y} ${w} ${h}` };
    return svgAxes(axes) + element("svg", clip, drawn(index));
  });
  const counter = frames.length > 1 ? `Step ${first + still} of ${first + frames.length - 1}` : "";
  const fullHeight = height + (counter ? 14 : 0);
  const content = [
    element("title", {}, escapeMarkup(title)),
    element("desc", {}, escapeMarkup(alt)),
    element("rect", { width, height: fullHeight, rx: 6, fill: "#fff" }),
    drawn(undefined),
    ...charts,
    ...[page.title, ...page.notes, ...(caption ? [caption] : [])].map(svgNote),
    ...page.legend.entries.map(svgLegendEntry),
    counter && element("g", { fill: COLORS.ink }, svgText(counter, [width / 2, height + 2], 11)),
  ];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height: fullHeight,
    viewBox: `0 0 ${width} ${fullHeight}`,
    role: "img",
    fill: COLORS.black,
    "font-family": FONT,
    "text-anchor": "middle",
    "stroke-linejoin": "round",
  };
  return element("svg", attributes, content.join(""));
}
