import { describe, expect, test } from "vitest";
import {
  buchberger,
  divisionSteps,
  groebnerBasis,
  multivariateDivision,
  rCompletion,
  rPolynomial,
  seededRandom,
  sPolynomial,
} from "../../kernel-lib/index.js";
import { combination, isGroebnerBasis, randomPolynomial } from "./support.js";

const remainder = (f, divisors) => String(multivariateDivision(f, divisors).remainder);
const options = { variables: ["x", "y"] };

describe("Algorithm 6.2", () => {
  test("gives Example 6.3", () => {
    const division = multivariateDivision("X1*X2^2 + X1*X2 + X2^2", ["X2^2 - 1", "X1*X2 - 1"]);
    expect([...division.quotients, division.remainder].map(String)).toEqual([
      "X1 + 1",
      "1",
      "X1 + 2",
    ]);
  });

  test("depends on the order of the list, as in Example 6.4", () => {
    expect(remainder("x*y - y^2", ["x - y", "x*y - 1"])).toBe("0");
    expect(remainder("x*y - y^2", ["x*y - 1", "x - y"])).toBe("-y^2 + 1");
  });

  test("is not canonical even on a strong basis, against Proposition 8.1, whereas reduce is", () => {
    const list = ["x + 3", "y + 3", "8"];
    expect(["x", "5"].map((f) => remainder(f, list))).toEqual(["-3", "5"]);
    expect(["x", "5"].map((f) => String(groebnerBasis(list).reduce(f)))).toEqual(["-3", "-3"]);
  });

  test.each(["Z", "Q"])(
    "gives an identity, and a remainder that cannot shrink, over %s",
    (ring) => {
      const random = seededRandom(3);
      for (let trial = 0; trial < 60; trial++) {
        const f = randomPolynomial(random, options, { terms: 6, degree: 5, size: 40 });
        const divisors = [1, 2, 3].map(() => randomPolynomial(random, options));
        const division = multivariateDivision(f, divisors, { ring });
        expect(combination(division.quotients, divisors).add(division.remainder).equals(f)).toBe(
          true,
        );
        const steps = divisionSteps(division.remainder, divisors, { ring });
        expect(steps.filter(({ divisor }) => divisor !== null)).toEqual([]);
      }
    },
  );
});

test("Definition 8.3 takes the least u ≥ 0", () => {
  expect(String(rPolynomial("3x + 1", "x"))).toBe("x");
  expect(String(rPolynomial("5x + 1", "3y"))).toBe("x*y + 2*y");
  expect(String(sPolynomial("-2x + 1", "3y"))).toBe("-3*y");
});

test("Algorithm 8.10 ends with a list that is stable by R", () => {
  const random = seededRandom(8);
  for (let trial = 0; trial < 40; trial++) {
    const { polynomials } = rCompletion([1, 2, 3].map(() => randomPolynomial(random, options)));
    const texts = polynomials.map(String);
    polynomials.forEach((g, j) => {
      for (const f of polynomials.slice(0, j)) expect(texts).toContain(String(rPolynomial(f, g)));
    });
  }
});

describe("Algorithm 8.12", () => {
  test("adds R-polynomials from the start", () => {
    expect(buchberger(["2x", "3y"]).polynomials.map(String)).toEqual(["2*x", "3*y", "x*y"]);
  });

  test("can keep every R-polynomial", () => {
    const generators = ["x*y - 1", "y^2 - 1"];
    const { polynomials } = buchberger(generators, { everyR: true });
    expect(polynomials.map(String)).toContain("x*y^2 - x");
    expect(isGroebnerBasis(polynomials, "Z")).toBe(true);
    expect(buchberger(generators).polynomials).toHaveLength(3);
  });

  test.each(["Z", "Q"])("agrees with groebnerBasis over %s", (ring) => {
    const random = seededRandom(12);
    for (let trial = 0; trial < 40; trial++) {
      const generators = [1, 2].map(() => randomPolynomial(random, options, { size: 4 }));
      const { polynomials, steps } = buchberger(generators, { ring });
      const basis = groebnerBasis(generators, { ring });
      const { length } = polynomials;
      expect(steps.filter(({ kind }) => kind === "S")).toHaveLength(
        Math.abs((length * (length - 1)) / 2),
      );
      for (const f of polynomials) expect(basis.contains(f)).toBe(true);
      for (const f of basis.polynomials) {
        expect(multivariateDivision(f, polynomials, { ring }).remainder.isZero()).toBe(true);
      }
    }
  });
});
