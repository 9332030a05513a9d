// Factoring a monic square-free polynomial modulo an odd prime (Cantor and Zassenhaus, 1981).
import { randomSource } from "../random.js";
import {
  accumulate,
  combination,
  divide,
  divideInPlace,
  type FieldPolynomial,
  gcd,
  normalize,
  powerModulo,
  subtract,
} from "./prime-field.js";

/** The product of all the irreducible factors of one degree. */
export interface DegreePart {
  degree: number;
  product: FieldPolynomial;
}

const ONE = Float64Array.of(1);
const X = Float64Array.of(0, 1);

/** g, Xˢg, X²ˢg… modulo f, for the `stride` s: as many as the degree of f, and each that long. */
function shifts(g: FieldPolynomial, stride: number, f: FieldPolynomial, p: number): Float64Array[] {
  const degree = f.length - 1;
  const rows: Float64Array[] = [new Float64Array(degree)];
  rows[0].set(g);
  while (rows.length < degree) {
    const row = new Float64Array(degree + stride);
    row.set(rows[rows.length - 1], stride);
    divideInPlace(row, row.length, f, degree, p);
    normalize(row, p, degree);
    rows.push(row.slice(0, degree));
  }
  return rows;
}

/** The map h ↦ hᵖ modulo f. It is linear, so the images of the powers of X give it. */
function frobenius(f: FieldPolynomial, p: number): (h: FieldPolynomial) => FieldPolynomial {
  let rows: Float64Array[];
  if (3 * p < f.length) {
    rows = shifts(ONE, p, f, p);
  } else {
    const timesImage = shifts(powerModulo(X, p, f, p), 1, f, p);
    rows = [new Float64Array(f.length - 1).fill(1, 0, 1)];
    while (rows.length < f.length - 1) rows.push(combination(timesImage, rows.at(-1)!, p));
  }
  return (h) => normalize(combination(rows, h, p), p);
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
      const squares = gcd(piece, subtract(character, ONE, p), p);
      return [squares, divide(piece, squares, p).quotient].filter((part) => part.length > 1);
    });
  }
  return pieces;
}
