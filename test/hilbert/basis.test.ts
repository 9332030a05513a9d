import { matrix as mathjsMatrix } from "mathjs";
import { describe, expect, test } from "vitest";
import {
  chainSystem,
  contejeanDevieSteps,
  decomposeSolution,
  extremeRays,
  hasNonzeroSolution,
  hilbertBasis,
  magicSystem,
  matrixRank,
  minimalElements,
  semiMagicSystem,
  toricIdeal,
  vectorsExamined,
} from "../../kernel-lib/index.js";
import large from "../reference/hilbert-bench.json";
import reference from "../reference/hilbert.json";
import { box, digest, dot, forAll, isUnder, matrices, numbers } from "./support.js";

const named = (name) => reference.cases.find((known) => known.name === name).matrix;

describe("the default method", () => {
  test.each([...reference.cases, ...large.cases])("agrees with 4ti2 on $name", (known) => {
    const basis = hilbertBasis(known.matrix);
    expect([basis.length, digest(basis)]).toEqual([known.size, known.sha256]);
    expect(hasNonzeroSolution(known.matrix)).toBe(known.size > 0);
  });

  test("finds the minimal solutions that brute force finds in a box", () => {
    forAll(matrices([1, 2], [2, 5], 4), 120, (A) => {
      const solutions = box(A[0].length, 0, 5)
        .slice(1)
        .filter((x) => A.every((row) => dot(row, x) === 0));
      const minimal = solutions.filter((x) => !solutions.some((y) => y !== x && isUnder(y, x)));
      expect(numbers(hilbertBasis(A)).filter((x) => Math.max(...x) <= 5)).toEqual(minimal);
    });
  });

  test("is exact on Example 1 with a = 11 and n = 20", () => {
    const solution = Array.from({ length: 20 }, (_, k) => 11n ** BigInt(k) * 10n ** BigInt(19 - k));
    expect(hilbertBasis(chainSystem(11, 20))).toEqual([solution]);
  });

  test("carries an unknown that outgrows the machine's integers", () => {
    const A = named("random-21-3x8");
    for (const huge of [2n ** 27n, 10n ** 30n]) {
      const wider = [...A.map((row) => [...row, 0]), [huge, huge + 1n, 0, 0, 0, 0, 0, 0, -1]];
      const expected = hilbertBasis(A).map((x) => [...x, huge * x[0] + (huge + 1n) * x[1]]);
      expect(hilbertBasis(wider)).toEqual(expected);
    }
  });

  test("handles huge coefficients in dimension 2, and in products of such cones", () => {
    const N = 10n ** 40n;
    expect(hilbertBasis([1, N, -N - 1n])).toEqual([
      [0n, N + 1n, N],
      [1n, 1n, 1n],
      [N + 1n, 0n, 1n],
    ]);
    const twice = [
      [1, N, -N - 1n, 0, 0, 0],
      [0, 0, 0, 1, N, -N - 1n],
    ];
    expect(hilbertBasis(twice)).toHaveLength(6);
  });

  test("handles huge coefficients in a cone of small volume", () => {
    const N = 10n ** 30n;
    expect(hilbertBasis([3n * N, -2n * N, 1, -1])).toEqual([
      [0n, 0n, 1n, 1n],
      [0n, 1n, 2n * N, 0n],
      [1n, 0n, 0n, 3n * N],
      [1n, 1n, 0n, N],
      [1n, 2n, N, 0n],
      [2n, 3n, 0n, 0n],
    ]);
  });

  test("refuses at once a basis that cannot be held", () => {
    expect(() => hilbertBasis([1, 1, -(10 ** 12)])).toThrow(
      /hilbertBasis: .* more than 2,000,000 vectors/,
    );
    expect(() => hilbertBasis(Array(501).fill(1))).toThrow("501 columns, past the limit of 500");
  });
});

describe.each([
  ["huet", 40],
  ["lambert", 45],
  ["contejean-devie", 60],
  ["confined", 50],
  ["groebner", 45],
])("the method %s", (method, atLeast) => {
  const isSmall = (A) =>
    A[0].length <= 12 && vectorsExamined(A, { method, limit: 10_000 }) !== null;

  test("agrees with 4ti2 on every case small enough", () => {
    const small = reference.cases.filter(({ matrix }) => isSmall(matrix));
    expect(small.length).toBeGreaterThanOrEqual(atLeast);
    for (const { name, matrix, sha256 } of small) {
      expect(digest(hilbertBasis(matrix, { method })), name).toBe(sha256);
    }
  });

  test("agrees with the default on random systems", () => {
    forAll(matrices([1, 2], [1, 4], 2), 60, (A) =>
      expect(hilbertBasis(A, { method })).toEqual(hilbertBasis(A)),
    );
  });
});

test("an enumeration that is too long is refused, with the way out", () => {
  expect(() => hilbertBasis([10n ** 400n, 7, -3], { method: "lambert" })).toThrow(
    /more than 1,000,000 vectors.*default method/,
  );
});

