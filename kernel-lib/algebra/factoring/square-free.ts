import {
  derivative,
  exactQuotient,
  type IntegerPolynomial,
  primitiveGcd,
  subtract,
} from "../integer-polynomials.js";
import { type FieldPolynomial, fromIntegers, gcd, monic } from "./prime-field.js";

/** Few polynomials gain a repeated factor modulo a prime this large. */
const TEST_PRIME = 100003;

/** f modulo p, made monic, if it keeps its degree there and has no repeated factor. */
export function squareFreeImage(f: IntegerPolynomial, p: number): FieldPolynomial | undefined {
  const image = fromIntegers(f, p);
  if (image.length < f.length) return undefined;
  return gcd(image, fromIntegers(derivative(f), p), p).length === 1 ? monic(image, p) : undefined;
}

/** Coprime square-free parts, with the exponents that make their product a primitive f (Yun, 1976). */
export function squareFreeParts(f: IntegerPolynomial): [IntegerPolynomial, number][] {
  if (f.length === 1) return [];
  if (squareFreeImage(f, TEST_PRIME)) return [[f, 1]];
  const parts: [IntegerPolynomial, number][] = [];
  let [rest, weighted] = [f, derivative(f)];
  for (let multiplicity = 0; rest.length > 1; multiplicity++) {
    const common = primitiveGcd(rest, weighted);
    if (multiplicity > 0 && common.length > 1) parts.push([common, multiplicity]);
    rest = exactQuotient(rest, common)!;
    weighted = subtract(exactQuotient(weighted, common)!, derivative(rest));
  }
  return parts;
}
