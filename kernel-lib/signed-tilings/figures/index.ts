// The figures that take a title and a size. Each value also shows itself without them.
import { readFunction, readOptions, wrongType } from "../../arguments/read.js";
import type { Drawing } from "../../display/figures/drawing.js";
import {
  type Figure,
  FIGURE_KEYS,
  type FigureOptions,
  readFigureOptions,
} from "../../display/figures/figure.js";
import type { Slider } from "../../display/figures/slider.js";
import { Colouring } from "../colourings/colouring.js";
import type { Cell } from "../regions/cells.js";
import { readRegion, type RegionLike } from "../regions/read-region.js";
import { SignedTiling } from "../tilings/signed-tiling.js";
import { Chart } from "./chart.js";
import { colouringPicture } from "./colouring-figures.js";
import { regionPicture } from "./region-figures.js";
import { tilingPicture, tilingSteps } from "./tiling-figures.js";

/** Only the options that are given, so that the others keep their defaults. */
function givenOptions(options: FigureOptions | undefined, caller: string): FigureOptions {
  const read = readFigureOptions(readOptions(options, `${caller}: options`, FIGURE_KEYS), caller);
  return Object.fromEntries(Object.entries(read).filter(([, value]) => value !== undefined));
}

function readTiling(value: unknown, caller: string): SignedTiling {
  if (value instanceof SignedTiling) return value;
  const advice = value === null ? "That means that the region has no tiling." : undefined;
  const expected = "what a palette's signedTiling or ordinaryTiling gives";
  throw wrongType(`${caller}: tiling`, expected, value, advice);
}

/**
 * The picture of a region, with its weights if it has any. A polycube is a scene, which can be
 * turned. In higher dimensions, or with weights, its layers are drawn side by side.
 *
 * @example
 * ```ts
 * regionFigure(triangleRegion(4), { title: "T₄" }).alt; // => "A region of 10 hexagons."
 * ```
 */
export function regionFigure(region: RegionLike, options?: FigureOptions): Figure {
  const shape = readRegion(region, "regionFigure: region");
  new Chart(shape.terms, shape).check("regionFigure");
  return regionPicture(shape, givenOptions(options, "regionFigure"));
}

/**
 * The picture of a tiling. A signed one is drawn as layers of tiles that do not overlap: blue for
 * those added, and red for those taken away.
 *
 * @example
 * ```ts
 * const tiling = palette("L-trominoes").signedTiling(box(3, 1));
 * signedTilingFigure(tiling, { height: 240 }).title; // => "A signed tiling: 2 tiles added, and 1 taken away"
 * ```
 */
export function signedTilingFigure(tiling: SignedTiling | null, options?: FigureOptions): Figure {
  const caller = "signedTilingFigure";
  return tilingPicture(readTiling(tiling, caller), givenOptions(options, caller), caller);
}

/**
 * A slider that lays the tiles of a tiling one after the other, and counts how often each cell is
 * covered so far.
 *
 * @example
 * ```ts
 * signedTilingSlider(palette("L-trominoes").signedTiling(box(3, 1))).steps.length; // => 5
 * ```
 */
export function signedTilingSlider(tiling: SignedTiling | null, options?: FigureOptions): Slider {
  const caller = "signedTilingSlider";
  return tilingSteps(readTiling(tiling, caller), givenOptions(options, caller), caller);
}

/**
 * A region with a value in each cell, and one colour for each value. The values come from a
 * colouring of the library, or from a function of the cell. `true` is drawn as a tick.
 *
 * @example
 * ```ts
 * colouringFigure(box(8, 8), ([x, y]) => (-1) ** (x + y)).alt; // => "Each cell has a value: 1, −1."
 * colouringFigure(box(4, 4), palette("straight trominoes").variety()[0].colourings[0]);
 * ```
 */
export function colouringFigure(
  region: RegionLike,
  colouring: Colouring<unknown> | ((cell: number[]) => unknown),
  options?: FigureOptions,
): Drawing {
  const caller = "colouringFigure";
  const given = givenOptions(options, caller);
  if (colouring instanceof Colouring) {
    const shape = readRegion(region, `${caller}: region`, colouring.grid);
    const valueAt = (cell: Cell): unknown => colouring.valueAt(cell);
    return colouringPicture(shape, valueAt, { title: colouring.name, ...given }, caller);
  }
  const shape = readRegion(region, `${caller}: region`);
  const valueOf = readFunction(colouring, `${caller}: colouring`);
  const valueAt = (cell: Cell): unknown => {
    const value = valueOf([...cell]);
    if (value !== undefined && value !== null) return value;
    throw wrongType(`${caller}: the value at [${cell.join(", ")}]`, "a number or a text", value);
  };
  return colouringPicture(shape, valueAt, { title: "A colouring", ...given }, caller);
}