test("Theorem 4 holds once the ideal is saturated, and not before", () => {
  forAll(matrices([2, 2], [4, 4], 2), 100, (A) =>
    expect(hasNonzeroSolution(A, { method: "groebner" })).toBe(hasNonzeroSolution(A)),
  );
  for (const A of [named("needs-saturation"), named("needs-saturation-full-rank")]) {
    expect(toricIdeal(A, { saturate: false })).toEqual([]);
    expect(toricIdeal(A).map(String)).toEqual(["Y1*Y2 - 1"]);
  }
});

test("the search graph has the edges of the rule, and the weak rule wastes nodes", () => {
  const A = named("two-equations");
  const levels = contejeanDevieSteps(A);
  const visited = (graph) => graph.flat().filter(({ status }) => status !== "pruned").length;
  expect([visited(levels), visited(contejeanDevieSteps(A, { strict: false }))]).toEqual([16, 32]);
  levels.slice(1).forEach((level, depth) => {
    for (const { vector, image, parents } of level) {
      expect(image.map(Number)).toEqual(A.map((row) => dot(row, vector.map(Number))));
      for (const parent of parents.map((place) => levels[depth][place])) {
        const j = vector.findIndex((entry, k) => entry !== parent.vector[k]);
        expect(parent.vector.with(j, parent.vector[j] + 1n)).toEqual(vector);
        expect(
          dot(
            parent.image.map(Number),
            A.map((row) => row[j]),
          ),
        ).toBeLessThan(0);
      }
    }
  });
});

test("the extreme rays are the basis vectors whose columns have one relation", () => {
  const check = (A) => {
    const isEdge = (x) =>
      matrixRank(A.map((row) => row.filter((_, j) => x[j] > 0n))) === x.filter(Boolean).length - 1;
    expect(extremeRays(A)).toEqual(hilbertBasis(A).filter(isEdge));
  };
  reference.cases.forEach(({ matrix }) => check(matrix));
  forAll(matrices([1, 4], [1, 8], 1), 100, check);
  expect(extremeRays(magicSystem(5))).toHaveLength(1940);
});

test("a decomposition adds up", () => {
  const A = magicSystem(4);
  const dürer = [16, 3, 2, 13, 5, 10, 11, 8, 9, 6, 7, 12, 4, 15, 14, 1, 34];
  const x = dürer.map((entry) => BigInt(entry) * 10n ** 25n);
  const parts = decomposeSolution(A, x);
  expect(
    x.map((_, j) => parts.reduce((sum, { vector, times }) => sum + times * vector[j], 0n)),
  ).toEqual(x);
  expect(hilbertBasis(A)).toEqual(expect.arrayContaining(parts.map(({ vector }) => vector)));
  expect(decomposeSolution([1, -1], [0, 0])).toEqual([]);
});

test("the families are those of the reference", () => {
  expect(numbers(chainSystem(4, 4))).toEqual(named("example-1-a4-n4"));
  expect(semiMagicSystem(3)).toEqual(named("semi-magic-3"));
  expect(magicSystem(4)).toEqual(named("magic-4"));
});

test("a matrix may be typed in many ways", () => {
  const A = [
    [3, -2, 0],
    [0, 3, -2],
  ];
  for (const form of [mathjsMatrix(A), "3 −2 0\r\n0\t3\t−2\n", "3, -2, 0; 0, 3, -2"]) {
    expect(hilbertBasis(form)).toEqual([[4n, 6n, 9n]]);
  }
  expect(minimalElements([])).toEqual([]);
});

test.each([
  [() => hilbertBasis("1 2 3; 4 5"), "hilbertBasis: A, row 2 has 2 entries"],
  [
    () =>
      hilbertBasis([
        [1, 2],
        [0.5, 1],
      ]),
    "row 2, column 1 must be an integer",
  ],
  [() => hilbertBasis(), "A must be a matrix"],
  [() => hilbertBasis([]), "A must be a matrix"],
  [() => hilbertBasis([1, -1], "huet"), "options must be an object"],
  [() => hilbertBasis([1, -1], { method: "toString" }), 'method must be "lifting", "huet"'],
  [() => decomposeSolution([1, -1], [2, 1]), "row 1 of A gives 1, not 0"],
  [() => decomposeSolution([1, -1], [-1, -1]), "x, entry 1 must be at least 0"],
  [() => decomposeSolution([1, -1], [1]), "one for each column of A"],
  [() => contejeanDevieSteps([60001, -60000]), "call hilbertBasis"],
  [() => toricIdeal([5000, -1]), "an exponent above 1000"],
  [() => magicSystem(1000), "k must be at most 22"],
  [() => chainSystem(3, 1), "n must be at least 2"],
])("a wrong call is explained: %#", (call, message) => expect(call).toThrow(message));
