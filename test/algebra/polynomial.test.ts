import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { kroneckerProduct, pack, unpack } from "../../kernel-lib/algebra/kronecker.js";
import { reduceLattice } from "../../kernel-lib/algebra/lattice-reduction.js";
import {
  binomial,
  factorial,
  fraction,
  Polynomial,
  polynomial,
  truncatedExponential,
} from "../../kernel-lib/index.js";
import { fractions, holds, polynomials } from "./support.js";

const same = (f, g) => expect(String(f)).toBe(String(g));

describe("Kronecker substitution", () => {
  const extremes = fc.constantFrom(0n, 255n, -255n, -256n, 2n ** 64n - 1n, 1n - 2n ** 64n);
  const lists = fc.array(fc.oneof(extremes, fc.bigInt(-999n, 999n)), {
    minLength: 1,
    maxLength: 40,
    size: "max",
  });

  test("gives the schoolbook product, cut or padded to any length", () => {
    holds(lists, lists, fc.nat(90), fc.boolean(), (a, other, length, isSquare) => {
      const b = isSquare ? a : other;
      const term = (_, k) => a.reduce((sum, c, i) => sum + c * (b[k - i] ?? 0n), 0n);
      expect(kroneckerProduct(a, b, length)).toEqual(Array.from({ length }, term));
      expect(kroneckerProduct(a, b)).toEqual(Array.from({ length: a.length + b.length - 1 }, term));
    });
  });

  test("goes by halves when one integer would be too long", () => {
    const huge = 1n << (2n ** 26n);
    const product = kroneckerProduct([1n, 2n, -3n, huge, 5n], [3n, 0n, 0n, 0n], 6);
    expect(product[3] === 3n * huge).toBe(true);
    expect(product.with(3, 0n)).toEqual([3n, 6n, -9n, 0n, 15n, 0n]);
  });

  test("unpacks what it packs", () => {
    holds(lists, (a) => void expect(unpack(pack(a, 65), 65, a.length)).toEqual(a));
  });
});

describe("arithmetic", () => {
  test("each operation commutes with evaluation", () => {
    holds(polynomials(30), polynomials(20), fractions, (f, g, x) => {
      const at = (h, point = x) =>
        h.coefficients.reduceRight((sum, c) => sum.mul(point).add(c), fraction(0));
      same(f.evaluate(x), at(f));
      for (const method of ["add", "sub", "mul"]) same(at(f[method](g)), at(f)[method](at(g)));
      same(at(g.pow(3)), at(g).pow(3));
      same(at(f.shift("2/3")), at(f, x.add("2/3")));
    });
  });

  test("the chain rule", () => {
    holds(polynomials(), polynomials(4), (f, g) => {
      same(f.compose(g).derivative(), f.derivative().compose(g).mul(g.derivative()));
    });
  });

  test("division leaves a remainder of lower degree", () => {
    holds(polynomials(10), polynomials(), (f, g) => {
      fc.pre(!g.isZero());
      const { quotient, remainder } = f.divide(g);
      same(quotient.mul(g).add(remainder), f);
      expect(remainder.degree).toBeLessThan(g.degree);
    });
  });

  test("the gcd is that of Euclid's algorithm", () => {
    const euclid = (f, g) => (g.isZero() ? f.monic() : euclid(g, f.divide(g).remainder));
    holds(polynomials(5), polynomials(5), polynomials(4), (f, g, common) => {
      same(f.mul(common).gcd(g.mul(common)), euclid(f.mul(common), g.mul(common)));
    });
  });

  test("long denominators that divide one another, or do not", () => {
    const f = truncatedExponential(150);
    same(f.primitivePart(), f.mul(factorial(150)));
    const g = f.add("X^100/151");
    same(g.primitivePart(), g.mul(factorial(151)));
  });

  test("large cases", () => {
    expect(polynomial("X + 1").pow(1000).coefficient(500).numerator).toBe(binomial(1000, 500));
    same(
      polynomial("(X + 3)^200 (X - 1)^100").gcd("(X + 3)^150 (2X + 1)^120"),
      polynomial("(X + 3)^150"),
    );
    same(polynomial("X^50000 - 1").mul("X^50000 + 1"), "X^100000 - 1");
  });
});

test("coefficients, degrees and variables", () => {
  const f = polynomial([1n, "1/2", 0.25, fraction(0), 0]);
  expect([String(f), f.degree, String(f.coefficient(9)), String(f.primitivePart())]).toEqual([
    "1/4*X^2 + 1/2*X + 1",
    2,
    "0",
    "X^2 + 2*X + 4",
  ]);
  expect([polynomial([]).degree, polynomial(7).degree]).toEqual([-Infinity, 0]);
  same(polynomial(2).mul("t").add([0, 1]), "3*t");
  same(polynomial("X").add("x"), "2*X");
  same(polynomial("X^2").compose("t + 1"), "t^2 + 2*t + 1");
});

test("lattice reduction finds a short vector, and keeps the determinant", () => {
  const { basis, determinants } = reduceLattice([
    [1n, 0n, 0n, 100000n],
    [0n, 1n, 0n, 161803n],
    [0n, 0n, 1n, 261803n],
  ]);
  expect(basis[0].map((entry) => entry * basis[0][0])).toEqual([1n, 1n, -1n, 0n]);
  expect(determinants[3]).toBe(1n + 100000n ** 2n + 161803n ** 2n + 261803n ** 2n);
});

test.each([
  [() => polynomial(), "polynomial: source must be a polynomial"],
  [() => polynomial([1, null]), "polynomial: source[1] must be a number"],
  [() => polynomial([2 ** 60]), "bigint"],
  [() => polynomial("X").add("y"), "a polynomial in X"],
  [() => polynomial("X").divide(0), "other than 0"],
  [() => polynomial("X").pow(-1), "at least 0"],
  [() => polynomial("X^2").pow(60000), "degree 120000, and the limit is 100000"],
  [() => polynomial("X + 1").pow(90000), "128 MB"],
  [() => polynomial("X^90000").shift(1), "128 MB"],
  [() => new Polynomial("X"), "without new"],
])("refuses %s", (call, message) => expect(call).toThrow(message));
