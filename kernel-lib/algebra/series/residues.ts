// ℚ(x)[y] modulo P: where F, its powers and its derivatives are vectors on the basis 1, y, y²….
import { withProgress } from "../../display/progress.js";
import {
  add,
  derivative,
  type IntegerPolynomial,
  multiply,
  scale,
  subtract,
} from "../integer-polynomials.js";
import { firstDependency, TooLarge, withoutCommonFactor } from "./dependency.js";
import { type Bivariate, derivativeInY } from "./newton.js";

/** (n₀ + n₁y + n₂y² + ⋯)/denominator, in lowest terms, of a degree in y below that of P. */
export interface Residue {
  numerators: Bivariate;
  denominator: IntegerPolynomial;
}

export const UNIT: Residue = { numerators: [[1n]], denominator: [1n] };

/** The length of the numerators, over all the powers of y, past which work is refused. */
const MAX_COEFFICIENTS = 6000;

function product(A: Bivariate, B: Bivariate): bigint[][] {
  const result = Array.from({ length: A.length + B.length - 1 }, (): bigint[] => []);
  A.forEach((a, i) => B.forEach((b, j) => (result[i + j] = add(result[i + j], multiply(a, b)))));
  return result;
}

/** The remainder of A/denominator by P. */
export function residue(A: Bivariate, denominator: IntegerPolynomial, P: Bivariate): Residue {
  const lead = P[P.length - 1];
  let rest = [...A];
  while (rest.length >= P.length) {
    const offset = rest.length - P.length;
    const top = rest.pop()!;
    if (top.length === 0) continue;
    rest = rest.map((a, j) => subtract(multiply(a, lead), multiply(top, P[j - offset] ?? [])));
    denominator = multiply(denominator, lead);
  }
  if (rest.reduce((sum, a) => sum + a.length, 0) > MAX_COEFFICIENTS) throw new TooLarge();
  const sign = denominator[denominator.length - 1] < 0n ? -1n : 1n;
  const [bottom, ...numerators] = withoutCommonFactor(
    [denominator, ...rest].map((p) => scale(p, sign)),
  );
  return { numerators, denominator: bottom };
}

export function squareResidue({ numerators, denominator }: Residue, P: Bivariate): Residue {
  return residue(product(numerators, numerators), multiply(denominator, denominator), P);
}

/** F′ = −P_x/P_y, from uP + vP_y + wP_x = 0. `undefined` if P and P_y have a common factor. */
export function firstDerivative(P: Bivariate, onWork: () => void): Residue | undefined {
  const degree = P.length - 1;
  const multiples = (A: Bivariate): Bivariate[] =>
    Array.from({ length: degree }, (_, k) => [...new Array<bigint[]>(k).fill([]), ...A]);
  const columns = [...multiples(P), ...multiples(derivativeInY(P)), P.map(derivative)];
  const weights = firstDependency(columns, onWork)!;
  if (weights.length < columns.length) return undefined;
  return residue(weights.slice(degree, -1), weights[2 * degree], P);
}

/** The chain rule: Q(x, F)′ = Q_x + Q_y·F′. */
export function nextDerivative(Q: Residue, first: Residue, P: Bivariate): Residue {
  const { numerators: N, denominator: D } = Q;
  const inX = N.map((n) => subtract(multiply(derivative(n), D), multiply(n, derivative(D))));
  const [left, right] = [
    product(inX, [first.denominator]),
    product(product(derivativeInY(N), first.numerators), [D]),
  ];
  const length = Math.max(left.length, right.length);
  const sum = Array.from({ length }, (_, j) => add(left[j] ?? [], right[j] ?? []));
  return residue(sum, multiply(multiply(D, D), first.denominator), P);
}

/** Coprime polynomials λⱼ with Σ λⱼ·residues[j] = 0, or `undefined` if there are none. */
export function relationAmong(
  residues: readonly Residue[],
  onWork: () => void,
): bigint[][] | undefined {
  const weights = firstDependency(
    residues.map(({ numerators }) => numerators),
    onWork,
  );
  return (
    weights && withoutCommonFactor(weights.map((w, j) => multiply(w, residues[j].denominator)))
  );
}

/** Runs a derivation with a line of progress, and names the limit if it is passed. */
export function deriving<T>(
  P: Bivariate,
  maxDegree: number,
  place: string,
  work: (onWork: () => void) => T,
): T {
  const degree = P.length - 1;
  if (degree > maxDegree) {
    throw new RangeError(
      `${place} has degree ${degree} in its unknown, and the limit is ${maxDegree}.`,
    );
  }
  try {
    return withProgress("Eliminating", undefined, (bar) => work(() => bar.advance(0)));
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    throw new RangeError(
      `${place} is too large: the linear algebra on it would take minutes. ` +
        "algebraicSeries still gives its terms, by Newton's iteration.",
      { cause: error },
    );
  }
}
