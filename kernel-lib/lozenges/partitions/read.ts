import { type Integer, readArray, readCount } from "../../arguments/read.js";

const MOST_PARTS = 1000;
const LARGEST_PART = 1_000_000_000;

/** A list that never rises. Zeros may end it. */
export type PartitionSource = readonly Integer[];

/** Rows that never rise, nor do the columns. */
export type PlanePartitionSource = readonly PartitionSource[];

export function weightOf(parts: readonly number[]): number {
  return parts.reduce((sum, part) => sum + part, 0);
}

export function readPartition(value: unknown, place: string): number[] {
  const readPart = (part: unknown, at: string): number => readCount(part, at, LARGEST_PART);
  const parts = readArray(value, place, readPart, { maxLength: MOST_PARTS });
  const rise = parts.findIndex((part, k) => part > parts[k - 1]);
  if (rise >= 0) {
    throw new RangeError(
      `${place} must never rise, but ${parts[rise - 1]} is followed by ${parts[rise]}, at index ${rise}.`,
    );
  }
  return parts;
}

export function readPlanePartition(value: unknown, place: string): number[][] {
  const rows = readArray(value, place, readPartition, { maxLength: MOST_PARTS });
  rows.forEach((row, i) => {
    const j = i === 0 ? -1 : row.findIndex((part, k) => part > (rows[i - 1][k] ?? 0));
    if (j < 0) return;
    throw new RangeError(
      `${place} must never rise down a column, but the ${row[j]} at [${i}][${j}] ` +
        `comes under ${rows[i - 1][j] ?? "nothing"}.`,
    );
  });
  return rows;
}
