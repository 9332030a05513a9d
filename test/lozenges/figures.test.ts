import { expect, test } from "vitest";
import { ownBundle } from "../../kernel-lib/display/displayable.js";
import * as cahier from "../../kernel-lib/index.js";
import { randomDomains } from "./support.js";

const { hexagon } = cahier;
const areaOf = (shape) =>
  Math.abs(
    shape.reduce((sum, [x, y], k) => sum + x * shape.at(k - 1)[1] - y * shape.at(k - 1)[0], 0) / 2,
  );
/** The area of the filled shapes, in triangles. */
const covered = ({ series }) =>
  series
    .filter(({ kind, color }) => kind === "polygons" && color !== "none")
    .flatMap(({ paths }) => paths)
    .reduce((sum, shape) => sum + areaOf(shape), 0) /
  (Math.sqrt(3) / 4);
const textsOf = ({ series }) =>
  series.flatMap(({ kind, labels }) => (kind === "text" ? labels : []));

test("the lozenges of a picture cover the domain, merged into strips or not", () => {
  for (const region of [hexagon(2, 3, 4), hexagon(10, 60, 70)]) {
    for (const style of ["shaded", "pile"]) {
      const picture = cahier.tilingDrawing(cahier.cMinimalTiling(region, [1, 1, 2]), { style });
      expect(covered(picture)).toBeCloseTo(region.area, 4);
    }
  }
});

test("labels give the stacks, the heights and the contour", () => {
  const tiling = cahier.pileTiling([[3, 1], [2]], [3, 2, 2]);
  expect(textsOf(cahier.tilingDrawing(tiling, { show: "stacks" })).sort()).toEqual([
    "0",
    "1",
    "2",
    "3",
  ]);
  expect(textsOf(cahier.domainDrawing("abc", { show: "heights" })).sort()).toEqual([
    "0",
    "1",
    "2",
    "3",
  ]);
  expect(textsOf(cahier.domainDrawing("bccaBCCA", { show: "contour" })).join("")).toBe("bccaBCCA");
});

test("a points up, or to the right if the picture is not upright", () => {
  const step = (upright) =>
    cahier
      .domainDrawing("abc", { show: "contour", upright })
      .series.find(({ kind }) => kind === "arrows")
      .paths[0][1].map((x) => x + 0);
  expect([step(true), step(false)]).toEqual([
    [0, 1],
    [1, 0],
  ]);
});

test("Thurston's slider ends on the heights of its tiling, or on the obstacle", () => {
  const region = hexagon(2, 2, 3);
  for (const tiling of ["minimal", "maximal"]) {
    const heights = cahier.heightFunction(cahier[`${tiling}Tiling`](region));
    expect(textsOf(cahier.thurstonSlider(region, { tiling }).steps.at(-1)).sort()).toEqual(
      heights.map(({ height }) => String(height).replace("-", "−")).sort(),
    );
  }
  expect(cahier.thurstonSlider("bccaBCCA").captions.at(-1)).toMatch(
    /height 3 to a vertex of height 0/,
  );
});

test("a Hasse diagram has a picture for each tiling, and an arrow for each flip", () => {
  const { series } = cahier.hasseDiagram("aCbCbCbAcccBBB", { intervals: true });
  const insets = series.filter(({ kind }) => kind === "inset");
  expect(new Set(insets.map(({ paths }) => String(paths))).size).toBe(14);
  const arrows = series.filter(({ kind }) => kind === "arrows");
  expect(arrows.map(({ paths }) => paths.length)).toEqual([4, 12, 4, 1]);
});

test("every value shows itself, on every kind of domain", () => {
  const odd = ["abc", "abAB", "bccaBCCA", "ccBaabACBCbA", []].map((source) =>
    cahier.domain(source),
  );
  for (const region of [...odd, ...randomDomains(5, 6)]) {
    const [low, high] = [cahier.minimalTiling(region), cahier.maximalTiling(region)];
    const values = [
      region,
      cahier.tilings(region),
      cahier.fertileZones(region),
      cahier.pathMatrix(region),
    ];
    values.push(low ?? cahier.whyUntileable(region));
    if (region.holes === 0 && region.area < 45) {
      const shown = [
        "tilingLattice",
        "cubePoset",
        "fillingStages",
        "properSeeds",
        "thurstonSlider",
      ];
      values.push(...shown.map((name) => cahier[name](region)));
      if (low)
        values.push(
          cahier.flipPath(high, low),
          cahier.cubeScene(high),
          cahier.couplingSlider(region, { seed: 1 }),
        );
    }
    for (const value of values) {
      const { "text/plain": text, "image/svg+xml": svg = "" } = ownBundle(value);
      expect(text).not.toBe("");
      expect(text + svg).not.toMatch(/NaN|undefined|Infinity/);
    }
  }
});

test("showing a lazy list does not use it up, and what is too large says so", () => {
  const lazy = [
    cahier.tilings(hexagon(1, 1, 2)),
    cahier.limitedPartitions(4, [3, 2, 1]),
    cahier.limitedPlanePartitions(2, [[2, 1], [1]]),
  ];
  for (const list of lazy) {
    expect(ownBundle(list)["text/plain"]).toMatch(/3 (tilings|partitions|plane partitions)/);
    expect([...list]).toHaveLength(3);
  }
  expect(ownBundle(hexagon(200, 200, 200))["text/plain"]).toMatch("too large to draw");
  expect(() => cahier.tilingGallery(cahier.tilings(hexagon(9, 9, 9)))).toThrow("too many to draw");
  expect(() => cahier.hasseDiagram(hexagon(4, 4, 4))).toThrow("more than 1500 tilings");
  expect(() =>
    cahier.tilingDrawing(cahier.minimalTiling("aCbCbAccBB"), { show: "arctic" }),
  ).toThrow("a hexagon");
});
