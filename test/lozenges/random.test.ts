import { expect, test } from "vitest";
import { domain, hexagon, randomTiling, tilings } from "../../kernel-lib/index.js";

/** Pearson's statistic, in standard deviations from its mean (Wilson and Hilferty). */
function deviation(region, draw, perTiling) {
  const seen = new Map(Array.from(tilings(region), ({ key }) => [key, 0]));
  const count = seen.size;
  for (let seed = 0; seed < count * perTiling; seed++) {
    const { key } = draw(seed);
    seen.set(key, seen.get(key) + 1);
  }
  const chiSquare = [...seen.values()].reduce(
    (sum, n) => sum + (n - perTiling) ** 2 / perTiling,
    0,
  );
  const variance = 2 / (9 * (count - 1));
  return (Math.cbrt(chiSquare / (count - 1)) - 1 + variance) / Math.sqrt(variance);
}

test.each([
  ["a chain of three, where stopping at the meeting is biased", hexagon(1, 1, 2), 1000],
  ["the hexagon of side 2", hexagon(2, 2, 2), 250],
  ["the hexagon of side 3", hexagon(3, 3, 3), 8],
  ["seeds of three orders", domain("BaCbCbCbAcAcAcBaBa"), 30],
  ["two zones", domain("aaCbbCbAAcBBcB"), 100],
  ["a hole", hexagon(3, 2, 3).without(hexagon(1, 1, 1).translate([0, 2])), 20],
  [
    "two odd holes",
    hexagon(3, 3, 3).without([
      [0, 1, 0],
      [-1, 4, 1],
    ]),
    6,
  ],
])("passes the chi-square test on %s", (_, region, perTiling) => {
  const found = deviation(region, (seed) => randomTiling(region, { seed }), perTiling);
  expect(Math.abs(found)).toBeLessThan(3);
});

test("that test notices a bias", () => {
  const region = hexagon(1, 1, 2);
  const [first] = tilings(region);
  const draw = (seed) => (seed % 10 === 0 ? first : randomTiling(region, { seed }));
  expect(deviation(region, draw, 1000)).toBeGreaterThan(3);
});

test("a seed fixes the tiling, and no seed does not", () => {
  const draw = (options) => randomTiling(hexagon(8, 8, 8), options).key;
  expect(draw({ seed: 5 })).toBe(draw({ seed: 5n }));
  expect(new Set([draw({ seed: 5 }), draw({ seed: 6 }), draw(), draw()]).size).toBe(4);
});
