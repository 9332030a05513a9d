import { type Integer, outOfRange, readInteger, wrongType } from "../arguments/read.js";
import { readFormula } from "./formulas/read.js";
import { type Ratio, ratio, recognizeNumber } from "./ratio.js";

/** The fields of a mathjs fraction, which a `Fraction` has too. */
export interface FractionFields {
  readonly n: Integer;
  readonly d: Integer;
  readonly s?: Integer;
}

/** A rational argument: an integer, `0.25`, `"-1/10"`, a `Fraction`, or a mathjs fraction. */
export type Rational = Integer | string | FractionFields;

export function hasFractionFields(value: unknown): value is FractionFields {
  return typeof value === "object" && value !== null && "n" in value && "d" in value;
}

/** Checks a `Rational`. Nothing is rounded: a float must be a short decimal or a simple quotient. */
export function readRatio(value: unknown, place: string): Ratio {
  if (typeof value === "bigint" || Number.isInteger(value)) return ratio(readInteger(value, place));
  if (typeof value === "string") {
    return readFormula(value, place, { maxVariables: 0 }).terms[0]?.coefficient ?? ratio(0n);
  }
  if (hasFractionFields(value)) {
    const [s, n, d] = [value.s ?? 1, value.n, value.d].map((part) => readInteger(part, place));
    if (d === 0n) throw outOfRange(`${place}.d`, "other than 0", value.d);
    return ratio(s * n, d);
  }
  if (!Number.isFinite(value))
    throw wrongType(place, 'a number or a fraction such as "-1/10"', value);
  const recognized = recognizeNumber(value as number);
  if (recognized) return recognized;
  const advice = 'That looks like a rounded float: write fraction(a, b), or text such as "3/10".';
  throw outOfRange(place, "exact", value, advice);
}
