import { abridgeInteger } from "../../display/abridge.js";
import type { Displayable } from "../../display/displayable.js";
import { drawing, type Drawing } from "../../display/figures/drawing.js";
import type { Figure, FigureOptions } from "../../display/figures/figure.js";
import { gallery } from "../../display/figures/gallery.js";
import type { DrawingMark } from "../../display/figures/marks.js";
import { scene } from "../../display/scenes/scene.js";
import { markdown } from "../../display/text/markdown.js";
import { counted } from "../../display/text/wording.js";
import { atOrigin, type Cell, type CellSum, extentOf, type Grid, moved } from "../regions/cells.js";
import type { Region } from "../regions/region.js";
import { Chart, pale } from "./chart.js";

const MAX_CUBES = 4000;
const MAX_TILES_SHOWN = 96;

function cellNoun({ lattice, dimension }: Grid): string {
  if (lattice !== "square") return lattice === "hexagonal" ? "hexagon" : "triangle";
  return dimension === 2 ? "square" : dimension === 3 ? "cube" : "cell";
}

function isWeighted({ terms }: Region): boolean {
  return terms.some(({ weight }) => weight !== 1n);
}

export function describeRegion(region: Region): string {
  const noun = `${isWeighted(region) ? "weighted " : ""}${cellNoun(region)}`;
  return `A region of ${counted(region.size, noun)}`;
}

function weightColor(weight: bigint): string {
  if (weight === 0n) return "#ffffff";
  if (weight < 0n) return pale("red", weight === -1n ? 0.55 : 0.3);
  return weight === 1n ? pale("sky", 0.4) : pale("blue", 0.35);
}

/** Blue for positive weights and red for negative ones, with the weights if `isLabelled`. */
export function weightMarks(chart: Chart, sum: CellSum, isLabelled: boolean): DrawingMark[] {
  const fills = sum.map(({ cell, weight }) => ({ cell, color: weightColor(weight) }));
  const texts = sum.map(({ cell, weight }) => ({ cell, text: abridgeInteger(weight, 6) }));
  return [...chart.fills(fills), ...chart.labels(isLabelled ? texts : []), ...chart.layerNames()];
}

function flatPicture(region: Region, options: FigureOptions): Drawing {
  const chart = new Chart(region.terms, region);
  return drawing(weightMarks(chart, region.terms, isWeighted(region)), options);
}

function isSolid(region: Region): boolean {
  return region.dimension === 3 && !isWeighted(region) && region.size <= MAX_CUBES;
}

/** A small region gets a small picture, rather than huge cells. */
export function fittingHeight({ terms }: Region, grid: Grid): number | undefined {
  const [width, height = 0] = extentOf(terms, grid).spans;
  return grid.dimension <= 2 && height < 5 && width < 12
    ? Math.max(160, 110 + 44 * height)
    : undefined;
}

export function regionPicture(region: Region, options: FigureOptions): Figure {
  const title = describeRegion(region);
  if (!isSolid(region)) {
    return flatPicture(region, {
      title,
      alt: `${title}.`,
      height: fittingHeight(region, region),
      ...options,
    });
  }
  const cubes = atOrigin(region.terms, region).map(({ cell }) => cell);
  return scene({ cubes, color: "sky" }, { title, alt: `${title}.`, ...options });
}

export function regionView(region: Region): Displayable {
  if (region.size === 0)
    return markdown`
The empty region.
    `;
  if (new Chart(region.terms, region).isDrawable) return regionPicture(region, {});
  return markdown`${describeRegion(region)}, too large to draw.`;
}

/** Polycubes on a floor, in rows. */
function solidTiles(tiles: readonly Region[], options: FigureOptions): Figure {
  const pitch = 2 + Math.max(...tiles.flatMap(({ terms }) => extentOf(terms, tiles[0]).spans));
  const perRow = tiles.length <= 3 ? 3 : Math.ceil(Math.sqrt(1.5 * tiles.length));
  const marks = tiles.map((tile, k) => {
    const offset = [Math.floor(k / perRow) * pitch, (k % perRow) * pitch, 0];
    const cubes: Cell[] = atOrigin(tile.terms, tile).map(({ cell }) => moved(cell, offset));
    return { cubes, color: k };
  });
  return scene(marks, { ...options });
}

/** Side by side, with their indices. */
export function tilesView(
  tiles: readonly Region[],
  noun = counted(tiles.length, "tile"),
): Displayable {
  const cells = tiles.reduce((sum, { size }) => sum + size, 0);
  const isDrawable = tiles.every((tile) => tile.size > 0 && new Chart(tile.terms, tile).isDrawable);
  if (tiles.length === 0 || tiles.length > MAX_TILES_SHOWN || cells > MAX_CUBES || !isDrawable) {
    return markdown`${noun}, of ${counted(cells, "cell")} in all.`;
  }
  const options = { title: noun, alt: `${noun}, of ${counted(cells, cellNoun(tiles[0]))} in all.` };
  if (tiles.every(isSolid)) return solidTiles(tiles, options);
  const pictures = tiles.map((tile, k) => flatPicture(tile, { title: String(k) }));
  return gallery(pictures, { ...options, height: tiles.length <= 8 ? 190 : undefined });
}
