// A list of vectors is kept by coordinates, so that one huge coordinate does not slow the others.
import type { Vector } from "../../algebra/matrices/matrix.js";

/** Below this size, the sum of two entries is still a 32-bit integer. */
export const MACHINE_LIMIT = 2 ** 30;

/** One coordinate of every vector: machine integers while they are safe, and bigints past that. */
export type Column = Int32Array | Vector;

/** New vectors, numbered after the old ones: the i-th is the sum of `left[i]` and `right[i]`. */
export interface Sums {
  left: number[];
  right: number[];
}

export function isMachine(column: Column): column is Int32Array {
  return column instanceof Int32Array;
}

export function columnOf(entries: Vector): Column {
  const column = new Int32Array(entries.length);
  for (let i = 0; i < entries.length; i++) {
    const entry = Number(entries[i]);
    if (Math.abs(entry) >= MACHINE_LIMIT) return entries;
    column[i] = entry;
  }
  return column;
}

export function exactEntries(column: Column): Vector {
  return isMachine(column) ? Array.from(column, BigInt) : column;
}

export function withSums(column: Column, sums: Sums): Column {
  const { left, right } = sums;
  if (!isMachine(column)) {
    const longer = [...column];
    left.forEach((first, i) => longer.push(longer[first] + longer[right[i]]));
    return longer;
  }
  const longer = new Int32Array(column.length + left.length);
  longer.set(column);
  for (let i = 0; i < left.length; i++) {
    const sum = longer[left[i]] + longer[right[i]];
    if (Math.abs(sum) >= MACHINE_LIMIT) return withSums(exactEntries(column), sums);
    longer[column.length + i] = sum;
  }
  return longer;
}

export function select(column: Column, indices: readonly number[]): Column {
  if (!isMachine(column)) return columnOf(indices.map((i) => column[i]));
  const selected = new Int32Array(indices.length);
  for (let i = 0; i < indices.length; i++) selected[i] = column[indices[i]];
  return selected;
}

export function rowsOf(columns: readonly Column[]): bigint[][] {
  // Most entries are small, and sharing them saves both time and memory.
  const small: bigint[] = [];
  for (let entry = 0n; entry < 256n; entry++) small.push(entry);
  const rows: bigint[][] = [];
  for (let i = 0; i < columns[0].length; i++) {
    const row = new Array<bigint>(columns.length);
    for (let j = 0; j < columns.length; j++) {
      const entry = columns[j][i];
      if (typeof entry === "bigint") row[j] = entry;
      else row[j] = entry >= 0 && entry < small.length ? small[entry] : BigInt(entry);
    }
    rows.push(row);
  }
  return rows;
}
