import { readArray, wrongType } from "../arguments/read.js";
import { readFormula } from "./formulas/read.js";
import { MAX_DEGREE } from "./formulas/terms.js";
import { Fraction, readFraction, ZERO } from "./fraction.js";
import { hasFractionFields } from "./read-ratio.js";

interface Coefficients {
  /** By rising degree. */
  coefficients: Fraction[];
  variable?: string;
}

function fromText(text: string, place: string): Coefficients {
  const { variables, terms } = readFormula(text, place, { maxVariables: 1 });
  const degree = terms[0]?.exponents[0] ?? 0;
  const coefficients = new Array<Fraction>(degree + 1).fill(ZERO);
  for (const term of terms) coefficients[term.exponents[0] ?? 0] = new Fraction(term.coefficient);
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
