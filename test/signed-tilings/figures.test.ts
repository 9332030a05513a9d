import { expect, test } from "vitest";
import {
  box,
  brickVariety,
  colourBalance,
  colouringFigure,
  orientations,
  palette,
  region,
  regionFigure,
  signedTilingFigure,
  signedTilingSlider,
  triangleRegion,
} from "../../kernel-lib/index.js";
import { mutilated } from "./support.js";

const shown = (value) => value[Symbol.for("Jupyter.display")]();
const [tribones, dominoes] = [palette("tribones"), palette("dominoes")];
const solid = palette(orientations(box(1, 1, 2)));

test.each(
  Object.entries({
    squares: () => mutilated.translate([1e14, -1e14]),
    triangles: () => triangleRegion(3, { lattice: "triangular" }).times(-2),
    "a line": () => box(4),
    cubes: () => box(2, 2, 2),
    "dimension 5": () => box(2, 2, 2, 2, 2),
    "a palette": () => tribones,
    "a palette of polycubes": () => solid,
    "a basis": () => tribones.basisTiles,
    "an ordinary tiling": () => dominoes.ordinaryTiling(box(4, 3)),
    "a tiling by polycubes": () => solid.ordinaryTiling(box(2, 2, 3)),
    "a signed tiling by polycubes": () =>
      solid.signedTiling([
        [0, 0, 0],
        [1, 1, 1],
      ]),
    "many layers": () => palette("T-tetrominoes").signedTiling(box(1, 1).times(8)),
    "an obstruction": () => palette("butterfly hexiamonds").obstruction("######"),
    colourings: () => tribones.colourings(),
    "a colouring from a point": () => tribones.variety()[0].colourings[0],
  }),
)("%s shows as a picture", (_, make) => {
  const svg = shown(make())["image/svg+xml"];
  expect(svg).toContain("<path");
  expect(svg).not.toMatch(/NaN|undefined|Infinity/);
});

test("what is too large to draw shows as a sentence", () => {
  expect(shown(box(200, 200))["text/plain"]).toBe("A region of 40,000 squares, too large to draw.");
  expect(
    shown(
      region([
        [0, 0],
        [1e9, 0],
      ]),
    )["text/plain"],
  ).toContain("too large to draw");
  expect(shown(dominoes.obstruction(box(201, 201)))["text/plain"]).toContain("the region to 1");
  expect(() => regionFigure(box(200, 200))).toThrow("too large to draw");
});

test("the layers of a signed tiling, and its slider", () => {
  const tiling = tribones.signedTiling(triangleRegion(8));
  expect(signedTilingFigure(tiling).captions.slice(-2)).toEqual(["− 1 tile", "= the region"]);
  const { captions } = signedTilingSlider(tiling);
  expect([captions.length, captions[14]]).toEqual([16, "Tile 14 of 14 is taken away"]);
  expect(() => signedTilingFigure(null)).toThrow("the region has no tiling");
});

test("a colouring is drawn with its values", () => {
  expect(
    colouringFigure(box(3, 1), palette("straight trominoes").variety()[0].colourings[0]).alt,
  ).toBe("Each cell has a value: 1, j, j².");
  expect(() => colouringFigure("##", () => undefined)).toThrow("the value at [0, 0]");
});

test("reports and tables", () => {
  const text = (value) => shown(value)["text/plain"];
  expect(text(dominoes.boundaryTest(mutilated))).toContain("has no signed tiling over ℤ");
  expect(text(tribones.boundaryTest(triangleRegion(2)))).toContain("its hypothesis fails");
  expect(text(colourBalance(mutilated, ([x, y]) => (x + y) & 1))).toContain("not balanced");
  expect(
    text(
      brickVariety([
        [2, 3],
        [3, 4],
      ]),
    ),
  ).toMatch(/^7 points/);
  expect(text(palette(["F-pentomino", "U-pentomino"]).variety())).toContain("θ is a root of");
});
