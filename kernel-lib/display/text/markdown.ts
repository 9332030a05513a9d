import { Displayable } from "../displayable.js";
import type { MimeBundle } from "../host.js";
import { fillTemplate, readTemplate, type Template } from "./template.js";
import { writeMarkdown, writeText } from "./write.js";

/** Formatted text with formulas. Notebooks typeset Markdown even when they are not trusted. */
export class Markdown extends Displayable {
  constructor(
    readonly source: string,
    private readonly text: string = source,
  ) {
    super();
  }

  toBundle(): MimeBundle {
    return { "text/markdown": this.source, "text/plain": this.text };
  }
}

/** Paragraphs, tables and other Markdown, one under the other. */
export function paragraphs(blocks: readonly Markdown[]): Markdown {
  return new Markdown(blocks.map(({ source }) => source).join("\n\n"), blocks.join("\n\n"));
}

/**
 * Formatted text. In a template, each `${value}` is written in: a polynomial or a fraction as a
 * formula, a table as a table, and text as text, whatever characters it has.
 *
 * @example
 * ```ts
 * const sentence = markdown`There are **${6n * 7n}** of them.`;
 * sentence.source; // => "There are **42** of them."
 * ```
 */
export function markdown(text: Template, ...values: unknown[]): Markdown {
  const parts = readTemplate(text, "markdown: text");
  return new Markdown(
    fillTemplate(parts, values, (value) =>
      value instanceof Markdown ? value.source : writeMarkdown(value),
    ),
    fillTemplate(parts, values, (value) =>
      value instanceof Markdown ? String(value) : writeText(value),
    ),
  );
}
