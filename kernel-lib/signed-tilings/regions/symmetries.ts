import { readBoolean, readOptions } from "../../arguments/read.js";
import { showAs } from "../../display/displayable.js";
import { tilesView } from "../figures/region-figures.js";
import { atOrigin, type Cell, type Grid } from "./cells.js";
import { readRegion, type RegionLike } from "./read-region.js";
import { readLattice, Region, type RegionOptions } from "./region.js";

export const MAX_TILES = 4000;

type Motion = (cell: Cell) => Cell;

/** A triangle turns with its centre, whose coordinates are thirds. */
function turnTriangle([x, y, t]: Cell): Cell {
  return [-y - 1, x + y + t, 1 - t];
}

/** Rotations that generate all those of the lattice. */
function turns({ lattice, dimension }: Grid): Motion[] {
  if (lattice === "triangular") return [turnTriangle];
  if (lattice === "hexagonal") return [([x, y]) => [-y, x + y]];
  return Array.from(
    { length: dimension - 1 },
    (_, k) => (cell) => cell.with(k, -cell[k + 1]).with(k + 1, cell[k]),
  );
}

function mirror({ lattice }: Grid): Motion {
  return lattice === "square" ? (cell) => cell.with(0, -cell[0]) : ([x, y, ...t]) => [y, x, ...t];
}

export function showTiles(tiles: Region[]): Region[] {
  return showAs(tiles, (list) => tilesView(list));
}

export function orientationsOf(tile: Region, reflections: boolean, place: string): Region[] {
  const motions = reflections ? [...turns(tile), mirror(tile)] : turns(tile);
  const found = new Map<string, Region>();
  const note = (from: Region, motion: Motion): void => {
    const terms = from.terms.map(({ cell, weight }) => ({
      cell: motion(cell).map((x) => x + 0),
      weight,
    }));
    const image = new Region(atOrigin(terms, tile), tile);
    const key = image.terms.map(({ cell, weight }) => `${cell}:${weight}`).join();
    if (!found.has(key)) found.set(key, image);
    if (found.size > MAX_TILES) {
      throw new RangeError(`${place} has more than ${MAX_TILES} orientations, the limit.`);
    }
  };
  note(tile, (cell) => cell);
  for (const known of found.values()) for (const motion of motions) note(known, motion);
  return [...found.values()];
}

/** Which symmetries `orientations` applies. */
export interface OrientationOptions extends Pick<RegionOptions, "lattice"> {
  /** Whether the tile may also be turned over, as it may by default. */
  reflections?: boolean;
}

/**
 * The images of a tile by the rotations and reflections of its lattice, each once, with its least
 * coordinates at 0. A palette only translates its tiles, so give it these to let them turn.
 *
 * @example
 * ```ts
 * orientations("#../###").length; // => 8
 * orientations("#../###", { reflections: false }).length; // => 4
 * orientations(box(1, 2, 4)).length; // => 6
 * ```
 */
export function orientations(tile: RegionLike, options?: OrientationOptions): Region[];
// This one lets `list.map(orientations)` type-check. It passes an index as options.
export function orientations(tile: RegionLike): Region[];
export function orientations(tile: RegionLike, options?: OrientationOptions): Region[] {
  const given = typeof options === "number" ? undefined : options;
  const read = readOptions(given, "orientations: options", ["reflections", "lattice"]);
  const place = "orientations: tile";
  const shape = readRegion(tile, place, { lattice: readLattice(read.lattice, "orientations") });
  const reflections = readBoolean(read.reflections ?? true, "orientations: reflections");
  return showTiles(orientationsOf(shape, reflections, place));
}
