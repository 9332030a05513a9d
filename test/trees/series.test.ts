import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  algebraicSeries,
  countingArithmetic,
  polynomial,
  series,
  seriesInverse,
  seriesProduct,
  truncatedExponential,
} from "../../kernel-lib/index.js";

const MULTIPLICATIONS = ["schoolbook", "karatsuba", "kronecker"];
const check = (property, numRuns = 100) => fc.assert(property, { seed: 4, numRuns });
const integer = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 150n), 2n ** 150n));
const list = fc.array(integer, { maxLength: 70, size: "max" });
const rational = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 6 }));
const rationals = fc.array(
  rational.map(([a, b]) => `${a}/${b}`),
  { minLength: 1, maxLength: 20, size: "max" },
);

function convolution(a, b, length) {
  return Array.from({ length }, (_, k) => a.reduce((sum, c, i) => sum + c * (b[k - i] ?? 0n), 0n));
}

describe.each(MULTIPLICATIONS)("the %s multiplication", (multiplication) => {
  const times = (a, b, n) => seriesProduct(a, b, n, undefined, multiplication);

  test("is the convolution", () => {
    check(
      fc.property(list, list, fc.nat(150), (a, b, n) => {
        expect(times(a, b, n)).toEqual(convolution(a, b, n));
        expect(times(a, a, n)).toEqual(convolution(a, a, n));
      }),
    );
  });

  test("is right when the terms that are cut off overflow", () => {
    const a = Array.from({ length: 64 }, (_, k) => (-(2n ** 40n)) ** BigInt(k) - 1n);
    expect(times(a, a, 64)).toEqual(convolution(a, a, 64));
    expect(times(a, a.toReversed(), 64)).toEqual(convolution(a, a.toReversed(), 64));
  });

  test("inverts", () => {
    check(
      fc.property(fc.constantFrom(1n, -1n), list, fc.nat(40), (unit, rest, n) => {
        const a = [unit, ...rest];
        const inverse = seriesInverse(a, n, undefined, multiplication);
        expect(convolution(a, inverse, n)).toEqual(convolution([1n], [1n], n));
      }),
      40,
    );
  });
});

test("the schoolbook product takes n² operations, and Karatsuba's triples when n doubles", () => {
  const cost = (n, multiplication) => {
    const [ops, ones] = [countingArithmetic(), new Array(n).fill(1n)];
    seriesProduct(ones, ones, n, ops, multiplication);
    return ops.operations;
  };
  expect(cost(100)).toBe(100 ** 2);
  expect(cost(1024, "karatsuba") / cost(512, "karatsuba")).toBeCloseTo(3, 0);
});

describe("series over ℚ", () => {
  test("multiply as polynomials do, divide back, and read back", () => {
    check(
      fc.property(rationals, rationals, (a, b) => {
        const [f, g] = [series(a), series(b)];
        const precision = Math.min(a.length, b.length);
        expect(String(f.mul(g))).toBe(String(series(polynomial(a).mul(b).coefficients, precision)));
        expect(series(String(f))).toEqual(f);
        expect(f.add(g).sub(g)).toEqual(f.truncate(precision));
        if (g.valuation === 0) expect(f.div(g).mul(g)).toEqual(f.truncate(precision));
      }),
    );
  });

  test("have powers, derivatives and substitutions", () => {
    const exp = series(truncatedExponential(60), 61);
    expect(exp.derivative().equals(exp)).toBe(true);
    expect(exp.equals(exp.pow(2))).toBe(false);
    expect(exp.pow(-1).equals(truncatedExponential(60).compose("-X"))).toBe(true);
    expect(String(series("1 + x", 3).pow(-3))).toBe("1 - 3*x + 6*x^2 + O(x^3)");
    expect(String(series("x", 3).pow(0))).toBe("1 + O(x^3)");
    expect(String(series([1, 2]).substitutePower(3))).toBe("1 + 2*x^3 + O(x^6)");
    expect(series("1 − t/2 + O(t²)").toLatex()).toBe("1 - \\frac{1}{2} t + O(t^{2})");
    expect(String(series("O(x)"))).toBe("O(x^1)");
  });
});

