import { isJsonObject, type Cell } from "../notebook/format.js";
import type { CellRenderer } from "./cells.js";

interface Slide {
  blocks: string[];
  notes: string[];
  fragments: number;
}

function declaredType({ metadata: { slideshow } }: Cell): unknown {
  return isJsonObject(slideshow) ? slideshow.slide_type : undefined;
}

/** Jupyter's slide type of each cell. In a notebook that marks no slide, headings start them. */
function slideTypes(cells: Cell[]): unknown[] {
  const declared = cells.map(declaredType);
  if (declared.some((type) => type === "slide" || type === "subslide")) return declared;
  const isHeading = (cell: Cell): boolean =>
    cell.cell_type === "markdown" && /^\s*#{1,3} /.test(cell.source);
  return cells.map((cell, index) =>
    isHeading(cell) && (declared[index] ?? "-") === "-" ? "slide" : declared[index],
  );
}

function slideHtml({ blocks, notes }: Slide): string {
  const aside = notes.length > 0 ? `<aside class="notes">${notes.join("")}</aside>` : "";
  return `<section><div class="frame"><div class="content">${blocks.join("\n")}</div></div>${aside}</section>`;
}

/** The markup that reveal.js expects: a slide and its subslides make a stack. */
export function deckHtml(cells: Cell[], renderer: CellRenderer): string {
  const emptySlide = (): Slide => ({ blocks: [], notes: [], fragments: 0 });
  const stacks: Slide[][] = [[emptySlide()]];
  for (const [index, type] of slideTypes(cells).entries()) {
    if (type === "skip") continue;
    if (type === "slide") stacks.push([emptySlide()]);
    if (type === "subslide") stacks.at(-1)!.push(emptySlide());
    const slide = stacks.at(-1)!.at(-1)!;
    if (type === "fragment") slide.fragments++;
    const html = renderer.cell(cells[index], index);
    if (html === "") continue;
    const step = slide.fragments
      ? ` class="fragment" data-fragment-index="${slide.fragments}"`
      : "";
    if (type === "notes") slide.notes.push(html);
    else slide.blocks.push(`<div${step}>${html}</div>`);
  }
  const sections = stacks
    .map((stack) => stack.filter(({ blocks, notes }) => blocks.length + notes.length > 0))
    .filter((stack) => stack.length > 0)
    .map((stack) => stack.map(slideHtml))
    .map((stack) => (stack.length === 1 ? stack[0] : `<section>${stack.join("\n")}</section>`));
  return `<div class="reveal"><div class="slides">${sections.join("\n") || slideHtml(emptySlide())}</div></div>`;
}
