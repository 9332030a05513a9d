import { type PolynomialLike, primitiveIntegers, readPolynomial } from "../algebra/polynomial.js";
import { outOfRange, readCount, readOptions } from "../arguments/read.js";
import { showAs } from "../display/displayable.js";
import { withProgress } from "../display/progress.js";
import { explainProof } from "./figures/proof-text.js";
import { type IrreducibilityProof, searchProof } from "./proof-search.js";

const MAX_SHIFT = 1000;
/** f(X + 1) has coefficients of about as many bits as its degree. */
const MAX_SHIFTED_DEGREE = 5000;

/**
 * Looks for Newton polygons of f(X + c) that together leave no degree for a proper factor. It tries
 * |c| up to `maxShift`: by default 10, but 1 past degree 500, and no shift past degree 5000.
 *
 * @example
 * ```ts
 * const { verdict, steps } = proveIrreducible("X^4 + 1");
 * verdict; // => "irreducible"
 * [steps[0].shift, steps[0].prime]; // => [1, 2n]
 * proveIrreducible("X^4 + 4").verdict; // => "undecided"
 * ```
 */
export function proveIrreducible(
  f: PolynomialLike,
  options?: { maxShift?: number },
): IrreducibilityProof {
  const given = readPolynomial(f, "proveIrreducible: f");
  if (given.degree < 1) {
    const advice = "A constant is neither irreducible nor reducible.";
    throw outOfRange("proveIrreducible: f", "of degree at least 1", given, advice);
  }
  const limit = given.degree > MAX_SHIFTED_DEGREE ? 0 : MAX_SHIFT;
  const usual = Math.min(limit, given.degree > 500 ? 1 : 10);
  const read = readOptions(options, "proveIrreducible: options", ["maxShift"]);
  const advice = limit === 0 ? `Shifts stop at degree ${MAX_SHIFTED_DEGREE}.` : undefined;
  const maxShift = readCount(read.maxShift ?? usual, "proveIrreducible: maxShift", limit, advice);
  const proof = withProgress("Trying Newton polygons", undefined, (bar) =>
    searchProof(primitiveIntegers(given), maxShift, bar),
  );
  return showAs(proof, () => explainProof(given, proof, maxShift));
}
