import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gcdOfAll } from "../../kernel-lib/algebra/integers/gcd.js";
import { determinantOf, rankOf } from "../../kernel-lib/algebra/matrices/elimination.js";
import { hermiteBasis, hermiteForm } from "../../kernel-lib/algebra/matrices/hermite.js";
import { kernelBasis } from "../../kernel-lib/algebra/matrices/kernel.js";
import {
  applyMatrix,
  isZeroVector,
  multiplyMatrices,
} from "../../kernel-lib/algebra/matrices/matrix.js";
import { readMatrix, readVector } from "../../kernel-lib/algebra/matrices/read-matrix.js";
import { smithForm } from "../../kernel-lib/algebra/matrices/smith.js";
import { solveOverIntegers, solveOverRationals } from "../../kernel-lib/algebra/matrices/solve.js";
import { clearDenominators } from "../../kernel-lib/algebra/ratio.js";
import { determinant, fraction, matrixRank, seededRandom } from "../../kernel-lib/index.js";
import { holds } from "./support.js";

const entries = fc.oneof(fc.constant(0n), fc.bigInt(-2n, 2n), fc.bigInt(-30n, 30n));
const exactly = (length, items) => fc.array(items, { minLength: length, maxLength: length });
const sizes = fc.integer({ min: 1, max: 4 });
const squares = sizes.chain((n) => exactly(n, exactly(n, entries)));
const matrices = fc.tuple(sizes, sizes).chain(([m, n]) => exactly(m, exactly(n, entries)));
const systems = matrices.chain((A) => fc.tuple(fc.constant(A), exactly(A.length, entries)));

function laplace([first, ...rest]) {
  if (!first) return 1n;
  const minor = (j) => laplace(rest.map((row) => row.toSpliced(j, 1)));
  return first.reduce((sum, entry, j) => sum + (j % 2 ? -entry : entry) * minor(j), 0n);
}

function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((s) => [item, ...s]));
}

/** The gcds of the minors of each order from 1 to the rank. */
function divisors(A) {
  const minors = (order) =>
    subsets(A, order).flatMap((rows) =>
      subsets([...A[0].keys()], order).map((js) => laplace(rows.map((r) => js.map((j) => r[j])))),
    );
  return A.map((_, k) => gcdOfAll(minors(k + 1))).filter((divisor) => divisor !== 0n);
}

const expectUnimodular = (U) => expect(determinantOf(U) ** 2n).toBe(1n);

function expectSmithForm(A) {
  const { invariants, left, right } = smithForm(A);
  const diagonal = A.map((row, i) => row.map((_, j) => (i === j && invariants[i]) || 0n));
  expect(multiplyMatrices(multiplyMatrices(left, A), right)).toEqual(diagonal);
  [left, right].forEach(expectUnimodular);
  return invariants;
}

describe("integer linear algebra", () => {
  test("the determinant is that of Laplace's expansion", () => {
    holds(squares, (A) => determinant(A) === laplace(A));
    expect(() => determinant([[1, 2]])).toThrow("must be square, but it is 1 × 2");
  });

  test("the rank is the largest order of a minor other than 0", () => {
    holds(matrices, (A) => matrixRank(A) === divisors(A).length);
  });

  test("the Hermite form is reduced, and its transformation is unimodular", () => {
    holds(matrices, (A) => {
      const { form, transform, pivots } = hermiteForm(A);
      expect(multiplyMatrices(transform, A)).toEqual(form);
      expectUnimodular(transform);
      const leads = form.map((row) => row.findIndex((entry) => entry !== 0n));
      expect(leads).toEqual(A.map((_, i) => pivots[i] ?? -1));
      pivots.forEach((j, k) => {
        expect(j > (pivots[k - 1] ?? -1) && form[k][j] > 0n).toBe(true);
        expect(form.slice(0, k).every((row) => row[j] >= 0n && row[j] < form[k][j])).toBe(true);
      });
      expect(hermiteBasis(A.toReversed())).toEqual(form.slice(0, pivots.length));
    });
  });

  test("the Smith invariants are the quotients of the gcds of minors", () => {
    holds(matrices, (A) => {
      expect(expectSmithForm(A)).toEqual(divisors(A).map((d, k, all) => d / (all[k - 1] ?? 1n)));
    });
  });

  test("entries stay within reach on a larger matrix", () => {
    const random = seededRandom(1);
    const A = Array.from({ length: 30 }, () =>
      Array.from({ length: 30 }, () => random.bigint(-9, 9)),
    );
    const product = expectSmithForm(A).reduce((a, b) => a * b);
    expect(product ** 2n).toBe(determinant(A) ** 2n);
  });

  test("the kernel lattice holds every integer solution", () => {
    holds(matrices, (A) => {
      const kernel = kernelBasis(A);
      expect(kernel.length).toBe(A[0].length - rankOf(A));
      expect(kernel.every((x) => isZeroVector(applyMatrix(A, x)))).toBe(true);
      expect(divisors(kernel)).toEqual(kernel.map(() => 1n));
    });
    expect(kernelBasis([], 2)).toEqual([
      [1n, 0n],
      [0n, 1n],
    ]);
  });

  test("a system is solved exactly when its minors allow it", () => {
    holds(systems, ([A, b]) => {
      const [before, after] = [A, A.map((row, i) => [...row, b[i]])].map(divisors);
      const [x, q] = [solveOverIntegers(A, b), solveOverRationals(A, b)];
      expect(q !== null).toBe(before.length === after.length);
      expect(x !== null).toBe(String(before) === String(after));
      if (x) expect(applyMatrix(A, x)).toEqual(b);
      if (!q) return;
      const { numerators, denominator } = clearDenominators(q);
      expect(applyMatrix(A, numerators)).toEqual(b.map((entry) => entry * denominator));
    });
  });
});

