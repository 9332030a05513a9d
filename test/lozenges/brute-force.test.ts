// Seeded random sets of triangles, with holes, several pieces and rings closed at a vertex.
import { expect, test } from "vitest";
import * as cahier from "../../kernel-lib/index.js";
import {
  bruteTilings,
  lozengeKey,
  neighbours,
  pinches,
  randomDomains,
  tilingKey,
} from "./support.js";

const SAMPLES = 420;
const cases = randomDomains(SAMPLES, 1)
  .map((region) => ({ region, all: bruteTilings(region.triangles) }))
  .filter(({ all }) => all.length <= 200);
const tileable = cases.filter(({ all }) => all.length > 0);
const hasFreeHole = ({ region }) => cahier.fertileZones(region).some(({ holes }) => holes > 0);
const connected = tileable.filter((one) => !hasFreeHole(one));
const keysOf = (tilings) => Array.from(tilings, ({ lozenges }) => tilingKey(lozenges)).sort();
const random = cahier.seededRandom(2);
const pick = (list) => list[random.integer(0, list.length - 1)];

test("the sample has every kind of domain", () => {
  const kinds = [
    hasFreeHole,
    (one) => one.region.holes > 0 && !hasFreeHole(one),
    ({ region }) => region.holes > 1,
    ({ region }) => region.pieces > 1,
    ({ region }) => region.pieces === 1 && region.holes === 0 && pinches(region) > 0,
    ({ region }) => cahier.fertileZones(region).length > 1,
  ];
  for (const isOfKind of kinds) expect(tileable.filter(isOfKind).length).toBeGreaterThan(9);
  expect(cases.length - tileable.length).toBeGreaterThan(30);
});

test("counts, determinants and the three enumerations", () => {
  for (const { region, all } of cases) {
    const expected = all.map(tilingKey).sort();
    expect(cahier.countTilings(region)).toBe(BigInt(all.length));
    expect(keysOf(cahier.tilings(region))).toEqual(expected);
    const keys = Array.from(cahier.tilings(region), ({ key }) => key);
    const bySeeds = Array.from(cahier.tilings(region, { method: "seeds" }), ({ key }) => key);
    expect(bySeeds.sort()).toEqual(keys.toSorted());
    const kept = [];
    cahier.forEachTiling(region, (view) => kept.push(view.copy()));
    expect(kept.map(({ key }) => key)).toEqual(keys);
    const matrix = cahier.pathMatrix(region);
    if (matrix.length > 0 && matrix.length === matrix[0].length) {
      expect(Math.abs(Number(cahier.determinant(matrix)))).toBe(all.length);
    }
  }
});

test("a domain with no tiling gets a proof", () => {
  for (const { region } of cases.filter(({ all }) => all.length === 0)) {
    expect([cahier.minimalTiling(region), cahier.maximalTiling(region)]).toEqual([null, null]);
    const { triangles, neighbours: listed } = cahier.whyUntileable(region);
    const inside = new Set(region.triangles.map(String));
    const around = new Set(
      triangles
        .flatMap(neighbours)
        .map(String)
        .filter((t) => inside.has(t)),
    );
    expect(triangles.every((t) => inside.has(String(t)) && t[2] === triangles[0][2])).toBe(true);
    expect(new Set(listed.map(String))).toEqual(around);
    expect(around.size).toBeLessThan(new Set(triangles.map(String)).size);
    if (region.holes === 0) expect(cahier.thurstonSteps(region).at(-1).obstacle).toBeTruthy();
  }
});

test("extreme and random tilings are tilings, and the extremes have no flip beyond them", () => {
  for (const { region, all } of tileable) {
    const [low, high] = [cahier.minimalTiling(region), cahier.maximalTiling(region)];
    const known = all.map(tilingKey);
    for (const key of keysOf([low, high, cahier.randomTiling(region, { seed: 1 })])) {
      expect(known).toContain(key);
    }
    expect(cahier.flippableVertices(low, "down")).toEqual([]);
    expect(cahier.flippableVertices(high, "up")).toEqual([]);
    const other = cahier.lozengeTiling(pick(all));
    expect(cahier.meet(low, other).equals(low) && cahier.join(other, high).equals(high)).toBe(true);
  }
});

test("forced lozenges are those of all tilings, and zones are independent", () => {
  for (const { region, all } of tileable) {
    const uses = new Map();
    for (const key of all.flat().map(lozengeKey)) uses.set(key, (uses.get(key) ?? 0) + 1);
    const forced = [...uses.keys()].filter((key) => uses.get(key) === all.length);
    expect(cahier.forcedLozenges(region).map(lozengeKey).sort()).toEqual(forced.sort());
    const zones = cahier.fertileZones(region);
    expect(zones.reduce((area, zone) => area + zone.area, 2 * forced.length)).toBe(region.area);
    const inZones = zones.map((zone) => bruteTilings(zone.triangles));
    expect(inZones.reduce((product, { length }) => product * length, 1)).toBe(all.length);
    // A zone cannot be cut further: each of its edges is the diagonal of a lozenge of some tiling.
    for (const zone of zones) {
      const inside = new Set(zone.triangles.map(String));
      const pairs = zone.triangles.flatMap((t) =>
        neighbours(t)
          .filter((u) => inside.has(String(u)))
          .map((u) => lozengeKey([t, u])),
      );
      expect([zone.pieces, pairs.filter((key) => !uses.has(key))]).toEqual([1, []]);
    }
    const holes = zones.reduce((sum, zone) => sum + zone.holes, 0);
    expect(cahier.fractureLines(region)).toHaveLength(zones.length + holes + forced.length);
  }
});

