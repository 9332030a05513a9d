// The numbers that the prose of lessons 13 and 14 states.
import { expect, test } from "vitest";
import {
  boundB0,
  boundB2,
  chainSystem,
  fraction,
  hilbertBasis,
  magicSystem,
  matrixRank,
  semiMagicSystem,
  solveInequalities,
  vectorsExamined,
} from "../../kernel-lib/index.js";
import { dot, numbers } from "./support.js";

const sumsOf = (k) => numbers(hilbertBasis(magicSystem(k))).map((square) => square.at(-1));
const ratio = (A) => boundB2(A).div(boundB0(A));

test("lesson 13", () => {
  const reactions = numbers(hilbertBasis("2 0 -1 -1 0; 6 0 0 0 -2; 0 2 -1 -2 -1"));
  const [mixed, monoxide, dioxide] = reactions;
  expect(mixed).toEqual([1, 3, 1, 1, 3]);
  expect(monoxide.map((entry, j) => entry + dioxide[j])).toEqual(mixed.map((entry) => 4 * entry));
  expect([Math.max(...reactions.flat()), dot(dioxide, [1, 1, 1, 1, 1])]).toEqual([7, 19]);
  expect([sumsOf(3), matrixRank(magicSystem(3))]).toEqual([[3, 3, 3, 3, 3], 7]);
  expect(sumsOf(4).sort()).toEqual([...Array(8).fill(1), ...Array(12).fill(2)]);
  expect(Math.max(...sumsOf(5))).toBe(9);
  expect(ratio(chainSystem(7, 5))).toEqual(fraction(13, 14).pow(4));
  expect(Number(ratio(semiMagicSystem(22))) / (22 ** 2 / Math.E)).toBeCloseTo(1.07, 1);
});

test("lesson 14", () => {
  const loads = numbers(hilbertBasis([3, 5, -7, -2]));
  expect(new Set(loads.map(([x, y]) => `${x} ${y}`)).size).toBe(18);
  const cut = numbers(hilbertBasis([-2, 5, -1]));
  expect(cut.map(String)).toEqual(["0,1,5", "1,1,3", "2,1,1", "5,2,0"]);
  const race = [
    [3, 5, -7, -2],
    "-1 1 2 -3; -1 3 -2 -1",
    [1, 2, 3, -1, -2, -3],
    chainSystem(5, 5),
    semiMagicSystem(3),
    magicSystem(3),
    magicSystem(4),
  ];
  for (const A of race) {
    const limit = vectorsExamined(A) - 1;
    for (const method of ["huet", "lambert", "contejean-devie", "confined", "groebner"]) {
      expect(vectorsExamined(A, { method, limit })).toBeNull();
    }
  }
  expect(solveInequalities([[2, -3]], [1]).periods).toHaveLength(3);
  expect(solveInequalities("3 -3; -3 3", [2, -1]).offsets).toEqual([]);
});
