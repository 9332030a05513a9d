// A layer as Plotly's JSON, in two parts: its look, and its data, which a slider replaces.
import { COLORS } from "../figures/colors.js";
import type { Vector } from "../figures/coordinates.js";
import type { DotStyle, Layer, PathStyle } from "../layout/layers.js";
import type { Axes } from "../layout/page.js";
import { plotlyColor, plotlyNumbers, plotlyText, type Json } from "./plotly-values.js";
import { DASHES, toSteps } from "./svg-shapes.js";

const SYMBOL_NAMES: Record<string, string> = {
  ring: "circle-open",
  triangle: "triangle-up",
  cross: "x",
};

export function lineLook({ stroke, fill, width, dashed, opacity }: PathStyle): Json {
  return {
    color: plotlyColor(stroke, fill === "none" ? opacity : 1),
    width: stroke === "none" ? 0 : width,
    ...(dashed && { dash: DASHES.map((dash) => `${dash}px`).join(",") }),
  };
}

export function markerLook({ color, symbol, size, opacity }: DotStyle): Json {
  const ring = symbol === "ring" && { line: { width: 2 } };
  return {
    color: plotlyColor(color, opacity),
    size,
    symbol: SYMBOL_NAMES[symbol] ?? symbol,
    ...ring,
  };
}

/** A drawing's paths are shapes, whose data is one short string. All else is a trace. */
export function isShape({ style, axes }: Layer): boolean {
  return style.type === "path" && axes === undefined;
}

export function lookOf(layer: Layer): Json {
  const { style } = layer;
  if (style.type === "text") {
    const textfont = {
      size: style.size,
      ...(style.color !== COLORS.ink && { color: plotlyColor(style.color) }),
    };
    return { mode: "text", textfont, hoverinfo: "skip" };
  }
  if (style.type === "dots") {
    return {
      mode: "markers",
      marker: markerLook(style),
      hoverinfo: layer.texts[0] ? "text" : "skip",
    };
  }
  const fillcolor = plotlyColor(style.fill, style.opacity);
  if (isShape(layer)) {
    return { type: "path", layer: "below", fillrule: "nonzero", fillcolor, line: lineLook(style) };
  }
  const fill = style.fill !== "none" && { fill: "toself", fillcolor };
  return { mode: "lines", line: lineLook(style), hoverinfo: "skip", ...fill };
}

function shapePath(path: readonly Vector[], closed: boolean): string {
  const commands = path.map(toSteps).map(([x, y], k, steps) => {
    if (k === 0) return `M${x},${y}`;
    if (x === steps[k - 1][0]) return `V${y}`;
    return y === steps[k - 1][1] ? `H${x}` : `L${x},${y}`;
  });
  return commands.join("") + (closed ? "Z" : "");
}

/** From pixels back to the values of an axis, without the noise of the round trip. */
function axisValues(pixels: number[], start: number, length: number, [from, to]: Vector): unknown {
  const span = to - from;
  const unit = 10 ** (Math.floor(Math.log10(span)) - 5);
  const values = pixels.map((pixel) => {
    const value = from + ((pixel - start) / length) * span;
    return Number((Math.round(value / unit) * unit).toPrecision(15));
  });
  return plotlyNumbers(values, span / 1e4);
}

export function dataOf(layer: Layer, allAxes: readonly Axes[]): Json {
  const { style, paths, texts } = layer;
  const closed = style.type === "path" && style.closed;
  if (isShape(layer))
    return { path: paths.map((path) => shapePath(path, closed)).join("") || "M0,0" };
  const gap: Vector = [NaN, NaN];
  const points =
    style.type === "path"
      ? paths.flatMap((path) => [gap, ...path, ...(closed ? [path[0]] : [])]).slice(1)
      : paths.flat();
  const text = texts.some(Boolean) && { text: texts.map(plotlyText) };
  if (layer.axes === undefined) {
    const [x, y] = [0, 1].map((k) =>
      plotlyNumbers(
        points.map((point) => toSteps(point)[k]),
        1,
      ),
    );
    return { x, y, ...text };
  }
  const { box, x, y } = allAxes[layer.axes];
  return {
    x: axisValues(
      points.map((point) => point[0]),
      box.left,
      box.width,
      x.range,
    ),
    y: axisValues(
      points.map((point) => point[1]),
      box.top + box.height,
      -box.height,
      y.range,
    ),
    ...text,
  };
}
