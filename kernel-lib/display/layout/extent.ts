// How much room marks need: a range of values, plus pixels for dots and texts at its ends.
import type { Exact, Vector } from "../figures/coordinates.js";
import type { MarkSeries } from "../figures/series.js";
import { dotStyle, textStyle } from "./styles.js";
import { lineHeight, textWidth } from "./text-metrics.js";

/** A value, and the pixels that must stay visible below and above it. */
export interface Need {
  value: number;
  below: number;
  above: number;
}

function textRoom(series: MarkSeries, text: string, direction: 0 | 1, weight: number): Vector {
  if (series.fit !== undefined) return [0, 0];
  const { size } = textStyle(series, weight);
  const length = direction === 0 ? textWidth(text, size) : lineHeight(size);
  const side = series.kind === "text" ? (series.side ?? "auto") : "auto";
  const [lower, upper] = direction === 0 ? ["left", "right"] : ["below", "above"];
  if (side === lower) return [length + 10, 0];
  if (side === upper) return [0, length + 10];
  const room = side === "auto" && direction === 1 ? length + 10 : length / 2 + 3;
  return [room, room];
}

/** What the series need along x (direction 0) or y (direction 1). */
export function needsOf(
  series: readonly MarkSeries[],
  direction: 0 | 1,
  toAxis: (value: Exact) => number,
  weight = 1,
): Need[] {
  const needs: Need[] = [];
  for (const one of series) {
    const paths = one.paths.map((path) => path.map((position) => toAxis(position[direction])));
    const values = paths.flat();
    if (values.length === 0) continue;
    const reach = one.radius ?? (one.kind === "inset" ? one.size! / 2 : 0);
    const hasDots = one.kind === "points" || one.markers;
    const stroke = one.kind === "arrows" ? 6 : (one.width ?? 2) / 2;
    const pixels = weight * (hasDots ? dotStyle(one).size * 0.7 : stroke) + 1;
    const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    needs.push({ value: least - reach, below: pixels, above: pixels });
    needs.push({ value: most + reach, below: pixels, above: pixels });
    const isLink = one.kind === "segments" || one.kind === "arrows";
    one.labels?.forEach((text, k) => {
      if (text === "") return;
      const [around, above] = textRoom(one, text, direction, weight);
      const below = one.kind === "bars" && direction === 1 && values[k] >= 0 ? 0 : around;
      needs.push({ value: isLink ? (paths[k][0] + paths[k][1]) / 2 : values[k], below, above });
    });
  }
  return needs;
}

/** The range that holds all the needs when a unit takes `scale` pixels. */
export function rangeAt(needs: readonly Need[], scale: number): Vector {
  if (needs.length === 0) return [0, 0];
  let [low, high] = [Infinity, -Infinity];
  for (const { value, below, above } of needs) {
    low = Math.min(low, value - below / scale);
    high = Math.max(high, value + above / scale);
  }
  return [low, high];
}

/** Whether a range is too narrow for floats to draw anything across it. */
export function isSingleValue(low: number, high: number): boolean {
  return high - low <= 1e-12 * Math.abs(high) + 1e-100;
}

/** The most pixels a unit can take for the needs to fit in `length`; infinite for a single value. */
export function scaleFor(needs: readonly Need[], length: number): number {
  const [low, high] = rangeAt(needs, Infinity);
  if (isSingleValue(low, high)) return Infinity;
  let [fits, tooLarge] = [length / (high - low) / 8, length / (high - low)];
  for (let round = 0; round < 16; round++) {
    const scale = (fits + tooLarge) / 2;
    const [from, to] = rangeAt(needs, scale);
    if ((to - from) * scale <= length) fits = scale;
    else tooLarge = scale;
  }
  return fits;
}
