import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  box,
  orientations,
  palette,
  region,
  regionPolynomial,
  seededRandom,
  triangleRegion,
} from "../../kernel-lib/index.js";
import {
  expectSum,
  mutilated,
  randomMember,
  SEVEN_FAMILIES,
  shifted,
  tileTotals,
} from "./support.js";

test("the table of section 15, corrected", () => {
  expect(SEVEN_FAMILIES.map((name) => String(palette(name).colourGroup))).toEqual([
    "Z",
    "Z^4",
    "Z/3",
    "Z/8",
    "Z + Z/4",
    "Z^3 + Z/2",
    "Z^2 + Z/3",
  ]);
  const { basis } = palette("L-tetrominoes");
  expect([basis.contains("4x2 + 4"), basis.contains("4x2 - 4")]).toEqual([true, false]);
});

test("Conway and Lagarias's triangles", () => {
  const [tribones, trihexes] = [palette("tribones"), palette("triangular trihexes")];
  for (let n = 1; n <= 40; n++) {
    expect(tribones.canTile(triangleRegion(n))).toBe([0, 8].includes(n % 9));
    expect(trihexes.canTile(triangleRegion(n))).toBe([0, 2].includes(n % 3));
    if (n > 14) continue;
    expect(tribones.ordinaryTiling(triangleRegion(n))).toBeNull();
    expect(trihexes.ordinaryTiling(triangleRegion(n)) !== null).toBe(
      [0, 2, 9, 11].includes(n % 12),
    );
  }
});

describe("long distances", () => {
  const palettes = {
    "with periods": palette("tribones"),
    "with a double point": palette(["##/##", "#../###"]),
    "with growing remainders": palette(["##/#.", "#.#/##."]),
    "with a curve": palette("X-pentominoes"),
    "with one period": palette(["###"]),
    "of triangles": palette("butterfly hexiamonds"),
    "with weights": palette([
      region("##", { weights: [2, -1] }),
      region("#/#", { weights: [1, 3] }),
    ]),
  };

  test.each(Object.entries(palettes))("a palette %s", (_, tiles) => {
    const [cell] = tiles.tiles[0].cells;
    const { lattice } = tiles;
    for (const reach of [3, 25, 1e9]) {
      const member = randomMember(tiles, reach, 10, reach);
      expect(tiles.canTile(member)).toBe(true);
      expect(tiles.canTile(member.add([cell]))).toBe(tiles.canTile([cell]));
      expectSum(tiles.signedTiling(member).placements, tiles.tiles, member);
    }
    // Doubling gives what a plain division gives.
    const far = region([cell, shifted(cell, [70, 37])], { lattice });
    expect(tiles.generalColour(far).equals(tiles.basis.reduce(regionPolynomial(far)))).toBe(true);
  });

  test("two cells a trillion apart", () => {
    const dominoes = palette("dominoes");
    expect(
      [1e12, 1e12 + 1].map((x) =>
        dominoes.canTile([
          [0, 0],
          [x, 0],
        ]),
      ),
    ).toEqual([false, true]);
    // The derivative along (1, 1) at (−1, −1) sees the distance across that direction.
    const double = palettes["with a double point"];
    const far = (x, y) =>
      region(
        [
          [0, 0],
          [x, y],
        ],
        { weights: [1, -1] },
      );
    expect([far(1e12, -1e12), far(1e12, 2 - 1e12)].map((r) => double.canTile(r, "Q"))).toEqual([
      true,
      false,
    ]);
  });
});

test.each([...SEVEN_FAMILIES, "lozenges", "triamonds"])("%s tile a large ragged region", (name) => {
  const tiles = palette(name);
  const member = randomMember(tiles, 5, 500, 20).translate([1e9, -1e9]);
  expect(member.size).toBeGreaterThan(600);
  expectSum(tiles.signedTiling(member).placements, tiles.tiles, member);
});

test.each([...SEVEN_FAMILIES, "straight tetriamonds"])(
  "%s: a long list is folded rightly",
  (name) => {
    const tiles = palette(name);
    const random = seededRandom(8);
    const { cells } = triangleRegion(30, { lattice: tiles.lattice }).translate([-1e15, 1e15 - 41]);
    const list = cells.filter(() => random.float() < 0.8).reverse();
    const near = list.map((cell) => shifted(cell, [1e15 - 4, 36 - 1e15]));
    // All these families have periods that divide 12.
    const colour = tiles.basis.reduce(
      regionPolynomial(region(near, { lattice: tiles.lattice }).translate([12, 12])),
    );
    for (const shape of [near, region(near, { lattice: tiles.lattice })]) {
      expect(String(tiles.generalColour(shape))).toBe(String(colour));
    }
    expect(tiles.multiplier(list)).toBe(tiles.multiplier(near));
  },
);

