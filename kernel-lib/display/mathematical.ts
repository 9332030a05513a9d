import { Displayable } from "./displayable.js";
import type { MimeBundle } from "./host.js";

/** The bundle of a formula. `latex` has no delimiters. */
export function latexBundle(latex: string, text: string): MimeBundle {
  return { "text/latex": `$\\displaystyle ${latex}$`, "text/plain": text };
}

/** A value that shows as a formula, alone, in a table or inside another formula. */
export abstract class Mathematical extends Displayable {
  /** LaTeX with no delimiters, abridged if the value is long. */
  abstract toLatex(): string;

  /** Exact text. */
  abstract override toString(): string;

  protected override summary(): string {
    const text = this.toString();
    return text.length <= 400 ? text : `${text.slice(0, 280)} … ${text.slice(-100)}`;
  }

  toBundle(): MimeBundle {
    return latexBundle(this.toLatex(), this.summary());
  }
}
