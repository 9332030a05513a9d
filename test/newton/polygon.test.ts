import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bouts,
  bouts_pente,
  degre_facteurs_irreduc,
  dumasDegrees,
  exponentialPolygon,
  factor,
  isEisenstein,
  pentes,
  polygone_newton,
  polynomial,
  primeFactors,
  proveIrreducible,
  truncatedExponential,
} from "../../kernel-lib/index.js";
import { bundle, holds, polynomials } from "../algebra/support.js";
import reference from "../reference/newton.json";

const primes = fc.constantFrom(2, 3, 5);
const smooth = fc.constantFrom(0, 0, 1, -1, 2, 3, -4, 6, 9, 12, -18, 25);
const smoothPolynomials = fc
  .array(smooth, { minLength: 2, maxLength: 6 })
  .map(polynomial)
  .filter((f) => f.degree > 0);

test.each(reference.cases)("agrees with PARI/GP on $name", ({ polynomial: f, p, ...expected }) => {
  const polygon = polygone_newton(f, p);
  expect(String(polynomial(f))).toBe(f);
  expect(polygon).toStrictEqual(expected.vertices);
  expect(pentes(polygon).map(String)).toEqual(expected.slopes);
  expect(bouts(polygon)).toEqual(expected.ends);
  expect(expected.slopes.map((slope) => bouts_pente(polygon, slope))).toEqual(expected.ends);
  expect(dumasDegrees(f, p)).toEqual(expect.arrayContaining(expected.factorDegrees));
  if (expected.possibleDegrees === null) return;
  expect(degre_facteurs_irreduc(pentes(polygon), bouts(polygon))).toEqual(expected.possibleDegrees);
  expect(dumasDegrees(f, BigInt(p))).toEqual(expected.possibleDegrees);
});

test("the product rule: the ends of each slope add", () => {
  holds(polynomials(), polynomials(), primes, (f, g, p) => {
    fc.pre(!f.isZero() && !g.isZero());
    const polygons = [f, g, f.mul(g)].map((u) => polygone_newton(u, p));
    for (const slope of polygons.flatMap(pentes)) {
      const [a, b, product] = polygons.map((polygon) => bouts_pente(polygon, slope));
      expect(product).toEqual([a[0] + b[0], a[1] + b[1]]);
    }
  });
});

test("the factor X counts when the constant term is 0", () => {
  const polygon = polygone_newton("X^5 + 2X^2", 2);
  expect(degre_facteurs_irreduc(pentes(polygon), bouts(polygon))).toEqual([1, 3]);
  expect(dumasDegrees("X^5 + 2X^2", 2)).toEqual([1, 2, 3, 4, 5]);
});

test("Eisenstein's criterion needs each of its conditions", () => {
  const texts = [
    "X^3 + 4X + 2",
    "X + 2/3",
    "2X^3 + 4X + 2",
    "X^3 + X + 2",
    "X^3 + 4",
    "X^3 + 2X",
    "2",
    "0",
  ];
  expect(texts.filter((f) => isEisenstein(f, 2))).toEqual(texts.slice(0, 2));
});

describe("truncated exponentials", () => {
  test("the digits of n give the polygon", () => {
    for (const n of [...Array(70).keys(), 625, 2000]) {
      const f = truncatedExponential(n);
      for (const p of [2, 3, 5, 7, 67])
        expect(polygone_newton(f, p)).toEqual(exponentialPolygon(n, p));
    }
  });

  test("the primes of n prove irreducibility, and one is enough only for a prime power", () => {
    for (let n = 2; n <= 70; n++) {
      const [f, divisors] = [truncatedExponential(n), primeFactors(n).map(({ prime }) => prime)];
      expect(dumasDegrees(f, divisors)).toEqual([n]);
      expect(divisors.some((p) => dumasDegrees(f, p).length === 1)).toBe(divisors.length === 1);
      expect(proveIrreducible(f).verdict).toBe("irreducible");
    }
  });
});

describe("proveIrreducible", () => {
  test("never contradicts factor, and each step can be checked", () => {
    const verdicts = new Set();
    holds(smoothPolynomials, fc.oneof(fc.constant(1), smoothPolynomials), (g, h) => {
      const f = g.mul(h);
      const { verdict, steps, possibleDegrees, root } = proveIrreducible(f, { maxShift: 3 });
      const degrees = factor(f).factors.map(({ factor }) => factor.degree);
      verdicts.add(verdict);
      expect(possibleDegrees).toEqual(expect.arrayContaining(degrees));
      if (verdict === "irreducible") expect(degrees).toEqual([f.degree]);
      if (verdict === "reducible") expect(f.degree > 1 && f.evaluate(root).isZero()).toBe(true);
      for (const { shift, prime, allowed } of steps)
        expect(dumasDegrees(f.shift(shift), prime)).toEqual(allowed);
    });
    expect(verdicts.size).toBe(3);
  });

  test("finds the shift for a cyclotomic polynomial", () => {
    const f = Array(101).fill(1);
    expect(proveIrreducible(f).steps).toMatchObject([{ shift: 1, prime: 101n, remaining: [100] }]);
    expect(proveIrreducible(f, { maxShift: 0 }).verdict).toBe("undecided");
  });

  test.each([
    ["25X^8 - 3X^3 + 15X^2 + 45", /2, 6, 8 .*3, 5, 8 .*Irreducible/s],
    ["X^4 + 4", /Undecided.*−10 to 10.*degree 2\./],
    ["X^3 + 8", /Reducible.*-2 is a root/],
    ["X", /Irreducible/],
  ])("shows its reasoning on %s", (f, text) => {
    expect(bundle(proveIrreducible(f))["text/plain"]).toMatch(text);
  });
});

test.each([
  [
    () => polygone_newton("0", 2),
    "polygone_newton: f is the zero polynomial, which has no Newton polygon.",
  ],
  [
    () => polygone_newton("X + 1", 91),
    "polygone_newton: p must be a prime, but it is 91. It is divisible by 7.",
  ],
  [() => polygone_newton(5, "X + 1"), "p must be an integer"],
  [() => polygone_newton("X +* 1", 2), "polygone_newton: f, column 4"],
  [() => degre_facteurs_irreduc([[0, 3]], ["1/3"]), "pentes[0] must be a number"],
  [() => degre_facteurs_irreduc(["1/3"], []), "bouts must have 1 item"],
  [() => degre_facteurs_irreduc(["1/3"], [[0, 4]]), "positive multiple of 3"],
  [() => degre_facteurs_irreduc([0], [[0, 1e12]]), "the limit is 1000000"],
  [() => truncatedExponential(1e6), "exponentialPolygon(n, p)"],
  [() => proveIrreducible("7"), "of degree at least 1"],
  [() => proveIrreducible("X^6000 + 1", { maxShift: 1 }), "Shifts stop at degree 5000"],
])("refuses %s", (call, message) => expect(call).toThrow(message));
