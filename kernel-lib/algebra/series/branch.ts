// Brings any power series root of P(x, y) to the case that Newton's iteration solves over ℤ.
import { factor } from "../factor.js";
import { type Fraction, fractionOf } from "../fraction.js";
import { add, derivative, primitiveGcd, scale, trim } from "../integer-polynomials.js";
import { log2 } from "../integers/basics.js";
import { gcdOfAll } from "../integers/gcd.js";
import { pack } from "../kronecker.js";
import { fromIntegers } from "../polynomial.js";
import type { Bivariate } from "./newton.js";
import { type Equation, repeatedFactor } from "./read-equation.js";
import { MAX_SERIES_BITS } from "./ring.js";

/** The root is `head`, followed by the terms wₖ/unit^(2k − 1) for k ≥ 1. */
export interface Branch {
  head: Fraction[];
  /** The equation of w, which has integer terms: at (0, 0), it is 0 and its derivative in w is 1. */
  P: Bivariate;
  unit: bigint;
}

/** P without its factors x and its integer content. */
function primitive(P: Bivariate): Bivariate {
  const orders = P.filter((p) => p.length > 0).map((p) => p.findIndex((c) => c !== 0n));
  const [order, content] = [Math.min(...orders), gcdOfAll(P.flat())];
  return P.map((p) => p.slice(order).map((c) => c / content));
}

/** A multiple of P(x, c + y). */
function shift(P: Bivariate, { numerator, denominator }: Fraction): Bivariate {
  const degree = P.length - 1;
  const rows = P.map((p, j) => scale(p, denominator ** BigInt(degree - j)));
  for (let i = 0; i < degree; i++) {
    for (let j = degree - 1; j >= i; j--) rows[j] = add(rows[j], scale(rows[j + 1], numerator));
  }
  return rows.map((p, j) => scale(p, denominator ** BigInt(j)));
}

function rationalRootsAtZero(P: Bivariate): Fraction[] {
  return factor(fromIntegers(P.map((p) => p[0] ?? 0n)))
    .factors.filter(({ factor }) => factor.degree === 1)
    .map(({ factor }) => factor.coefficient(0).div(factor.coefficient(1)).neg())
    .sort((a, b) => a.compare(b));
}

/** One value of x at which the roots are distinct proves that no factor is repeated. */
function isSquareFree(P: Bivariate): boolean {
  return [1, 5, 17, 67].some((bits) => {
    const fibre = trim(P.map((p) => pack(p, bits)));
    return fibre.length === P.length && primitiveGcd(fibre, derivative(fibre)).length === 1;
  });
}

export function noSuchRoot(start: readonly Fraction[], caller: string): RangeError {
  const which = start.length > 0 ? ` that starts with ${start.join(", ")}` : "";
  return new RangeError(
    `${caller}: no power series with rational coefficients${which} solves the equation.`,
  );
}

function nextTerm(
  P: Bivariate,
  head: readonly Fraction[],
  start: readonly Fraction[],
  caller: string,
): Fraction {
  const given: Fraction | undefined = start[head.length];
  const roots = rationalRootsAtZero(P).filter((root) => !given || root.equals(given));
  if (roots.length === 1) return roots[0];
  if (roots.length === 0) throw noSuchRoot(start, caller);
  const write = (c: Fraction): string => (c.isInteger() ? String(c) : `"${c}"`);
  const choices = roots.map((root) => `{ start: [${[...head, root].map(write).join(", ")}] }`);
  throw new RangeError(
    `${caller}: the equation leaves a choice of first terms. Add ${choices.join(" or ")}.`,
  );
}

/** P(unit²·x, unit·y)/unit². */
function rescale(P: Bivariate, unit: bigint, caller: string): Bivariate {
  const exponents = P.flatMap((p, j) => p.map((c, i) => (c === 0n ? 0 : 2 * i + j)));
  if (exponents.reduce((sum, e) => sum + e) * log2(unit) > MAX_SERIES_BITS) {
    const limit = MAX_SERIES_BITS / 2 ** 23;
    throw new RangeError(
      `${caller}: clearing the denominators would pass the limit of ${limit} MB.`,
    );
  }
  return P.map((p, j) => p.map((c, i) => c && (c * unit ** BigInt(2 * i + j)) / unit ** 2n));
}

/** Finds terms one by one until the root is simple. `start` settles any choice on the way. */
export function findBranch(equation: Equation, start: readonly Fraction[], caller: string): Branch {
  const head: Fraction[] = [];
  for (let P = primitive(equation.P); ;) {
    const term = nextTerm(P, head, start, caller);
    head.push(term);
    P = primitive(shift(P, term));
    const unit = P[1][0] ?? 0n;
    if (unit !== 0n) return { head, P: rescale(P, unit, caller), unit };
    if (head.length === 1 && !isSquareFree(equation.P)) throw repeatedFactor(`${caller}: equation`);
    P = primitive(P.map((p, j) => trim([...new Array<bigint>(j).fill(0n), ...p])));
  }
}

/** The coefficients of the root, from those of w. */
export function branchTerms(
  { head, unit }: Branch,
  w: readonly bigint[],
  onTerm: () => void,
): Fraction[] {
  const terms = [...head];
  for (let k = 1, power = unit; k < w.length; k++, power *= unit * unit) {
    terms.push(fractionOf(w[k], power));
    onTerm();
  }
  return terms;
}
