import { literal } from "../../arguments/literal.js";
import {
  type Integer,
  readArray,
  readChoice,
  readCount,
  readOptions,
  readSmallInteger,
  readText,
} from "../../arguments/read.js";
import { knownNames, shapesNamed } from "./catalogue.js";
import { type Cell, type Grid, LATTICES, pointsOfBox } from "./cells.js";
import { MAX_CELLS, MAX_DIMENSION, readRegion } from "./read-region.js";
import { Region, type RegionOptions } from "./region.js";
import { orientationsOf, showTiles } from "./symmetries.js";

function regionOf(cells: readonly Cell[], grid: Grid): Region {
  return new Region(
    cells.map((cell) => ({ cell, weight: 1n })),
    grid,
  );
}

function checkSize(size: number, caller: string, advice = ""): void {
  if (size <= MAX_CELLS) return;
  throw new RangeError(`${caller}: that is ${size} cells, and the limit is ${MAX_CELLS}.${advice}`);
}

/**
 * The box, or brick, with these sides, in any dimension. Its least corner is the origin.
 *
 * @example
 * ```ts
 * box(2, 1).cells; // => [[0, 0], [1, 0]]
 * box(1, 2, 4).size; // => 8
 * ```
 */
export function box(...sides: Integer[]): Region;
export function box(sides: readonly Integer[]): Region;
export function box(...given: (Integer | readonly Integer[])[]): Region {
  // `lists.map(box)` passes more than the list.
  const sides = readArray(
    Array.isArray(given[0]) && given.length !== 2 ? given[0] : given,
    "box: sides",
    (side, place) => readSmallInteger(side, place, { min: 0 }),
    { minLength: 1, maxLength: MAX_DIMENSION },
  );
  const size = sides.reduce((product, side) => product * side);
  checkSize(size, "box", " For bricks, brickVariety(…).canTileBox(sides) takes any size.");
  const cells = size === 0 ? [] : pointsOfBox(sides);
  return regionOf(cells, { lattice: "square", dimension: sides.length });
}

/**
 * The triangle of side n. By default it is made of n(n + 1)/2 hexagons: Conway and Lagarias's Tₙ.
 * On the triangular lattice it has n² cells, and on the square one it is a staircase.
 *
 * @example
 * ```ts
 * triangleRegion(2).cells; // => [[0, 0], [0, 1], [1, 0]]
 * triangleRegion(3, { lattice: "triangular" }).size; // => 9
 * ```
 */
export function triangleRegion(n: Integer, options?: Pick<RegionOptions, "lattice">): Region;
// This one lets `list.map(triangleRegion)` type-check. It passes an index as options.
export function triangleRegion(n: Integer): Region;
export function triangleRegion(n: Integer, options?: Pick<RegionOptions, "lattice">): Region {
  const side = readCount(n, "triangleRegion: n", MAX_CELLS);
  const given = typeof options === "number" ? undefined : options;
  const read = readOptions(given, "triangleRegion: options", ["lattice"]);
  const lattice = readChoice(read.lattice, "triangleRegion: lattice", LATTICES, "hexagonal");
  const isTriangular = lattice === "triangular";
  checkSize(isTriangular ? side * side : (side * (side + 1)) / 2, "triangleRegion");
  const candidates = pointsOfBox(isTriangular ? [side, side, 2] : [side, side]);
  const cells = candidates.filter(([x, y, t = 0]) => x + y + t < side);
  return regionOf(cells, { lattice, dimension: 2 });
}

export function readFamily(name: string, place: string): Region[] {
  const shapes = shapesNamed(name);
  if (shapes.length === 0) {
    throw new RangeError(
      `${place} is ${literal(name)}, which is not the name of a family. The families are ` +
        `trominoes, tetrominoes, pentominoes, and the plurals of ${knownNames()}.`,
    );
  }
  return shapes.flatMap(({ picture, lattice }) =>
    orientationsOf(readRegion(picture, place, { lattice }), true, place),
  );
}

/**
 * A named shape in all its orientations. Bodini's seven families are the "dominoes", "straight
 * trominoes", "L-trominoes", "T-tetrominoes", "L-tetrominoes", "S-tetrominoes" and "tribones".
 * There are also "X-pentominoes" and the eleven others, all the "pentominoes", "lozenges"…
 *
 * @example
 * ```ts
 * tileFamily("T-tetrominoes").length; // => 4
 * tileFamily("pentominoes").length; // => 63
 * tileFamily("tribones")[0].lattice; // => "hexagonal"
 * ```
 */
export function tileFamily(name: string): Region[] {
  return showTiles(readFamily(readText(name, "tileFamily: name"), "tileFamily: name"));
}
