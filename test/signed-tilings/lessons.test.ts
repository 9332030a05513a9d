// What the prose of lessons 11 and 12 and of their solutions states, and no cell of theirs prints.
import { expect, test } from "vitest";
import {
  box,
  brickVariety,
  groebnerBasis,
  multivariate,
  orientations,
  palette,
  region,
  regionPolynomial,
  triangleRegion,
} from "../../kernel-lib/index.js";
import { mutilated } from "./support.js";

test("lesson 11: the identities and the drawn tilings", () => {
  expect(String(multivariate("(1 + x1)(x1 + x2 + 1) - (x1*x2 + x1 + x2)"))).toBe("x1^2 + x1 + 1");
  expect(palette(orientations("#./##")).signedTiling(box(3, 1)).placements).toEqual([
    { tile: 0, offset: [0, 0], weight: 1n },
    { tile: 0, offset: [1, 0], weight: 1n },
    { tile: 2, offset: [0, 0], weight: -1n },
  ]);
  expect(palette("T-tetrominoes").ordinaryTiling(box(2, 4))).toBeNull();
  expect(palette("tribones").signedTiling(triangleRegion(8))).toMatchObject({
    added: 13n,
    removed: 1n,
  });
});

test("lesson 11: nine rows of hexagons cancel", () => {
  const tribones = palette("tribones");
  expect(["x1^3 - 1", "x2^3 - 1"].map((f) => tribones.basis.contains(f))).toEqual([true, true]);
  for (let n = 0; n < 9; n++) {
    expect(tribones.canTile(triangleRegion(n + 9).sub(triangleRegion(n).translate([0, 9])))).toBe(
      true,
    );
  }
});

test("lesson 11: the ideal with Z² − 1 is wrong about the butterflies", () => {
  const { tiles } = palette("butterfly hexiamonds");
  const withZ = (shape) =>
    String(regionPolynomial(shape)).replaceAll("d", "z").replaceAll("u", "1");
  const inverses = ["x1*y1 - 1", "x2*y2 - 1", "z^2 - 1"];
  const ideal = groebnerBasis([...tiles.map(withZ), ...inverses], { order: "grevlex" });
  expect(ideal.contains(withZ("straight hexiamond"))).toBe(true);
  const total = ({ cells }) => cells.reduce((sum, [x, , t]) => sum + (t === 0 ? (-2) ** x : 0), 0);
  expect([...tiles, region("straight hexiamond")].map(total)).toEqual([0, 0, 0, 3]);
});

test("lesson 12", () => {
  const bars = palette("straight trominoes");
  expect(String(bars.variety()[0].colourings[0].total(box(8, 8)))).toBe("j");
  expect(box(8, 8).cells.filter((cell) => bars.canTile(box(8, 8).without([cell])))).toEqual([
    [2, 2],
    [2, 5],
    [5, 2],
    [5, 5],
  ]);
  const variety = brickVariety([
    [2, 3],
    [3, 4],
  ]);
  for (const [m, n] of box(12, 12).translate([1, 1]).cells) {
    const isExpected = (m % 2 === 0 || n % 4 === 0) && (m % 3 === 0 || n % 3 === 0);
    expect(variety.canTileBox([m, n])).toBe(isExpected);
  }
  for (const tiles of [palette("dominoes"), palette("L-tetrominoes")]) {
    expect(String(tiles.generalColour(tiles.boundaryTest("#").boundary))).toBe("8");
  }
  const [brick, ...itsBars] = [box(4, 6), box(4, 1), box(1, 6)].map((tile) => palette([tile]));
  for (const shape of box(8, 12).cells.map(([m, n]) => box(m + 1, n + 1))) {
    expect(brick.canTile(shape)).toBe(itsBars.every((bar) => bar.canTile(shape)));
  }
  const dominoes = palette("dominoes");
  expect(dominoes.boundaryTest(box(50, 50)).boundary.size).toBe(8 * 50 - 4);
  expect(dominoes.boundaryTest(mutilated).verdict).toBe(false);
});

test("the solutions", () => {
  const tees = palette("T-tetrominoes");
  for (let n = 1; n <= 12; n++) expect(tees.canTile(box(n, n))).toBe(n % 4 === 0);
  const diagonal = "(1 + x1*x2)(1 + x1 + x1*x2) - x1*(1 + x2 + x1*x2)";
  expect(regionPolynomial("..#/.#./#..").equals(diagonal)).toBe(true);
  expect(palette("S-tetrominoes").multiplier(box(6, 6))).toBe(2n);
  expect(palette("S-tetrominoes").basis.contains("x1^2 - x2^2")).toBe(true);
  expect(box(6, 6).cells.filter(([a, b]) => (a + b) % 4 < 2)).toHaveLength(19);
});
