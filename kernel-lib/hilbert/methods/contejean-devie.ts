import { dot, isZeroVector, type Matrix } from "../../algebra/matrices/matrix.js";
import type { MatrixLike } from "../../algebra/matrices/read-matrix.js";
import { readBoolean, readOptions } from "../../arguments/read.js";
import { type Effort, withEffort } from "../effort.js";
import { showSearch } from "../figures/tables.js";
import { readSystem } from "../read-system.js";
import { searchedBasis, searchLevels, type StepRule } from "./level-search.js";

const MOST_NODES = 50_000;

/** A vector that a search has reached. */
export interface SearchNode {
  vector: bigint[];
  /** A times the vector. */
  image: bigint[];
  /** The places, in the level before, of the nodes that lead here. */
  parents: number[];
  /** Only an open node has children. A pruned one is above a solution found earlier. */
  status: "open" | "solution" | "pruned";
}

export interface ContejeanDevieOptions {
  /** By default, a step needs Ax · Aeⱼ < 0. With `false` it needs ≤ 0, as in Pottier's paper. */
  strict?: boolean;
}

/** Any first step is allowed. After it, Ax must head back towards 0 (Pottier 1990, section 3.1). */
function headsBack(strict: boolean): StepRule {
  return (image, column) => dot(image, column) < (strict ? 0n : 1n) || isZeroVector(image);
}

export function contejeanDevieBasis(matrix: Matrix, effort: Effort): bigint[][] {
  return searchedBasis(matrix, headsBack(true), effort);
}

export function searchGraph(
  A: unknown,
  options: ContejeanDevieOptions | undefined,
  caller: string,
  limit: { nodes: number; advice: string },
): SearchNode[][] {
  const matrix = readSystem(A, caller);
  const { strict = true } = readOptions(options, `${caller}: options`, ["strict"]);
  const rule = headsBack(readBoolean(strict, `${caller}: strict`));
  const search = (effort: Effort): SearchNode[][] =>
    Array.from(searchLevels(matrix, rule, effort), (level, depth) =>
      level.map(({ x, image, parents, status }) => ({
        vector: x.map(BigInt),
        image,
        parents: depth === 0 ? [] : parents,
        status,
      })),
    );
  return withEffort(caller, search, limit.nodes, limit.advice);
}

/**
 * The search graph of Contejean and Devie's algorithm, level by level, from the unit vectors. From
 * x it goes to x + eⱼ when Ax · Aeⱼ < 0.
 *
 * @example
 * ```ts
 * const levels = contejeanDevieSteps([2, -1]);
 * levels.map((level) => level.length); // => [2, 1, 1]
 * levels[2][0]; // => { vector: [1n, 2n], image: [0n], parents: [0], status: "solution" }
 * ```
 */
export function contejeanDevieSteps(
  A: MatrixLike,
  options?: ContejeanDevieOptions,
): SearchNode[][] {
  const limit = { nodes: MOST_NODES, advice: "For the result alone, call hilbertBasis." };
  return showSearch(searchGraph(A, options, "contejeanDevieSteps", limit));
}
