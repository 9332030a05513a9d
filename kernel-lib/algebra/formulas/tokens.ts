import { FormulaFault } from "./terms.js";

export interface Token {
  /** `superscript` is a whole exponent such as ⁻¹². `ratio` is one character such as ½. */
  kind: "number" | "name" | "superscript" | "ratio" | "symbol" | "end";
  /** In plain ASCII where there is one: `x1` for `x₁`, `*` for `\cdot`. */
  text: string;
  index: number;
}

const MAX_TOKENS = 1_000_000;

const SYMBOLS: Record<string, string> = {
  "+": "+",
  "-": "- − – — ‐ ‑ ‒ ﹣",
  "*": "* · × ⋅ ∙ • ∗ \\cdot \\times \\ast",
  "/": "/ ÷ ∕ ⁄ \\div",
  "^": "^ ** ˆ",
  "=": "= := ≔",
  "\\frac": "\\frac \\dfrac \\tfrac",
  "{": "{ \\{",
  "}": "} \\}",
};
const SPELLINGS = new Map([
  ...Array.from("()[]!,", (symbol) => [symbol, symbol] as const),
  ...Object.entries(SYMBOLS).flatMap(([symbol, all]) =>
    all.split(" ").map((spelling) => [spelling, symbol] as const),
  ),
]);

/** Spaces, invisible characters, and the LaTeX that only lays a formula out. */
const LAYOUT =
  /[\s\p{Cf}$&~]+|\\[\\,;:! ()[\]]|\\(?:begin|end)\{[a-z]+\*?\}(?:\[[tcb]\])?|\\(?:left|right|[bB]igg?[lr]?|q?quad|(?:display|text)style|math(?:rm|it))(?![a-zA-Z])/uy;
const NUMBER = /(?:\d{1,3}(?:(?:[\u00a0\u2009\u202f]|\\,)\d{3}(?!\d))+|\d+)(?:\.\d+)?|\.\d+/y;
const POWER_OF_TEN = /[eE][+-]?\d+/y;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const ONE_CHARACTER_RATIO = /[¼-¾⅐-⅞]/y;
const NAME = /([\p{Ll}\p{Lu}])(\d+|_\d+|_\{\s*\d+\s*\}|[₀-₉]+|_[a-z]|_\{[a-z]\})?/uy;
const FUNCTION =
  /(?:sqrt|exp|log|ln|a?(?:sin|cos|tan)h?|abs|Math|NaN|Infinity|undefined|pi)(?![a-z])/y;
const SYMBOL = /\*\*|:=|\\[a-zA-Z]+|\\?[^]/uy;
const FINAL_PUNCTUATION = /[.,;](?:[\s$]|\\[)\]])*$/y;
/** `\frac12`: LaTeX takes a lone digit for an argument. */
const BARE_ARGUMENTS = /\s*(\d)\s*(\d)?/y;

/** The one spelling of a variable: `x1` for `x_1`, `x_{1}` and `x₁`. */
export function variableName(spelling: string): string {
  return spelling
    .normalize("NFKC")
    .replace(/[{}\s]/g, "")
    .replace(/_(?=\d)/, "");
}

function unknownSymbol(symbol: string, rest: string): string {
  if (/^(\.\.\.|…|⋯|\\[lc]?dots)/.test(rest)) return "dots cannot be filled in: write every term";
  if (symbol === "_") return "an index must be a whole number, as in x_1";
  if (symbol === ".") return 'this "." is not part of a number: write * for a product';
  return `"${symbol}" has no meaning in a polynomial`;
}

/** Each letter is a variable, so that `xy` is a product. Longer names must be `declared`. */
export function tokenize(text: string, declared: readonly string[]): Token[] {
  const longNames = declared.filter((name) => name.length > 1).sort((a, b) => b.length - a.length);
  const tokens: Token[] = [];
  let [index, start] = [0, 0];
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = index;
    const match = pattern.exec(text);
    if (match) index = pattern.lastIndex;
    return match;
  };
  const push = (kind: Token["kind"], spelling: string): void => {
    if (tokens.push({ kind, text: spelling, index: start }) <= MAX_TOKENS) return;
    throw new FormulaFault(
      `the formula goes past the limit of ${MAX_TOKENS} symbols`,
      start,
      RangeError,
    );
  };
  const isHere = (name: string): boolean =>
    text.startsWith(name, index) && !/[\d_₀-₉]/.test(text[index + name.length] ?? "");

  for (let match, name; (start = index) < text.length;) {
    if (take(LAYOUT) || take(FINAL_PUNCTUATION)) continue;
    if ((match = take(NUMBER))) {
      const scale = declared.some((name) => /^e/i.test(name)) ? "" : take(POWER_OF_TEN)?.[0];
      push("number", match[0].replace(/[^\d.]/g, "") + (scale ?? ""));
    } else if ((match = take(SUPERSCRIPT))) {
      push("superscript", match[0].normalize("NFKC").replace("−", "-"));
    } else if ((match = take(ONE_CHARACTER_RATIO))) {
      push("ratio", match[0].normalize("NFKC").replace("⁄", "/"));
    } else if ((name = longNames.find(isHere))) {
      index += name.length;
      push("name", name);
    } else if ((match = take(FUNCTION))) {
      throw new FormulaFault(`"${match[0]}" has no meaning in a polynomial`, start);
    } else if ((match = take(NAME))) {
      push("name", variableName(match[0]));
    } else {
      const [spelling] = take(SYMBOL)!;
      const symbol = SPELLINGS.get(spelling) ?? SPELLINGS.get(spelling.normalize("NFKC"));
      if (!symbol) throw new FormulaFault(unknownSymbol(spelling, text.slice(start)), start);
      push("symbol", symbol);
      if (symbol !== "\\frac") continue;
      for (const digit of take(BARE_ARGUMENTS)?.slice(1) ?? []) if (digit) push("number", digit);
    }
  }
  push("end", "");
  return tokens;
}
