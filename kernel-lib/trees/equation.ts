import type { Bivariate } from "../algebra/series/newton.js";
import type { Equation } from "../algebra/series/read-equation.js";
import { type Integer, readSmallInteger } from "../arguments/read.js";

const MAX_ARITY = 100;

/** How many children a node of a tree may have. */
export interface ArityOptions {
  /** The most children that a node may have: M in 2-3-…-M trees. It is 4 by default. */
  maxArity?: Integer;
}

export function readArity(value: unknown, caller: string, max = MAX_ARITY): number {
  return readSmallInteger(value === undefined ? 4 : value, `${caller}: maxArity`, { min: 2, max });
}

/** P(x, y) = y − 1 − x(y² + ⋯ + y^maxArity). */
export function treePolynomial(maxArity: number): Bivariate {
  return [[-1n], [1n], ...Array.from({ length: maxArity - 1 }, () => [0n, -1n])];
}

export function equationOf(maxArity: number): Equation {
  return { P: treePolynomial(maxArity), variable: "x", unknown: "F" };
}

/** Remembers what `derive` makes of each arity. */
export function onceForEachArity<T>(derive: (maxArity: number) => T): (maxArity: number) => T {
  const known = new Map<number, T>();
  return (maxArity) => {
    if (!known.has(maxArity)) known.set(maxArity, derive(maxArity));
    return known.get(maxArity)!;
  };
}

/**
 * The equation of the series F = Σ fₙxⁿ that counts 2-3-…-M trees, as text for `algebraicSeries`,
 * `differentialEquation`, `linearRecurrence` and `relationModulo2`. M is 4 by default.
 *
 * @example
 * ```ts
 * treeEquation(); // => "F = 1 + x*(F^2 + F^3 + F^4)"
 * ```
 */
export function treeEquation(maxArity?: Integer): string {
  const length = readArity(maxArity, "treeEquation") - 1;
  return `F = 1 + x*(${Array.from({ length }, (_, k) => `F^${k + 2}`).join(" + ")})`;
}
