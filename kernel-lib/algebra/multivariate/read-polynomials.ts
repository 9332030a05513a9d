import { compareVariables, type Formula, readFormula } from "../formulas/read.js";
import { variableName } from "../formulas/tokens.js";
import { Polynomial, termsOf } from "../polynomial.js";
import { hasFractionFields, readRatio } from "../read-ratio.js";
import { literal } from "../../arguments/literal.js";
import { outOfRange, readArray, readText, wrongType } from "../../arguments/read.js";
import { MultivariatePolynomial, type MultivariateOptions } from "./multivariate.js";
import { type Order, readOrder } from "./order.js";

const MAX_VARIABLES = 200;
const MAX_POLYNOMIALS = 100_000;

/** The variables, the largest first, and the order that a group of polynomials share. */
export interface Context {
  readonly variables: readonly string[];
  readonly order: Order;
}

/** An argument, and its place for an error. */
export type Placed = readonly [value: unknown, place: string];

export function readVariables(value: unknown, place: string): string[] {
  const names = readArray(value, place, readText, { maxLength: MAX_VARIABLES });
  names.forEach((name, k) => {
    if (!/^\p{L}[\p{L}\d_]*$/u.test(variableName(name)) || /\s/.test(name)) {
      throw outOfRange(`${place}[${k}]`, 'a name such as "x" or "y2"', name);
    }
    if (names.findIndex((other) => variableName(other) === variableName(name)) < k) {
      throw new RangeError(`${place} has ${literal(name)} twice.`);
    }
  });
  return names;
}

/** The terms of any polynomial argument. Text may name only `variables`, if they are given. */
export function readTerms(value: unknown, place: string, variables?: readonly string[]): Formula {
  if (value instanceof MultivariatePolynomial) {
    return { variables: [...value.variables], terms: [...value.terms] };
  }
  if (value instanceof Polynomial) {
    if (value.degree > 0) return { variables: [value.variable], terms: termsOf(value) };
    return readTerms(value.leadingCoefficient, place);
  }
  if (typeof value === "string" || (value as { isNode?: boolean } | null)?.isNode) {
    return readFormula(String(value), place, { variables, allowEquation: true });
  }
  if (typeof value !== "number" && typeof value !== "bigint" && !hasFractionFields(value)) {
    throw wrongType(place, 'a polynomial, or text such as "x^2*y - 1"', value);
  }
  const coefficient = readRatio(value, place);
  return { variables: [], terms: [{ coefficient, exponents: [] }] };
}

/** The same polynomial on other variables, among which must be all those that it uses. */
export function inContext(formula: Formula, place: string, to: Context): MultivariatePolynomial {
  const [own, wanted] = [formula, to].map(({ variables }) => variables.map(variableName));
  own.forEach((name, k) => {
    if (wanted.includes(name) || formula.terms.every(({ exponents }) => !exponents[k])) return;
    const known = to.variables.join(", ");
    throw new RangeError(`${place}: "${name}" is not among the variables ${known}.`);
  });
  const sources = wanted.map((name) => own.indexOf(name));
  const terms = formula.terms.map(({ coefficient, exponents }) => ({
    coefficient,
    exponents: sources.map((k) => (k < 0 ? 0 : exponents[k])),
  }));
  return new MultivariatePolynomial(terms, to);
}

export function readInContext(value: unknown, place: string, to: Context): MultivariatePolynomial {
  return inContext(readTerms(value, place, to.variables), place, to);
}

/** The first list that has all the names, or else all of them in natural order. */
function mergeVariables(lists: readonly (readonly string[])[]): readonly string[] {
  const names = [...new Map(lists.flat().map((name) => [variableName(name), name])).values()];
  return lists.find(({ length }) => length === names.length) ?? names.sort(compareVariables);
}

/** Text is read on the variables of a polynomial beside it, if it can be: they may be long names. */
export function readBeside(value: unknown, place: string, known?: readonly string[]): Formula {
  try {
    return readTerms(value, place, known);
  } catch (error) {
    if (!known) throw error;
    const letters = readTerms(value, place).variables;
    return readTerms(value, place, mergeVariables([known, letters]));
  }
}

/**
 * Several arguments, on the same variables and in the same order. What `options` leave out comes
 * from the first argument that is already a polynomial, or else is natural order and lex.
 */
export function readTogether(
  values: readonly Placed[],
  options: MultivariateOptions,
  caller: string,
): Context & { polynomials: MultivariatePolynomial[] } {
  const model = values.map(([value]) => value).find((f) => f instanceof MultivariatePolynomial);
  const declared =
    options.variables === undefined
      ? undefined
      : readVariables(options.variables, `${caller}: variables`);
  const formulas = values.map(([value, place]) =>
    declared ? readTerms(value, place, declared) : readBeside(value, place, model?.variables),
  );
  const variables =
    declared ?? mergeVariables([model?.variables ?? [], ...formulas.map((f) => f.variables)]);
  readArray(variables, `${caller}: variables`, readText, { maxLength: MAX_VARIABLES });
  const given = options.order ?? model?.order ?? "lex";
  const context = { variables, order: readOrder(given, `${caller}: order`, variables.length) };
  const polynomials = values.map(([value, place], k) =>
    // `f = …` is an equation after all if f turns out to be a variable.
    typeof value === "string" && value.includes("=")
      ? readInContext(value, place, context)
      : inContext(formulas[k], place, context),
  );
  return { ...context, polynomials };
}

/** The items of an array of polynomials, each with its place. */
export function placedItems(value: unknown, place: string): Placed[] {
  if (Array.isArray((value as { polynomials?: unknown } | null)?.polynomials)) {
    throw new TypeError(
      `${place} must be an array. For those of a basis, write basis.polynomials.`,
    );
  }
  if (!Array.isArray(value)) throw wrongType(place, 'an array such as ["x^2 - y", "x*y"]', value);
  return readArray(value, place, (item, at): Placed => [item, at], { maxLength: MAX_POLYNOMIALS });
}

export function checkIntegral(f: MultivariatePolynomial, place: string, advice: string): void {
  if (f.terms.every(({ coefficient }) => coefficient.isInteger())) return;
  throw outOfRange(place, "a polynomial with integer coefficients", f, advice);
}
