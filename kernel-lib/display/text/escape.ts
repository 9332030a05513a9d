const entity = (character: string): string => `&#${character.codePointAt(0)};`;

/** Text for HTML or SVG, without the control characters that XML forbids. */
export function escapeMarkup(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, entity);
}

/** MathJax reads a page after Markdown has, but finds no formula across the edge of an element. */
const hideFromMathJax = (character: string): string => `<span>${entity(character)}</span>`;

/** Text for HTML that a notebook will search for formulas. */
export function escapeHtml(text: string): string {
  return escapeMarkup(text).replace(/[$\\]/g, hideFromMathJax);
}

/** Text for one line of Markdown: no emphasis, link, tag, table bar or formula can come of it. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[&<>*_`~|[\]#@]|:(?=\/)|(?<=www)\./gi, entity)
    .replace(/[$\\]/g, hideFromMathJax)
    .replace(/\r\n?|\n/g, "<br>");
}

/** Text for the inside of a formula. Typesetters differ on escapes within `\text`, so they stay out. */
export function escapeLatex(text: string): string {
  const symbols: Record<string, string> = {
    "\\": "\\backslash ",
    "^": "\\hat{\\ }",
    "~": "\\sim ",
    "|": "\\vert ",
    "<": "\\lt ",
    ">": "\\gt ",
  };
  return text
    .replace(/\s/g, " ")
    .replace(/([\\^~|<>{}$%&#_])|[^\\^~|<>{}$%&#_]+/g, (run, special?: string) =>
      special ? (symbols[special] ?? `\\${special}`) : `\\text{${run}}`,
    );
}

/** A formula for one line of Markdown, a table's row included. */
export function inlineLatex(latex: string): string {
  const safe = latex
    .replace(/\\\|/g, "\\Vert ")
    .replace(/\|/g, "\\vert ")
    .replace(/</g, "\\lt ")
    .replace(/>/g, "\\gt ")
    .replace(/\s+/g, " ")
    .replace(/ $/, " {}")
    .trimStart();
  return safe === "" ? "" : `$${safe}$`;
}
