import { decimalRatio, invertRatio, negateRatio, ratio } from "../ratio.js";
import { Expansion, type Sum } from "./expansion.js";
import { FormulaFault } from "./terms.js";
import type { Token } from "./tokens.js";

const MAX_NESTING = 200;
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

function negate(sum: Sum): Sum {
  return sum.map(({ coefficient, exponents }) => ({
    coefficient: negateRatio(coefficient),
    exponents,
  }));
}

/**
 * Expands as it reads, by recursive descent. A product without a sign binds as `*` does, from the
 * left: `1/2 X` is half of X.
 */
export class Parser {
  private position = 0;
  private depth = 0;
  private readonly expansion: Expansion;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly variables: readonly string[],
  ) {
    this.expansion = new Expansion(variables.length);
  }

  /** All the tokens. `A = B` gives A − B, if B is 0 or equations are allowed. */
  formula(allowEquation: boolean): Sum {
    const left = this.sum();
    const sign = this.accept("=");
    const right = sign ? this.sum() : [];
    if (this.next.kind !== "end") throw this.unexpected();
    if (!sign || right.length === 0) return left;
    if (allowEquation) return this.expansion.collect([...left, ...negate(right)]);
    throw new FormulaFault("this is an equation: move all its terms to one side", sign.index);
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private accept(...symbols: string[]): Token | undefined {
    const isThere = this.next.kind === "symbol" && symbols.includes(this.next.text);
    return isThere ? this.tokens[this.position++] : undefined;
  }

  private sum(): Sum {
    const parts = [this.product()];
    while (this.next.kind === "symbol" && "+-".includes(this.next.text)) parts.push(this.product());
    return parts.length === 1 ? parts[0] : this.expansion.collect(parts.flat());
  }

  private product(): Sum {
    let product = this.signed();
    for (;;) {
      const { kind, text, index } = this.next;
      if (this.accept("/")) product = this.divide(product, this.signed(), index);
      else if (this.accept("*") || kind === "name" || text in CLOSERS || text === "\\frac") {
        product = this.expansion.product(product, this.signed(), index);
      } else return product;
    }
  }

  /** Every recursion passes through here or through `primary`. */
  private nested(read: () => Sum): Sum {
    if (++this.depth > MAX_NESTING) {
      const cause = `brackets and powers are nested more than ${MAX_NESTING} deep`;
      throw new FormulaFault(cause, this.next.index, RangeError);
    }
    const sum = read();
    this.depth--;
    return sum;
  }

  private signed(): Sum {
    let isNegative = false;
    for (let sign; (sign = this.accept("+", "-"));) isNegative = isNegative !== (sign.text === "-");
    return isNegative ? negate(this.power()) : this.power();
  }

  private power(): Sum {
    let base = this.primary();
    const bang = this.accept("!");
    if (bang) {
      const n = this.integer(base);
      if (n === undefined || n < 0n)
        throw new FormulaFault('"!" must follow a whole number', bang.index);
      base = this.expansion.factorial(n, bang.index);
    }
    const { kind, text, index } = this.next;
    if (this.accept("^"))
      return this.raise(base, this.integer(this.nested(() => this.signed())), index);
    if (kind !== "superscript") return base;
    this.position++;
    return this.raise(base, BigInt(text), index);
  }

  private primary(): Sum {
    const { kind, text, index } = this.next;
    const closer = kind === "symbol" ? CLOSERS[text] : undefined;
    if (
      kind === "end" ||
      kind === "superscript" ||
      (kind === "symbol" && !closer && text !== "\\frac")
    ) {
      throw this.missingTerm();
    }
    this.position++;
    if (kind === "name") return this.expansion.variable(this.variables.indexOf(text));
    if (kind === "number") return this.number(text, index);
    if (kind === "ratio") {
      const [numerator, denominator] = text.split("/").map(BigInt);
      return this.expansion.constant(ratio(numerator, denominator));
    }
    if (!closer) return this.nested(() => this.divide(this.primary(), this.primary(), index));
    const inner = this.nested(() => this.sum());
    if (this.accept(closer)) return inner;
    if (this.next.kind === "end") throw new FormulaFault(`this "${text}" is never closed`, index);
    throw this.unexpected(closer);
  }

  private number(text: string, index: number): Sum {
    const { expansion } = this;
    const [digits, exponent] = text.split(/e/i);
    const value = expansion.constant(decimalRatio(digits));
    if (exponent === undefined) return value;
    const scale = expansion.power(expansion.constant(ratio(10n)), BigInt(exponent), index);
    return expansion.product(value, scale, index);
  }

  private integer(sum: Sum): bigint | undefined {
    const value = this.expansion.valueOf(sum);
    return value?.denominator === 1n ? value.numerator : undefined;
  }

  private divide(dividend: Sum, divisor: Sum, index: number): Sum {
    const value = this.expansion.valueOf(divisor);
    if (!value) throw new FormulaFault("a polynomial can only be divided by a number", index);
    if (value.numerator === 0n) throw new FormulaFault("this divides by zero", index, RangeError);
    return this.expansion.product(dividend, this.expansion.constant(invertRatio(value)), index);
  }

  private raise(base: Sum, exponent: bigint | undefined, index: number): Sum {
    if (exponent === undefined) throw new FormulaFault("an exponent must be a whole number", index);
    if (exponent < 0n && base.length === 0) {
      throw new FormulaFault("this divides by zero", index, RangeError);
    }
    if (exponent < 0n && !this.expansion.valueOf(base)) {
      throw new FormulaFault("a variable cannot have a negative exponent", index);
    }
    return this.expansion.power(base, exponent, index);
  }

  private missingTerm(): FormulaFault {
    const { kind, text, index } = this.next;
    const previous = this.tokens[this.position - 1];
    if (kind !== "end") return new FormulaFault(`a term is missing before "${text}"`, index);
    if (!previous) return new FormulaFault("there is no formula", index);
    return new FormulaFault(`a term is missing after "${previous.text}"`, previous.index);
  }

  /** For a token that cannot follow a complete term. */
  private unexpected(closer?: string): FormulaFault {
    const { kind, text, index } = this.next;
    let cause = `"${text}" cannot come here`;
    if (kind === "number" || kind === "ratio")
      cause = "a sign such as +, * or ^ is missing before this number";
    else if (kind === "superscript") cause = "a power of a power needs brackets";
    else if (text === ",") cause = "a comma cannot come here: write numbers as 0.25 and 1000";
    else if (")]}".includes(text)) {
      cause = closer ? `"${closer}" is expected, not "${text}"` : `this "${text}" closes nothing`;
    }
    return new FormulaFault(cause, index);
  }
}
