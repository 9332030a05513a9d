import { MonomialHeap } from "./heap.js";
import type { Monomial, Monomials } from "./monomials.js";

/**
 * A polynomial under reduction: a coefficient for each monomial of the table, and a heap of the
 * monomials in use. Adding a term costs one lookup, and no comparison unless its monomial is new.
 */
export class Accumulator {
  private readonly values: (bigint | undefined)[] = [];
  private readonly heap: MonomialHeap;

  constructor(private readonly table: Monomials) {
    this.heap = new MonomialHeap(table);
  }

  get size(): number {
    return this.heap.items.length;
  }

  /** The largest monomial. Its coefficient may be 0. */
  get top(): Monomial {
    return this.heap.items[0];
  }

  /** Adds `factor` times the terms from the index `from` on. */
  add(
    monomials: readonly Monomial[],
    coefficients: readonly bigint[],
    factor: bigint,
    from: number,
  ): void {
    const { values } = this;
    while (values.length < this.table.count) values.push(undefined);
    for (let k = from; k < monomials.length; k++) {
      const m = monomials[k];
      const value = values[m];
      if (value === undefined) this.heap.push(m);
      values[m] = value === undefined ? factor * coefficients[k] : value + factor * coefficients[k];
    }
  }

  scale(factor: bigint): void {
    for (const m of this.heap.items) this.values[m]! *= factor;
  }

  /** Removes the largest term, and gives its coefficient. */
  pop(): bigint {
    const m = this.heap.pop();
    const value = this.values[m]!;
    this.values[m] = undefined;
    return value;
  }
}
