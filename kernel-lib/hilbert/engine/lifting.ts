// Project-and-lift (Hemmecke, 2002): the coordinates are required to be ≥ 0 one after the other.
import { floorDivide } from "../../algebra/integers/basics.js";
import { type Matrix, transpose, type Vector } from "../../algebra/matrices/matrix.js";
import { grouped } from "../../display/text/wording.js";
import {
  type Column,
  columnOf,
  exactEntries,
  isMachine,
  rowsOf,
  select,
  withSums,
} from "./columns.js";
import { completeExactly, type Step } from "./completion.js";
import { completeWithIndex } from "./indexed-completion.js";

/** The Hilbert basis for the constraints on the coordinates `done` and one more, `next`. */
function lift(columns: Column[], done: readonly number[], next: number, step: Step): Column[] {
  const [known, values] = [done.map((j) => columns[j]), columns[next]];
  if (!values.some((value) => value < 0)) return columns;
  const sums =
    (isMachine(values) && known.every(isMachine) && completeWithIndex(known, values, step)) ||
    completeExactly(rowsOf(known), exactEntries(values), step);
  const kept: number[] = [];
  withSums(values, sums).forEach((value, i) => value >= 0 && kept.push(i));
  return columns.map((column) => select(withSums(column, sums), kept));
}

/**
 * The same when `row` is 0 on the coordinates `done`, so that the next one is only known modulo
 * that of `row`. Each vector starts from its two values nearest to 0, and `row` joins at the end.
 */
function liftModulo(columns: Column[], done: readonly number[], row: Vector, step: Step): Column[] {
  const next = done.length;
  const starts: [vector: number, shift: bigint][] = [];
  exactEntries(columns[next]).forEach((value, i) => {
    const shift = floorDivide(value, row[next]);
    starts.push([i, shift]);
    if (value !== shift * row[next]) starts.push([i, shift + 1n]);
  });
  const shifted = columns.map((column, j) =>
    columnOf(starts.map(([i, shift]) => BigInt(column[i]) - shift * row[j])),
  );
  return lift(shifted, done, next, step).map((column, j) =>
    columnOf([...exactEntries(column), row[j]]),
  );
}

/** A guess at the work that a coordinate will give: the sum of its positive values. */
function costOf(column: Column): number {
  let cost = 0;
  for (let i = 0; i < column.length; i++) if (column[i] > 0) cost += Number(column[i]);
  return cost;
}

/**
 * The Hilbert basis of the vectors of a lattice whose first `constraints` coordinates are ≥ 0.
 * Its basis is in Hermite form, with the pivots on the diagonal.
 */
export function projectAndLift(basis: Matrix, constraints: number, step: Step): bigint[][] {
  // As long as the pivots are 1, the rows themselves are the Hilbert basis of the projection.
  const done = [0];
  while (basis[done.length]?.[done.length] === 1n) done.push(done.length);
  let columns = transpose(basis.slice(0, done.length)).map(columnOf);
  step.effort.bar.note(
    () => `${done.length} of ${constraints} constraints, ${grouped(columns[0].length)} generators`,
  );
  for (const row of basis.slice(done.length)) {
    columns = liftModulo(columns, done, row, step);
    done.push(done.length);
  }
  const waiting = [...Array(constraints).keys()].slice(done.length);
  while (waiting.length > 0) {
    const costs = waiting.map((j) => costOf(columns[j]));
    const [next] = waiting.splice(costs.indexOf(Math.min(...costs)), 1);
    columns = lift(columns, done, next, step);
    done.push(next);
  }
  return rowsOf(columns);
}
