import {
  cellKey,
  type CellKey,
  type CellSum,
  moved,
  scaled,
  translated,
} from "../regions/cells.js";

/** A copy of a tile, translated by `offset` from where it was given, and counted `weight` times. */
export interface Placement {
  /** The index of the tile in the palette. */
  tile: number;
  offset: number[];
  weight: bigint;
}

export const MAX_PLACEMENTS = 2_000_000;

export function cellsOfPlacement(placement: Placement, tiles: readonly CellSum[]): CellSum {
  return scaled(translated(tiles[placement.tile], placement.offset), placement.weight);
}

export function tooManyPlacements(): RangeError {
  return new RangeError(
    `signedTiling: the tiling found has more than ${MAX_PLACEMENTS} tiles, which is the limit. ` +
      "canTile says that there is one, without building it.",
  );
}

/** A sum of placements, in which those of one tile at one place merge. */
export class PlacementSum {
  private readonly byTile: Map<CellKey, Placement>[] = [];
  private size = 0;

  /** Adds `times` a translate of a tiling. */
  add(placements: readonly Placement[], by: readonly number[] = [], times = 1n): void {
    for (const placement of placements) {
      const [offset, weight] = [moved(placement.offset, by), placement.weight * times];
      const placed = (this.byTile[placement.tile] ??= new Map());
      const known = placed.get(cellKey(offset));
      if (known) known.weight += weight;
      else placed.set(cellKey(offset), { tile: placement.tile, offset, weight });
      if (!known && ++this.size > MAX_PLACEMENTS) throw tooManyPlacements();
    }
  }

  get placements(): Placement[] {
    const all = this.byTile.flatMap((placed) => [...placed.values()]);
    return all.filter(({ weight }) => weight !== 0n);
  }
}
