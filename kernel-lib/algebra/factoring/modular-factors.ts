// Factoring a monic square-free polynomial modulo an odd prime (Cantor and Zassenhaus, 1981).
import { randomSource } from "../random.js";
import {
  accumulate,
  divide,
  type FieldPolynomial,
  gcd,
  multiply,
  normalize,
  powerModulo,
  subtract,
} from "./prime-field.js";

/** The product of all the irreducible factors of one degree. */
export interface DegreePart {
  degree: number;
  product: FieldPolynomial;
}

const X = Float64Array.of(0, 1);

/** The map h ↦ hᵖ modulo f. It is linear, so the images of the powers of X give it. */
function frobenius(f: FieldPolynomial, p: number): (h: FieldPolynomial) => FieldPolynomial {
  const degree = f.length - 1;
  const image = powerModulo(X, p, f, p);
  const rows: FieldPolynomial[] = [Float64Array.of(1)];
  while (rows.length < degree) {
    rows.push(divide(multiply(image, rows[rows.length - 1], p), f, p).remainder.slice());
  }
  return (h) => {
    const sum = new Float64Array(degree);
    for (let k = 0; k < h.length; k++) accumulate(sum, rows[k], h[k]);
    return normalize(sum, p);
  };
}

/** Uses that X^(p^d) − X is the product of the irreducibles whose degree divides d. */
export function splitByDegree(f: FieldPolynomial, p: number, onStep: () => void): DegreePart[] {
  const raise = frobenius(f, p);
  const parts: DegreePart[] = [];
  let rest = f;
  for (let degree = 1, power: FieldPolynomial = X; 2 * degree < rest.length; degree++) {
    onStep();
    power = raise(power);
    const product = gcd(rest, subtract(power, X, p), p);
    if (product.length === 1) continue;
    parts.push({ degree, product });
    rest = divide(rest, product, p).quotient;
  }
  return rest.length > 1 ? [...parts, { degree: rest.length - 1, product: rest }] : parts;
}

/** The trace of a random element is a square modulo about half of the factors, which parts them. */
export function splitEqualDegree(
  { degree, product }: DegreePart,
  p: number,
  onStep: () => void,
): FieldPolynomial[] {
  const isIrreducible = (piece: FieldPolynomial): boolean => piece.length === degree + 1;
  if (isIrreducible(product)) return [product];
  const random = randomSource(p);
  const raise = frobenius(product, p);
  let pieces = [product];
  while (!pieces.every(isIrreducible)) {
    onStep();
    const sum = product.slice(1).map(() => random.integer(0, p - 1));
    let conjugate: FieldPolynomial = sum.slice();
    for (let k = 1; k < degree; k++) accumulate(sum, (conjugate = raise(conjugate)), 1);
    const trace = normalize(sum, p);
    pieces = pieces.flatMap((piece) => {
      if (isIrreducible(piece)) return [piece];
      const character = powerModulo(divide(trace, piece, p).remainder, (p - 1) / 2, piece, p);
      const squares = gcd(piece, subtract(character, Float64Array.of(1), p), p);
      return [squares, divide(piece, squares, p).quotient].filter((part) => part.length > 1);
    });
  }
  return pieces;
}
