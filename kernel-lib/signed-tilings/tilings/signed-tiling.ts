import { abs } from "../../algebra/integers/basics.js";
import { Displayable } from "../../display/displayable.js";
import type { MimeBundle } from "../../display/host.js";
import { describeTiling, tilingView } from "../figures/tiling-figures.js";
import { compareCells, moved } from "../regions/cells.js";
import type { Region } from "../regions/region.js";
import type { Placement } from "./placements.js";

/**
 * Weighted copies of tiles whose sum is a region. It shows as layers of tiles that do not overlap,
 * the positive ones first. In an ordinary tiling, every weight is 1, and there is one layer.
 */
export class SignedTiling extends Displayable {
  /** Those of positive weight first. `tile` is an index in `tiles`. */
  readonly placements: Placement[];

  constructor(
    readonly tiles: readonly Region[],
    readonly region: Region,
    placements: readonly Placement[],
  ) {
    super();
    const ranked = placements.map((placement) => ({
      placement,
      side: Number(placement.weight < 0n),
      at: moved(tiles[placement.tile].terms[0].cell, placement.offset),
    }));
    ranked.sort((a, b) => a.side - b.side || compareCells(a.at, b.at));
    this.placements = ranked.map(({ placement }) => placement);
  }

  /** How many tiles are added, each as often as its weight says. */
  get added(): bigint {
    return this.placements.reduce((sum, { weight }) => (weight > 0n ? sum + weight : sum), 0n);
  }

  /** How many are taken away. */
  get removed(): bigint {
    return abs(this.placements.reduce((sum, { weight }) => (weight < 0n ? sum + weight : sum), 0n));
  }

  override toString(): string {
    return describeTiling(this);
  }

  toBundle(): MimeBundle {
    return tilingView(this).toBundle();
  }

  protected override summary(): string {
    return `[${this}]`;
  }
}
