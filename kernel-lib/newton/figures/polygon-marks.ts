import { literal } from "../../arguments/literal.js";
import { abridgeInteger } from "../../display/abridge.js";
import { showAs } from "../../display/displayable.js";
import type { PlotMark } from "../../display/figures/marks.js";
import { type Plot, plot, type PlotOptions } from "../../display/figures/plot.js";
import type { MimeBundle } from "../../display/host.js";
import type { PlanePoint } from "../points.js";

/** Past this many corners or sides, their labels would cover the picture. */
export const MOST_LABELS = 12;
/** A larger cloud is left out: it would be a blot, and a heavy one to save. */
const MOST_POINTS = 5000;

/** With a true minus sign, and no long decimals. */
export function numberText(value: unknown): string {
  const isFloat = typeof value === "number" && !Number.isInteger(value);
  return String(isFloat ? Number(value.toPrecision(4)) : value).replace("-", "−");
}

export function pointText([x, y]: PlanePoint): string {
  return `(${numberText(x)}, ${numberText(y)})`;
}

export function newtonAxes(p: bigint): PlotOptions {
  const prime = abridgeInteger(p, 16);
  return { title: `Newton polygon at ${prime}`, xLabel: "degree", yLabel: `valuation at ${prime}` };
}

export function cloudMarks(cloud: readonly PlanePoint[], color = "gray"): PlotMark[] {
  if (cloud.length === 0 || cloud.length > MOST_POINTS) return [];
  return [{ points: cloud, color, size: cloud.length > 200 ? 3 : cloud.length > 20 ? 5 : 8 }];
}

/** A light tint from a polygon to a little above its cloud: the hull itself. */
export function tintMarks(
  corners: readonly PlanePoint[],
  cloud: readonly PlanePoint[],
): PlotMark[] {
  if (corners.length < 2) return [];
  const [left, right] = [corners[0], corners[corners.length - 1]];
  const bottom = corners.reduce((least, [, y]) => Math.min(least, y), Infinity);
  const highest = cloud.reduce((most, [, y]) => Math.max(most, y), Math.max(left[1], right[1]));
  const top = highest + 0.1 * (highest - bottom || 1);
  const polygon = [...corners, [right[0], top], [left[0], top]];
  return [{ polygon, color: "blue", opacity: 0.1, outline: "none" }];
}

/** A polygon under its cloud, with the coordinates of its corners. */
export function polygonPlot(
  corners: readonly PlanePoint[],
  cloud: readonly PlanePoint[],
  options: PlotOptions,
): Plot {
  const labels = corners.length <= MOST_LABELS ? corners.map(pointText) : undefined;
  const line = { line: corners, color: "blue", width: 3, markers: true, labels };
  const alt = `A polygon with the corners ${literal(corners, 300)}.`;
  const marks = [...tintMarks(corners, cloud), ...cloudMarks(cloud), line];
  return plot(marks, { title: "Lower convex hull", alt, height: 320, ...options });
}

/** Points on one line, as one would type them. */
export function listBundle(points: readonly PlanePoint[]): MimeBundle {
  return { "text/plain": literal(points, 2000) };
}

/** Makes a list of corners show as a picture, with its cloud. As text it stays a list. */
export function showPolygon(
  corners: PlanePoint[],
  cloud: readonly PlanePoint[],
  options: PlotOptions = {},
): PlanePoint[] {
  return showAs(corners, () => {
    const isDrawn = corners.length > 0 && corners.length <= MOST_POINTS;
    return {
      ...(isDrawn && polygonPlot(corners, cloud, options).toBundle()),
      ...listBundle(corners),
    };
  });
}
