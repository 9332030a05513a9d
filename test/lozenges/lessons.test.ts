// The numbers that the prose of lessons 7 to 9 states, and that no cell of theirs prints.
import { expect, test } from "vitest";
import * as cahier from "../../kernel-lib/index.js";

const { hexagon, macMahon } = cahier;
const seedsByOrder = (word) => cahier.fundamentalIntervals(word).map(({ seeds }) => seeds.length);

test("lesson 7", () => {
  const waist = (word) => cahier.thurstonSteps(word).map(({ vertex, height }) => [vertex, height]);
  expect(waist("bccaBCCA")).toEqual([[[0, -1], 4]]);
  expect(waist("bbcccaaBBCCCAA")).toEqual([[[0, -1], 7]]);
  const corner = [...cahier.tilings(hexagon(1, 1, 1))];
  expect(corner.map((tiling) => tiling.volume)).toEqual([0, 1]);
  expect(cahier.lozengeLabel("CaaBaCCCAACCbbccccAccB")).toEqual([0, 0, 0]);
});

test("lesson 8", () => {
  expect(cahier.pileTiling([[4, 4, 3, 1], [4, 2, 1], [3, 1], [1]], [4, 4, 4]).volume).toBe(24);
  expect(cahier.fertileZones("aaCbbCbAAcBBcB").map(cahier.countTilings)).toEqual([3n, 3n]);
  const crystal = "(C^2 b^2)^3 (A^2 c^2)^3 (B^2 a^2)^3";
  expect([seedsByOrder(crystal), cahier.properSeeds(crystal)[4].order]).toEqual([[4, 3, 1], 1]);
  const staircase = (n) => `a (Cb)^${n} A c^${n} B^${n}`;
  expect(seedsByOrder(staircase(6))).toEqual([6, 5, 4, 3, 2, 1]);
  expect([1, 2, 3, 4, 5, 6].map((n) => Number(cahier.countTilings(staircase(n))))).toEqual([
    2, 5, 14, 42, 132, 429,
  ]);
  const stages = cahier.fillingStages(staircase(3));
  const orders = Array.from(cahier.tilings(staircase(3), { method: "seeds" }), (tiling) =>
    stages.findIndex((stage) => cahier.join(stage, tiling).equals(stage)),
  );
  expect(orders.join("")).toBe("01111111222223");
});

test("lesson 9", () => {
  expect(macMahon(40, 40, 40)).toBeGreaterThan(10n ** 545n);
  expect(hexagon(40, 40, 40).area).toBe(9600);
  const { vertices } = hexagon(40, 40, 40);
  const mean = (axis) => vertices.reduce((sum, v) => sum + v[axis], 0) / vertices.length;
  expect([mean(0), mean(1)]).toEqual([0, 40]);
  expect(cahier.pathMatrix(hexagon(3, 2, 5))).toEqual(
    [0, 1, 2].map((i) => [0, 1, 2].map((j) => cahier.binomial(2 + 5, 2 + i - j))),
  );
  const ring = hexagon(2, 2, 2).without(hexagon(1, 1, 1).translate([0, 1]));
  expect(Array.from(cahier.tilings(ring), (t) => cahier.flippableVertices(t))).toEqual([[], []]);
  expect(cahier.primeFactors(macMahon(20, 20, 20)).at(-1).prime).toBe(59n);
  const freedom = (String(macMahon(100, 100, 100)).length * Math.LN10) / (3 * 100 ** 2);
  expect(freedom).toBeCloseTo(1.5 * Math.log(3) - 2 * Math.log(2), 3);
  expect(cahier.minimalTiling("a^30 (C^20 b^20)^2 A^30 c^40 B^40")).not.toBeNull();
});
