import fc from "fast-check";
import { fraction, polynomial } from "../../kernel-lib/index.js";

/** Asserts a property, given last, on seeded values of the arbitraries before it. */
export function holds(...parts) {
  fc.assert(fc.property(...parts), { seed: 2, numRuns: 150 });
}

const integers = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(10n ** 25n), 10n ** 25n));

export const fractions = fc
  .tuple(integers, fc.oneof(fc.constant(1n), fc.bigInt(1n, 60n)))
  .map(([numerator, denominator]) => fraction(numerator, denominator));

export const polynomials = (maxLength = 7) =>
  fc.array(fractions, { maxLength, size: "max" }).map(polynomial);

export const bundle = (value) => value[Symbol.for("Jupyter.display")]();
