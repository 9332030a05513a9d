import { blockSizes } from "../../algebra/multivariate/order.js";
import { type Setting } from "./sparse.js";

/** The most exponents that a table holds: 256 MB of them. */
const MAX_SLOTS = 2 ** 26;
const MAX_MONOMIALS = 2 ** 23;
const MAX_TOTAL_DEGREE = 2 ** 30;
const KEY_BITS = 52;

/** The index of a monomial in its table. Equal monomials have the same one. */
export type Monomial = number;

function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/**
 * Every monomial of a computation, stored once, with what makes the usual questions quick: a hash
 * that adds up under products, a mask that rules out most divisors, and a float that sorts.
 */
export class Monomials {
  count = 0;
  readonly one: Monomial;
  /** The exponents of a monomial, then its component. */
  private readonly width: number;
  private readonly variableCount: number;
  /** The slots that the order compares by grevlex, as `from, to, from, to…`. */
  private readonly blocks: number[] = [];
  private readonly salts: Int32Array;
  private readonly scratch: Int32Array;
  private slots: Int32Array;
  private hashes = new Int32Array(64);
  private masks = new Int32Array(64);
  private degrees = new Int32Array(64);
  private keys = new Float64Array(64);
  /** Open addressing: a monomial plus 1, or 0 for a free place. */
  private places = new Int32Array(256);

  constructor({ variableCount, order, rank = 1, componentFirst }: Setting) {
    this.variableCount = variableCount;
    this.width = variableCount + 1;
    let from = 0;
    for (const size of blockSizes(order, variableCount)) {
      if (size > 0) this.blocks.push(from, (from += size));
    }
    if (rank > 1) this.blocks[componentFirst ? "unshift" : "push"](variableCount, this.width);
    let salt = 0x2545f491;
    this.salts = Int32Array.from({ length: this.width }, () => {
      return (salt = Math.imul(salt ^ (salt >>> 15), 0x2c1b3c6d) + 0x297a2d39);
    });
    this.scratch = new Int32Array(this.width);
    this.slots = new Int32Array(64 * this.width);
    this.one = this.intern();
  }

  of(exponents: readonly number[], component = 0): Monomial {
    for (let k = 0; k < this.variableCount; k++) this.scratch[k] = exponents[k];
    this.scratch[this.variableCount] = component;
    return this.intern();
  }

  exponents(m: Monomial): number[] {
    const exponents: number[] = [];
    for (let k = 0; k < this.variableCount; k++) exponents.push(this.slots[m * this.width + k]);
    return exponents;
  }

  component(m: Monomial): number {
    return this.slots[m * this.width + this.variableCount];
  }

  degree(m: Monomial): number {
    return this.degrees[m];
  }

  /** Positive when a is the larger in the order. */
  compare(a: Monomial, b: Monomial): number {
    return this.keys[a] - this.keys[b] || this.compareSlots(a * this.width, b * this.width);
  }

  product(a: Monomial, b: Monomial): Monomial {
    const { slots, scratch, width } = this;
    for (let k = 0, i = a * width, j = b * width; k < width; k++) {
      scratch[k] = slots[i + k] + slots[j + k];
    }
    return this.find((this.hashes[a] + this.hashes[b]) | 0);
  }

  /** a/b, where b divides a. */
  quotient(a: Monomial, b: Monomial): Monomial {
    const { slots, scratch, width } = this;
    for (let k = 0; k < width; k++) scratch[k] = slots[a * width + k] - slots[b * width + k];
    return this.find((this.hashes[a] - this.hashes[b]) | 0);
  }

  lcm(a: Monomial, b: Monomial): Monomial {
    const { slots, scratch, width } = this;
    for (let k = 0; k < width; k++) {
      scratch[k] = Math.max(slots[a * width + k], slots[b * width + k]);
    }
    return this.intern();
  }

  lcmDegree(a: Monomial, b: Monomial): number {
    const { slots, width } = this;
    let degree = 0;
    for (let k = 0; k < width - 1; k++) {
      degree += Math.max(slots[a * width + k], slots[b * width + k]);
    }
    return degree;
  }

  divides(divisor: Monomial, m: Monomial): boolean {
    return this.dividesLcm(divisor, m, m);
  }

