import { type Integer, readInteger, wrongType } from "../../arguments/read.js";
import { type FractionFields, hasFractionFields, readRatio } from "../read-ratio.js";
import { splitMatrixText } from "./matrix-text.js";

const MAX_ENTRIES = 1_000_000;
const MAX_CHARACTERS = 10_000_000;

/** A mathjs matrix, dense or sparse. */
interface MathjsMatrix {
  toArray(): unknown[];
}

/** A vector argument: an array of integers, a mathjs vector, or text such as `"1 2 -3"`. */
export type VectorLike = readonly (Integer | FractionFields)[] | MathjsMatrix | string;

/** A matrix argument: an array of rows, one row alone, a mathjs matrix, or pasted text. */
export type MatrixLike = readonly VectorLike[] | VectorLike;

const CLEAR_DENOMINATORS = "Multiply the row by a common denominator.";

function readEntry(value: unknown, place: string): bigint {
  if (typeof value === "bigint" || Number.isInteger(value)) return readInteger(value, place);
  const bigNumber = value as { isBigNumber?: boolean; toFixed(): string } | null;
  const text = bigNumber?.isBigNumber ? bigNumber.toFixed() : value;
  if (typeof text === "string") {
    const digits = /^([-+]?\d+)(?:n|\.0*)?$/.exec(text.trim())?.[1];
    if (digits) return BigInt(digits);
    const isFraction = /^[-+]?\d*[.,/]\d+$|frac|[¼-¾⅐-⅞]/.test(text);
    throw wrongType(place, "an integer", text || undefined, isFraction ? CLEAR_DENOMINATORS : "");
  }
  const exact = hasFractionFields(value) ? readRatio(value, place) : undefined;
  if (exact?.denominator === 1n) return exact.numerator;
  const isFraction = exact !== undefined || Number.isFinite(value);
  throw wrongType(place, "an integer", value, isFraction ? CLEAR_DENOMINATORS : "");
}

function asArray(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (ArrayBuffer.isView(value)) return Array.from(value as Int32Array);
  const { isMatrix, toArray } = (value ?? {}) as { isMatrix?: boolean } & Partial<MathjsMatrix>;
  return isMatrix ? toArray?.call(value) : undefined;
}

function splitText(text: string, place: string): string[][] {
  if (text.length <= MAX_CHARACTERS) return splitMatrixText(text);
  throw new RangeError(`${place} goes past the limit of ${MAX_CHARACTERS} characters.`);
}

function rowsOf(value: unknown, place: string, expected: string): unknown[][] {
  if (typeof value === "string") return splitText(value, place);
  const items = asArray(value);
  if (!items) throw wrongType(place, expected, value);
  const isRow = (item: unknown): boolean =>
    typeof item === "string" ? /\d[\s,;]+\S/.test(item) : asArray(item) !== undefined;
  if (!items.some(isRow)) return items.length === 0 ? [] : [items];
  return Array.from(items, (item, i) => {
    const row = typeof item === "string" ? splitText(item, place).flat() : asArray(item);
    if (!row) throw wrongType(`${place}, row ${i + 1}`, "an array of integers", item);
    return row;
  });
}

function entries(count: number): string {
  return count === 1 ? "1 entry" : `${count} entries`;
}

/** Checks a `MatrixLike`, which has a row and a column at least. Errors count rows from 1. */
export function readMatrix(value: unknown, place: string): bigint[][] {
  const expected = 'a matrix such as [[1, 2], [3, 4]] or "1 2; 3 4"';
  const rows = rowsOf(value, place, expected);
  if (rows.every((row) => row.length === 0)) throw wrongType(place, expected, value);
  const width = rows[0].length;
  if (rows.length * width > MAX_ENTRIES) {
    throw new RangeError(
      `${place} is ${rows.length} × ${width}, past the limit of ${MAX_ENTRIES} entries.`,
    );
  }
  return rows.map((row, i) => {
    const read = Array.from(row, (entry, j) =>
      readEntry(entry, `${place}, row ${i + 1}, column ${j + 1}`),
    );
    if (row.length === width) return read;
    throw new RangeError(
      `${place}, row ${i + 1} has ${entries(row.length)}, but row 1 has ${width}.`,
    );
  });
}

/** Checks a `VectorLike`, written as a row or as a column. `reason` explains its `length`. */
export function readVector(
  value: unknown,
  place: string,
  wanted?: { length: number; reason: string },
): bigint[] {
  const expected = "a vector such as [1, 2, 3]";
  const rows = rowsOf(value, place, expected);
  const isFlat = rows.length === 1 || rows.every((row) => row.length === 1);
  const items = rows.length === 1 ? rows[0] : rows.flat();
  if (!isFlat || items.length === 0) throw wrongType(place, expected, value);
  if (wanted && items.length !== wanted.length) {
    throw new RangeError(
      `${place} must have ${entries(wanted.length)}, ${wanted.reason}, but it has ${items.length}.`,
    );
  }
  return Array.from(items, (entry, i) => readEntry(entry, `${place}, entry ${i + 1}`));
}
