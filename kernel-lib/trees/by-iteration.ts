// Proposition 4: N steps of a few products each, so O(N³) operations with the schoolbook product.
import type { Terms } from "../algebra/series/products.js";
import { padded, type SeriesRing } from "../algebra/series/ring.js";

/** 1 + x(H² + H³ + ⋯) modulo x^length: it has one more right term than H. */
export function iterationStep(
  H: Terms,
  maxArity: number,
  length: number,
  ring: SeriesRing,
): bigint[] {
  let [power, sum]: Terms[] = [H, []];
  for (let arity = 2; arity <= maxArity; arity++) {
    power = ring.multiply(power, H, length - 1);
    sum = ring.add(sum, power);
  }
  return [1n, ...sum];
}

/** Step k makes term k right, so it stops there: later terms would be wrong anyway. */
export function countsByIteration(last: number, maxArity: number, ring: SeriesRing): bigint[] {
  let H = [1n];
  for (let k = 1; k <= last; k++) H = iterationStep(H, maxArity, k + 1, ring);
  return padded(H, last + 1);
}
