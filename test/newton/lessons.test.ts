// The numbers that the prose of lessons 1 to 3 states, and that no cell of theirs prints.
import { expect, test } from "vitest";
import {
  bouts,
  convexe_inf,
  digitsInBase,
  exponentialPolygon,
  factor,
  isPrime,
  lowerHullSteps,
  newtonPoints,
  pentes,
  proveIrreducible,
  supportingLine,
  truncatedExponential,
  valuation,
} from "../../kernel-lib/index.js";
import reference from "../reference/newton.json";

const widths = (n, p) => bouts(exponentialPolygon(n, p)).map(([from, to]) => to - from);

test("lesson 1", () => {
  const { points } = reference.exercise1;
  const rests = (slope) => {
    const { intercept, touches } = supportingLine(points, slope);
    return [Number(intercept), ...touches];
  };
  expect(rests(-1)).toEqual([0, [-2, 2]]);
  expect(rests("1/2")).toEqual([1, [0, 1], [6, 4]]);
  expect(lowerHullSteps(points)[0]).toMatchObject({ point: [-2, 2], kept: true });
  const removed = lowerHullSteps(points, { method: "chain" }).filter(
    ({ witness }) => String(witness) === "6,4",
  );
  expect(removed.map(({ point }) => String(point))).toEqual(["4,5", "3,3"]);
  const primes = [...Array(2000).keys()].filter(isPrime);
  const corners = convexe_inf(primes.map((p, index) => [index + 1, p]));
  // The start of sequence A246033 of the OEIS.
  expect(corners.slice(0, 10).map(([, p]) => p)).toEqual([2, 3, 7, 19, 47, 73, 113, 199, 283, 467]);
});

test("lesson 2", () => {
  expect([10, 15, 25].map((n) => valuation(n, 5))).toEqual([1, 1, 2]);
  expect(proveIrreducible("X^8 + 8X^7 + 3").steps.map(({ shift }) => shift)).toEqual([0, 1]);
  expect(proveIrreducible("X^6 + X + 1").verdict).toBe("undecided");
  expect(factor("X^6 + X + 1").factors).toHaveLength(1);
});

test("lesson 3", () => {
  const heights = (p) => newtonPoints(truncatedExponential(6), p).map(([, y]) => y);
  expect(heights(2)).toEqual([0, 0, -1, -1, -3, -3, -4]);
  expect(heights(3)).toEqual([0, 0, 0, -1, -1, -1, -2]);
  expect([widths(30, 2), widths(6, 2), widths(65, 3)]).toEqual([
    [16, 8, 4, 2],
    [4, 2],
    [54, 9, 2],
  ]);
  expect(digitsInBase(65, 3).reverse().join("")).toBe("2102");
  expect(String(pentes(exponentialPolygon(65, 3))[0])).toBe("-13/27");
  expect(proveIrreducible(truncatedExponential(360)).steps.map(({ prime }) => prime)).toEqual([
    2n,
    3n,
  ]);
  const denominators = pentes(exponentialPolygon(10 ** 12, 5)).map((slope) => slope.denominator);
  expect(denominators.at(-1)).toBe(244140625n);
  expect(denominators.every((denominator) => denominator % 5n ** 12n === 0n)).toBe(true);
});
