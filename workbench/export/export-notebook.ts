import type { Notebook } from "../notebook/format.js";
import { notebookLanguage } from "../notebook/language.js";
import { CellRenderer } from "./cells.js";
import { htmlDocument, type DocumentKind, type DocumentParts } from "./document.js";
import type { ProseOptions } from "./prose.js";
import { deckHtml } from "./slides.js";

export interface ExportOptions extends ProseOptions, Pick<DocumentParts, "share"> {
  kind: DocumentKind;
  /** The title of a notebook that has no heading. */
  name: string;
  hideCode?: boolean;
  /** Links to put above and below a page. */
  navigation?: string;
}

/** The first heading, as plain text. */
export function notebookTitle({ metadata, cells }: Notebook, name: string): string {
  if (typeof metadata.title === "string" && metadata.title.trim()) return metadata.title;
  for (const { cell_type, source } of cells) {
    if (cell_type !== "markdown") continue;
    const heading = /^ {0,3}#{1,6} +(.+)$/m.exec(source.split(/^ *(?:```|~~~)/m)[0])?.[1];
    const title = heading
      ?.slice(0, 200)
      .replace(/[*`$]|<[^<>]*>| #+$/g, "")
      .trim();
    if (title) return title;
  }
  return name;
}

/** Notebooks that are exported side by side then link to each other. */
function linkToPage(href: string): string {
  return /^[a-z][\w+.-]*:|^\/\//i.test(href) ? href : href.replace(/\.ipynb(?=$|[#?])/i, ".html");
}

/** A notebook, with its saved outputs, as a page or a deck. */
export function exportNotebook(notebook: Notebook, options: ExportOptions): string {
  const { kind, name, share, navigation = "" } = options;
  const language = notebookLanguage(notebook);
  const renderer = new CellRenderer({ link: linkToPage, ...options, language });
  const cellsHtml = (): string =>
    notebook.cells.map((cell, index) => renderer.cell(cell, index)).join("\n");
  const body =
    kind === "slides"
      ? deckHtml(notebook.cells, renderer)
      : `<main>${navigation}${cellsHtml()}${navigation}</main>`;
  return htmlDocument({ title: notebookTitle(notebook, name), body, kind, renderer, share });
}
