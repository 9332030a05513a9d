import { describe, expect, test } from "vitest";
import {
  alcoholCounts,
  algebraicSeries,
  alkaneCounts,
  countingArithmetic,
  estimateGrowth,
  factorial,
  parityRecursion,
  treeApproximations,
  treeCount,
  treeCounts,
  treeParity,
} from "../../kernel-lib/index.js";
import reference from "../reference/trees.json";

const METHODS = ["recurrence", "iteration", "newton", "linear"];
const MULTIPLICATIONS = ["schoolbook", "karatsuba", "kronecker"];
const f = reference.f.map(BigInt);

describe.each(METHODS)("the method %s", (method) => {
  test("gives PARI's terms, however few", () => {
    for (const n of [0, 1, 2, 3, 4, 5, 6, 7, 8, 16, 33]) {
      expect(treeCounts(n, { method })).toEqual(f.slice(0, n + 1));
    }
    for (const multiplication of MULTIPLICATIONS) {
      expect(treeCounts(f.length - 1, { method, multiplication })).toEqual(f);
    }
  });

  test.each(reference.families)("counts the trees of arity up to $M", ({ M, terms }) => {
    const n = method === "recurrence" ? 10 : terms.length - 1;
    expect(treeCounts(n, { method, maxArity: M })).toEqual(terms.slice(0, n + 1).map(BigInt));
  });

  test("has its stated order, and does all its work through the arithmetic", () => {
    const n = { recurrence: 40, iteration: 50, newton: 200, linear: 500 }[method];
    const [small, large] = [n, 2 * n].map((size) => {
      const arithmetic = countingArithmetic();
      expect(treeCounts(size, { method, arithmetic }).at(-1)).toBe(treeCount(size));
      return arithmetic.operations;
    });
    expect(Math.abs(Math.log2(large / small) - (4 - METHODS.indexOf(method)))).toBeLessThan(0.25);
  });
});

test("every arity has the same counts by the recurrence, by Newton and by Lagrange", () => {
  for (const maxArity of [2, 3, 5, 6, 7, 8, 9, 13, 40]) {
    const counts = treeCounts(60, { maxArity });
    expect(counts).toEqual(treeCounts(60, { maxArity, method: "newton" }));
    expect(counts.map((_, n) => treeCount(n, { maxArity }))).toEqual(counts);
  }
});

test.each(reference.large)("the term $n is PARI's", ({ n, digits, mod }) => {
  const count = treeCount(n);
  expect([String(count).length, count % BigInt(reference.modulus)]).toEqual([digits, BigInt(mod)]);
  if (n <= 10000) expect(treeCount(n, { method: "linear" })).toBe(count);
});

test("the right terms grow by one, or double", () => {
  const right = (method) =>
    treeApproximations(9, { method }).map((step) => step.filter((c, n) => c === f[n]).length);
  expect(right("iteration")).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(right("newton")).toEqual([1, 2, 4, 8, 10]);
});

describe("parity", () => {
  test("is PARI's, by both methods", () => {
    const cases = [...reference.parityFirst256].map((bit, n) => ({ n, parity: Number(bit) }));
    for (const { n, parity } of [...cases, ...reference.parities]) {
      expect([treeParity(BigInt(n)), parityRecursion(BigInt(n))[0].parity]).toEqual([
        parity,
        parity,
      ]);
    }
  });

  test.each([2, 3, 4, 5, 6, 7, 8])("agrees with the counts for the arity %i", (maxArity) => {
    const counts = treeCounts(300, { maxArity });
    expect(counts.map((_, n) => treeParity(n, { maxArity }))).toEqual(
      counts.map((count) => Number(count % 2n)),
    );
  });

  test("takes an index of a million bits", () => {
    // The count at 4k + 3 has the parity of that at 2k + 1, and Catalan's is odd only at 2ᵏ − 1.
    const ones = 2n ** 1_000_000n - 1n;
    expect(treeParity(ones)).toBe(1);
    expect([ones, ones - 2n].map((n) => treeParity(n, { maxArity: 2 }))).toEqual([1, 0]);
  });
});

test("alcohols and alkanes are PARI's", () => {
  for (const method of ["newton", "iteration"]) {
    for (const multiplication of MULTIPLICATIONS) {
      for (const n of [0, 1, 2, 3, 4, 5, 31, 32, 60]) {
        const options = { method, multiplication };
        expect(alcoholCounts(n, options).map(String)).toEqual(reference.alcohols.slice(0, n + 1));
        expect(alkaneCounts(n, options).map(String)).toEqual(reference.alkanes.slice(0, n + 1));
      }
    }
  }
});

describe("estimateGrowth", () => {
  const { beta, gamma, rho, kappa } = reference.constants;

  test.each([
    ["trees", () => treeCounts(200), [-1.5, beta, gamma]],
    [
      "a series",
      () => algebraicSeries("y^2 (1 - x) = 1", 200, { start: 1 }),
      [-0.5, 1, Math.PI ** -0.5],
    ],
    ["alcohols", () => alcoholCounts(400), [-1.5, rho, kappa]],
    ["Catalan", () => treeCounts(200, { maxArity: 2 }), [-1.5, 4, 1 / Math.sqrt(Math.PI)]],
    ["fractions", () => f.map((_, n) => `${5 * n * n}/${3n ** BigInt(n)}`), [2, 1 / 3, 5]],
  ])("finds the constants of %s to 11 decimals", (_, terms, expected) => {
    const { alpha, beta, gamma } = estimateGrowth(terms());
    [alpha, beta, gamma].forEach((value, k) => expect(value).toBeCloseTo(expected[k], 11));
  });

  test("is honest about few terms", () => {
    for (const n of [20, 50, 100]) {
      const estimate = estimateGrowth(alcoholCounts(n));
      expect(Math.abs(estimate.beta - rho)).toBeLessThan(3 * estimate.errors.beta);
    }
  });

  test("says when the terms grow in another way", () => {
    const shown = (terms) => estimateGrowth(terms)[Symbol.for("Jupyter.display")]()["text/plain"];
    expect(shown(f.map((_, n) => factorial(n)))).toContain("do not settle");
    expect(shown(f.map((_, n) => 2n ** BigInt(n ** 2 * 20)))).toContain("do not settle");
    expect(shown(f)).toMatch(/β +21\.269750/);
  });
});

test.each([
  [() => treeParity(19 ** 19), "19n ** 19n"],
  [() => treeParity(-1), "at least 0"],
  [() => parityRecursion(2n ** 5000n), "treeParity has no limit"],
  [() => treeCounts("5"), "treeCounts: n must be an integer"],
  [() => treeCounts(5, "newton"), "options must be an object"],
  [() => treeCounts(5, { method: "fast" }), '"recurrence", "iteration", "newton" or "linear"'],
  [() => treeCounts(5, { maxArity: 1 }), "maxArity must be at least 2"],
  [() => treeCounts(1000, { method: "recurrence" }), 'The method "linear" goes further'],
  [() => treeCounts(10 ** 6), "treeCount(n) gives one term"],
  [() => treeCounts(5, { method: "linear", maxArity: 20 }), 'The method "newton" goes further'],
  [() => treeCount(9 ** 9), "treeParity(n)"],
  [() => alcoholCounts(10 ** 6), "at most 15000"],
  [() => estimateGrowth([1, 2]), "at least 6 items"],
  [() => estimateGrowth([1, 0, 2, 0, 6, 0, 20]), "terms[5] must be positive"],
  [() => estimateGrowth(f.slice(0, 9), { order: 8 }), "needs more terms"],
])("bad input %# is explained", (call, message) => {
  expect(call).toThrow(message);
});
