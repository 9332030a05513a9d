// The numbers that the prose of lessons 4 to 6 and of their sheet states, and that no cell prints.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  alcoholCounts,
  algebraicSeries,
  alkaneCounts,
  binomial,
  estimateGrowth,
  fraction,
  listTrees,
  parityRecursion,
  series,
  treeApproximations,
  treeCounts,
  valuation,
} from "../../kernel-lib/index.js";

const f = treeCounts(400);
const { beta, gamma } = estimateGrowth(f);
const ratio = (n) => Number(fraction(f[n], f[n - 1]));

/** The slopes in the legend of a saved plot. */
function savedSlopes(id) {
  const file = new URL("../../notebooks/05-linear-time-and-parity.ipynb", import.meta.url);
  const [{ data }] = JSON.parse(readFileSync(file)).cells.find((cell) => cell.id === id).outputs;
  return [...String(data["text/plain"]).matchAll(/slope (\d\.\d+)/g)].map(([, k]) => Number(k));
}

test("lesson 4", () => {
  const height = (tree) => Math.max(0, ...tree.map((subtree) => 1 + height(subtree)));
  const heights = [0, 1, 2, 3, 4].map((n) => listTrees(n).map(height));
  treeApproximations(4).forEach((H, k) => {
    expect(H.map(Number)).toEqual(heights.map((all) => all.filter((h) => h <= k).length));
  });
  expect(treeApproximations(31)).toHaveLength(1 + 31);
});

test("lesson 5", () => {
  expect(Math.log10(beta)).toBeCloseTo(1.33, 2);
  expect(Math.log10(beta) / 2).toBeCloseTo(0.66, 2);
  expect(19 ** 19 * Math.log10(beta)).toBeGreaterThan(1e24);
  expect((100_000 ** 2 / 2) * (Math.log2(beta) / 8)).toBeGreaterThan(2e9);
  expect(f[11]).toBe(2_186_908_154_748n);
  for (let n = 1n; n < 12n; n++) {
    let sum = 0n;
    for (let k = 0n; k <= n; k++) {
      sum += (-1n) ** (n - k) * binomial(n, k) * binomial(2n * n + 3n * k, 2n * n - 1n);
    }
    expect(sum).toBe(n * f[n]);
  }
  const n = 19n ** 19n;
  const isNear = (index) =>
    Array.from({ length: 90 }, (_, k) => BigInt(k)).some(
      (k) => index << k <= n && n <= (index + 2n) << k,
    );
  expect(parityRecursion(n).every(({ index }) => isNear(index))).toBe(true);
  expect(savedSlopes("race-plot").map(Math.round)).toEqual([4, 3, 2, 1]);
  expect(savedSlopes("seconds-plot").map(Math.round)).toEqual([2]);
  expect(Math.min(...savedSlopes("kronecker-plot"))).toBeGreaterThan(2);
});

test("lesson 6", () => {
  const A = series(alcoholCounts(30));
  const [A2, A3] = [2, 3].map((k) => A.substitutePower(k));
  const triples = (last) => A.pow(3).div(6).add(A.mul(A2).div(2)).add(last.div(3));
  expect(triples(A3).mul("x").add(1)).toEqual(A);
  expect(String(triples(A.pow(3)).coefficient(1))).toBe("2");
  expect([ratio(400).toFixed(2), beta.toFixed(5), gamma.toFixed(5)]).toEqual([
    "21.19",
    "21.26975",
    "0.20549",
  ]);
  const alkanes = estimateGrowth(alkaneCounts(400));
  expect([alkanes.gamma.toFixed(5), alkanes.beta.toFixed(5)]).toEqual(["0.65632", "2.81546"]);
  const marked = {
    carbon: A.pow(4)
      .add(A.pow(2).mul(A2).mul(6))
      .add(A2.pow(2).mul(3))
      .add(A.mul(A3).mul(8))
      .add(A.substitutePower(4).mul(6))
      .div(24)
      .mul("x"),
    bond: A.sub(1).pow(2).add(A2.sub(1)).div(2),
  };
  expect(marked.carbon.sub(marked.bond).add(A2).integers()).toEqual([...alkaneCounts(30)]);
  expect(f.every((count, n) => n === 0 || valuation(count, 3) >= (n + 1) / 2)).toBe(true);
  const H = algebraicSeries("H = x (1 + 3H)^2 (1 + 3H + 3H^2)", 30);
  expect(H.mul(3).add(1).integers()).toEqual(f.slice(0, 30));
  for (let M = 2; M <= 8; M++) {
    const counts = treeCounts(100, { maxArity: M });
    expect(counts.slice(1).every((count) => count % BigInt(M - 1) === 0n)).toBe(true);
    const slope = (y) => (y ** 2 * (y ** (M - 1) - 1)) / (y - 1) ** 2;
    expect(minimum(slope, 1.001, 3)).toBeCloseTo(estimateGrowth(counts).beta, 3);
  }
  expect(minimum((t) => Math.expm1(t) / t ** 2, 1, 3)).toBeCloseTo(1.544, 3);
});

test("the solution of the estimate of β", () => {
  expect(beta - ratio(400)).toBeCloseTo(0.08, 2);
  expect(Math.abs(400 * ratio(400) - 399 * ratio(399) - beta)).toBeLessThan(1e-3);
});

function minimum(of, from, to) {
  return Math.min(...Array.from({ length: 5000 }, (_, k) => of(from + (k * (to - from)) / 5000)));
}
