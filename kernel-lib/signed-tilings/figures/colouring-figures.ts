import { abridgeInteger } from "../../display/abridge.js";
import type { Displayable } from "../../display/displayable.js";
import { drawing, type Drawing } from "../../display/figures/drawing.js";
import type { FigureOptions } from "../../display/figures/figure.js";
import { gallery } from "../../display/figures/gallery.js";
import { markdown } from "../../display/text/markdown.js";
import { counted, subscript, superscript } from "../../display/text/wording.js";
import type { Colouring } from "../colourings/colouring.js";
import type { Cell } from "../regions/cells.js";
import type { Region } from "../regions/region.js";
import { Chart, pale } from "./chart.js";
import { fittingHeight } from "./region-figures.js";

const HUES = ["sky", "orange", "green", "purple", "yellow", "blue", "red", "gray"];
const MAX_COLOURINGS_SHOWN = 12;

/** Exact text as it reads best in a figure: `2*j^2 - 1` becomes `2j² − 1`. */
export function figureText(value: unknown): string {
  if (typeof value === "boolean") return value ? "✓" : "";
  return String(value)
    .replace(/\d{13,}/g, (digits) => abridgeInteger(BigInt(digits), 8))
    .replace(/\^(\d+)/g, (_, digits: string) => superscript(digits))
    .replace(/zeta(\d+)/g, (_, n: string) => `ζ${subscript(n)}`)
    .replaceAll("theta", "θ")
    .replaceAll("*", "")
    .replaceAll("-", "−");
}

/** 0 is white. A few other values get a hue each; many get one for each sign, darker as they grow. */
function colorsOf(texts: readonly string[]): Map<string, string> {
  const size = (text: string): number => Number(text.replace("−", "-"));
  const values = [...new Set(texts)].filter((text) => text !== "0" && text !== "");
  values.sort((a, b) => size(b) - size(a) || (a < b ? -1 : 1));
  const largest = values.reduce((most, text) => Math.max(most, Math.abs(size(text)) || 0), 0);
  const colorOf = (text: string, k: number): string => {
    if (values.length <= HUES.length) return pale(HUES[k], 0.4);
    const depth = Math.ceil((12 * Math.abs(size(text))) / largest) || 6;
    return pale(text.startsWith("−") ? "orange" : "sky", 0.85 - (0.8 * depth) / 12);
  };
  const blank = ["0", ""].map((text) => [text, "#ffffff"] as const);
  return new Map([...blank, ...values.map((text, k) => [text, colorOf(text, k)] as const)]);
}

export function colouringPicture(
  region: Region,
  valueAt: (cell: Cell) => unknown,
  options: FigureOptions,
  caller: string,
): Drawing {
  const chart = new Chart(region.terms, region).check(caller);
  const items = region.terms.map(({ cell }) => ({ cell, text: figureText(valueAt([...cell])) }));
  const colors = colorsOf(items.map(({ text }) => text));
  const fills = items.map(({ cell, text }) => ({ cell, color: colors.get(text)! }));
  const labels = items.map(({ cell, text }) => {
    const weight = region.weightAt(cell);
    return { cell, text: weight === 1n ? text : `${figureText(weight)} × ${text}` };
  });
  const values = [...new Set(items.map(({ text }) => text || "none"))];
  const alt = `Each cell has a value: ${values.slice(0, 12).join(", ")}${values.length > 12 ? "…" : "."}`;
  const marks = [...chart.fills(fills), ...chart.labels(labels), ...chart.layerNames()];
  return drawing(marks, { alt, height: fittingHeight(region, region), ...options });
}

export function colouringView(
  region: Region,
  valueAt: (cell: Cell) => unknown,
  title: string,
): Displayable {
  if (!new Chart(region.terms, region).isDrawable) {
    return markdown`${title}. The region is too large to draw: see \`valueAt(cell)\`.`;
  }
  return colouringPicture(region, valueAt, { title }, "colouring");
}

export function colouringsView(colourings: readonly Colouring<unknown>[]): Displayable {
  if (colourings.length === 0)
    return markdown`
The only colouring is 0.
    `;
  const shown = colourings.slice(0, MAX_COLOURINGS_SHOWN);
  const pictures = shown.map((colouring) =>
    colouringPicture(colouring.drawnOn, (cell) => colouring.valueAt(cell), {}, "colourings"),
  );
  const part = shown.length < colourings.length ? `The first ${shown.length} of a` : "A";
  const title = `${part} basis of ${counted(colourings.length, "colouring")}`;
  const captions = shown.map((_, k) => k);
  const columns = Math.min(shown.length, 4);
  return gallery(pictures, {
    title,
    captions,
    columns,
    alt: `${title}, each on a piece of the lattice.`,
  });
}
