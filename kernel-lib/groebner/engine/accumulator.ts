import type { Monomial, Monomials } from "./monomials.js";

/**
 * A polynomial under reduction: a coefficient for each monomial of the table, and a heap of the
 * monomials in use. Adding a term costs one lookup, and no comparison unless its monomial is new.
 */
export class Accumulator {
  private readonly values: (bigint | undefined)[] = [];
  private readonly heap: Monomial[] = [];

  constructor(private readonly table: Monomials) {}

  get size(): number {
    return this.heap.length;
  }

  /** The largest monomial. Its coefficient may be 0. */
  get top(): Monomial {
    return this.heap[0];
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
      if (value === undefined) this.push(m);
      values[m] = value === undefined ? factor * coefficients[k] : value + factor * coefficients[k];
    }
  }

  scale(factor: bigint): void {
    for (const m of this.heap) this.values[m]! *= factor;
  }

  /** Removes the largest term, and gives its coefficient. */
  pop(): bigint {
    const { heap, table, values } = this;
    const value = values[heap[0]]!;
    values[heap[0]] = undefined;
    const moved = heap.pop()!;
    const size = heap.length;
    if (size === 0) return value;
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && table.compare(heap[child + 1], heap[child]) > 0) child++;
      heap[place] = heap[child];
      place = child;
    }
    this.rise(moved, place);
    return value;
  }

  private push(m: Monomial): void {
    this.rise(m, this.heap.length);
  }

  private rise(m: Monomial, place: number): void {
    const { heap, table } = this;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (table.compare(m, heap[parent]) < 0) break;
      heap[place] = heap[parent];
      place = parent;
    }
    heap[place] = m;
  }
}
