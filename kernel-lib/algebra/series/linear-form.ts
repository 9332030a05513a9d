// Writes sums such as c₁(x)·F′ + c₀(x)·F, whose coefficients are polynomials.
import {
  joinPieces,
  LINE_WIDTH,
  type Piece,
  termPieces,
  termsText,
  variableLatex,
} from "../formulas/write.js";
import { type Polynomial, termsOf } from "../polynomial.js";

/** A coefficient, and what it multiplies, as LaTeX and as text: nothing, for a constant term. */
export type LinearTerm = [coefficient: Polynomial, latex: string, text: string];

const SYMBOL_WIDTH = 7;

interface Written {
  sign: string;
  coefficient: Polynomial;
  isBracketed: boolean;
  isImplied: boolean;
}

function arrange([given, latex]: LinearTerm, position: number, count: number): Written {
  const isSum = termsOf(given).length > 1;
  if (!latex && count === 1) {
    return { sign: "", coefficient: given, isBracketed: false, isImplied: false };
  }
  const isNegative = given.leadingCoefficient.lt(0);
  const coefficient = isNegative ? given.neg() : given;
  const sign = position > 0 ? (isNegative ? "- " : "+ ") : isNegative ? "-" : "";
  return { sign, coefficient, isBracketed: isSum, isImplied: !!latex && coefficient.equals(1) };
}

function piecesOf(sum: readonly LinearTerm[]): Piece[] {
  const summands = sum.filter(([coefficient]) => !coefficient.isZero());
  if (summands.length === 0) return [{ latex: "0", width: 1 }];
  return summands.flatMap((summand, k) => {
    const { sign, coefficient, isBracketed, isImplied } = arrange(summand, k, summands.length);
    const symbol = summand[1];
    if (isImplied) return [{ latex: sign + symbol, width: SYMBOL_WIDTH }];
    const pieces = termPieces(termsOf(coefficient), [coefficient.variable]);
    const last = pieces[pieces.length - 1];
    pieces[0].latex = sign + (isBracketed ? "(" : "") + pieces[0].latex;
    last.latex += (isBracketed ? ")" : "") + (symbol && `\\,${symbol}`);
    const width = pieces.reduce((total, piece) => total + piece.width, 0);
    if (width > LINE_WIDTH) return pieces;
    return [{ latex: pieces.map(({ latex }) => latex).join(" "), width: width + SYMBOL_WIDTH }];
  });
}

function textOf(sum: readonly LinearTerm[]): string {
  const summands = sum.filter(([coefficient]) => !coefficient.isZero());
  const parts = summands.map((summand, k) => {
    const { sign, coefficient, isBracketed, isImplied } = arrange(summand, k, summands.length);
    const body = termsText(termsOf(coefficient), [coefficient.variable]);
    const factors = [isImplied ? "" : isBracketed ? `(${body})` : body, summand[2]];
    return sign + factors.filter(Boolean).join("*");
  });
  return parts.join(" ") || "0";
}

export function identityLatex(
  left: readonly LinearTerm[],
  right: readonly LinearTerm[],
  ending = "",
): string {
  const [first, ...rest] = piecesOf(right);
  const pieces = [{ latex: `= ${first.latex}`, width: first.width + 2 }, ...rest];
  if (ending) pieces[pieces.length - 1].latex += ` ${ending}`;
  return joinPieces([...piecesOf(left), ...pieces]);
}

export function identityText(left: readonly LinearTerm[], right: readonly LinearTerm[]): string {
  return `${textOf(left)} = ${textOf(right)}`;
}

/** F, F′, F″, F‴, F⁽⁴⁾…. */
export function derivativeSymbol(unknown: string, order: number): [latex: string, text: string] {
  const name = variableLatex(unknown);
  if (order <= 3) return [name + "'".repeat(order), unknown + "'".repeat(order)];
  return [`${name}^{(${order})}`, `${unknown}^(${order})`];
}

/** Nothing, F, F², F³…. */
export function powerSymbol(unknown: string, exponent: number): [latex: string, text: string] {
  const name = variableLatex(unknown);
  if (exponent <= 1) return exponent === 0 ? ["", ""] : [name, unknown];
  return [`${name}^{${exponent}}`, `${unknown}^${exponent}`];
}
