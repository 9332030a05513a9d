import { expect, test } from "vitest";
import { withEffort } from "../../kernel-lib/hilbert/effort.js";
import { withSums } from "../../kernel-lib/hilbert/engine/columns.js";
import { completeExactly } from "../../kernel-lib/hilbert/engine/completion.js";
import { completeWithIndex } from "../../kernel-lib/hilbert/engine/indexed-completion.js";
import { projectAndLift } from "../../kernel-lib/hilbert/engine/lifting.js";
import { levelOf } from "../../kernel-lib/hilbert/engine/threshold-index.js";
import { triangulatedBasis } from "../../kernel-lib/hilbert/engine/triangulation.js";
import { hilbertBasis } from "../../kernel-lib/index.js";
import { forAll, matrices } from "./support.js";

const withStep = (work, truncated = false) =>
  withEffort("test", (effort) => work({ effort, truncated, width: 8 }));
const unit = (n, j, size) => Array.from({ length: n }, (_, k) => (k === j ? size : 0));
const asSet = (vectors) => vectors.map(String).sort();

test.each([false, true])(
  "the index changes nothing in a completion (truncated: %s)",
  (truncated) => {
    forAll(matrices([1, 1], [2, 5], 25), 40, ([values]) => {
      const columns = values.map((_, j) =>
        Int32Array.from(unit(values.length, j, j === 0 ? 1 : 37 * j)),
      );
      const vectors = (sums) => {
        const longer = columns.map((column) => withSums(column, sums));
        return asSet(Array.from(longer[0], (_, i) => longer.map((column) => column[i])));
      };
      const rows = columns.map((column) => Array.from(column, BigInt));
      withStep((step) => {
        expect(vectors(completeWithIndex(columns, Int32Array.from(values), step))).toEqual(
          vectors(completeExactly(rows, values.map(BigInt), step)),
        );
      }, truncated);
    });
  },
);

test.each([2n ** 25n, 2n ** 29n, 2n ** 52n, 10n ** 30n])(
  "a coordinate times %s scales the basis",
  (scale) => {
    const lattice = (factor) => [
      [1n, 0n, 0n, 3n * factor, -5n],
      [0n, 1n, 0n, -7n * factor, 4n],
      [0n, 0n, 1n, 2n * factor, 9n],
    ];
    const basis = (factor) => withStep((step) => projectAndLift(lattice(factor), 5, step));
    const small = hilbertBasis([
      [3, -7, 2, -1, 0],
      [-5, 4, 9, 0, -1],
    ]);
    expect(asSet(basis(scale))).toEqual(asSet(small.map((x) => x.with(3, x[3] * scale))));
  },
);

test("a completion whose degrees overflow gives way", () => {
  const columns = [Int32Array.of(2 ** 28, 0), Int32Array.of(0, 1)];
  expect(
    withStep((step) => completeWithIndex(columns, Int32Array.of(1, -9), step)),
  ).toBeUndefined();
});

test.each([false, true])("triangulating agrees with lifting (truncated: %s)", (truncated) => {
  forAll(matrices([4, 4], [1, 3], 3), 60, (rows) => {
    // A cone of full dimension, with one coordinate scaled so that triangulating is chosen.
    const shift = (j) => Math.max(0, 1 - rows.reduce((sum, row) => sum + row[j], 0));
    const lattice = rows.map((row, i) =>
      [...unit(4, i, 1), ...row.map((a, j) => a + (i === 3 ? shift(j) : 0))].map(BigInt),
    );
    const scale = (vectors) => vectors.map((x) => x.with(4, x[4] * 10n ** 9n));
    const width = lattice[0].length;
    withStep((step) => {
      expect(asSet(triangulatedBasis(scale(lattice), width, step))).toEqual(
        asSet(scale(projectAndLift(lattice, width, step))),
      );
    }, truncated);
  });
});

test("levels never fall, and fit their table", () => {
  for (let entry = 1; entry < 5000; entry++)
    expect([0, 1]).toContain(levelOf(entry) - levelOf(entry - 1));
  expect(levelOf(2 ** 31 - 1)).toBeLessThan(256);
});
