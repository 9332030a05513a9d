// Newton's iteration on series over ℤ. Each step doubles the number of right terms.
import { doublings } from "../integers/basics.js";
import type { Terms } from "./products.js";
import { padded, type SeriesRing } from "./ring.js";

/** P(x, y), as the coefficients of 1, y, y²…, each a polynomial in x. */
export type Bivariate = readonly Terms[];

/** For an approximation G: P(x, G) modulo x^length, and P_y(x, G) to as many terms as G has. */
export type Tangent = (G: Terms, length: number) => { value: Terms; slope: Terms };

/** From the first terms of 1/a, up to twice as many: h + h(1 − ah). */
function refineInverse(a: Terms, h: Terms, length: number, ring: SeriesRing): bigint[] {
  const excess = ring.multiply(a, h, length).slice(h.length);
  const correction = ring.multiply(h, excess, length - h.length);
  return padded([...h, ...ring.subtract([], correction)], length);
}

/** 1/a modulo x^length, where a starts with 1 or −1. */
export function inverseTerms(
  a: Terms,
  length: number,
  ring: SeriesRing,
  onStep?: (h: Terms) => void,
): bigint[] {
  let inverse = [a[0]];
  for (const next of doublings(length)) {
    inverse = refineInverse(a, inverse, next, ring);
    onStep?.(inverse);
  }
  return inverse.slice(0, length);
}

/**
 * The root that starts with `start`, where P_y is 1 or −1. P(x, G) begins where G ends, so the
 * division needs half the precision, and the inverse of P_y is carried from step to step.
 */
export function newtonRoot(
  tangent: Tangent,
  start: bigint,
  length: number,
  ring: SeriesRing,
  onStep?: (G: Terms) => void,
): bigint[] {
  let [G, inverse]: bigint[][] = [[start], []];
  for (const next of doublings(length)) {
    const { value, slope } = tangent(G, next);
    inverse = G.length === 1 ? [slope[0]] : refineInverse(slope, inverse, G.length, ring);
    const correction = ring.multiply(value.slice(G.length), inverse, next - G.length);
    G = padded([...G, ...ring.subtract([], correction)], next);
    onStep?.(G);
  }
  return G.slice(0, length);
}

/** P(x, G) modulo x^length, by Horner's rule in G², which halves the number of long products. */
function evaluateAt(
  P: Bivariate,
  G: Terms,
  square: Terms,
  length: number,
  ring: SeriesRing,
): bigint[] {
  let sum: bigint[] = [];
  for (let j = 2 * ((P.length - 1) >> 1); j >= 0; j -= 2) {
    const pair = ring.add(P[j].slice(0, length), ring.multiply(P[j + 1] ?? [], G, length));
    sum = ring.add(ring.multiply(sum, square, length), pair);
  }
  return sum;
}

export function derivativeInY(P: Bivariate): bigint[][] {
  return P.slice(1).map((p, j) => p.map((c) => c * BigInt(j + 1)));
}

export function polynomialTangent(P: Bivariate, ring: SeriesRing): Tangent {
  const Py = derivativeInY(P);
  return (G, length) => {
    const square = P.length > 2 ? ring.multiply(G, G, length) : [];
    return {
      value: evaluateAt(P, G, square, length, ring),
      slope: evaluateAt(Py, G, square, G.length, ring),
    };
  };
}
