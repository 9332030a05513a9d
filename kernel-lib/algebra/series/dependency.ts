// Linear algebra over ℚ(x). At x = 2^width, for a width that holds every minor, a matrix of
// polynomials becomes one of integers with the same eliminations, and the answer can be read back.
import {
  exactQuotient,
  type IntegerPolynomial,
  primitiveGcd,
  trim,
} from "../integer-polynomials.js";
import { abs, bitLength } from "../integers/basics.js";
import { gcdOfAll } from "../integers/gcd.js";
import { pack, unpack } from "../kronecker.js";
import { echelonForm, rankOf } from "../matrices/elimination.js";

/** A vector over ℤ[x]. Entries past the end are 0. */
export type Column = readonly IntegerPolynomial[];

/** The bits of the largest minor, times the number of columns: about a minute of work. */
const MAX_WORK = 2 ** 26;

export class TooLarge extends Error {}

/** The polynomials over their greatest common divisor in ℤ[x]. They are not all 0. */
export function withoutCommonFactor(polynomials: Column): bigint[][] {
  const content = gcdOfAll(polynomials.flat());
  let divisor: bigint[] = [];
  for (const p of polynomials.toSorted((a, b) => a.length - b.length)) {
    if (divisor.length === 1) break;
    if (divisor.length === 0 || !exactQuotient(p, divisor)) divisor = primitiveGcd(divisor, p);
  }
  return polynomials.map((p) => exactQuotient(p, divisor)!.map((c) => c / content));
}

function valuesAt(columns: readonly Column[], width: number): bigint[][] {
  const length = Math.max(...columns.map((column) => column.length));
  return Array.from({ length }, (_, i) => columns.map((column) => pack(column[i] ?? [], width)));
}

/**
 * Polynomials λ₀, …, λₘ with Σ λⱼ·columns[j] = 0 and λₘ ≠ 0, for the least such m, or `undefined`
 * if the columns are independent. They may have a common factor.
 */
export function firstDependency(
  columns: readonly Column[],
  onWork?: () => void,
): bigint[][] | undefined {
  // Columns that are independent at one small value of x are independent.
  if (rankOf(valuesAt(columns, 5), onWork) === columns.length) return undefined;
  let [width, degree] = [2, 0];
  for (const column of columns) {
    width += bitLength(column.flat().reduce((sum, c) => sum + abs(c), 0n));
    degree += Math.max(0, ...column.map((p) => p.length - 1));
  }
  if (width * degree * columns.length > MAX_WORK) throw new TooLarge();
  const { rows, pivots } = echelonForm(valuesAt(columns, width), onWork);
  const m = columns.findIndex((_, j) => pivots[j] !== j);
  if (m < 0) return undefined;
  // By Cramer's rule, these weights are minors too, so the divisions are exact.
  const weights = new Array<bigint>(m + 1).fill(m === 0 ? 1n : rows[m - 1][m - 1]);
  for (let i = m - 1; i >= 0; i--) {
    let sum = 0n;
    for (let j = i + 1; j <= m; j++) sum += rows[i][j] * weights[j];
    weights[i] = -sum / rows[i][i];
    onWork?.();
  }
  return weights.map((weight) => trim(unpack(weight, width, degree + 1)));
}
