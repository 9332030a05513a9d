import { describe, expect, test } from "vitest";
import * as cahier from "../../kernel-lib/index.js";
import reference from "../reference/lozenges.json";
import { tilingKey } from "./support.js";

describe.each(reference.cases)("$name", (known) => {
  const region = cahier.domain(known.triangles ?? known.contour);
  const count = BigInt(known.count);

  test("has its triangles, its count and its zones", () => {
    if (known.contour) expect(cahier.domain(known.contour).equals(region)).toBe(true);
    if (known.triangles) expect(region.triangles).toEqual(known.triangles);
    expect(region.holes > 0).toBe(known.name.includes("hole"));
    expect(cahier.countTilings(region)).toBe(count);
    expect(cahier.minimalTiling(region) !== null).toBe(known.tileable);
    expect(cahier.maximalTiling(region) !== null).toBe(known.tileable);
    expect(cahier.whyUntileable(region) === null).toBe(known.tileable);
    expect(cahier.forcedLozenges(region)).toHaveLength(known.forcedLozenges ?? 0);
    if (known.cubes === undefined) return;
    expect(cahier.fertileZones(region)).toHaveLength(known.fertileZones);
    expect(cahier.maximalTiling(region).volume).toBe(known.cubes);
    expect(cahier.cubePoset(region).cubes).toHaveLength(known.cubes);
    const seeds = cahier.fundamentalIntervals(region).map(({ seeds }) => seeds.length);
    expect(seeds).toEqual(known.seedsByOrder);
  });

  if (count > 250_000n) return;

  test("has that many tilings, and the flips between them", () => {
    let visits = 0n;
    cahier.forEachTiling(region, () => visits++);
    expect(visits).toBe(count);
    if (count > 4000n) return;
    const [byCubes, bySeeds] = ["cubes", "seeds"].map((method) =>
      Array.from(cahier.tilings(region, { method }), ({ key }) => key).sort(),
    );
    expect(new Set(byCubes).size).toBe(Number(count));
    expect(bySeeds).toEqual(byCubes);
    if (known.flipComponents > 1) {
      expect(() => cahier.tilingLattice(region)).toThrow("flips do not connect its tilings");
    } else {
      const { tilings, covers } = cahier.tilingLattice(region);
      expect(tilings.map(({ key }) => key).sort()).toEqual(byCubes);
      expect(covers).toHaveLength(known.flipEdges);
    }
    if (count > 600n) return;
    const all = [...cahier.tilings(region)];
    expect(new Set(all.map(({ lozenges }) => tilingKey(lozenges))).size).toBe(Number(count));
    expect(all.flatMap((t) => cahier.flippableVertices(t, "up"))).toHaveLength(known.flipEdges);
  });
});

test("hexagon(a, b, c) is the hexagon of the same name", () => {
  for (const { name, contour } of reference.cases.filter((c) => /^hexagon [\d,]+$/.test(c.name))) {
    const sides = name.match(/\d+/g).map(Number);
    expect(cahier.hexagon(...sides).equals(contour)).toBe(true);
    expect(cahier.macMahon(...sides)).toBe(cahier.countTilings(contour));
  }
});
