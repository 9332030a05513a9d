import { readChoice, readOptions } from "../arguments/read.js";
import type {
  MultivariateOptions,
  MultivariatePolynomial,
} from "../algebra/multivariate/multivariate.js";
import {
  checkIntegral,
  type Context,
  type Placed,
  readTogether,
} from "../algebra/multivariate/read-polynomials.js";

export type Ring = "Z" | "Q";

/** The variables, the order and the ring of a Gröbner basis. */
export interface GroebnerOptions extends MultivariateOptions {
  /** The coefficients: `"Z"`, the integers, by default, or `"Q"`, the rationals. */
  ring?: Ring;
}

export interface Problem extends Context {
  readonly polynomials: MultivariatePolynomial[];
  readonly ring: Ring;
}

/** The polynomial arguments of a function and its options. Over ℤ, no fraction is allowed. */
export function readProblem(
  items: readonly Placed[],
  options: GroebnerOptions | undefined,
  caller: string,
  advice = 'For rational ones, give the option ring: "Q".',
): Problem {
  const read = readOptions(options, `${caller}: options`, ["variables", "order", "ring"]);
  const ring = readChoice(read.ring, `${caller}: ring`, ["Z", "Q"], "Z");
  const together = readTogether(items, read, caller);
  if (ring === "Z") together.polynomials.forEach((f, k) => checkIntegral(f, items[k][1], advice));
  return { ...together, ring };
}
