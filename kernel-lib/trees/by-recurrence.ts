// Proposition 1: O(N⁴) operations for 2-3-4 trees, and O(N^M) in general.
import type { SeriesRing } from "../algebra/series/ring.js";

/** fₙ is the sum of fᵢfⱼ⋯ over all the ways to share n − 1 nodes among the subtrees of the root. */
export function countsByRecurrence(last: number, maxArity: number, ring: SeriesRing): bigint[] {
  const { ops, onWork } = ring;
  const f = [1n];
  for (let n = 1; n <= last; n++) {
    let sum = 0n;
    const share = (product: bigint, nodes: number, subtrees: number): void => {
      if (subtrees === 1) sum = ops.add(sum, ops.mul(product, f[nodes]));
      else for (let i = 0; i <= nodes; i++) share(ops.mul(product, f[i]), nodes - i, subtrees - 1);
    };
    for (let arity = 2; arity <= maxArity; arity++) {
      for (let i = 0; i < n; i++, onWork?.()) share(f[i], n - 1 - i, arity - 1);
    }
    f.push(sum);
  }
  return f;
}
