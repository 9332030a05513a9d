import { abs, roundDivide } from "./integers/basics.js";

export interface ReducedLattice {
  basis: bigint[][];
  /** Entry k is the Gram determinant of the first k vectors, so that |b*ₖ|² = d[k + 1]/d[k]. */
  determinants: bigint[];
}

/**
 * The LLL reduction (δ = 3/4) of linearly independent rows, on integers only, so that nothing is
 * rounded (de Weger, 1987). `onSwap` lets a long run show that it is alive.
 */
export function reduceLattice(
  rows: readonly (readonly bigint[])[],
  onSwap?: () => void,
): ReducedLattice {
  const basis = rows.map((row) => [...row]);
  const d = [1n];
  /** The Gram–Schmidt coefficient μ(k, j), times d[j + 1]. */
  const lambda: bigint[][] = [];

  function orthogonalize(k: number): void {
    const row: bigint[] = (lambda[k] = []);
    for (let j = 0; j <= k; j++) {
      let u = basis[k].reduce((sum, entry, i) => (entry ? sum + entry * basis[j][i] : sum), 0n);
      for (let i = 0; i < j; i++) u = (d[i + 1] * u - row[i] * lambda[j][i]) / d[i];
      (j < k ? row : d).push(u);
    }
    if (d[k + 1] === 0n) throw new RangeError("The rows of a lattice basis must be independent.");
  }

  function shorten(k: number, j: number): void {
    if (2n * abs(lambda[k][j]) <= d[j + 1]) return;
    const q = roundDivide(lambda[k][j], d[j + 1]);
    const [target, source] = [basis[k], basis[j]];
    for (let i = 0; i < source.length; i++) if (source[i] !== 0n) target[i] -= q * source[i];
    lambda[k][j] -= q * d[j + 1];
    for (let i = 0; i < j; i++) lambda[k][i] -= q * lambda[j][i];
  }

  function swapWithPrevious(k: number, determinant: bigint): void {
    const pivot = lambda[k].pop()!;
    [basis[k], basis[k - 1]] = [basis[k - 1], basis[k]];
    [lambda[k], lambda[k - 1]] = [[...lambda[k - 1], pivot], lambda[k]];
    for (let i = k + 1; i < lambda.length; i++) {
      const row = lambda[i];
      const old = row[k];
      row[k] = (d[k + 1] * row[k - 1] - pivot * old) / d[k];
      row[k - 1] = (determinant * old + pivot * row[k]) / d[k + 1];
    }
    d[k] = determinant;
  }

  for (let k = 0; k < basis.length; k++) {
    if (k === lambda.length) orthogonalize(k);
    if (k === 0) continue;
    shorten(k, k - 1);
    const swapped = (d[k - 1] * d[k + 1] + lambda[k][k - 1] ** 2n) / d[k];
    if (4n * swapped < 3n * d[k]) {
      swapWithPrevious(k, swapped);
      onSwap?.();
      k -= 2;
    } else {
      for (let j = k - 2; j >= 0; j--) shorten(k, j);
    }
  }
  return { basis, determinants: d };
}
