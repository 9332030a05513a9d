// Polynomials as the plain text of a figure.
import { abridgeInteger } from "../../display/abridge.js";
import { subscript, superscript } from "../../display/text/wording.js";
import type {
  MultivariatePolynomial,
  MultivariateTerm,
} from "../../algebra/multivariate/multivariate.js";

const MOST_TERMS = 4;
const MOST_DIGITS = 12;

export function plainName(name: string): string {
  return subscript(name.replace(/_(?=\d)/, ""));
}

function unsignedTerm(
  { coefficient, exponents }: MultivariateTerm,
  variables: readonly string[],
): string {
  const monomial = exponents
    .map((e, k) => (e === 0 ? "" : plainName(variables[k]) + (e > 1 ? superscript(e) : "")))
    .join("");
  const { numerator, denominator } = coefficient.abs();
  const top = numerator === 1n && monomial ? "" : abridgeInteger(numerator, MOST_DIGITS);
  return (
    top + monomial + (denominator === 1n ? "" : `/${abridgeInteger(denominator, MOST_DIGITS)}`)
  );
}

/** `2x²y − 1`, cut short after a few terms. */
export function plainPolynomial({ terms, variables }: MultivariatePolynomial): string {
  const pieces = terms.slice(0, MOST_TERMS).map((term, k) => {
    const sign = term.coefficient.lt(0) ? (k === 0 ? "−" : " − ") : k === 0 ? "" : " + ";
    return sign + unsignedTerm(term, variables);
  });
  return (pieces.join("") || "0") + (terms.length > MOST_TERMS ? " + …" : "");
}
