import { inspect } from "node:util";
import fc from "fast-check";
import * as math from "mathjs";
import { expect, test } from "vitest";
import { factorial, Fraction, fraction, polynomial } from "../../kernel-lib/index.js";
import { bundle, fractions, holds } from "./support.js";

const theirs = (x) => math.fraction(x.numerator, x.denominator);

test("arithmetic agrees with mathjs's", () => {
  holds(fractions, fractions, (a, b) => {
    for (const method of b.isZero() ? ["add", "sub", "mul"] : ["add", "sub", "mul", "div"]) {
      expect(String(a[method](b))).toBe(theirs(a)[method](theirs(b)).toFraction());
    }
    expect(a.compare(b)).toBe(theirs(a).compare(theirs(b)));
    expect(fraction(String(a))).toEqual(a);
  });
});

test("mathjs takes our fractions, and we take its fractions and expressions", () => {
  const x = fraction(-7, 2);
  const results = [
    math.add(x, math.fraction(1, 3)),
    math.multiply(2, x),
    math.abs(x),
    math.floor(x),
    math.round(x),
    math.pow(x, 2),
    math.sum([x, x]),
    math.det([
      [x, 1],
      [1, x],
    ]),
    math.mod(x, 2),
  ];
  expect(results.map((result) => String(fraction(result)))).toEqual([
    "-19/6",
    "-7",
    "7/2",
    "-4",
    "-3",
    "49/4",
    "-7",
    "45/4",
    "1/2",
  ]);
  expect([math.format(x), math.typeOf(x), math.smaller(x, 0), math.number(x)]).toEqual([
    "-7/2",
    "Fraction",
    true,
    -3.5,
  ]);
  expect(String(polynomial(math.parse("3 x^2 - x/2")))).toBe("3*x^2 - 1/2*x");
});

test("the methods that mathjs's fractions have give ours", () => {
  const x = fraction(4, 9);
  const results = [
    x.pow("1/2"),
    x.pow(-2),
    x.log("2/3"),
    x.gcd(2, 3),
    x.lcm([2, 3]),
    x.ceil(),
    x.roundTo("1/2"),
    x.add(1, 9),
  ];
  expect(results.join(" ")).toBe("2/3 81/16 2 2/9 4/3 1 1/2 5/9");
  expect(x.toContinued()).toEqual([0n, 2n, 4n]);
});

test("a float is read as the decimal or the quotient that was typed", () => {
  expect([0.1, -1 / 3, 2.5e-7, 22 / 7, -0].map((x) => String(fraction(x)))).toEqual([
    "1/10",
    "-1/3",
    "1/4000000",
    "22/7",
    "0",
  ]);
  holds(fc.integer({ min: -99999, max: 99999 }), fc.integer({ min: 1, max: 99999 }), (a, b) => {
    expect(fraction(a / b)).toEqual(fraction(a, b));
  });
});

test("it converts, prints and shows exactly", () => {
  const x = fraction(2, -20);
  expect([`${x}`, "slope " + x, JSON.stringify([x]), inspect([x]), Number(x)]).toEqual([
    "-1/10",
    "slope -1/10",
    '["-1/10"]',
    "[ -1/10 ]",
    -0.1,
  ]);
  expect(bundle(x)["text/latex"]).toContain("-\\frac{1}{10}");
  expect(Number(fraction(factorial(500) + 1n, 4n * factorial(500)))).toBeCloseTo(0.25, 14);
  expect(fraction(1, factorial(100)).toLatex()).toContain("158\\text{ digits}");
});

test.each([
  [() => fraction(1, 0), "fraction: denominator must be other than 0"],
  [() => fraction(0).inverse(), "other than 0"],
  [() => fraction(0).pow(-1), "other than 0"],
  [() => fraction(0.1 + 0.2), "rounded float"],
  [() => fraction(Math.PI), "rounded float"],
  [() => fraction(2 ** 60), "bigint"],
  [() => fraction(NaN), "a number or a fraction"],
  [() => fraction("1/x"), 'column 3: a number is expected, but "x" is a variable'],
  [() => fraction(2).pow("1/2"), "not a rational"],
  [() => fraction(3).pow(10 ** 12), "40 million digits"],
  [() => new Fraction(1, 3), "without new"],
])("refuses %s", (call, message) => expect(call).toThrow(message));
