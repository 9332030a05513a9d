import { expect, test } from "vitest";
import * as cahier from "../../kernel-lib/index.js";
import reference from "../reference/partitions.json";

const sum = (parts) => parts.reduce((total, part) => total + part, 0);

/** Every table under the limit, with no rising row or column. */
function allUnder(limit) {
  let tables = [limit.map(() => [])];
  limit.forEach((row, i) =>
    row.forEach((most, j) => {
      tables = tables.flatMap((table) =>
        Array.from({ length: most + 1 }, (_, entry) => entry)
          .filter((entry) => !(entry > table[i][j - 1] || entry > table[i - 1]?.[j]))
          .map((entry) => table.with(i, [...table[i], entry])),
      );
    }),
  );
  return tables;
}

test.each(reference.cases)("$kind of $s under $limit", ({ kind, s, limit, count }) => {
  const list = kind === "partition" ? cahier.limitedPartitions : cahier.limitedPlanePartitions;
  const found = Array.from(list(s, limit), (item) => JSON.stringify(item));
  expect([found.length, new Set(found).size]).toEqual([Number(count), Number(count)]);
  if (kind === "partition") expect(cahier.countLimitedPartitions(s, limit)).toBe(BigInt(count));
});

test("every limit in a 4 × 5 box", () => {
  for (const [limit] of allUnder([[5, 5, 5, 5]])) {
    const all = allUnder([limit]).map(([parts]) => parts);
    for (let s = 0; s <= sum(limit) + 1; s++) {
      const expected = all.filter((parts) => sum(parts) === s).reverse();
      expect([...cahier.limitedPartitions(s, limit)]).toEqual(expected);
      expect(cahier.countLimitedPartitions(s, limit)).toBe(BigInt(expected.length));
    }
  }
});

test("every limit in a 2 × 3 × 3 box", () => {
  const written = (tables) => tables.map((table) => table.join(";")).sort();
  for (const limit of allUnder([
    [2, 2, 2],
    [2, 2, 2],
    [2, 2, 2],
  ])) {
    const all = allUnder(limit);
    for (let s = 0; s <= sum(limit.flat()) + 1; s++) {
      const expected = all.filter((table) => sum(table.flat()) === s);
      expect(written([...cahier.limitedPlanePartitions(s, limit)])).toEqual(written(expected));
    }
  }
});

test("the piles in a box are the tilings of its hexagon", () => {
  const piles = allUnder([
    [2, 2, 2, 2],
    [2, 2, 2, 2],
    [2, 2, 2, 2],
  ]);
  const shown = piles.map((pile) => cahier.pileTiling(pile, [2, 3, 4]));
  expect(shown.map(String).sort()).toEqual(
    Array.from(cahier.tilings(cahier.hexagon(2, 3, 4)), String).sort(),
  );
  expect(shown.map(({ volume }) => volume)).toEqual(piles.map((pile) => sum(pile.flat())));
  for (const pile of piles.filter((_, k) => k % 9 === 0)) {
    expect(cahier.cubesOf(cahier.pileTiling(pile))).toEqual(
      cahier.cubesOf(cahier.pileTiling(pile, [2, 3, 4])),
    );
  }
});

test("the first of very many come at once, and so do the few of a nearly full box", () => {
  const [first] = cahier.limitedPartitions(5000, Array(1000).fill(1000));
  expect(first.slice(0, 6)).toEqual([1000, 1000, 1000, 1000, 1000, 0]);
  expect([...cahier.limitedPartitions(1000, Array(1000).fill(1))]).toHaveLength(1);
  const box = Array(20).fill(Array(20).fill(20));
  expect([...cahier.limitedPlanePartitions(7996, box)]).toHaveLength(13);
});
