import { describe, expect, test } from "vitest";
import { groebnerBasis, palette, region, regionPolynomial } from "../../kernel-lib/index.js";
import reference from "../reference/signed-tilings.json";
import { expectSum, shifted, tileTotals } from "./support.js";

describe.each(reference.families)("$name", ({ name, lattice, tiles, basis, regions }) => {
  const family = palette(tiles, { lattice });

  test("answers as Singular does, near the origin and far from it", () => {
    for (const { cells, overZ, overQ, multiplier } of regions) {
      for (const list of [cells, cells.map((cell) => shifted(cell, [-1e12, 7e14]))]) {
        expect([family.canTile(list), family.canTile(list, "Q")]).toEqual([overZ, overQ]);
        expect(family.multiplier(list)).toBe(multiplier && BigInt(multiplier));
      }
    }
  });

  test("has a basis that divides exactly the regions with a tiling", () => {
    if (basis) {
      const expected = groebnerBasis(basis, { variables: family.basis.variables });
      expect(String(family.basis)).toBe(String(expected));
    }
    for (const { cells, overZ, overQ } of regions) {
      const near = region(cells, { lattice }).translate([20, 20, 20].slice(0, family.dimension));
      const colour = family.generalColour(near);
      expect([colour.isZero(), family.generalColour(cells, "Q").isZero()]).toEqual([overZ, overQ]);
      if (cells.length < 12)
        expect(colour.equals(family.basis.reduce(regionPolynomial(near)))).toBe(true);
    }
    expect(family.isEquivalentTo(family.basisTiles)).toBe(true);
  });

  test("gives a small signed tiling, or a colouring that forbids one", () => {
    for (const { cells, overZ, overQ } of regions) {
      const [tiling, colouring] = [family.signedTiling(cells), family.obstruction(cells)];
      expect([tiling !== null, colouring === null]).toEqual([overZ, overZ]);
      if (tiling) {
        expectSum(tiling.placements, tiles, cells);
        expect(tiling.removed).toBeLessThan(10);
        continue;
      }
      expect(colouring.modulus !== null).toBe(overQ);
      expect(new Set(tileTotals(colouring, family, cells[0], 1))).toEqual(new Set([0n]));
      const total = cells.map((cell) => colouring.valueAt(cell)).reduce((a, b) => a.add(b));
      const residue = overQ ? total.numerator % colouring.modulus : total.numerator;
      expect(residue).not.toBe(0n);
      expect(colouring.total(cells).numerator).toBe(residue);
    }
  });

  if (/^(\w-|straight |triangular |butterfly )?[a-z]+s$/.test(name) && name !== "3-D dominoes") {
    test("is the family of that name", () => {
      const sorted = (list) => list.map((cells) => JSON.stringify(cells)).sort();
      expect(sorted(palette(name).tiles.map(({ cells }) => cells))).toEqual(sorted(tiles));
    });
  }
});
