// Which p-adic factors fᵢ multiply to a true factor g of f? Since f·g′/g = Σ f·fᵢ′/fᵢ has small
// integer coefficients, the 0–1 vector of g is short in a lattice (van Hoeij, 2002; in the form of
// Hart, van Hoeij and Novocin, 2011).
import { derivative, type IntegerPolynomial } from "../integer-polynomials.js";
import { abs, bitLength, roundDivide, symmetricModulo } from "../integers/basics.js";
import { reduceLattice } from "../lattice-reduction.js";
import { divideModulo, multiplyModulo } from "./residue-ring.js";

/**
 * For each j, a bound in bits on coefficient j of f·g′/g, for every factor g of f, where f(0) ≠ 0.
 *
 * That is a sum over the roots α of g of Σ_{k>j} aₖα^(k−j−1), which also equals −Σ_{k≤j} of the
 * same terms. Whatever |α| is, all the terms of one of the two sums lie under the upper concave
 * envelope of the points (k, log|aₖ|), taken at j + 1.
 */
export function logarithmicDerivativeBits(f: IntegerPolynomial): number[] {
  const sizes = f.map(bitLength);
  const spare = 2 * Math.log2(f.length) + 1;
  const bounds: number[] = [];
  for (let from = 0; from < f.length - 1;) {
    let [to, slope] = [from, -Infinity];
    for (let k = from + 1; k < f.length; k++) {
      const rise = (sizes[k] - sizes[from]) / (k - from);
      if (f[k] !== 0n && rise >= slope) [to, slope] = [k, rise];
    }
    for (let k = 1; k <= to - from; k++) bounds.push(Math.ceil(sizes[from] + slope * k + spare));
    from = to;
  }
  return bounds;
}

/** A lattice known to contain the 0–1 vector of every true factor, each followed by small entries. */
export class Knapsack {
  private basis: bigint[][];
  /** What a 1 of a 0–1 vector is scaled to, to weigh about as much as the rounding errors. */
  private readonly unit: bigint;
  /** A bound on the squared length of the true vectors. */
  private bound: bigint;

  constructor(
    private readonly size: number,
    private readonly onStep: () => void,
  ) {
    this.unit = BigInt(Math.ceil(Math.sqrt(size)));
    this.bound = this.unit ** 2n * BigInt(size);
    const indices = Array.from({ length: size }, (_, i) => i);
    this.basis = indices.map((i) => indices.map((j) => (i === j ? this.unit : 0n)));
  }

  /**
   * Groups of p-adic factors that no vector tells apart, so that each true factor is a union of
   * groups. `undefined` while there are too many groups for each to be a true factor.
   */
  groups(): number[][] | undefined {
    const byColumn = new Map<string, number[]>();
    for (let i = 0; i < this.size; i++) {
      const column = this.basis.map((row) => row[i]).join();
      byColumn.set(column, [...(byColumn.get(column) ?? []), i]);
    }
    return byColumn.size <= this.basis.length ? [...byColumn.values()] : undefined;
  }

  /**
   * Uses that the residues of a true factor add up to less than modulus/2^bits. Returns whether
   * that told anything new.
   */
  constrain(residues: readonly bigint[], modulus: bigint, bits: number): boolean {
    const range = 1n << BigInt(bits);
    const rounded = residues.map((residue) => roundDivide(residue * range, modulus));
    const entries = this.basis.map((row) => {
      const sum = rounded.reduce((total, value, i) => total + value * row[i], 0n);
      return symmetricModulo(sum / this.unit, range);
    });
    // Each rounding is off by at most 1/2, and the true sum is at most 1.
    const error = BigInt(Math.ceil(this.size / 2) + 1);
    if (entries.every((entry) => abs(entry) <= 4n * error)) return false;
    this.bound += error ** 2n;
    const wrap = [...this.basis[0].map(() => 0n), range];
    const rows = [wrap, ...this.basis.map((row, k) => [...row, entries[k]])];
    const { basis, determinants: d } = reduceLattice(rows, this.onStep);
    // A vector that involves the last one is at least as long as its Gram–Schmidt part.
    while (d[basis.length] > this.bound * d[basis.length - 1]) basis.pop();
    this.basis = basis;
    return true;
  }
}

/** f·fᵢ′/fᵢ modulo `modulus`, for each monic factor fᵢ of f there. */
export function logarithmicDerivatives(
  f: IntegerPolynomial,
  factors: readonly IntegerPolynomial[],
  modulus: bigint,
): IntegerPolynomial[] {
  return factors.map((factor) =>
    multiplyModulo(divideModulo(f, factor, modulus).quotient, derivative(factor), modulus),
  );
}
