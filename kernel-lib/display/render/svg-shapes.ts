import { COLORS } from "../figures/colors.js";
import type { Vector } from "../figures/coordinates.js";
import type { SymbolName } from "../figures/series.js";
import type { DotStyle, Layer, PathStyle } from "../layout/layers.js";
import { escapeMarkup } from "../text/escape.js";

/** Paths are written in whole steps, this many to a pixel: integers are short. */
export const STEPS_PER_PIXEL = 4;
export const DASHES = [7, 5];

export function round(pixels: number): number {
  return Math.round(10 * pixels) / 10;
}

export function toSteps([x, y]: Vector): Vector {
  return [Math.round(x * STEPS_PER_PIXEL), Math.round(y * STEPS_PER_PIXEL)];
}

type Attributes = Record<string, string | number | undefined>;

export function element(tag: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${value}"`))
    .join("");
  return content === undefined ? `<${tag}${written}/>` : `<${tag}${written}>${content}</${tag}>`;
}

/** A text centred on a level, and by default on a point. */
export function svgText(text: string, [x, y]: Vector, size: number, anchor?: string): string {
  const attributes = {
    x: round(x),
    y: round(y + 0.35 * size),
    "font-size": size,
    "text-anchor": anchor,
  };
  return element("text", attributes, escapeMarkup(text));
}

/** Each path as relative moves, followed by `ending`. */
function pathData(paths: readonly Vector[][], ending: string): string {
  let [x, y] = [0, 0];
  const written = paths.map((path) => {
    const steps = path.map(toSteps);
    const moves = steps.map(([nextX, nextY]) => {
      const move = `${nextX - x} ${nextY - y}`;
      [x, y] = [nextX, nextY];
      return move;
    });
    if (ending === "z") [x, y] = steps[0];
    return `m${moves.filter((move, k) => k < 2 || move !== "0 0").join(" ")}${ending}`;
  });
  return written.join("").replaceAll(" -", "-");
}

const SCALE = `scale(${1 / STEPS_PER_PIXEL})`;

export function svgPaths(style: PathStyle, paths: readonly Vector[][]): string {
  const { closed, fill, stroke, width, dashed, opacity } = style;
  return element("path", {
    d: pathData(paths, closed ? "z" : ""),
    transform: SCALE,
    fill,
    stroke,
    "stroke-width": round(width * STEPS_PER_PIXEL),
    "stroke-dasharray": dashed ? DASHES.map((dash) => dash * STEPS_PER_PIXEL).join(" ") : undefined,
    [fill === "none" ? "stroke-opacity" : "fill-opacity"]: opacity < 1 ? opacity : undefined,
  });
}

/** Corners for a radius of 1, in Plotly's proportions. */
const OUTLINES: Record<Exclude<SymbolName, "circle" | "ring">, number[][]> = {
  square: [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ],
  diamond: [
    [0, -1.3],
    [1.3, 0],
    [0, 1.3],
    [-1.3, 0],
  ],
  triangle: [
    [0, -1],
    [1.15, 0.5],
    [-1.15, 0.5],
  ],
  cross: [
    [0, 1],
    [1, 2],
    [2, 1],
    [1, 0],
    [2, -1],
    [1, -2],
    [0, -1],
    [-1, -2],
    [-2, -1],
    [-1, 0],
    [-2, 1],
    [-1, 2],
  ].map(([x, y]) => [0.57 * x, 0.57 * y]),
};

export function svgDots(
  { color, symbol, size, opacity }: DotStyle,
  points: readonly Vector[],
): string {
  const radius = size / 2;
  const faded = { opacity: opacity < 1 ? opacity : undefined };
  if (symbol === "circle") {
    // A stroke of no length with round ends is the shortest way to write a disc.
    const d = pathData(
      points.map((point) => [point]),
      "h0",
    );
    const stroke = {
      stroke: color,
      "stroke-width": round(size * STEPS_PER_PIXEL),
      "stroke-linecap": "round",
    };
    return element("path", { d, transform: SCALE, ...stroke, ...faded });
  }
  if (symbol === "ring") {
    const rings = points.map(([x, y]) =>
      element("circle", { cx: round(x), cy: round(y), r: radius }),
    );
    return element(
      "g",
      { fill: "none", stroke: color, "stroke-width": 2, ...faded },
      rings.join(""),
    );
  }
  const shapes = points.map(([x, y]) =>
    OUTLINES[symbol].map(([dx, dy]): Vector => [x + dx * radius, y + dy * radius]),
  );
  return element("path", { d: pathData(shapes, "z"), transform: SCALE, fill: color, ...faded });
}

export function svgLayer({ style, paths, texts }: Layer): string {
  if (style.type === "path") return svgPaths(style, paths);
  if (style.type === "dots") return svgDots(style, paths.flat());
  const written = paths.map(([at], k) => svgText(texts[k], at, style.size));
  return element(
    "g",
    { fill: style.color === COLORS.ink ? undefined : style.color },
    written.join(""),
  );
}
