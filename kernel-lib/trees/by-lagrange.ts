// One term from a closed sum. With F = 1 + u, the equation is u = x(1 + u)²((1 + u)^d − 1)/u, where
// d = maxArity − 1, and Lagrange's inversion theorem gives
//   n·fₙ = Σₖ (−1)^(n−k) C(n, k) C(2n + dk, 2n − 1).
import { balancedProduct } from "../algebra/integers/products.js";

/** Over a range of k: the products of the ratios' tops and bottoms, and the sum times the latter. */
type Block = [top: bigint, bottom: bigint, sum: bigint];

/**
 * Each term is the one before times a ratio of small integers, so the sum is split in halves
 * (binary splitting): a few products of large integers take the place of many passes over one.
 */
export function countByLagrange(n: number, maxArity: number, onTerm: () => void): bigint {
  if (n === 0) return 1n;
  const d = maxArity - 1;
  const rising = (from: number): bigint => balancedProduct(d, (i) => BigInt(from + i));
  const between = (from: number, to: number, needsTop: boolean): Block => {
    if (to - from === 1) {
      onTerm();
      const top = BigInt(from - n) * rising(2 * n + d * from + 1);
      return [top, BigInt(from + 1) * rising(d * from + 2), top];
    }
    const middle = (from + to) >> 1;
    const [p, q, s] = between(from, middle, true);
    const [P, Q, S] = between(middle, to, needsTop);
    return [needsTop ? p * P : 0n, q * Q, s * Q + p * S];
  };
  const [, bottom, sum] = between(0, n, false);
  // The term for k = 0 is ±2n.
  return ((n % 2 === 0 ? 2n : -2n) * (bottom + sum)) / bottom;
}