describe("reading a matrix", () => {
  const read = (value) => readMatrix(value, "f: A");
  const expected = [
    [1n, -2n, 3n],
    [40n, 5n, -6n],
  ];

  test.each([
    "1 -2 3\n40 5 -6",
    "\ufeff 1\t−2\t3\r\n\r\n40\t+5\t–6\r\n",
    "1, -2, 3; 40, 5, -6",
    "1 -2 3;\n40 5 -6;",
    "1;-2;3\n40;5;-6",
    "1,-2,3,\n40,5,-6,",
    '"1","-2","3"\n"40","5","-6"',
    "A = [1, -2, 3; 40, 5, -6];",
    "const A = [[1n, -2n, 3n], // first\n [40n, 5n,\n -6n],\n];",
    "{{1, -2, 3}, {40, 5, -6}}",
    "[ 1 -2  3]\n[40  5 -6]",
    "np.array([[ 1., -2., 3.0], [40., 5., -6.]])",
    "matrix(ZZ, [[1, -2, 3], [40, 5, -6]])",
    "⎛ 1 − 2 3⎞\n⎝40\u00a05 −6⎠",
    "2 3\n1 -2 3\n40 5 -6\n",
    String.raw`$A = \begin{pmatrix} 1 & -2 & 3 \\ 40 & 5 & -6 \end{pmatrix}$`,
    String.raw`\left(\begin{array}{rrr}1&-2&3\\40&5&-6\\\end{array}\right)`,
  ])("takes the text %j", (text) => expect(read(text)).toEqual(expected));

  test("takes arrays and mathjs matrices", async () => {
    const math = await import("mathjs");
    const rows = [
      [1, -2, 3],
      [40, 5, -6],
    ];
    for (const A of [
      rows,
      ["1 -2 3", "40 5 -6"],
      rows.map((row) => Int32Array.from(row)),
      rows.map((row) => row.map((entry) => fraction(entry))),
      math.matrix(rows),
      math.sparse(rows),
      math.bignumber(math.matrix(rows)),
      math.fraction(math.matrix(rows)),
    ]) {
      expect(read(A)).toEqual(expected);
    }
    expect(read([1, -2, 3])).toEqual([expected[0]]);
    expect(read(`${10n ** 30n} 1`)).toEqual([[10n ** 30n, 1n]]);
  });

  test.each([
    [[[1, 2], [3]], "f: A, row 2 has 1 entry, but row 1 has 2."],
    ["1 2 3\n4 5", "row 2 has 2 entries, but row 1 has 3"],
    [
      [
        [1, 2],
        [0.5, 1],
      ],
      "row 2, column 1 must be an integer, but it is 0.5. Multiply the row",
    ],
    [[[fraction(1, 3)]], "row 1, column 1 must be an integer, but it is 1/3"],
    ["1 2; 3 1/2", 'row 2, column 2 must be an integer, but it is "1/2"'],
    ["1,5 2\n3,5 4", 'row 1, column 1 must be an integer, but it is "1,5"'],
    ["1,5;2\n3;4", 'row 1, column 1 must be an integer, but it is "1.5"'],
    ["1,,2", "row 1, column 2 must be an integer, but it is missing"],
    ["1 x", 'row 1, column 2 must be an integer, but it is "x"'],
    [[[1, 2], 3], "row 2 must be an array of integers"],
    [[[2 ** 60]], "past 2^53"],
    [[], "must be a matrix"],
    [[[]], "must be a matrix"],
    [" ", "must be a matrix"],
    [undefined, "but it is missing"],
  ])("refuses %j", (value, message) => expect(() => read(value)).toThrow(message));

  test("reads a vector as a row or as a column", () => {
    for (const b of [[1, -2], [[1], [-2]], "1 −2", "1\n-2", "(1, -2)"]) {
      expect(readVector(b, "f: b")).toEqual([1n, -2n]);
    }
    expect(() => readVector(expected, "f: b")).toThrow("must be a vector");
    expect(() => readVector([1], "f: b", { length: 2, reason: "one for each row" })).toThrow(
      "f: b must have 2 entries, one for each row, but it has 1.",
    );
  });

  test("gives a rectangle or its own error on any text", () => {
    const pieces = fc.constantFrom(..."0123-−+ \t\n,;[](){}&./#xn=\\", "\\\\", "\\begin{pmatrix}");
    const texts = fc.array(pieces, { maxLength: 14 }).map((parts) => parts.join(""));
    const isHandled = (text) => {
      try {
        const A = read(text);
        return A.length > 0 && A.every((row) => row.length === A[0].length && row.length > 0);
      } catch (error) {
        return error.message.startsWith("f: A");
      }
    };
    fc.assert(fc.property(texts, isHandled), { seed: 1, numRuns: 3000 });
  });
});
