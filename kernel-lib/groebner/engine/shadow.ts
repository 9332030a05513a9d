import { modularInverse } from "../../algebra/integers/modular.js";
import { MonomialHeap } from "./heap.js";
import type { Monomial } from "./monomials.js";
import type { Multiple, Packed } from "./packed.js";
import type { Reducer } from "./reducer.js";

/** With a prime near 2²⁰, a float holds the sum of this many products of two residues exactly. */
export const LEAST_PRIME = 2 ** 20;
const MOST_ROWS = 2 ** 12;
/** A term on floats, in the reducer's units of work. */
const TERM_COST = 1 / 16;

interface Image {
  readonly residues: Float64Array;
  /** The inverse of the first residue. */
  readonly inverse: number;
}

/**
 * The same reductions modulo a prime, on floats, to foresee which of them give 0. Most do, and only
 * the others need be made on integers (Traverso's trace, 1988).
 */
export class Shadow {
  /** False once the prime has divided a leading coefficient. It then foresees nothing more. */
  isFaithful = true;
  private readonly images = new WeakMap<Packed, Image>();
  private readonly heap: MonomialHeap;
  private values = new Float64Array(0);
  private isHeld = new Uint8Array(0);

  constructor(
    private readonly reducer: Reducer,
    private readonly prime: number,
  ) {
    this.heap = new MonomialHeap(reducer.table);
  }

  /** To be told each leading coefficient, before any common factor is removed. */
  watch(leading: bigint): void {
    if (this.residue(leading) === 0) this.isFaithful = false;
  }

  vanishes(parts: readonly Multiple[]): boolean {
    if (!this.isFaithful) return false;
    const { heap, prime, reducer } = this;
    for (const { coefficient, monomial, polynomial } of parts) {
      const row = reducer.shift(polynomial, monomial);
      this.add(row, this.imageOf(polynomial).residues, this.residue(coefficient), 0);
    }
    for (let rows = parts.length; heap.items.length > 0;) {
      const m = heap.pop();
      const value = this.take(m);
      if (value === 0) continue;
      const rule = reducer.ruleFor(m);
      if (!rule.member) {
        for (const rest of heap.items.splice(0)) this.take(rest);
        return false;
      }
      const { residues, inverse } = this.imageOf(rule.member.polynomial);
      this.add(reducer.rowOf(rule, m), residues, -this.reduced(value * inverse), 1);
      if (++rows % MOST_ROWS === 0) for (const rest of heap.items) this.values[rest] %= prime;
    }
    return true;
  }

  private take(m: Monomial): number {
    const value = this.reduced(this.values[m]);
    this.values[m] = this.isHeld[m] = 0;
    return value;
  }

  private reduced(value: number): number {
    return value - Math.round(value / this.prime) * this.prime;
  }

  private residue(value: bigint): number {
    return Number(value % BigInt(this.prime));
  }

  private add(
    row: readonly Monomial[],
    residues: Float64Array,
    factor: number,
    from: number,
  ): void {
    if (this.values.length < this.reducer.table.count) this.grow();
    const { values, isHeld, heap } = this;
    for (let k = from; k < row.length; k++) {
      const m = row[k];
      values[m] += factor * residues[k];
      if (isHeld[m] === 0) {
        isHeld[m] = 1;
        heap.push(m);
      }
    }
    this.reducer.work += row.length * TERM_COST;
  }

  private grow(): void {
    const { values, isHeld } = this;
    this.values = new Float64Array(2 * this.reducer.table.count);
    this.isHeld = new Uint8Array(this.values.length);
    this.values.set(values);
    this.isHeld.set(isHeld);
  }

  private imageOf(f: Packed): Image {
    let image = this.images.get(f);
    if (image) return image;
    const prime = BigInt(this.prime);
    const residues = new Float64Array(f.coefficients.length);
    for (let k = 0; k < residues.length; k++) residues[k] = Number(f.coefficients[k] % prime);
    const inverse = residues[0] && Number(modularInverse(BigInt(residues[0]), prime));
    this.images.set(f, (image = { residues, inverse }));
    return image;
  }
}
