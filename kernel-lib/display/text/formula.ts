import { Mathematical } from "../mathematical.js";
import { fillTemplate, readTemplate, type Template } from "./template.js";
import { writeLatex, writeText } from "./write.js";

/** A typeset formula. */
export class Formula extends Mathematical {
  constructor(
    private readonly latex: string,
    private readonly text: string = latex,
  ) {
    super();
  }

  toLatex(): string {
    return this.latex;
  }

  toString(): string {
    return this.text;
  }
}

/**
 * A formula from LaTeX. In a template, backslashes are typed once, and each `${value}` is typeset:
 * a polynomial, a fraction, an integer, a list of them, or text, which stays text.
 *
 * @example
 * ```ts
 * formula`2^{64} = ${2n ** 64n}`.toLatex(); // => "2^{64} = {18446744073709551616}"
 * formula("\\sqrt{2}").toLatex(); // => "\\sqrt{2}"
 * ```
 */
export function formula(latex: Template, ...values: unknown[]): Formula {
  const parts = readTemplate(latex, "formula: latex");
  return new Formula(
    fillTemplate(parts, values, (value) => `{${writeLatex(value)}}`),
    fillTemplate(parts, values, writeText),
  );
}
