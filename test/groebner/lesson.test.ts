// What the prose of lesson 10 states, and no cell of it prints.
import { expect, test } from "vitest";
import {
  buchberger,
  gcd,
  groebnerBasis,
  isPrime,
  polynomial,
  rPolynomial,
  sPolynomial,
} from "../../kernel-lib/index.js";
import { isGroebnerBasis } from "./support.js";

const [f, g] = ["4xy + x", "3x^2 + y"].map(polynomial);

test("the pairs worked by hand", () => {
  expect(String(sPolynomial("xy - 1", "x - y"))).toBe("y^2 - 1");
  expect(sPolynomial(f, g).equals(f.mul("3x").sub(g.mul("4y")))).toBe(true);
  expect(rPolynomial(f, g).equals(f.mul("x").sub(g.mul("y")))).toBe(true);
  expect(String(sPolynomial("2x", "3y"))).toBe("0");
  expect(buchberger([f, g]).polynomials).toHaveLength(4);
});

test("the remainder of x⁵y⁵ leads with −x⁵, on a square marked mod 3", () => {
  const basis = groebnerBasis([f, g]);
  expect(String(basis.reduce("x^5 y^5").leadingTerm)).toBe("-x^5");
  expect(basis.modulus("x^5")).toBe(3n);
});

test("x + 3, y + 3, 8 is a strong basis, of an ideal that has x − 5", () => {
  const options = { variables: ["x", "y"] };
  const list = ["x + 3", "y + 3", "8"].map((text) => polynomial(text, options));
  expect(isGroebnerBasis(list, "Z")).toBe(true);
  expect(groebnerBasis(list).contains("x - 5")).toBe(true);
});

test("the curve has an equation in x and y", () => {
  const { polynomials } = groebnerBasis(["x = t^2 - 1", "y = t^3 - t"], {
    order: { eliminate: 1 },
  });
  expect(String(polynomials[0])).toBe("x^3 + x^2 - y^2");
});

test("the pattern fails at a number of 52 digits", () => {
  const [constant, line] = groebnerBasis(["x^17 + 9", "(x + 1)^17 + 9"]).polynomials;
  const [N, c] = [constant, line].map((h) => h.coefficient([0]).numerator);
  const n = N - c;
  expect([isPrime(N), 0n < c && c < N, String(n).length]).toEqual([true, true, 52]);
  expect(gcd(n ** 17n + 9n, (n + 1n) ** 17n + 9n)).toBe(N);
});
