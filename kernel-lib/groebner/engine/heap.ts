import type { Monomial, Monomials } from "./monomials.js";

/** Distinct monomials, the largest on top. */
export class MonomialHeap {
  readonly items: Monomial[] = [];

  constructor(private readonly table: Monomials) {}

  push(m: Monomial): void {
    this.rise(m, this.items.length);
  }

  pop(): Monomial {
    const { items, table } = this;
    const top = items[0];
    const moved = items.pop()!;
    const size = items.length;
    if (size === 0) return top;
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && table.compare(items[child + 1], items[child]) > 0) child++;
      items[place] = items[child];
      place = child;
    }
    this.rise(moved, place);
    return top;
  }

  private rise(m: Monomial, place: number): void {
    const { items, table } = this;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (table.compare(m, items[parent]) < 0) break;
      items[place] = items[parent];
      place = parent;
    }
    items[place] = m;
  }
}
