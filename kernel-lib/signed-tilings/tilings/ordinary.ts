// Ordinary tilings. A region with no signed tiling has none, which spares a long search.
import { withProgress } from "../../display/progress.js";
import type { Region } from "../regions/region.js";
import { ExactCover } from "./exact-cover.js";
import type { Placement } from "./placements.js";
import { isUnweighted } from "./signed-tiler.js";

/** Beyond one step a cell: a search this short costs less than most Gröbner bases. */
const FIRST_STEPS = 2000;

function coverOf(tiles: readonly Region[], region: Region, caller: string): ExactCover {
  const odd = [region, ...tiles].findIndex(({ terms }) => !isUnweighted(terms));
  if (odd >= 0) {
    throw new RangeError(
      `${caller}: ${odd === 0 ? "region" : `tile ${odd - 1}`} has a weight other than 1, ` +
        "which an ordinary tiling cannot have. Try signedTiling.",
    );
  }
  const shapes = tiles.map(({ terms }) => terms);
  return new ExactCover(shapes, region.terms, region, caller);
}

export function findCover(
  tiles: readonly Region[],
  region: Region,
  hasSignedTiling: () => boolean,
): Placement[] | null {
  return withProgress("Searching for a tiling", undefined, (bar) => {
    const search = (maxSteps?: number): Placement[] | null | undefined =>
      coverOf(tiles, region, "ordinaryTiling").find(bar, maxSteps);
    const quick = search(region.size + FIRST_STEPS);
    if (quick !== undefined) return quick;
    return hasSignedTiling() ? (search() ?? null) : null;
  });
}

export function countCovers(
  tiles: readonly Region[],
  region: Region,
  hasSignedTiling: () => boolean,
): bigint {
  return withProgress("Counting tilings", undefined, (bar) => {
    const search = (maxSteps?: number): bigint | undefined =>
      coverOf(tiles, region, "countOrdinaryTilings").count(bar, maxSteps);
    return search(FIRST_STEPS) ?? (hasSignedTiling() ? search()! : 0n);
  });
}
