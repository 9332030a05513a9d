import { decimalRatio, recognizeNumber } from "../algebra/ratio.js";
import { Fraction, fractionOf } from "../algebra/fraction.js";
import { hasFractionFields, readRatio } from "../algebra/read-ratio.js";
import {
  type Integer,
  outOfRange,
  readArray,
  readNumber,
  readSmallInteger,
  wrongType,
} from "../arguments/read.js";

/** A point of the plane, `[x, y]`. */
export type PlanePoint = [x: number, y: number];

/** Points as an argument. A float stands for what was typed: 0.1 is 1/10, and 1 / 3 is a third. */
export type PlanePoints = readonly (readonly Integer[])[];

function readCoordinate(value: unknown, place: string): number {
  if (hasFractionFields(value)) {
    const { numerator, denominator } = readRatio(value, place);
    if (denominator === 1n) return readSmallInteger(numerator, place);
    const advice = "Multiply all the points by a common denominator: the corners stay the same.";
    throw wrongType(place, "a number or a bigint", value, advice);
  }
  const isInteger = typeof value === "bigint" || Number.isInteger(value);
  return isInteger ? readSmallInteger(value, place) : readNumber(value, place);
}

function readPoint(value: unknown, place: string): PlanePoint {
  if (!Array.isArray(value) || value.length !== 2) throw wrongType(place, "a point [x, y]", value);
  return [readCoordinate(value[0], `${place}[0]`), readCoordinate(value[1], `${place}[1]`)];
}

export function readPoints(value: unknown, place: string, minLength = 0): PlanePoint[] {
  return readArray(value, place, readPoint, { minLength });
}

/** Checks the corners of a lower hull, from left to right. Points along a side are dropped. */
export function readPolygon(value: unknown, place: string): PlanePoint[] {
  const points = readPoints(value, place);
  const advice = "convexe_inf(points) gives the corners of a cloud of points.";
  return points.filter((point, k) => {
    const [before, after] = [points[k - 1], points[k + 1]];
    if (after && after[0] <= point[0]) {
      throw outOfRange(`${place}[${k + 1}]`, "to the right of the corner before it", after, advice);
    }
    const side = before && after ? sideOf(point, before, after) : -1;
    if (side > 0)
      throw outOfRange(`${place}[${k}]`, "below the line through its neighbours", point, advice);
    return side < 0;
  });
}

/** The rational that a coordinate stands for. */
export function exact(value: number): Fraction {
  if (Number.isInteger(value)) return fractionOf(BigInt(value));
  return new Fraction(recognizeNumber(value) ?? decimalRatio(String(value)));
}

export function slopeBetween([x, y]: PlanePoint, [u, v]: PlanePoint): Fraction {
  return exact(v)
    .sub(exact(y))
    .div(exact(u).sub(exact(x)));
}

/** Exactly 1, 0 or −1 as a point is above, on or below the line from `left` to `right`. */
export function sideOf(point: PlanePoint, left: PlanePoint, right: PlanePoint): number {
  const { 0: x, 1: y } = point;
  const { 0: a, 1: b } = left;
  const { 0: c, 1: d } = right;
  const cross = (c - a) * (y - b) - (d - b) * (x - a);
  const { abs } = Math;
  const size = (abs(c) + abs(a)) * (abs(y) + abs(b)) + (abs(d) + abs(b)) * (abs(x) + abs(a));
  // Floats decide when the result is far larger than their rounding errors, or when there are none.
  if (abs(cross) > size * 1e-14 + 1e-290) return Math.sign(cross);
  if (size < 2 ** 53 && [x, y, a, b, c, d].every(Number.isInteger)) return Math.sign(cross) + 0;
  const rise = slopeBetween(left, right).mul(exact(x).sub(exact(a)));
  return exact(y).sub(exact(b)).compare(rise);
}
