import { wrongType } from "../../arguments/read.js";
import { readFormula } from "../formulas/read.js";
import { clearDenominators } from "../ratio.js";
import type { Bivariate } from "./newton.js";

/** P(x, y) = 0, with the names that its author gave to x and y. */
export interface Equation {
  P: Bivariate;
  variable: string;
  unknown: string;
}

const MAX_DEGREE_IN_UNKNOWN = 100;
const MAX_DEGREE_IN_VARIABLE = 1000;
/** The usual names for the variable of a series, the likeliest first. */
const VARIABLES = ["x", "X", "z", "t", "q"];
const EXAMPLE = '"F = 1 + x F^2"';
/** A name, then one term in the variable between brackets: F(x), F(−x), F(2x), F(x²), F(x/2). */
const CALL = /(\p{L}\d*)\s*\((\s*[-−]?[\d\s*/.]*([xXztq])[\d\s*/^{}²³⁴-⁹]*)\)/gu;

/** F(x) is the unknown, not a product. Spaces take the place of (x), to keep the columns. */
function withoutArguments(text: string, place: string): string {
  return text.replace(CALL, (whole, name: string, argument: string, variable: string) => {
    if (name === variable || name === "x") return whole;
    if (argument.trim() === variable) return name.padEnd(whole.length);
    throw new SyntaxError(
      `${place} has ${whole}, and an algebraic equation may only use the unknown at ${variable} ` +
        `itself. For a product, write ${name}*(${argument}).`,
    );
  });
}

/** Checks an equation such as `F = 1 + x F^2`, or a polynomial in two variables that is to be 0. */
export function readEquation(value: unknown, place: string): Equation {
  if (typeof value !== "string") throw wrongType(place, `text such as ${EXAMPLE}`, value);
  const text = withoutArguments(value, place);
  const options = { maxVariables: 2, allowEquation: true };
  let { variables, terms } = readFormula(text, place, options);
  // In `F = 1 + x`, the reader takes F for the name of the formula, unless something precedes it.
  if (variables.length < 2 && /^\s*\p{L}\d*\s*=[^=]*$/u.test(text)) {
    ({ variables, terms } = readFormula(`0 + ${text}`, place, options));
  }
  const named = VARIABLES.find((name) => variables.includes(name));
  if (!named && variables.length === 2) {
    throw new SyntaxError(`${place} is in ${variables.join(" and ")}. Call the variable x.`);
  }
  const variable = named ?? "x";
  const [i, j] = [variables.indexOf(variable), variables.findIndex((name) => name !== variable)];
  const degreeIn = (k: number): number =>
    terms.reduce((most, { exponents }) => Math.max(most, exponents[k] ?? 0), 0);
  if (degreeIn(j) === 0) {
    throw new RangeError(`${place} has no unknown series, as F is in ${EXAMPLE}.`);
  }
  for (const [k, limit] of [
    [j, MAX_DEGREE_IN_UNKNOWN],
    [i, MAX_DEGREE_IN_VARIABLE],
  ]) {
    if (degreeIn(k) <= limit) continue;
    throw new RangeError(
      `${place} has degree ${degreeIn(k)} in ${variables[k]}, and the limit is ${limit}.`,
    );
  }
  const { numerators } = clearDenominators(terms.map(({ coefficient }) => coefficient));
  const P = Array.from({ length: degreeIn(j) + 1 }, (): bigint[] => []);
  terms.forEach(({ exponents }, k) => {
    const [row, degree] = [P[exponents[j]], exponents[i] ?? 0];
    while (row.length <= degree) row.push(0n);
    row[degree] = numerators[k];
  });
  return { P, variable, unknown: variables[j] };
}

export function repeatedFactor(place: string): RangeError {
  return new RangeError(`${place} has a repeated factor. Write each factor once.`);
}
