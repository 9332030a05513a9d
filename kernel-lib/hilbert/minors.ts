import { abs } from "../algebra/integers/basics.js";
import { echelonForm, reducedEchelonForm } from "../algebra/matrices/elimination.js";
import { columnCount, isZeroVector, type Matrix, transpose } from "../algebra/matrices/matrix.js";
import { withProgress } from "../display/progress.js";
import { largestOf } from "./vectors.js";

const MOST_PRODUCTS = 5_000_000;
/** A set of columns is the bits of a machine integer. */
const MOST_COLUMNS = 30;

/**
 * The largest size of a minor of each order, from 0 up, or `null` if that takes too long. A minor
 * is expanded along its last row, and those that are 0 cost nothing.
 */
function largestMinors(matrix: Matrix): bigint[] | null {
  const columns = transpose(matrix.filter((row) => !isZeroVector(row))).filter(
    (c) => !isZeroVector(c),
  );
  const rows = columns.length < columnCount(columns) ? transpose(columns) : columns;
  if (columnCount(rows) > MOST_COLUMNS) return null;
  const terms = rows.map((row) => [...row.entries()].filter(([, entry]) => entry !== 0n));
  const largest = [1n];
  let products = 0;

  function extend(
    minors: Map<number, bigint>,
    from: number,
    order: number,
    onRow: () => void,
  ): void {
    for (let i = from; i < rows.length && products <= MOST_PRODUCTS; i++) {
      const larger = new Map<number, bigint>();
      products += minors.size * terms[i].length;
      for (const [set, minor] of minors) {
        for (const [j, entry] of terms[i]) {
          if ((set >> j) & 1) continue;
          let isOdd = false;
          for (let later = set >> j; later !== 0; later &= later - 1) isOdd = !isOdd;
          const sum = larger.get(set | (1 << j)) ?? 0n;
          larger.set(set | (1 << j), isOdd ? sum - entry * minor : sum + entry * minor);
        }
      }
      for (const [set, minor] of larger) {
        if (minor === 0n) larger.delete(set);
        else if (abs(minor) > (largest[order] ?? 0n)) largest[order] = abs(minor);
      }
      onRow();
      if (larger.size > 0 && order < columnCount(rows)) extend(larger, i + 1, order + 1, onRow);
    }
  }

  withProgress("Computing minors", undefined, (bar) =>
    extend(new Map([[0, 1n]]), 0, 1, () => bar.advance(0)),
  );
  return products <= MOST_PRODUCTS ? largest : null;
}

/** D: the largest size of a minor of any order, the empty one being 1. */
export function largestMinor(matrix: Matrix): bigint | null {
  const largest = largestMinors(matrix);
  return largest && largestOf(largest);
}

/** For independent rows. Their full minors are the smaller ones of the reduced echelon form. */
function largestFullMinor(matrix: Matrix): bigint | null {
  const { rows, pivots, minor } = reducedEchelonForm(matrix);
  const largest = largestMinors(rows.map((row) => row.filter((_, j) => !pivots.includes(j))));
  const unit = abs(minor);
  return largest && largestOf(largest.map((size, order) => (size * unit) / unit ** BigInt(order)));
}

/**
 * Dᵣ: the largest size of a minor whose order is the rank. Such a minor is a factor that depends on
 * its rows times one that depends on its columns, so the two are chosen apart.
 */
export function largestMinorOfRank(matrix: Matrix): bigint | null {
  const columns = transpose(matrix);
  const baseRows = echelonForm(columns).pivots.map((i) => matrix[i]);
  const { pivots, minor } = echelonForm(baseRows);
  const byColumns = largestFullMinor(baseRows);
  const byRows = byColumns && largestFullMinor(pivots.map((j) => columns[j]));
  return byColumns && byRows && (byColumns * byRows) / abs(minor);
}
