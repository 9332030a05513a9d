import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  factor,
  groebnerBasis,
  multivariate,
  MultivariatePolynomial,
  Polynomial,
  polynomial,
  seededRandom,
} from "../../kernel-lib/index.js";
import { randomPolynomial } from "./support.js";

describe("polynomial", () => {
  test.each([
    ["x*y - 1", "x*y - 1"],
    ["(y + x)²", "x^2 + 2*x*y + y^2"],
    ["x2 + x1 + x10", "x1 + x2 + x10"],
    ["X₁X₂² − 1", "X1*X2^2 - 1"],
    ["x_3 + x_2", "x2 + x3"],
    ["x2*x3", "x2*x3"],
    ["x2 + x3", "x2 + x3"],
    ["abcde + xyzt + dab", "a*b*c*d*e + a*b*d + t*x*y*z"],
    ["f(x, y) = 5x²y − 0.1", "5*x^2*y - 1/10"],
    [String.raw`\frac{xy}{2}`, "1/2*x*y"],
  ])("reads %j in several variables", (text, expected) => {
    expect(polynomial(text)).toBeInstanceOf(MultivariatePolynomial);
    expect(String(polynomial(text))).toBe(expected);
  });

  test("keeps one variable apart, unless it has options", () => {
    expect(["x + 1", "x*y"].map(polynomial).map((f) => f instanceof Polynomial)).toEqual([
      true,
      false,
    ]);
    expect(polynomial("y + 1", { variables: ["x", "y"] }).multidegree).toEqual([0, 1]);
  });

  test.each(["X3 + X", "X3 + X2 + 1"])("does not take %j for several variables", (text) => {
    expect(() => polynomial(text)).toThrow("for a power");
  });

  test.each(["hello", "alpha + beta", "x\times y", "\frac{x}{2}", "x cdot y"])(
    "does not take the word in %j for a product",
    (text) => {
      expect(() => polynomial(text)).toThrow("looks like a word");
      expect(() => groebnerBasis([text])).toThrow("looks like a word");
    },
  );

  test("gives what factor takes, when one variable is left", () => {
    const [eliminant, other] = groebnerBasis(["x1*x2 - 1", "x1 - x2"]).polynomials;
    expect(factor(eliminant).factors.map(({ factor }) => String(factor))).toEqual([
      "x_2 - 1",
      "x_2 + 1",
    ]);
    expect(() => factor(other)).toThrow("factor: f must be a polynomial in one variable");
  });
});

describe("polynomials in several variables", () => {
  test.each([
    ["lex", "x^2 + x*z^2 + y^3 + y*z"],
    ["grevlex", "y^3 + x*z^2 + x^2 + y*z"],
    [{ eliminate: 1 }, "x^2 + x*z^2 + y^3 + y*z"],
    [{ eliminate: 2 }, "y^3 + x^2 + x*z^2 + y*z"],
  ])("are sorted by %j", (order, expected) => {
    expect(String(multivariate("y*z + x^2 + y^3 + x*z^2", { order }))).toBe(expected);
  });

  test.each(["lex", "grevlex", { eliminate: 2 }])(
    "obey the laws of an ordered ring in %j",
    (order) => {
      const random = seededRandom(1);
      const options = { variables: ["x", "y", "z"], order };
      for (let trial = 0; trial < 40; trial++) {
        const [f, g, h] = [1, 2, 3].map(() =>
          randomPolynomial(random, options, { terms: 5, degree: 4 }),
        );
        const point = [2, "-1/3", 5];
        expect(String(f.mul(g.add(h)))).toBe(String(g.mul(f).add(h.mul(f))));
        expect(f.mul(g).leadingTerm.equals(f.leadingTerm.mul(g.leadingTerm))).toBe(true);
        expect(f.pow(2).sub(g).evaluate(point)).toEqual(
          f.evaluate(point).pow(2).sub(g.evaluate(point)),
        );
        expect(
          f
            .pow(2)
            .derivative("y")
            .equals(f.mul(f.derivative("y")).mul(2)),
        ).toBe(true);
        expect(multivariate(String(f), options).terms).toEqual(f.terms);
      }
    },
  );

  test("take in new variables, and keep long names", () => {
    expect(String(multivariate("y").add("x").mul(polynomial("z")))).toBe("x*z + y*z");
    expect(String(multivariate("up*down", { variables: ["up", "down"] }).add("up"))).toBe(
      "up*down + up",
    );
  });

  test("read any text, or say where it is wrong", () => {
    const pieces = fc.constantFrom(..."xyz12_+-*^()=/ ²", "x1", "x_2");
    const texts = fc.array(pieces, { maxLength: 9 }).map((list) => list.join(""));
    const property = fc.property(texts, fc.constantFrom(polynomial, multivariate), (text, read) => {
      let f;
      try {
        f = read(text);
      } catch (error) {
        return new RegExp(`^${read.name}: source, column`).test(error.message);
      }
      return multivariate(String(f), { variables: multivariate(f).variables }).equals(f);
    });
    fc.assert(property, { seed: 4, numRuns: 1500 });
  });
});
