// What the flat staircase and the one in space have in common.
import { isPlainObject } from "../../arguments/literal.js";
import { readOptions } from "../../arguments/read.js";
import { abridgeList } from "../../display/abridge.js";
import { mixColors } from "../../display/figures/colors.js";
import {
  FIGURE_KEYS,
  type FigureOptions,
  readFigureOptions,
} from "../../display/figures/figure.js";
import { GroebnerBasis } from "../basis.js";
import type { Completion } from "../completion.js";
import type {
  MultivariateLike,
  MultivariatePolynomial,
} from "../../algebra/multivariate/multivariate.js";
import { placedItems } from "../../algebra/multivariate/read-polynomials.js";
import { type GroebnerOptions, type Problem, readProblem, type Ring } from "../read-problem.js";
import { plainName, plainPolynomial } from "./plain-terms.js";

/** What a staircase is drawn from: a basis, a completion or a list of polynomials. */
export type StaircaseSource = GroebnerBasis | Completion | readonly MultivariateLike[];

/** The options of a staircase: those of any figure, and of a Gröbner basis. */
export interface StaircaseOptions extends GroebnerOptions, FigureOptions {}

export const KINDS = [
  { name: "stays", color: mixColors("gray", "white", 0.7) },
  { name: "shrinks", color: mixColors("orange", "white", 0.35) },
  { name: "goes", color: mixColors("sky", "white", 0.25) },
];

export function kindOf(modulus: bigint): number {
  return modulus === 0n ? 0 : modulus === 1n ? 2 : 1;
}

export function isCompletion(value: unknown): value is Completion {
  if (!isPlainObject(value)) return false;
  const { steps, polynomials } = value;
  if (!Array.isArray(steps) || !Array.isArray(polynomials)) return false;
  return steps.every((step) => step?.pair?.every?.((k: number) => k in polynomials));
}

export function readSource(source: unknown, options: GroebnerOptions, caller: string): Problem {
  const place = `${caller}: source`;
  if (!(source instanceof GroebnerBasis) && !isCompletion(source)) {
    return readProblem(placedItems(source, place), options, caller);
  }
  const given = Object.keys(options).find((key) => options[key as "ring"] !== undefined);
  if (given) throw new RangeError(`${caller}: ${given} is for a list. A basis has its own.`);
  if (source instanceof GroebnerBasis) return source;
  return readProblem(placedItems(source.polynomials, place), { ring: source.ring }, caller);
}

/** How many exponents to show on each axis: enough to go past every leading term. */
export function sidesOf(
  { polynomials, variables }: Problem,
  least: number[],
  most: number,
  caller: string,
): number[] {
  if (variables.length > least.length) {
    const advice = variables.length === 3 ? " staircaseScene draws three." : "";
    throw new RangeError(
      `${caller}: there are ${variables.length} variables, and the limit is ${least.length}.${advice}`,
    );
  }
  return least.map((side, k) => {
    const highest = polynomials.reduce((top, f) => Math.max(top, f.multidegree[k] ?? 0), 0);
    if (highest > most) {
      throw new RangeError(
        `${caller}: a leading term has the exponent ${highest}, and the limit is ${most}.`,
      );
    }
    return k > 0 && k >= variables.length ? 1 : Math.max(side, highest + 2);
  });
}

export function box(sides: readonly number[]): number[][] {
  return sides.reduce<number[][]>(
    (points, side) =>
      points.flatMap((point) => Array.from({ length: side }, (_, e) => [...point, e])),
    [[]],
  );
}

function describe({ polynomials }: Problem): string {
  const leads = abridgeList(
    polynomials,
    12,
    (f) => plainPolynomial(f.leadingTerm),
    () => "…",
  );
  return `The monomials as a grid, with the multiples of the leading terms coloured: ${leads.join(", ") || "none"}.`;
}

export function axisLabel(variables: readonly string[], k: number): string {
  return k < variables.length ? `power of ${plainName(variables[k])}` : "";
}

export function readStaircase(
  source: unknown,
  options: StaircaseOptions | undefined,
  caller: string,
): [Problem, FigureOptions] {
  const keys = [...FIGURE_KEYS, "variables", "order", "ring"] as const;
  const { variables, order, ring, ...rest } = readOptions(options, `${caller}: options`, keys);
  const problem = readSource(source, { variables, order, ring }, caller);
  const figure = readFigureOptions(rest, caller);
  const { title = "The staircase of the leading terms", alt = describe(problem) } = figure;
  return [problem, { ...figure, title, alt }];
}

export function leadText(f: MultivariatePolynomial, ring: Ring): string {
  return plainPolynomial(ring === "Z" ? f.leadingTerm : f.leadingMonomial);
}