describe("algebraicSeries", () => {
  test.each([
    "C = 1 + xC^2",
    "C(x) = 1 + x C(x)²",
    "y − 1 − x·y² = 0",
    "P(x, y) = x*y**2 - y + 1",
    "$T(z) = 1 + z\\,T(z)^{2}$",
    "\uFEFFt F^2/3 + 1/3 = F/3\r\n",
  ])("reads Catalan's equation as %s", (equation) => {
    expect(algebraicSeries(equation, 6).integers()).toEqual([1n, 1n, 2n, 5n, 14n, 42n]);
  });

  test.each([
    ["F = 1 + x", undefined, "1 + x + O(x^4)"],
    ["y(1 - x) = x(x)", undefined, "x^2 + x^3 + O(x^4)"],
    ["y = 2", undefined, "2 + O(x^4)"],
    ["(1 - 2x) y = 3", undefined, "3 + 6*x + 12*x^2 + 24*x^3 + O(x^4)"],
    ["y = x + y^2", 0, "x + x^2 + 2*x^3 + O(x^4)"],
    ["y^2 = x^2 (1 + x)", [0, -1], "-x - 1/2*x^2 + 1/8*x^3 + O(x^4)"],
    ["x^2 y^2 = x y - x", undefined, "1 + x + 2*x^2 + 5*x^3 + O(x^4)"],
    ["8y^3 = 1 + x", undefined, "1/2 + 1/6*x - 1/18*x^2 + 5/162*x^3 + O(x^4)"],
  ])("solves %s", (equation, start, expected) => {
    for (const method of ["newton", "linear"]) {
      expect(String(algebraicSeries(equation, 4, { start, method }))).toBe(expected);
    }
  });

  test("solves random equations, by both methods", () => {
    const small = fc.integer({ min: -3, max: 3 });
    const row = fc.array(small, { minLength: 2, maxLength: 2 });
    const rows = fc.array(row, { minLength: 1, maxLength: 4 });
    check(
      fc.property(rational, small.filter(Boolean), rows, ([a, b], slope, table) => {
        const parts = table.map(([c, d], j) => `x*(${c} + (${d})*x)*y^${j}`);
        const equation = `${slope}*(y - (${a}/${b})) + ${parts.join(" + ")}`;
        const F = algebraicSeries(equation, 25);
        const value = table.reduce(
          (sum, [c, d], j) => sum.add(F.pow(j).mul([0, c, d])),
          F.sub(`${a}/${b}`).mul(slope),
        );
        expect(value.valuation).toBe(25);
        expect(algebraicSeries(equation, 25, { method: "linear" })).toEqual(F);
      }),
      60,
    );
  });

  test("gives a series or a clear error for any text", () => {
    const words = ["x", "y", "F", "(x)", "^2", "=", "+", "-", "1", "2", "(", ")", "/", " ", "O(x)"];
    const text = fc.array(fc.constantFrom(...words), { maxLength: 9 }).map((all) => all.join(""));
    check(
      fc.property(text, (source) => {
        for (const read of [algebraicSeries, series]) {
          try {
            expect(read(source, 1).precision).toBe(1);
          } catch (error) {
            expect(error.message).toMatch(new RegExp(`^${read.name}: `));
          }
        }
      }),
      1500,
    );
  });
});

test.each([
  [() => series("1 + x"), "series: precision must be an integer, but it is missing"],
  [() => series("1 + O(x^2)", 5), "Later terms are not known"],
  [() => series("1 + t + O(x^2)"), "a series in x alone"],
  [() => series("x", 1e9), "at most 100000"],
  [() => series("x", 4).inverse(), "constant term is 0"],
  [() => series("x", 4).add("t"), "a series in x"],
  [() => series("x", 4).coefficient(4), "only known modulo x^4"],
  [() => series("x/2", 4).integers(), "the coefficient of x^1 must be an integer"],
  [() => series("1 - 1000x", 100000).inverse(), "would pass the limit of 64 MB"],
  [() => seriesInverse([2, 1], 4), "works with fractions"],
  [() => seriesProduct([1], [1.5], 4), "seriesProduct: b[0] must be an integer"],
  [() => seriesProduct([1], [1], 4, {}), "an object with add, sub, mul and div"],
  [() => seriesProduct([1], [1], 4, countingArithmetic(), "kronecker"), "no operations on"],
  [() => countingArithmetic().div(7n, 2n), "leaves the remainder 1"],
  [() => algebraicSeries(5, "y = x"), "equation must be text"],
  [() => algebraicSeries("1 + x", 5), "has no unknown series"],
  [() => algebraicSeries("a = 1 + b a^2", 5), "Call the variable x"],
  [() => algebraicSeries("A = 1 + x A(x^2)", 5), "may only use the unknown at x itself"],
  [() => algebraicSeries("F = 1 + x F(-x)^2", 5), "For a product, write F*(-x)"],
  [() => algebraicSeries("F = 1 + x F(2x)", 5), "may only use the unknown at x itself"],
  [() => algebraicSeries("10^300 y = x (1 + x)^999", 5), "clearing the denominators"],
  [() => algebraicSeries("y^2 = 1 - 4x", 5), "Add { start: [-1] } or { start: [1] }"],
  [() => algebraicSeries("y^2 = x", 5), "no power series"],
  [() => algebraicSeries("y^2 = 2 + x", 5), "no power series with rational coefficients"],
  [() => algebraicSeries("y = 1 + x y^2", 1, { start: [1, 1, 3] }), "that starts with 1, 1, 3"],
  [() => algebraicSeries("(y - 1 - x y^2)^2", 5), "repeated factor"],
  [() => algebraicSeries("y = 1 + x y^2", 100000), "Ask for fewer terms"],
  [() => algebraicSeries("y = 1 + x y^999", 5), "degree 999 in y"],
])("bad input %# is explained", (call, message) => {
  expect(call).toThrow(message);
});
