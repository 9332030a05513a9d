import { readArray, wrongType } from "../../arguments/read.js";
import { abridgeInteger } from "../abridge.js";

interface Quotient {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A number, a bigint or a fraction (ours or mathjs's). */
export type Coordinate =
  number | bigint | Quotient | { readonly s: bigint; readonly n: bigint; readonly d: bigint };

/** `[x, y]`, or `[x, y, z]` in a scene. */
export type Position = readonly Coordinate[];

/** A coordinate that has been read. It is still exact, since it may be too large for a float. */
export type Exact = number | Quotient;

export type Vector = [number, number];

export function readCoordinate(value: unknown, place: string): Exact {
  if (Number.isFinite(value)) return value as number;
  if (typeof value === "bigint") return { numerator: value, denominator: 1n };
  const { s, n, d, numerator, denominator = d } = Object(value);
  const top = typeof s === "bigint" && typeof n === "bigint" ? s * n : numerator;
  if (typeof top === "bigint" && typeof denominator === "bigint" && denominator > 0n) {
    return { numerator: top, denominator };
  }
  throw wrongType(place, "a finite number, a bigint or a fraction", value);
}

export function readPosition(value: unknown, place: string, dimension: number): Exact[] {
  if (!Array.isArray(value) || value.length !== dimension) {
    throw wrongType(place, dimension === 2 ? "a point [x, y]" : "a point [x, y, z]", value);
  }
  return readArray(value, place, readCoordinate);
}

/** `[m, e]` with `integer` close to m·2^e. */
function split(integer: bigint): [number, number] {
  const float = Number(integer);
  if (Number.isFinite(float)) return [float, 0];
  const shift = 4 * integer.toString(16).length - 64;
  return [Number(integer >> BigInt(shift)), shift];
}

export function toFloat(value: Exact): number {
  if (typeof value === "number") return value;
  const [[top, up], [bottom, down]] = [split(value.numerator), split(value.denominator)];
  const half = 2 ** ((up - down) / 2);
  return (top / bottom) * half * half;
}

/** Not finite unless the value is positive. */
export function toLog10(value: Exact): number {
  if (typeof value === "number") return Math.log10(value);
  const [[top, up], [bottom, down]] = [split(value.numerator), split(value.denominator)];
  return Math.log10(top) - Math.log10(bottom) + (up - down) * Math.log10(2);
}

export function writeCoordinate(value: Exact): string {
  if (typeof value === "number") {
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  }
  const { numerator, denominator } = value;
  const top = abridgeInteger(numerator, 16);
  return denominator === 1n ? top : `${top}/${abridgeInteger(denominator, 16)}`;
}

export function writePosition(position: readonly Exact[]): string {
  return `(${position.map(writeCoordinate).join(", ")})`;
}