test("a tiling that the search does not find has modest weights", () => {
  const tiles = palette("Z-pentominoes");
  const tiling = tiles.signedTiling(box(1, 1).times(25));
  expectSum(tiling.placements, tiles.tiles, box(1, 1).times(25));
  expect(tiling.added).toBeLessThan(200);
});

test("offsets are from the tiles as given, and the empty region has the empty tiling", () => {
  const tiles = [
    [
      [-7, 3],
      [-7, 4],
    ],
    [
      [100, 1],
      [101, 1],
    ],
  ];
  const target = [
    [0, 0],
    [3, 2],
  ];
  expectSum(palette(tiles).signedTiling(target).placements, tiles, target);
  expect(palette(tiles).signedTiling([]).placements).toEqual([]);
  expect([palette(tiles).multiplier([]), palette(tiles).countOrdinaryTilings([])]).toEqual([
    1n,
    1n,
  ]);
});

test("with random tiles, each answer comes with its proof", () => {
  const shape = (max) =>
    fc.uniqueArray(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(1)), {
      minLength: 1,
      maxLength: max,
      selector: String,
    });
  const lattices = fc.constantFrom("square", "triangular");
  const isProved = (lattice, shapes, target) => {
    const onLattice = (cells) =>
      lattice === "square"
        ? [...new Map(cells.map(([x, y]) => [`${x} ${y}`, [x, y]])).values()]
        : cells;
    const tiles = palette(shapes.map(onLattice), { lattice });
    const whole = region(onLattice(target), { lattice });
    const multiplier = tiles.multiplier(whole);
    if (multiplier)
      expectSum(
        tiles.signedTiling(whole.times(multiplier)).placements,
        tiles.tiles,
        whole.times(multiplier),
      );
    if (multiplier === 1n) return;
    const colouring = tiles.obstruction(whole);
    expect(new Set(tileTotals(colouring, tiles, [0, 0]))).toEqual(new Set([0n]));
    expect(colouring.total(whole).isZero()).toBe(false);
  };
  const tiles = fc.array(shape(4), { minLength: 1, maxLength: 4 });
  fc.assert(fc.property(lattices, tiles, shape(6), isProved), { seed: 3, numRuns: 60 });
});

test("equivalent palettes", () => {
  const [ell, pee] = [palette("L-pentominoes"), palette("P-pentominoes")];
  expect([ell.isEquivalentTo(pee), ell.isEquivalentTo("T-pentominoes")]).toEqual([true, false]);
  expect(ell.isEquivalentTo("T-pentominoes", "Q")).toBe(true);
  expect(palette("dominoes").isEquivalentTo(["##"])).toBe(false);
});

describe("ordinary tilings", () => {
  function bruteCount(tiles, cells) {
    if (cells.length === 0) return 1n;
    const free = new Set(cells.map(String));
    return tiles.reduce((sum, { cells: shape }) => {
      const offset = [0, 1].map((axis) => cells[0][axis] - shape[0][axis]);
      const placed = shape.map((cell) => String(shifted(cell, offset)));
      if (!placed.every((key) => free.has(key)) || !placed.includes(String(cells[0]))) return sum;
      return (
        sum +
        bruteCount(
          tiles,
          cells.filter((cell) => !placed.includes(String(cell))),
        )
      );
    }, 0n);
  }

  test("known counts", () => {
    const count = (tiles, shape) => palette(tiles).countOrdinaryTilings(shape);
    expect(count("dominoes", box(8, 8))).toBe(12988816n);
    expect(count("dominoes", mutilated)).toBe(0n);
    expect(count("T-tetrominoes", box(12, 12))).toBe(78696n);
    expect(count(orientations(box(1, 1, 2)), box(2, 3, 3))).toBe(229n);
  });

  test.each(["dominoes", "trominoes", "tetrominoes", "triangular trihexes", "lozenges"])(
    "%s, against brute force",
    (name) => {
      const tiles = palette(name);
      const random = seededRandom(2);
      const all = box(tiles.lattice === "triangular" ? [3, 3, 2] : [4, 5]).cells;
      let tileable = 0;
      for (let run = 0; run < 40; run++) {
        const cells = all.filter(() => random.float() < 0.88);
        const expected = bruteCount(tiles.tiles, cells);
        expect(tiles.countOrdinaryTilings(cells)).toBe(expected);
        const tiling = tiles.ordinaryTiling(cells);
        expect(tiling !== null).toBe(expected > 0n);
        if (!tiling) continue;
        tileable++;
        expectSum(tiling.placements, tiles.tiles, cells);
        expect(tiling.removed).toBe(0n);
      }
      expect(tileable).toBeGreaterThan(0);
    },
  );

  test("a long strip needs no deep recursion", () => {
    expect(palette("dominoes").ordinaryTiling(box(2, 10_000)).placements).toHaveLength(10_000);
  });
});
