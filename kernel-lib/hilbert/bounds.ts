// Bounds on the vectors of a Hilbert basis (Pottier 1990, section 2 and Property 1).
import { type Fraction, fractionOf } from "../algebra/fraction.js";
import { rankOf } from "../algebra/matrices/elimination.js";
import type { Matrix } from "../algebra/matrices/matrix.js";
import type { MatrixLike } from "../algebra/matrices/read-matrix.js";
import { withProgress } from "../display/progress.js";
import { showBounds } from "./figures/tables.js";
import { largestMinor, largestMinorOfRank } from "./minors.js";
import { readSystem } from "./read-system.js";
import { largestOf, normOf, sumOf } from "./vectors.js";

/** The bounds on a minimal solution, as `hilbertBounds` gives them. */
export interface HilbertBounds {
  rank: number;
  /** On the sum of the entries of a minimal solution. The three others are on each entry. */
  B0: bigint;
  /** `null`, like `nD`, when A has too many minors. */
  B1: bigint | null;
  B2: Fraction;
  nD: bigint | null;
}

function rankWithProgress(matrix: Matrix): bigint {
  const rank = withProgress("Eliminating", undefined, (bar) => rankOf(matrix, () => bar.advance()));
  return BigInt(rank);
}

export function b0Of(matrix: Matrix, r = rankWithProgress(matrix)): bigint {
  return (1n + largestOf(matrix.map(normOf))) ** r;
}

export function b1Of(matrix: Matrix, r = rankWithProgress(matrix)): bigint | null {
  const freedom = BigInt(matrix[0].length) - r;
  const minor = freedom && largestMinorOfRank(matrix);
  return minor && freedom * minor;
}

/** At rank 0 the power is empty, and 0 ** 0 is 1. */
export function b2Of(matrix: Matrix, r = rankWithProgress(matrix)): Fraction {
  return fractionOf((BigInt(matrix[0].length) - r) * sumOf(matrix.map(normOf)) ** r, r ** r);
}

/**
 * B₀ = (1 + the largest 1-norm of a row)^r, where r is the rank. The entries of a minimal solution
 * of Ax = 0 add up to at most B₀ (Theorem 1).
 *
 * @example
 * ```ts
 * boundB0([[3, -2, 0], [0, 3, -2]]); // => 36
 * ```
 */
export function boundB0(A: MatrixLike): bigint {
  return b0Of(readSystem(A, "boundB0"));
}

/**
 * B₁ = (n − r)Dᵣ, where Dᵣ is the largest size of a minor whose order is the rank r. No entry of a
 * minimal solution of Ax = 0 is larger (Theorem 3).
 *
 * @example
 * ```ts
 * boundB1([[3, -2, 0], [0, 3, -2]]); // => 9
 * ```
 */
export function boundB1(A: MatrixLike): bigint {
  const bound = b1Of(readSystem(A, "boundB1"));
  if (bound !== null) return bound;
  throw new RangeError(
    "boundB1: A has too many minors: the limit is about a million. boundB2 needs none.",
  );
}

/**
 * B₂ = (n − r)(‖A‖₁/r)^r, where ‖A‖₁ is the sum of the sizes of all the entries, and r the rank. It
 * is at least B₁, and needs no minor (Theorem 3). For the zero matrix it is n.
 *
 * @example
 * ```ts
 * boundB2([[3, -2, 0], [0, 3, -1]]); // => 81/4
 * ```
 */
export function boundB2(A: MatrixLike): Fraction {
  return b2Of(readSystem(A, "boundB2"));
}

/**
 * The rank, the bounds B₀, B₁ and B₂, and Lambert's bound nD, where D is the largest size of a
 * minor of any order (Theorem 2).
 *
 * @example
 * ```ts
 * hilbertBounds(chainSystem(3, 3)); // => { rank: 2, B0: 36n, B1: 9n, B2: 25, nD: 27n }
 * ```
 */
export function hilbertBounds(A: MatrixLike): HilbertBounds {
  const matrix = readSystem(A, "hilbertBounds");
  const r = rankWithProgress(matrix);
  const D = largestMinor(matrix);
  return showBounds({
    rank: Number(r),
    B0: b0Of(matrix, r),
    B1: b1Of(matrix, r),
    B2: b2Of(matrix, r),
    nD: D && BigInt(matrix[0].length) * D,
  });
}

function readEquation(
  value: unknown,
  caller: string,
): { row: bigint[]; positive: bigint; negative: bigint } {
  const [row, ...others] = readSystem(value, caller);
  if (others.length > 0) {
    throw new RangeError(
      `${caller}: A must be one equation, but it has ${others.length + 1} rows. For a system, call hilbertBounds.`,
    );
  }
  return { row, positive: largestOf(row.map((a) => -a)), negative: largestOf(row) };
}

/**
 * Huet's bound on each unknown in a minimal solution of one equation: the largest size of a
 * coefficient of the other sign. It is 1 for an unknown whose coefficient is 0.
 *
 * @example
 * ```ts
 * huetBound([3, 5, -7, -2]); // => [7n, 7n, 5n, 5n]
 * ```
 */
export function huetBound(A: MatrixLike): bigint[] {
  const { row, positive, negative } = readEquation(A, "huetBound");
  return row.map((a) => (a > 0n ? positive : a < 0n ? negative : 1n));
}

/**
 * Lambert's bounds for a minimal solution of one equation: on the sum of the unknowns whose
 * coefficients are positive, and on the sum of those whose coefficients are negative.
 *
 * @example
 * ```ts
 * lambertBound([3, 5, -7, -2]); // => { positive: 7n, negative: 5n }
 * ```
 */
export function lambertBound(A: MatrixLike): { positive: bigint; negative: bigint } {
  const { positive, negative } = readEquation(A, "lambertBound");
  return { positive, negative };
}
