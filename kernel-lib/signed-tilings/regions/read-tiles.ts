import { readArray, wrongType } from "../../arguments/read.js";
import { extentOf, type Grid } from "./cells.js";
import { isPicture } from "./picture.js";
import { readRegion } from "./read-region.js";
import { Region } from "./region.js";
import { readFamily } from "./shapes.js";
import { MAX_TILES } from "./symmetries.js";

const MAX_TILE_CELLS = 20_000;

/** The name of a family, or a list of tiles on one lattice, none of them empty. */
export function readTiles(value: unknown, place: string, wanted: Partial<Grid>): Region[] {
  const list = typeof value === "string" && !isPicture(value) ? readFamily(value, place) : value;
  const isCell = (item: unknown): boolean =>
    Array.isArray(item) && ["number", "bigint"].includes(typeof item[0]);
  const isOneTile =
    list instanceof Region || typeof list === "string" || (Array.isArray(list) && isCell(list[0]));
  if (isOneTile || !Array.isArray(list)) {
    const advice = "For one tile, write [tile], or orientations(tile) to let it turn.";
    const expected = 'a list of tiles, or a name such as "dominoes"';
    throw wrongType(place, expected, value, isOneTile ? advice : undefined);
  }
  let grid = wanted;
  const readTile = (item: unknown, at: string): Region => {
    if (Array.isArray(item) && item[0] instanceof Region) {
      throw wrongType(at, "one tile", item, "To join lists of tiles, write [...a, ...b].");
    }
    const tile = readRegion(item, at, grid);
    if (tile.size === 0) throw new RangeError(`${at} has no cell.`);
    if (tile.size > MAX_TILE_CELLS) {
      throw new RangeError(
        `${at} has ${tile.size} cells; the limit for a tile is ${MAX_TILE_CELLS}.`,
      );
    }
    const { spans } = extentOf(tile.terms, tile);
    if (Math.max(...spans) > MAX_TILE_CELLS) {
      throw new RangeError(
        `${at} has cells more than ${MAX_TILE_CELLS} apart, the limit for a tile.`,
      );
    }
    grid = tile;
    return tile;
  };
  return readArray(list, place, readTile, { minLength: 1, maxLength: MAX_TILES });
}
