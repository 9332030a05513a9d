import { smithForm } from "../../algebra/matrices/smith.js";
import { Mathematical } from "../../display/mathematical.js";
import { withProgress } from "../../display/progress.js";
import { cellKey, single } from "../regions/cells.js";
import { type CellBasis, difference } from "./cell-basis.js";

/** The abelian group of the regions modulo the tiles: ℤ to the power `rank`, and cyclic groups. */
export class ColourGroup extends Mathematical {
  constructor(
    readonly rank: number,
    /** The orders of the cyclic groups, each dividing the next. */
    readonly torsion: readonly bigint[],
  ) {
    super();
  }

  /** `Z^2 + Z/3`. */
  override toString(): string {
    return this.written("Z", String, " + ");
  }

  toLatex(): string {
    return this.written("\\mathbb{Z}", (n) => `{${n}}`, " \\oplus ");
  }

  private written(integers: string, exponent: (n: number) => string, plus: string): string {
    const free = this.rank === 1 ? integers : `${integers}^${exponent(this.rank)}`;
    const parts = this.torsion.map((order) => `${integers}/${order}`);
    return [...(this.rank > 0 ? [free] : []), ...parts].join(plus) || "0";
  }
}

/** The cells under the staircase generate the group, with one relation for each modulus. */
export function colourGroupOf(basis: CellBasis): ColourGroup | null {
  if (!basis.isFinite) return null;
  const cells = basis.staircase();
  const rows = cells.flatMap((cell) => {
    const multiple = single(cell, basis.modulusOf(cell));
    if (multiple[0].weight === 0n) return [];
    const relation = difference(multiple, basis.normalForm(multiple).sum);
    const weights = new Map(relation.map((term) => [cellKey(term.cell), term.weight]));
    return [cells.map((other) => weights.get(cellKey(other)) ?? 0n)];
  });
  if (rows.length === 0) return new ColourGroup(cells.length, []);
  const { invariants } = withProgress("Smith form", undefined, (bar) =>
    smithForm(rows, cells.length, () => bar.advance(0)),
  );
  const torsion = invariants.filter((order) => order > 1n);
  return new ColourGroup(cells.length - invariants.length, torsion);
}
