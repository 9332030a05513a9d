// Proposition 6: the cost of a few products of N terms, so O(N²) with the schoolbook product.
import { newtonRoot, polynomialTangent } from "../algebra/series/newton.js";
import type { Terms } from "../algebra/series/products.js";
import type { SeriesRing } from "../algebra/series/ring.js";
import { treePolynomial } from "./equation.js";

/** G becomes G − P(x, G)/P_y(x, G), from G = 1. */
export function countsByNewton(
  last: number,
  maxArity: number,
  ring: SeriesRing,
  onStep?: (G: Terms) => void,
): bigint[] {
  return newtonRoot(polynomialTangent(treePolynomial(maxArity), ring), 1n, last + 1, ring, onStep);
}
