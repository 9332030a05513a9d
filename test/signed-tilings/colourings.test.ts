import { describe, expect, test } from "vitest";
import {
  box,
  brickVariety,
  colourBalance,
  orientations,
  palette,
  region,
  seededRandom,
  triangleRegion,
} from "../../kernel-lib/index.js";
import { mutilated, randomMember, SEVEN_FAMILIES, tileTotals } from "./support.js";

const pointsOf = (tiles) => tiles.variety().map(({ coordinates }) => coordinates.join(" "));

test("the classical colourings", () => {
  const values = (colouring) =>
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [-1, 0],
    ].map((cell) => String(colouring.valueAt(cell)));
  expect(values(palette("dominoes").obstruction(mutilated))).toEqual(["-1", "1", "-1", "1"]);
  expect(values(palette("T-tetrominoes").obstruction(box(10, 10)))).toEqual(["1", "5", "1", "5"]);
});

test("the space of colourings", () => {
  expect(SEVEN_FAMILIES.map((name) => palette(name).colouringDimension)).toEqual([
    1, 4, 0, 0, 1, 3, 2,
  ]);
  expect(palette("X-pentominoes")).toMatchObject({
    colouringDimension: Infinity,
    colourGroup: null,
  });
  const tiles = palette("S-tetrominoes");
  expect(tiles.colourings()).toHaveLength(3);
  for (const colouring of tiles.colourings()) {
    expect(new Set(tileTotals(colouring, tiles, [-5, 40]))).toEqual(new Set([0n]));
  }
});

describe("varieties", () => {
  test("of the paper", () => {
    expect(pointsOf(palette("straight trominoes"))).toEqual(["j j", "j j^2", "j^2 j", "j^2 j^2"]);
    expect(pointsOf(palette([box(2, 3), box(3, 4)]))).toEqual([
      "j j",
      "j j^2",
      "-1 i",
      "-1 -1",
      "-1 -i",
      "j^2 j",
      "j^2 j^2",
    ]);
    expect(pointsOf(palette("L-trominoes"))).toEqual([]);
    expect(pointsOf(palette([box(5)]))).toEqual(["zeta5", "zeta5^2", "zeta5^3", "zeta5^4"]);
  });

  test("a double point, and one that is no root of unity", () => {
    const [double] = palette(["##/##", "#../###"]).variety();
    expect(double.operators.map(String)).toEqual(["1", "∂₁ + ∂₂"]);
    const points = palette([region("###", { weights: [-1, -1, 1] }), "#/#"]).variety();
    expect(points[0].coordinates[0].approximation[0]).toBeCloseTo((1 + Math.sqrt(5)) / 2, 12);
    expect(points[0].coordinates.map(String)).toEqual(["theta", "-1"]);
  });

  const squared = region("#####", { weights: [1, 2, 3, 2, 1] });
  const cases = {
    "a point of multiplicity 4": palette(orientations("#####/#.###/#..../##...")),
    "double complex points": palette([squared, "#/#/#"]),
    "double irrational points": palette([region("#####", { weights: [1, 2, -1, -2, 1] }), "#./##"]),
    "two pentominoes": palette(["F-pentomino", "U-pentomino"]),
    lozenges: palette("lozenges"),
    tetriamonds: palette("straight tetriamonds"),
    "a point where both triangles are free": palette(["#.#", ".#.#", "#/#", ".#/.#"], {
      lattice: "triangular",
    }),
    cubes: palette(orientations(box(1, 1, 3))),
  };

  test.each(Object.entries(cases))("Theorem 11.1 with %s", (_, tiles) => {
    const points = tiles.variety();
    const colourings = points.flatMap((point) => point.colourings);
    expect(colourings).toHaveLength(tiles.colouringDimension);
    const sees = (shape) => colourings.some((colouring) => !colouring.total(shape).isZero());
    // Each cell alone, in floats: the values around a tile cancel.
    for (const colouring of colourings) {
      for (const { terms } of tiles.tiles.slice(0, 2)) {
        const parts = terms.map(({ cell, weight }) =>
          colouring.valueAt(cell).approximation.map((x) => x * Number(weight)),
        );
        for (const k of [0, 1]) expect(parts.reduce((sum, z) => sum + z[k], 0)).toBeCloseTo(0, 6);
      }
    }
    expect(sees(randomMember(tiles, 1, 5, 4))).toBe(false);
    const [{ cells }] = tiles.tiles;
    for (let size = 1; size < cells.length; size++) {
      expect(sees(cells.slice(0, size))).toBe(!tiles.canTile(cells.slice(0, size), "Q"));
    }
  });

  test("only the derivative sees this region", () => {
    const [point] = palette(["##/##", "#../###"]).variety();
    expect(point.colourings.map((colouring) => String(colouring.total("##")))).toEqual(["0", "1"]);
  });
});