test("meet, join and distance follow the heights", () => {
  for (const { region, all } of connected.filter(({ region }) => region.holes === 0)) {
    const heightsOf = (t) => region.innerVertices.map((vertex) => t.heightAt(vertex));
    const [s, t] = [pick(all), pick(all)].map((lozenges) => cahier.lozengeTiling(lozenges));
    const [first, second] = [heightsOf(s), heightsOf(t)];
    expect(heightsOf(cahier.meet(s, t))).toEqual(first.map((h, k) => Math.min(h, second[k])));
    expect(heightsOf(cahier.join(s, t))).toEqual(first.map((h, k) => Math.max(h, second[k])));
    const gap = first.reduce((sum, h, k) => sum + Math.abs(h - second[k]), 0);
    expect(cahier.flipDistance(s, t)).toBe(gap / 3);
    const [low, high] = [cahier.minimalTiling(region), cahier.maximalTiling(region)];
    const moving = region.innerVertices.filter((v) => low.heightAt(v) < high.heightAt(v));
    expect(cahier.solidVertices(region)).toEqual(
      region.vertices.filter((v) => !moving.some((w) => `${v}` === `${w}`)),
    );
    for (const [tiling, { lozenges }] of Object.entries({ minimal: low, maximal: high })) {
      const laid = cahier.thurstonSteps(region, { tiling }).map(({ lozenge }) => lozenge);
      expect(tilingKey(laid)).toBe(tilingKey(lozenges));
    }
    if (pinches(region) === 0) {
      expect(cahier.tilingFromHeights(region, (v) => s.heightAt(v)).equals(s)).toBe(true);
    }
  }
});

const flipsOf = (t, way) => cahier.flippableVertices(t, way).map((v) => cahier.flip(t, v));

test("paths of flips are shortest, or there is none", () => {
  let refused = 0;
  for (const { all } of tileable.filter(({ all }) => all.length <= 60)) {
    const [s, t] = [pick(all), pick(all)].map((lozenges) => cahier.lozengeTiling(lozenges));
    const reached = new Map([[s.key, { tiling: s, flips: 0 }]]);
    for (const { tiling, flips } of reached.values()) {
      for (const next of flipsOf(tiling)) {
        if (!reached.has(next.key)) reached.set(next.key, { tiling: next, flips: flips + 1 });
      }
    }
    if (!reached.has(t.key)) {
      expect(() => cahier.flipDistance(s, t)).toThrow("no flips lead from s to t");
      refused++;
      continue;
    }
    const path = cahier.flipPath(s, t);
    expect([path.length - 1, path[0].key, path.at(-1).key]).toEqual([
      reached.get(t.key).flips,
      s.key,
      t.key,
    ]);
    path
      .slice(1)
      .forEach((next, k) => expect(flipsOf(path[k]).map(({ key }) => key)).toContain(next.key));
  }
  expect(refused).toBeGreaterThan(3);
});

test("the covers of the lattice are the flips up, by either method", () => {
  connected
    .filter(({ all }) => all.length <= 60)
    .forEach(({ region }, k) => {
      const { tilings, covers } = cahier.tilingLattice(region, {
        method: k % 2 ? "seeds" : "cubes",
      });
      const flips = tilings.flatMap((s) => flipsOf(s, "up").map((t) => `${s} ${t}`));
      expect(covers.map(([i, j]) => `${tilings[i]} ${tilings[j]}`).sort()).toEqual(flips.sort());
      expect(covers.every(([i, j]) => i < j)).toBe(true);
    });
});

test("tilings are the ideals of the poset of cubes, which the ranges of the seeds share out", () => {
  for (const { region } of connected.filter(
    ({ region, all }) => region.holes === 0 && all.length <= 60,
  )) {
    const { cubes, covers } = cahier.cubePoset(region);
    const piles = Array.from(cahier.tilings(region), (t) => cahier.cubesOf(t).map(String));
    let ideals = [[]];
    cubes.forEach((cube, j) => {
      const under = covers.filter(([, high]) => high === j).map(([low]) => String(cubes[low]));
      const larger = ideals.filter((ideal) => under.every((c) => ideal.includes(c)));
      ideals = [...ideals, ...larger.map((ideal) => [...ideal, String(cube)])];
    });
    expect(piles.map((pile) => pile.join(" ")).sort()).toEqual(
      ideals.map((i) => i.join(" ")).sort(),
    );
    const inRanges = cahier
      .properSeeds(region)
      .flatMap(({ cube: [a, b, c], range }) =>
        range.flatMap((row, j) =>
          row.flatMap((length, k) =>
            Array.from({ length }, (_, i) => String([a + i, b + j, c + k])),
          ),
        ),
      );
    expect(inRanges.sort()).toEqual(cubes.map(String).sort());
    if (cubes.length === 0) continue;
    const chosen = [pick(cubes), pick(cubes)];
    const having = (count) =>
      piles
        .filter((pile) => chosen.filter((c) => pile.includes(String(c))).length === count)
        .sort((p, q) => p.length - q.length);
    expect(cahier.cubesOf(cahier.cMinimalTiling(region, chosen)).map(String)).toEqual(having(2)[0]);
    expect(cahier.cubesOf(cahier.cMaximalTiling(region, chosen)).map(String)).toEqual(
      having(0).at(-1),
    );
  }
});
