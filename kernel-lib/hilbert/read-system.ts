import { type Matrix, type Vector, applyMatrix } from "../algebra/matrices/matrix.js";
import { readMatrix, readVector } from "../algebra/matrices/read-matrix.js";
import { outOfRange } from "../arguments/read.js";
import { abridgeInteger } from "../display/abridge.js";

export const MOST_UNKNOWNS = 500;

/** The argument `A` of `caller`. */
export function readSystem(value: unknown, caller: string): bigint[][] {
  const matrix = readMatrix(value, `${caller}: A`);
  const unknowns = matrix[0].length;
  if (unknowns <= MOST_UNKNOWNS) return matrix;
  throw new RangeError(`${caller}: A has ${unknowns} columns, past the limit of ${MOST_UNKNOWNS}.`);
}

export function readRightSide(value: unknown, caller: string, matrix: Matrix): bigint[] {
  const isScalar = typeof value === "number" || typeof value === "bigint";
  const wanted = { length: matrix.length, reason: "one for each row of A" };
  return readVector(isScalar ? [value] : value, `${caller}: b`, wanted);
}

export function checkNatural(vector: Vector, place: string): void {
  const k = vector.findIndex((entry) => entry < 0n);
  if (k >= 0) throw outOfRange(`${place}, entry ${k + 1}`, "at least 0", Number(vector[k]));
}

/** The argument `x` of `caller`, which must solve Ax = 0 over ℕ. */
export function readSolution(value: unknown, caller: string, matrix: Matrix): bigint[] {
  const wanted = { length: matrix[0].length, reason: "one for each column of A" };
  const x = readVector(value, `${caller}: x`, wanted);
  checkNatural(x, `${caller}: x`);
  const image = applyMatrix(matrix, x);
  const row = image.findIndex((entry) => entry !== 0n);
  if (row < 0) return x;
  throw new RangeError(
    `${caller}: x is not a solution: row ${row + 1} of A gives ${abridgeInteger(image[row])}, not 0.`,
  );
}
