import fc from "fast-check";
import { expect, test } from "vitest";
import { logarithmicDerivativeBits } from "../../kernel-lib/algebra/factoring/knapsack.js";
import { primitiveIntegers } from "../../kernel-lib/algebra/polynomial.js";
import { factor, polynomial, truncatedExponential } from "../../kernel-lib/index.js";
import reference from "../reference/newton.json";
import { bundle, fractions, holds, polynomials } from "./support.js";

/** The degrees of the factors, once it is checked that they multiply back to f. */
function degrees(f) {
  const { unit, factors } = factor(f);
  const product = factors.reduce(
    (g, { factor, multiplicity }) => factor.pow(multiplicity).mul(g),
    unit,
  );
  expect(polynomial(f).equals(product)).toBe(true);
  return factors.flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor.degree));
}

/** Irreducible, yet with factors of degree at most 2 modulo every prime. */
function swinnertonDyer(primes) {
  return primes.reduce((f, p) => {
    const step = ([a, b], c) => [a.mul("X").add(b.mul(p)).add(c), b.mul("X").add(a)];
    const [a, b] = f.coefficients.reduceRight(step, [polynomial(0), polynomial(0)]);
    return a.pow(2).sub(b.pow(2).mul(p));
  }, polynomial("X"));
}

test("finds PARI/GP's degrees on every reference case", () => {
  for (const { name, polynomial: f, factorDegrees } of reference.cases)
    expect(degrees(f), name).toEqual(factorDegrees);
});

test("recovers a product of Eisenstein polynomials, shifted and repeated", () => {
  const irreducible = fc
    .tuple(
      fc.array(fc.bigInt(-50n, 50n), { maxLength: 6 }),
      fc.constantFrom(1n, 2n, 7n, 10n ** 20n),
      fc.integer({ min: -3, max: 3 }),
    )
    .map(([middle, lead, c]) =>
      polynomial([3n, ...middle.map((a) => 3n * a), lead])
        .shift(c)
        .primitivePart(),
    );
  const parts = fc.uniqueArray(fc.tuple(irreducible, fc.constantFrom(1, 1, 1, 2, 3)), {
    selector: ([g]) => String(g),
    maxLength: 5,
  });
  holds(parts, fractions, (chosen, unit) => {
    fc.pre(!unit.isZero());
    const found = factor(
      chosen.reduce((f, [g, multiplicity]) => f.mul(g.pow(multiplicity)), polynomial(unit)),
    );
    expect(found.unit).toEqual(unit);
    expect(
      found.factors.map(({ factor, multiplicity }) => `${factor},${multiplicity}`).sort(),
    ).toEqual(chosen.map(String).sort());
  });
});

test("Xⁿ − 1 has one factor for each divisor of n, shifted or not", () => {
  for (const n of [1, 2, 12, 30, 64, 105, 120]) {
    const divisors = Array.from({ length: n }, (_, d) => d + 1).filter((d) => n % d === 0);
    expect(degrees(`X^${n} - 1`)).toHaveLength(divisors.length);
    expect(degrees(`(X + 1)^${n} - 1`)).toEqual(degrees(`X^${n} - 1`));
    expect(degrees(`(X - 1)^${n} + 1`)).toEqual(degrees(`X^${n} + 1`));
  }
  expect(factor("X^5040 - 1").factors).toHaveLength(60);
});

test("polynomials with many modular factors", () => {
  const [small, large] = [swinnertonDyer([2, 3, 5, 7, 11]), swinnertonDyer([2, 3, 5, 7, 11, 13])];
  expect(degrees(large)).toEqual([64]);
  expect(degrees(small.mul(large.shift(1)).mul(small.compose("2X - 1")))).toEqual([32, 32, 64]);
  expect(degrees(Array.from({ length: 60 }, (_, k) => `(X - ${k})`).join(""))).toEqual(
    Array(60).fill(1),
  );
  expect(degrees("X^24 - 2^12 * 3^6")).toEqual([4, 4, 4, 4, 8]);
});

test("truncated exponentials", () => {
  expect(degrees(truncatedExponential(200))).toEqual([200]);
  expect(degrees(truncatedExponential(50).mul(truncatedExponential(51)))).toEqual([50, 51]);
});

test("the bound that recombination trusts holds for true factors", () => {
  holds(polynomials(), polynomials(), (a, b) => {
    fc.pre(a.degree > 0 && !a.mul(b).coefficient(0).isZero());
    const [g, h] = [a.primitivePart(), b.primitivePart()];
    const bits = logarithmicDerivativeBits(primitiveIntegers(g.mul(h)));
    h.mul(g.derivative()).coefficients.forEach((c, j) =>
      expect(c.n < 2n ** BigInt(bits[j])).toBe(true),
    );
  });
});

test.each([
  ["-t^3 (t - 1)^2 (4t^2 + 2)/3", "-2/3 * t^3 * (t - 1)^2 * (2*t^2 + 1)"],
  ["X^2 + 1", "X^2 + 1"],
  ["1", "1"],
])("shows the factors of %s as text and LaTeX that read back", (f, text) => {
  const shown = bundle(factor(f));
  expect(shown["text/plain"]).toBe(text);
  expect(polynomial(shown["text/latex"]).equals(f)).toBe(true);
});

test("refuses 0, and a degree past the limit", () => {
  expect(() => factor("0")).toThrow("factor: f is the zero polynomial");
  expect(() => factor("X^2001 + X + 1")).toThrow("the limit is 2000");
});
