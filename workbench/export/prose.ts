import MarkdownIt from "markdown-it";
import type { MimeBundle } from "../notebook/format.js";
import { FORMULA, typeset } from "./formulas.js";
import { highlight } from "./highlight.js";
import { escapeHtml, unescapeHtml } from "./html-text.js";
import { embedPicture, type PictureFiles } from "./pictures.js";
import { sanitize } from "./sanitize.js";

export interface ProseOptions extends PictureFiles {
  link?(href: string): string | undefined;
  warn?(message: string): void;
}

const markdown = new MarkdownIt({ html: true, linkify: true, highlight });
markdown.linkify.set({ fuzzyLink: false });
// The sanitiser judges links, and it must see attachments and inline SVG pictures.
markdown.validateLink = (): boolean => true;

// As in Jupyter, an anchor is the heading's text with hyphens for spaces.
markdown.core.ruler.push("anchors", ({ tokens }) => {
  for (const [index, token] of tokens.entries()) {
    if (token.type === "heading_open")
      token.attrSet("id", tokens[index + 1].content.replace(/[*`]/g, "").replaceAll(" ", "-"));
  }
});

const CODE_OR_ESCAPE =
  /^ *(?<fence>`{3,}|~{3,})[^]*?^ *\k<fence>|(?<ticks>`+)(?:(?!\n\s*\n)[^])*?\k<ticks>|\\\\?\$|\\[[(]/;
const IN_MARKDOWN = new RegExp(`(?<kept>${CODE_OR_ESCAPE.source})|${FORMULA.source}`, "gm");
const PLACEHOLDER = /\ue000(\d+)\ue001/g;
const RESERVED = /[\ue000\ue001]/g;
const TAG_OR_TEXT = /(<[a-z/!][^<>]*>)|[^<]+(?:<(?![a-z/!])[^<]*)*/gi;
const LITERAL_TAGS = ["code", "pre", "kbd", "samp"];

/** Markdown would read a formula's _ and * as emphasis, and the sanitiser cuts text at each &. */
function setAside(formula: string, formulas: string[]): string {
  return `\ue000${formulas.push(formula) - 1}\ue001`;
}

/** Renders one document's Markdown, HTML and LaTeX, none of which it trusts. */
export class Prose {
  hasFormulas = false;
  private readonly macros: Record<string, string> = {};

  constructor(private readonly options: ProseOptions) {}

  markdown(source: string, attachments: Record<string, MimeBundle> = {}): string {
    const formulas: string[] = [];
    const text = source.replace(RESERVED, "").replace(IN_MARKDOWN, (match, ...rest) => {
      if (rest.at(-1).kept !== undefined) return match === "\\\\$" ? "\\$" : match;
      return setAside(match.replace(/\n *> ?/g, "\n"), formulas);
    });
    return this.clean(markdown.render(text), attachments, formulas);
  }

  html(source: string): string {
    const formulas: string[] = [];
    const text = source
      .replace(RESERVED, "")
      .replace(
        TAG_OR_TEXT,
        (part, tag) =>
          tag ?? part.replace(FORMULA, (formula) => setAside(unescapeHtml(formula), formulas)),
      );
    return this.clean(text, {}, formulas);
  }

  latex(source: string): string {
    return this.html(escapeHtml(source.search(FORMULA) < 0 ? `$$${source}$$` : source));
  }

  private typeset(formula: string): string {
    this.hasFormulas = true;
    const html = typeset(formula, this.macros);
    if (html.includes("katex-error"))
      this.options.warn?.(
        `a formula could not be typeset: ${formula.replace(/\s+/g, " ").slice(0, 60)}`,
      );
    return html;
  }

  private clean(html: string, attachments: Record<string, MimeBundle>, formulas: string[]): string {
    const { link = (href): string => href, warn } = this.options;
    const image = (source: string): string | undefined => {
      const url = embedPicture(source, attachments, this.options);
      if (!url)
        warn?.(
          `the picture ${source.slice(0, 80)} could not be put in the page, and became a link`,
        );
      return url;
    };
    const text = (escaped: string, parent: string): string =>
      escaped.replace(PLACEHOLDER, (_, index) => {
        const formula = formulas[index] ?? "";
        return LITERAL_TAGS.includes(parent) ? escapeHtml(formula) : this.typeset(formula);
      });
    return sanitize(html, { image, link, text });
  }
}
