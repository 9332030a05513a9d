import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import katex from "katex";
import { dataUrl } from "./html-text.js";

/** Jupyter's delimiters. No formula holds a blank line. */
export const FORMULA = new RegExp(
  [
    String.raw`\$\$(?:(?!\n\s*\n)[^])+?\$\$`,
    String.raw`\$(?:\\[^]|(?!\n\s*\n)[^$\\])+\$`,
    String.raw`\\begin\{(?<environment>[a-zA-Z]+\*?)\}(?:(?!\n\s*\n)[^])*?\\end\{\k<environment>\}`,
    String.raw`\\\\?\[(?:(?!\n\s*\n)[^])+?\\\\?\]`,
    String.raw`\\\\?\((?:(?!\n\s*\n)[^])+?\\\\?\)`,
  ].join("|"),
  "g",
);

/** Typesets a match of `FORMULA`. `macros` gathers the definitions that later formulas may use. */
export function typeset(formula: string, macros: Record<string, string>): string {
  const displayMode = /^(\$\$|\\+\[|\\begin)/.test(formula);
  const latex = formula
    .replace(/^(\$\$?|\\+[[(])([^]*?)(\1|\\\\?[\])])$/, "$2")
    // MathJax knows these and KaTeX does not.
    .replace(/\\(begin|end)\{eqnarray\*?\}/g, (_, edge) =>
      edge === "begin" ? "\\begin{array}{rcl}" : "\\end{array}",
    )
    .replace(/\\mbox\b/g, "\\text")
    .replace(/\\label\{[^}]*\}/g, "");
  return katex.renderToString(latex, {
    displayMode,
    macros,
    globalGroup: true,
    throwOnError: false,
    strict: "ignore",
    maxSize: 100,
  });
}

let styles: string | undefined;

/** KaTeX's style sheet, with its fonts inside. */
export function formulaStyles(): string {
  const path = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
  const inline = (_: string, font: string): string =>
    `src:url(${dataUrl("font/woff2", readFileSync(join(dirname(path), font), "base64"))}) format("woff2")`;
  return (styles ??= readFileSync(path, "utf8").replace(
    /src:url\(([^)]+\.woff2)\)[^;}]*/g,
    inline,
  ));
}