  /** Whether `divisor` divides the lcm of a and b, which have the same component. */
  dividesLcm(divisor: Monomial, a: Monomial, b: Monomial): boolean {
    const { masks, slots, width } = this;
    if (masks[divisor] & ~(masks[a] | masks[b])) return false;
    for (let k = 0; k < width - 1; k++) {
      const exponent = slots[divisor * width + k];
      if (exponent > slots[a * width + k] && exponent > slots[b * width + k]) return false;
    }
    return this.component(divisor) === this.component(a);
  }

  private compareSlots(a: number, b: number): number {
    const { slots, blocks } = this;
    for (let block = 0; block < blocks.length; block += 2) {
      let [excess, last] = [0, 0];
      for (let k = blocks[block]; k < blocks[block + 1]; k++) {
        const difference = slots[a + k] - slots[b + k];
        excess += difference;
        if (difference !== 0) last = difference;
      }
      if (last !== 0) return excess || -last;
    }
    return 0;
  }

  private intern(): Monomial {
    let hash = 0;
    for (let k = 0; k < this.width; k++) {
      hash = (hash + Math.imul(this.salts[k], this.scratch[k])) | 0;
    }
    return this.find(hash);
  }

  /** The monomial whose slots are in `scratch`. */
  private find(hash: number): Monomial {
    const { places, hashes, slots, scratch, width } = this;
    const last = places.length - 1;
    for (let place = (hash ^ (hash >>> 16)) & last; ; place = (place + 1) & last) {
      const m = places[place] - 1;
      if (m < 0) return this.insert(hash, place);
      if (hashes[m] !== hash) continue;
      let k = 0;
      while (k < width && slots[m * width + k] === scratch[k]) k++;
      if (k === width) return m;
    }
  }

  private insert(hash: number, place: number): Monomial {
    const { scratch, variableCount } = this;
    const bitsEach = Math.max(1, Math.floor(32 / variableCount));
    let [degree, mask] = [0, 0];
    for (let k = 0; k < variableCount; k++) {
      degree += scratch[k];
      if (scratch[k] > 0) mask |= (-1 >>> (32 - Math.min(scratch[k], bitsEach))) << (k * bitsEach);
    }
    if (degree >= MAX_TOTAL_DEGREE) {
      throw new RangeError("A degree in this Gröbner basis goes past the limit of 2^30.");
    }
    const m = this.count++;
    this.slots.set(scratch, m * this.width);
    this.hashes[m] = hash;
    this.masks[m] = mask;
    this.degrees[m] = degree;
    this.keys[m] = this.sortKey();
    this.places[place] = m + 1;
    if (this.count === this.hashes.length) this.grow();
    return m;
  }

  /**
   * Grevlex compares the sums of the first exponents, the longest sum first. Those sums are the
   * digits of the key. From a digit that overflows, keys are equal and the slots must decide.
   */
  private sortKey(): number {
    const { scratch, blocks } = this;
    const bits = Math.max(5, Math.floor(KEY_BITS / this.width));
    const base = 2 ** bits;
    let [key, room] = [0, 2 ** KEY_BITS];
    for (let block = 0; block < blocks.length; block += 2) {
      let sum = 0;
      for (let k = blocks[block]; k < blocks[block + 1]; k++) sum += scratch[k];
      for (let k = blocks[block + 1] - 1; k >= blocks[block]; sum -= scratch[k--]) {
        if ((room /= base) < 1) return key;
        if (sum >= base - 1) return key + (base - 1) * room;
        key += sum * room;
      }
    }
    return key;
  }

  private grow(): void {
    if (this.count >= MAX_MONOMIALS || 2 * this.slots.length > MAX_SLOTS) {
      throw new RangeError(
        `This computation with a Gröbner basis needs more than ${this.count} monomials, ` +
          "which is the limit. Lower degrees, or the order grevlex, take fewer.",
      );
    }
    this.slots = doubled(this.slots);
    this.hashes = doubled(this.hashes);
    this.masks = doubled(this.masks);
    this.degrees = doubled(this.degrees);
    this.keys = doubled(this.keys);
    const places = (this.places = new Int32Array(4 * this.hashes.length));
    const last = places.length - 1;
    for (let m = 0; m < this.count; m++) {
      let place = (this.hashes[m] ^ (this.hashes[m] >>> 16)) & last;
      while (places[place] !== 0) place = (place + 1) & last;
      places[place] = m + 1;
    }
  }
}
