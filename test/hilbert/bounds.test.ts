import { expect, test } from "vitest";
import {
  boundB0,
  boundB1,
  boundB2,
  chainSystem,
  determinant,
  fraction,
  hilbertBasis,
  hilbertBounds,
  huetBound,
  lambertBound,
  semiMagicSystem,
  straightWalk,
} from "../../kernel-lib/index.js";
import { box, dot, forAll, isUnder, matrices, numbers } from "./support.js";

const total = (x) => x.reduce((sum, entry) => sum + entry, 0);
const subsets = (n, size) =>
  box(n, 0, 1)
    .filter((bits) => total(bits) === size)
    .map((bits) => [...bits.keys()].filter((j) => bits[j]));

function largestMinor(A, order) {
  if (order === 0) return 1;
  const sizes = subsets(A.length, order).flatMap((rows) =>
    subsets(A[0].length, order).map((columns) =>
      Math.abs(Number(determinant(rows.map((i) => columns.map((j) => A[i][j]))))),
    ),
  );
  return Math.max(0, ...sizes);
}

test("the bounds use the true largest minors, and hold", () => {
  forAll(matrices([1, 3], [1, 5], 4), 150, (rows) => {
    const A = rows.length === 2 ? [rows[0].map((a, j) => 2 * a - 3 * rows[1][j]), ...rows] : rows;
    const n = A[0].length;
    const { rank, B0, B1, B2, nD } = hilbertBounds(A);
    expect(Number(B1)).toBe((n - rank) * largestMinor(A, rank));
    expect(Number(nD)).toBe(n * Math.max(...[0, 1, 2, 3].map((order) => largestMinor(A, order))));
    expect(B2.gte(B1)).toBe(true);
    for (const x of numbers(hilbertBasis(A))) {
      expect(total(x)).toBeLessThanOrEqual(B0);
      expect(Math.max(...x)).toBeLessThanOrEqual(B1);
    }
  });
});

test("Example 1 has the bounds that the paper gives", () => {
  for (const [a, n] of [
    [3n, 2n],
    [4n, 5n],
    [11n, 20n],
    [3n, 60n],
  ]) {
    const A = chainSystem(a, n);
    expect([boundB0(A), boundB1(A), boundB2(A).numerator]).toEqual(
      [2n * a, a, 2n * a - 1n].map((base) => base ** (n - 1n)),
    );
  }
});

test("Example 2 has the bounds that the paper gives", () => {
  for (let k = 2; k <= 8; k++) {
    const [A, r] = [semiMagicSystem(k), 2 * k - 1];
    expect(boundB0(A)).toBe(BigInt(k + 2) ** BigInt(r));
    expect(boundB2(A)).toEqual(
      fraction(2 * k * (k + 1), r)
        .pow(r)
        .mul(k * k - 2 * k + 2),
    );
  }
});

test("the ranks 0 and n are no exception", () => {
  expect(hilbertBounds([[0, 0, 0]])).toEqual({ rank: 0, B0: 1n, B1: 3n, B2: fraction(3), nD: 3n });
  expect(hilbertBounds("2 0; 0 3")).toEqual({ rank: 2, B0: 16n, B1: 0n, B2: fraction(0), nD: 12n });
});

test("too many minors are refused", () => {
  expect(() => boundB1(semiMagicSystem(20))).toThrow("too many minors");
  expect(hilbertBounds(chainSystem(3, 40))).toMatchObject({ B1: 3n ** 39n, nD: null });
});

test("Huet's and Lambert's bounds hold", () => {
  forAll(matrices([1, 1], [1, 5], 9), 100, ([a]) => {
    const { positive, negative } = lambertBound(a);
    for (const x of numbers(hilbertBasis(a))) {
      expect(isUnder(x, huetBound(a))).toBe(true);
      expect(total(x.filter((_, j) => a[j] > 0))).toBeLessThanOrEqual(positive);
      expect(total(x.filter((_, j) => a[j] < 0))).toBeLessThanOrEqual(negative);
    }
  });
  expect(() => huetBound("1 2; 3 4")).toThrow("one equation, but it has 2 rows");
});

test("on the walk to a minimal solution, Ay stays in the box and never repeats", () => {
  forAll(matrices([1, 2], [2, 4], 4), 60, (A) => {
    for (const x of hilbertBasis(A)) {
      const walk = straightWalk(x);
      expect(walk.at(-1)).toEqual(x);
      const images = numbers(walk.slice(1)).map((y) => A.map((row) => dot(row, y)));
      expect(new Set(images.map(String)).size).toBe(total(x.map(Number)));
      const [least, most] = [Math.max, Math.min].map((part) =>
        A.map((row) => -total(row.map((a) => part(a, 0)))),
      );
      expect(images.every((image) => isUnder(least, image) && isUnder(image, most))).toBe(true);
    }
  });
  expect(straightWalk([0, 0])).toEqual([[0n, 0n]]);
  expect(() => straightWalk([10 ** 9, 1])).toThrow("past the limit of 500,000");
});
