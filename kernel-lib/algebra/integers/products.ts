/** The product of `count` terms as a balanced tree, so that large operands meet large ones. */
export function balancedProduct(count: number, term: (index: number) => bigint): bigint {
  const between = (from: number, to: number): bigint => {
    if (to - from <= 1) return to > from ? term(from) : 1n;
    const middle = Math.floor((from + to) / 2);
    return between(from, middle) * between(middle, to);
  };
  return between(0, count);
}

/** n!, for n ≥ 0. */
export function factorial(n: number): bigint {
  return balancedProduct(n, (index) => BigInt(index + 1));
}

/** n(n − 1)⋯(n − k + 1)/k! for any integer n, and 0 for k < 0. */
export function binomial(n: bigint, k: bigint): bigint {
  if (n >= 0n && 2n * k > n) k = n - k;
  if (k < 0n) return 0n;
  return balancedProduct(Number(k), (index) => n - BigInt(index)) / factorial(Number(k));
}
