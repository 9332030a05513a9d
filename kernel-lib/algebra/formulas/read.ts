import { Parser } from "./parser.js";
import { FormulaFault, type Term } from "./terms.js";
import { type Token, tokenize, variableName } from "./tokens.js";

const MAX_LENGTH = 10_000_000;
const MAX_VARIABLES = 200;
/** How many characters an error quotes on each side of a fault. */
const CONTEXT = 30;

export interface FormulaOptions {
  /** The only variables allowed, in the order of the exponents. Names may have several letters. */
  variables?: readonly string[];
  /** Without `variables`: how many different ones the text may have. */
  maxVariables?: number;
  /** Whether `A = B` is read as A − B. Otherwise only `A = 0` is. */
  allowEquation?: boolean;
}

export interface Formula {
  /** As declared, or else those of the text in natural order: x2 before x10, x before y. */
  variables: string[];
  /** Expanded and gathered, in falling lexicographic order. None for 0. */
  terms: Term[];
}

/** Natural order, the same in every locale. */
export function compareVariables(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => name.replace(/\d+/, (n) => n.padStart(16, "0")));
  return left < right ? -1 : left > right ? 1 : 0;
}

function compareTerms(a: Term, b: Term): number {
  const first = a.exponents.findIndex((exponent, k) => exponent !== b.exponents[k]);
  return b.exponents[first] - a.exponents[first];
}

/**
 * Drops a leading `f =` or `P(x, y) =`, unless that name is a variable. Where equations are allowed,
 * `x = t^2` is one: only the usual names of polynomials are dropped.
 */
function withoutDefinition(
  tokens: Token[],
  declared: readonly string[],
  allowEquation: boolean,
): Token[] {
  const end = tokens.findIndex((token) => token.text === "=");
  if (end < 0) return tokens;
  const shape = tokens.slice(0, end).map(({ kind, text }) => (kind === "name" ? "v" : text));
  if (!/^v(\(v(,v)*\))?$/.test(shape.join(""))) return tokens;
  const name = tokens[0].text;
  if (allowEquation && end === 1 && !/^[fghFGHPQ]/.test(name)) return tokens;
  const isVariable = declared.includes(name) || tokens.slice(1).some(({ text }) => text === name);
  return isVariable ? tokens : tokens.slice(end + 1);
}

function oneTooMany(name: string, known: readonly string[]): string {
  if (known.length === 0) return `a number is expected, but "${name}" is a variable`;
  if (known.length > 1) return `there are more than ${known.length} variables`;
  const cause = `"${name}" is a second variable after "${known[0]}", and only one is allowed`;
  const indexed = /^(\D)(\d+)$/.exec(/\d/.test(name) ? name : known[0]);
  return indexed ? `${cause}: for a power, write ${indexed[1]}^${indexed[2]}` : cause;
}

function findVariables(tokens: Token[], declared: string[] | undefined, most: number): string[] {
  const known = declared ?? [];
  for (const { kind, text, index } of tokens) {
    if (kind !== "name" || known.includes(text)) continue;
    if (declared) {
      throw new FormulaFault(`"${text}" is not among the variables ${known.join(", ")}`, index);
    }
    if (known.length === most) throw new FormulaFault(oneTooMany(text, known), index);
    known.push(text);
  }
  return declared ?? known.sort(compareVariables);
}

/** `xyz` is a product, but `alpha` is not, nor what is left of a `\frac` that lost its backslash. */
function refuseWords(tokens: readonly Token[], text: string): void {
  const starts = new Set(tokens.filter(({ kind }) => kind === "name").map(({ index }) => index));
  for (const { 0: word, index } of text.matchAll(/[a-zA-Z]{3,}/g)) {
    const isSpelt = [...word].sort().join("") !== word && /(.).*\1|..[eiou].|.[eiou]../.test(word);
    if (!starts.has(index) || !(isSpelt || /^(imes|ight|rac)|cdot/.test(word))) continue;
    const advice = "write * between letters, or give long names in the option variables";
    throw new FormulaFault(`"${word}" looks like a word: ${advice}`, index);
  }
}

/** The cause and the column, then the line with a mark under the fault. */
function locate({ message, index, kind }: FormulaFault, text: string, place: string): Error {
  const lines = text.slice(0, index).split("\n");
  const before = Array.from(lines.at(-1)!);
  const [after] = text.slice(index, index + CONTEXT + 1).split(/\r?\n/);
  const line = text.trim().includes("\n") ? `line ${lines.length}, ` : "";
  const left = before.length > CONTEXT ? ["…", ...before.slice(-CONTEXT)] : before;
  const right = after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after;
  const quoted = (left.join("") + right).replace(/[\s\p{C}]/gu, " ");
  // In a JavaScript string, "\frac" and "\times" begin with a form feed and a tab.
  const lostBackslash = /\frac|\times|\right|cdot|left[([]/.test(text.replace(/\\[a-z]+/g, ""));
  const advice = lostBackslash ? "\nTo keep the backslashes of LaTeX, write String.raw`…`." : "";
  const mark = `${" ".repeat(left.length)}^`;
  return new kind(
    `${place}, ${line}column ${before.length + 1}: ${message}.\n  ${quoted}\n  ${mark}${advice}`,
  );
}

/**
 * The terms of a polynomial over ℚ in any number of variables, as people type it or paste it from
 * a page or from LaTeX. `place` starts each error, as in "factor: f".
 */
export function readFormula(text: string, place: string, options: FormulaOptions = {}): Formula {
  if (text.length > MAX_LENGTH) {
    throw new RangeError(`${place} has ${text.length} characters, and the limit is ${MAX_LENGTH}.`);
  }
  const { maxVariables = MAX_VARIABLES, allowEquation = false } = options;
  const declared = options.variables?.map(variableName);
  try {
    const tokens = withoutDefinition(tokenize(text, declared ?? []), declared ?? [], allowEquation);
    const variables = findVariables(tokens, declared, maxVariables);
    if (!declared && variables.length > 1) refuseWords(tokens, text);
    const terms = new Parser(tokens, variables).formula(allowEquation).toSorted(compareTerms);
    return { variables: options.variables?.slice() ?? variables, terms };
  } catch (error) {
    throw error instanceof FormulaFault ? locate(error, text, place) : error;
  }
}
