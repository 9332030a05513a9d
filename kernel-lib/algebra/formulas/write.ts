import { abridgeInteger, abridgeIntegerLatex, abridgeList } from "../../display/abridge.js";
import { abs, log2 } from "../integers/basics.js";
import type { Ratio } from "../ratio.js";
import type { Term } from "./terms.js";

const MOST_TERMS = 24;
/** A sum that is longer than this is abridged, and then takes fewer lines still. */
const MOST_LINES = 4;
const ABRIDGED_LINES = 2;
/** The width of a line, in digits: what fits a slide, or a notebook beside its file list. */
export const LINE_WIDTH = 84;
const MOST_DIGITS = 40;

/** A piece of LaTeX that is never broken, and roughly how many digits wide it is. */
export interface Piece {
  latex: string;
  width: number;
}

/** `-1/10`. */
export function ratioText(value: Ratio, write: (n: bigint) => string = String): string {
  const { numerator, denominator } = value;
  return denominator === 1n ? write(numerator) : `${write(numerator)}/${write(denominator)}`;
}

export function ratioLatex({ numerator, denominator }: Ratio): string {
  const [top, bottom] = [abs(numerator), denominator].map((n) =>
    abridgeIntegerLatex(n, MOST_DIGITS),
  );
  return (numerator < 0n ? "-" : "") + (denominator === 1n ? top : `\\frac{${top}}{${bottom}}`);
}

export function variableLatex(name: string): string {
  const [, stem, index] = /^(.+?)(?:_?(\d+)|_(.))?$/u.exec(name)!.filter((part) => part);
  const letters = Array.from(stem).length > 1 ? `\\mathit{${stem.replaceAll("_", "\\_")}}` : stem;
  return index ? `${letters}_{${index}}` : letters;
}

/** The sign of a term, and its factors: no coefficient 1, no exponent 1, no power 0. */
function factorsOf(
  { coefficient: { numerator, denominator }, exponents }: Term,
  writeSize: (size: Ratio) => string,
  writePower: (position: number, exponent: number) => string,
): [sign: string, factors: string[]] {
  const factors = exponents.flatMap((exponent, k) => (exponent ? [writePower(k, exponent)] : []));
  const isUnit = abs(numerator) === 1n && denominator === 1n && factors.length > 0;
  if (!isUnit) factors.unshift(writeSize({ numerator: abs(numerator), denominator }));
  return [numerator < 0n ? "-" : "+", factors];
}

function signed(sign: string, body: string, position: number): string {
  return position > 0 ? `${sign} ${body}` : sign === "-" ? `-${body}` : body;
}

function text(
  terms: readonly Term[],
  variables: readonly string[],
  most: number,
  writeInteger: (n: bigint) => string,
): string {
  const write = (term: Term, position: number): string => {
    const [sign, factors] = factorsOf(
      term,
      (size) => ratioText(size, writeInteger),
      (k, exponent) => (exponent === 1 ? variables[k] : `${variables[k]}^${exponent}`),
    );
    return signed(sign, factors.join("*"), position);
  };
  return abridgeList(terms, most, write, (count) => `+ … (${count} more)`).join(" ") || "0";
}

/** Exact ASCII that reads back, with the terms in the order given: `5*x^2*y - 1/10`. */
export function termsText(terms: readonly Term[], variables: readonly string[]): string {
  return text(terms, variables, Infinity, String);
}

/** The same text for the eye: the middle of a long sum or of a long integer is left out. */
export function termsSummary(terms: readonly Term[], variables: readonly string[]): string {
  return text(terms, variables, MOST_TERMS, abridgeInteger);
}

function ratioWidth({ numerator, denominator }: Ratio): number {
  const digits = Math.max(log2(numerator), log2(denominator)) * Math.log10(2) + 1;
  return digits > MOST_DIGITS + 1 ? 28 : Math.floor(digits);
}

export function ratioPiece(value: Ratio): Piece {
  return { latex: ratioLatex(value), width: ratioWidth(value) + 1 };
}

/** One piece for each term shown, with its sign. */
export function termPieces(terms: readonly Term[], variables: readonly string[]): Piece[] {
  const write = (term: Term, position: number): Piece => {
    let width = 2.5 + ratioWidth(term.coefficient);
    const [sign, factors] = factorsOf(term, ratioLatex, (k, exponent) => {
      width += 1 + 0.7 * (variables[k].length + (exponent === 1 ? 0 : String(exponent).length));
      return variableLatex(variables[k]) + (exponent === 1 ? "" : `^{${exponent}}`);
    });
    return { latex: signed(sign, factors.join(" "), position), width };
  };
  const gap = (count: number): Piece => ({
    latex: `+ {\\underbrace{\\cdots}_{${count}\\text{ more}}}`,
    width: 8,
  });
  for (let most = MOST_TERMS; ; most--) {
    const pieces = abridgeList(terms, most, write, gap);
    const room = terms.length <= most ? MOST_LINES : ABRIDGED_LINES;
    if (most === 4 || breakLines(pieces).length <= room) return pieces;
  }
}

function breakLines(pieces: readonly Piece[]): string[] {
  const lines: string[][] = [];
  let room = 0;
  for (const { latex, width } of pieces) {
    if (width > room) {
      lines.push([]);
      room = LINE_WIDTH;
    }
    lines[lines.length - 1].push(latex);
    room -= width;
  }
  return lines.map((line) => line.join(" "));
}

/** The pieces side by side, on several lines if they need them. */
export function joinPieces(pieces: readonly Piece[]): string {
  const lines = breakLines(pieces);
  if (lines.length <= 1) return lines.join("");
  return `\\begin{aligned} & ${lines.join(" \\\\ & ")} \\end{aligned}`;
}

/** LaTeX with no delimiters, abridged and broken into lines when it is long. */
export function termsLatex(terms: readonly Term[], variables: readonly string[]): string {
  return joinPieces(termPieces(terms, variables)) || "0";
}
