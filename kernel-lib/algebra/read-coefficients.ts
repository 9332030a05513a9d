import { outOfRange, readArray, wrongType } from "../arguments/read.js";
import { Mathematical } from "../display/mathematical.js";
import { readFormula } from "./formulas/read.js";
import { MAX_DEGREE, type Term } from "./formulas/terms.js";
import { Fraction, readFraction, ZERO } from "./fraction.js";
import { hasFractionFields } from "./read-ratio.js";

interface Coefficients {
  /** By rising degree. */
  coefficients: Fraction[];
  variable?: string;
}

/** A `MultivariatePolynomial`, which will do if only one of its variables appears. */
export interface SparsePolynomial {
  readonly variables: readonly string[];
  readonly terms: readonly Term[];
}

/** Terms by falling degree in their k-th variable, the only one that appears. */
function dense(terms: readonly Term[], k: number): Fraction[] {
  const coefficients = new Array<Fraction>((terms[0]?.exponents[k] ?? 0) + 1).fill(ZERO);
  for (const term of terms) coefficients[term.exponents[k] ?? 0] = new Fraction(term.coefficient);
  return coefficients;
}

function fromSparse(f: SparsePolynomial, place: string): Coefficients {
  const used = f.variables.filter((_, k) => f.terms.some(({ exponents }) => exponents[k] > 0));
  if (used.length > 1) throw outOfRange(place, "a polynomial in one variable", f);
  const variable = used[0]?.replace(/^(\p{L})(\d+)$/u, "$1_$2");
  return { coefficients: dense(f.terms, f.variables.indexOf(used[0])), variable };
}

function fromText(text: string, place: string): Coefficients {
  const { variables, terms } = readFormula(text, place, { maxVariables: 1 });
  const coefficients = dense(terms, 0);
  const degree = coefficients.length - 1;
  const [name, letter, index] = /^(\D+)(\d+)$/.exec(variables[0]) ?? [variables[0]];
  // Text copied from a page often loses its superscripts, and X2 + 1 must not pass for linear.
  if (degree === 1 && Number(index) > 1 && text.includes(name)) {
    throw new SyntaxError(
      `${place}, column ${text.indexOf(name) + 1}: "${name}" could be a power or a variable. ` +
        `Write ${letter}^${index} or ${letter}_${index}.`,
    );
  }
  return { coefficients, variable: index ? `${letter}_${index}` : name };
}

/** Checks text, a list of coefficients, a constant, or an expression that mathjs has parsed. */
export function readCoefficients(value: unknown, place: string): Coefficients {
  if (typeof value === "string" || (value as { isNode?: boolean } | null)?.isNode) {
    return fromText(String(value), place);
  }
  if (value instanceof Mathematical && "terms" in value && "variables" in value) {
    return fromSparse(value as SparsePolynomial, place);
  }
  if (Array.isArray(value)) {
    return { coefficients: readArray(value, place, readFraction, { maxLength: MAX_DEGREE + 1 }) };
  }
  if (typeof value === "number" || typeof value === "bigint" || hasFractionFields(value)) {
    return { coefficients: [readFraction(value, place)] };
  }
  throw wrongType(
    place,
    'a polynomial, text such as "X^2 + 1", or an array of coefficients',
    value,
  );
}
