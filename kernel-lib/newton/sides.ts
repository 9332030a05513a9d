import { type Fraction, readFraction } from "../algebra/fraction.js";
import type { Rational } from "../algebra/read-ratio.js";
import { showAs } from "../display/displayable.js";
import { formula } from "../display/text/formula.js";
import {
  exact,
  type PlanePoint,
  type PlanePoints,
  readPoints,
  readPolygon,
  slopeBetween,
} from "./points.js";

/** The line y = slope · x + intercept that touches a cloud from below. */
export interface SupportingLine {
  intercept: Fraction;
  /** The points of the cloud on it, from left to right. */
  touches: PlanePoint[];
}

export function slopesOf(corners: readonly PlanePoint[]): Fraction[] {
  return corners.slice(1).map((corner, k) => slopeBetween(corners[k], corner));
}

export function supportOf(points: readonly PlanePoint[], slope: Fraction): SupportingLine {
  const heights = points.map(([x, y]) => exact(y).sub(slope.mul(exact(x))));
  const intercept = heights.reduce((least, height) => (height.lt(least) ? height : least));
  const touches = points.filter((_, k) => heights[k].equals(intercept)).sort((a, b) => a[0] - b[0]);
  return { intercept, touches: touches.filter(([x], k) => x !== touches[k - 1]?.[0]) };
}

/**
 * The highest line of a given slope M with no point below it. Its intercept is min(y − Mx).
 *
 * @example
 * ```ts
 * const { intercept, touches } = supportingLine([[0, 1], [1, 4], [2, 2]], "1/2");
 * intercept; // => 1
 * touches; // => [[0, 1], [2, 2]]
 * ```
 */
export function supportingLine(points: PlanePoints, slope: Rational): SupportingLine {
  const cloud = readPoints(points, "supportingLine: points", 1);
  return supportOf(cloud, readFraction(slope, "supportingLine: slope"));
}

/**
 * The slopes of the sides of a polygon, from left to right, and so in rising order.
 *
 * @example
 * ```ts
 * pentes([[0, 1], [3, 0], [8, 2]]); // => [-1/3, 2/5]
 * ```
 */
export function pentes(polygon: PlanePoints): Fraction[] {
  return showAs(slopesOf(readPolygon(polygon, "pentes: polygon")), (slopes) => formula`${slopes}`);
}

/**
 * The first and the last abscissa at which the supporting line of a slope touches a polygon. They
 * are equal unless that is the slope of a side.
 *
 * @example
 * ```ts
 * const polygon = [[0, 1], [3, 0], [8, 2]];
 * bouts_pente(polygon, "2/5"); // => [3, 8]
 * bouts_pente(polygon, 0); // => [3, 3]
 * ```
 */
export function bouts_pente(polygon: PlanePoints, slope: Rational): [from: number, to: number] {
  const corners = readPolygon(polygon, "bouts_pente: polygon");
  if (corners.length === 0)
    throw new RangeError("bouts_pente: polygon is empty, so no line touches it.");
  const { touches } = supportOf(corners, readFraction(slope, "bouts_pente: slope"));
  return [touches[0][0], touches[touches.length - 1][0]];
}

/**
 * The abscissas of the two ends of each side of a polygon, in the order of `pentes`.
 *
 * @example
 * ```ts
 * bouts([[0, 1], [3, 0], [8, 2]]); // => [[0, 3], [3, 8]]
 * ```
 */
export function bouts(polygon: PlanePoints): [from: number, to: number][] {
  const corners = readPolygon(polygon, "bouts: polygon");
  return corners.slice(1).map(([x], k) => [corners[k][0], x]);
}
