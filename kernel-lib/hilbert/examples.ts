// The two families of Pottier 1990, section 2.3.
import { zeroVector } from "../algebra/matrices/matrix.js";
import { type Integer, readInteger, readSmallInteger } from "../arguments/read.js";
import { showMatrix } from "../display/text/matrix.js";
import { MOST_UNKNOWNS } from "./read-system.js";

/**
 * The n − 1 equations a·xᵢ = (a − 1)·xᵢ₊₁ (Example 1). Their one minimal solution runs from
 * (a − 1)ⁿ⁻¹ to aⁿ⁻¹, so no bound can be less than exponential.
 *
 * @example
 * ```ts
 * chainSystem(3, 3); // => [[3n, -2n, 0n], [0n, 3n, -2n]]
 * hilbertBasis(chainSystem(11, 20))[0][19]; // => 61159090448414546291
 * ```
 */
export function chainSystem(a: Integer, n: Integer): bigint[][] {
  const base = readInteger(a, "chainSystem: a", { min: 2 });
  const unknowns = readSmallInteger(n, "chainSystem: n", { min: 2, max: MOST_UNKNOWNS });
  return showMatrix(
    Array.from({ length: unknowns - 1 }, (_, i) =>
      zeroVector(unknowns).toSpliced(i, 2, base, 1n - base),
    ),
  );
}

function squareSystem(order: unknown, caller: string, hasDiagonals: boolean): number[][] {
  const max = Math.floor(Math.sqrt(MOST_UNKNOWNS - 1));
  const k = readSmallInteger(order, `${caller}: k`, { min: 1, max });
  const places = [...Array(k).keys()];
  const equation = (isOnLine: (row: number, column: number) => boolean): number[] => [
    ...places.flatMap((row) => places.map((column) => Number(isOnLine(row, column)))),
    -1,
  ];
  return showMatrix([
    ...places.map((i) => equation((row) => row === i)),
    ...places.map((j) => equation((_, column) => column === j)),
    ...(hasDiagonals ? [equation((i, j) => i === j), equation((i, j) => i + j === k - 1)] : []),
  ]);
}

/**
 * The equations of the k × k squares whose rows and columns all have the same sum (Example 2). The
 * unknowns are the entries, row by row, and then that sum.
 *
 * @example
 * ```ts
 * semiMagicSystem(2)[0]; // => [1, 1, 0, 0, -1]
 * hilbertBasis(semiMagicSystem(4)).length; // => 24
 * ```
 */
export function semiMagicSystem(k: Integer): number[][] {
  return squareSystem(k, "semiMagicSystem", false);
}

/**
 * The equations of `semiMagicSystem(k)`, and two more for the diagonals.
 *
 * @example
 * ```ts
 * hilbertBasis(magicSystem(3)).length; // => 5
 * ```
 */
export function magicSystem(k: Integer): number[][] {
  return squareSystem(k, "magicSystem", true);
}