test("bricks: divisors and Gröbner bases agree, over ℤ and ℚ", () => {
  const random = seededRandom(4);
  const answers = new Set();
  for (let run = 0; run < 40; run++) {
    const sides = (most) => Array.from({ length: 2 + (run % 2) }, () => random.integer(1, most));
    const bricks = Array.from({ length: random.integer(1, 4) }, () => sides(4));
    const [variety, tiles] = [brickVariety(bricks), palette(bricks.map((brick) => box(brick)))];
    expect(Number(variety.pointCount ?? Infinity)).toBe(tiles.colouringDimension);
    for (const size of [sides(6), sides(6), sides(6)]) {
      const shape = box(size).add(randomMember(tiles, run, 3, 4));
      const expected = tiles.canTile(shape);
      answers.add(expected);
      expect([variety.canTile(shape), variety.canTileBox(size), tiles.canTile(shape, "Q")]).toEqual(
        [expected, expected, expected],
      );
    }
  }
  expect(answers.size).toBe(2);
  expect(brickVariety([[1, 6]], { rotations: true }).canTileBox([10n ** 30n, 3n ** 70n])).toBe(
    false,
  );
  expect(() => brickVariety([2, 3])).toThrow("a list of sides");
});

describe("the boundary", () => {
  test("Theorem 18.3 holds over ℤ for two families, and over ℚ for all seven", () => {
    const holds = (ring) =>
      SEVEN_FAMILIES.map((name) => palette(name).boundaryTest([], ring).hypothesisHolds);
    expect(holds("Z")).toEqual([true, true, false, false, false, false, false]);
    expect(holds("Q")).toEqual(new Array(7).fill(true));
  });

  test.each([
    ["L-trominoes", "#"],
    ["T-tetrominoes", "#"],
    ["L-tetrominoes", "##"],
    ["S-tetrominoes", "##/##"],
    ["tribones", triangleRegion(2)],
  ])("%s: a region passes and has no tiling", (name, shape) => {
    expect(palette(name).boundaryTest(shape)).toMatchObject({ passes: true, verdict: null });
    expect(palette(name).canTile(shape)).toBe(false);
  });

  test.each([...SEVEN_FAMILIES, "X-pentominoes", "lozenges", "triamonds", "butterfly hexiamonds"])(
    "%s: a verdict is never wrong, and a counterexample is one",
    (name) => {
      const tiles = palette(name);
      for (const ring of ["Z", "Q"]) {
        for (let n = 1; n <= 9; n++) {
          const shape = triangleRegion(n, { lattice: tiles.lattice });
          expect(tiles.boundaryTest(shape, ring).verdict).not.toBe(!tiles.canTile(shape, ring));
        }
        const { counterexample, hypothesisHolds } = tiles.boundaryTest([], ring);
        expect(counterexample === null).toBe(hypothesisHolds);
        if (counterexample) {
          expect(tiles.boundaryTest(counterexample, ring).passes).toBe(
            !tiles.canTile(counterexample, ring),
          );
        }
      }
    },
  );

  test("Proposition 17.1", () => {
    const diagonals = ([x, y]) => (x + y + 30) % 3;
    expect(colourBalance(box(3, 4), diagonals)).toMatchObject({
      counts: [4n, 4n, 4n],
      isBalanced: true,
    });
    expect(colourBalance(box(4, 4), diagonals)).toMatchObject({
      flux: [4n, -2n, -2n],
      isBalanced: false,
    });
    const uneven = colourBalance(box(4, 4), ([x]) => x % 4 === 0);
    expect(uneven.isBalanced).toBeNull();
    expect(uneven.failure).toContain("not the same colours around them");
    const sparse = colourBalance(box(3, 3), ([x]) => x % 3 === 0);
    expect(sparse.failure).toContain("do not sum to 0");
  });
});
