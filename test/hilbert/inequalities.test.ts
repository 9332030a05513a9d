import { describe, expect, test } from "vitest";
import {
  hilbertBasis,
  slackSystem,
  solveInequalities,
  solveOverNaturals,
} from "../../kernel-lib/index.js";
import reference from "../reference/inequalities.json";
import { box, digest, dot, forAll, generated, matrices, numbers } from "./support.js";

const split = (rows) => [rows.map((row) => row.slice(1)), rows.map(([b]) => b)];

function kindOf({ offsets, periods }) {
  const all = new Set(periods.map(String));
  if (periods.some((x) => all.has(String(x.map((entry) => -entry))))) return "lineality";
  return offsets.length === 0 ? "empty" : periods.length === 0 ? "bounded" : "unbounded";
}

describe.each(["lifting", "orthants"])("Ax ≤ b by %s", (method) => {
  test.each(reference.cases)("agrees with 4ti2 on $name", ({ matrix, b, kind, sha256 }) => {
    const solutions = solveInequalities(matrix, b, { method });
    expect(kindOf(solutions)).toBe(kind);
    expect(digest(generated(solutions, -6, 6, 4))).toBe(sha256);
  });

  test("agrees with brute force", () => {
    forAll(matrices([1, 4], [2, 3], 4), 150, (rows) => {
      const [A, b] = split(rows);
      const expected = box(A[0].length, -4, 4).filter((x) =>
        A.every((row, i) => dot(row, x) <= b[i]),
      );
      expect(generated(solveInequalities(A, b, { method }), -4, 4, 16)).toEqual(expected);
    });
  });
});

test("the offsets and periods are the levels 1 and 0 of the whole Hilbert basis", () => {
  forAll(matrices([1, 3], [2, 7], 4), 250, (rows) => {
    const [A, b] = split(rows);
    const whole = hilbertBasis(A.map((row, i) => [-b[i], ...row]));
    const [periods, offsets] = [0n, 1n].map((z) =>
      whole.filter((t) => t[0] === z).map((t) => t.slice(1)),
    );
    expect(solveOverNaturals(A, b)).toEqual({
      offsets,
      periods: offsets.length > 0 ? periods : [],
    });
  });
});

test("a far-away or loosely bounded set costs no more", () => {
  const N = 10n ** 30n;
  const triangle = [
    [-1, 0],
    [0, -1],
    [1, 1],
    [1, 0],
  ];
  expect(solveInequalities(triangle, [-N, -N, 2n * N + 1n, N * N]).offsets).toEqual([
    [N, N],
    [N, N + 1n],
    [N + 1n, N],
  ]);
  expect(solveOverNaturals([1, -1], N)).toEqual({ offsets: [[N, 0n]], periods: [[1n, 1n]] });
});

test("a knapsack with large weights is solved by slices", () => {
  const N = 10n ** 20n;
  expect(numbers(solveOverNaturals([N, N + 1n, N + 2n], 5n * N + 4n).offsets)).toEqual([
    [1, 4, 0],
    [2, 2, 1],
    [3, 0, 2],
  ]);
  const weights = [12223, 12224, 36674, 61119, 85569];
  expect(solveOverNaturals(weights, 89643481).offsets).toEqual([]);
  const { offsets } = solveOverNaturals(weights, 89643482);
  expect(new Set(numbers(offsets).map((x) => dot(weights, x)))).toEqual(new Set([89643482]));
});

test("a bounded region with large coefficients agrees with brute force", () => {
  const walls = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [-1, 0, 0],
    [0, -1, 0],
    [0, 0, -1],
  ];
  forAll(matrices([1, 3], [4, 4], 50_000), 60, (rows) => {
    const [A, b] = split([...rows, ...walls.map((wall) => [3, ...wall])]);
    const expected = box(3, -3, 3).filter((x) => A.every((row, i) => dot(row, x) <= b[i]));
    expect(numbers(solveInequalities(A, b).offsets)).toEqual(expected);
  });
});

test("43 is the last number that is not a sum of 6s, 9s and 20s", () => {
  const missed = [...Array(60).keys()].filter(
    (b) => solveOverNaturals([6, 9, 20], b).offsets.length === 0,
  );
  expect([missed.length, missed.at(-1)]).toEqual([22, 43]);
});

test("the exponent in Corollary 1's proof is the number of rows, not the rank", () => {
  const basis = numbers(hilbertBasis(slackSystem([[-1], [-1], [-1]], [0, 0, 0])));
  expect(basis).toContainEqual([1, 1, 1, 1, 0]);
});

test.each([
  [() => solveInequalities([[1, 2]], [1, 2]), "b must have 1 entry, one for each row of A"],
  [() => solveInequalities([[1, 2]]), "b must be a vector"],
  [() => solveInequalities([[1], [-1]], [10 ** 12, 0]), "would hold more than"],
  [() => solveInequalities([Array(13).fill(1)], [0], { method: "orthants" }), "limit of 12"],
  [() => solveOverNaturals([[1, 2]], [0.5]), "b, entry 1 must be an integer"],
])("a wrong call is explained: %#", (call, message) => expect(call).toThrow(message));
