import { expect, test } from "vitest";
import {
  algebraicSeries,
  differentialEquation,
  factor,
  linearRecurrence,
  relationModulo2,
  series,
  treeEquation,
} from "../../kernel-lib/index.js";
import reference from "../reference/trees.json";

const MOTZKIN = "M = 1 + x M + x^2 M^2";
const EQUATIONS = [
  treeEquation(),
  treeEquation(6),
  MOTZKIN,
  "T = 1 + x T^3",
  "(1 - x - x^2) y = 1",
  "y = 1 + x^3",
  "y = x + x y^2 - 2 x^2 y^3",
];

test("the differential equation is the paper's", () => {
  const { coefficients, rightSide, order } = differentialEquation(treeEquation());
  const { c0, c1, c2, c3, b } = reference.ode.text;
  expect([order, ...coefficients.map(String), String(rightSide)]).toEqual([3, c0, c1, c2, c3, b]);
  expect(factor(coefficients[3]).factors.map(({ factor }) => String(factor))).toEqual([
    "x",
    "12*x^3 + 48*x^2 + 572*x - 27",
    "36*x^3 + 90*x^2 + 405*x - 25",
  ]);
});

test("the recurrence is PARI's", () => {
  const recurrence = linearRecurrence(differentialEquation(treeEquation()));
  expect(recurrence.coefficients.map(String)).toEqual(reference.recurrence.text);
  expect(recurrence).toMatchObject({ order: 6, from: 0, singularities: [], initialTerms: 6 });
});

test.each(EQUATIONS)("the series of %s satisfies all that is derived from it", (equation) => {
  const F = algebraicSeries(equation, 50);
  const { coefficients, rightSide, derivatives } = differentialEquation(equation);
  let [sum, derivative] = [series(0, 50), F];
  coefficients.forEach((c, j) => {
    const { numerators, denominator } = derivatives[j];
    const top = numerators.reduceRight((inner, n) => inner.mul(F).add(n), series(0, 50));
    expect(derivative.mul(denominator).equals(top)).toBe(true);
    [sum, derivative] = [sum.add(derivative.mul(c)), derivative.derivative()];
  });
  expect(sum.equals(rightSide)).toBe(true);

  const recurrence = linearRecurrence(equation);
  const initial = F.coefficients.slice(0, recurrence.initialTerms);
  expect(recurrence.unroll(initial, 49)).toEqual(F.coefficients);

  const { constant, coefficients: a } = relationModulo2(equation);
  const total = a.reduce(
    (all, p, j) => all.add(F.substitutePower(2 ** j).mul(p)),
    series(constant, 50),
  );
  expect(a[0].isZero()).toBe(false);
  expect(total.integers().filter((c) => c % 2n !== 0n)).toEqual([]);
});

test("Motzkin's recurrence is the known one", () => {
  expect(String(linearRecurrence(MOTZKIN))).toBe(
    "(n + 4)*m(n+2) - (2*n + 5)*m(n+1) - (3*n + 3)*m(n) = 0 for n >= 0",
  );
});

test("a leading coefficient that vanishes asks for more terms", () => {
  // The two roots, (1 ± x⁵√(1 + x))/(1 − x), part only at x⁵.
  const equation = "((1 - x) y - 1)^2 = x^10 (1 + x)";
  const recurrence = linearRecurrence(equation);
  expect(recurrence.singularities).toEqual([5]);
  expect(() => recurrence.unroll([1, 1, 1, 1, 1], 9)).toThrow(/term 5, since its leading/);
  for (const fifth of [0, 2]) {
    const start = [1, 1, 1, 1, 1, fifth];
    const F = algebraicSeries(equation, 20, { start });
    expect(recurrence.unroll(start, 19)).toEqual(F.coefficients);
    expect(algebraicSeries(equation, 20, { start, method: "linear" })).toEqual(F);
  }
});

test("the relation modulo 2 is the paper's", () => {
  expect(String(relationModulo2(treeEquation()))).toBe(
    "x + F(x) + (x^2 + x + 1)*F(x^2) + x*F(x^4) + x^2*F(x^8) = 0 mod 2",
  );
});

test.each([
  [() => differentialEquation("(y - x)^2 (y + 1)"), "repeated factor"],
  [() => differentialEquation(treeEquation(13)), "the limit is 12"],
  [() => differentialEquation("y = 1 + (1 + x)^300 x y^9 + x^7 y^4"), "is too large"],
  [() => linearRecurrence([1, 2]), "must be a differential equation, or text"],
  [() => linearRecurrence(MOTZKIN).unroll([1], 5), "Give the first 2 terms"],
  [() => linearRecurrence(MOTZKIN).unroll([1, 1, 3], 5), "the recurrence makes it 2"],
  [() => relationModulo2("2y = 1"), "no solution with integer coefficients"],
])("bad input %# is explained", (call, message) => {
  expect(call).toThrow(message);
});
