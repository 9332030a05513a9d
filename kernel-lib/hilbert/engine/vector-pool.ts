import { MACHINE_LIMIT, type Sums } from "./columns.js";

/** The places of a vector's other fields, counted from the end of its coordinates. */
export const [PLUS, MINUS, GAP, DEGREE] = [0, 1, 2, 3];
const HASH = 4;
/** The last two parts that ruled out a sum with this vector. At first, any vector will do. */
const [LAST_PART, EARLIER_PART] = [5, 6];
const FIELDS = 7;

/** A degree has outgrown the machine's integers. */
export class Overflow extends Error {}

function scramble(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}

/**
 * The vectors of a completion, end to end in one array. A value is stored as its positive and its
 * negative part. The hash is linear, so a sum can be looked up without being computed.
 */
export class VectorPool {
  readonly sums: Sums = { left: [], right: [] };
  readonly stride: number;
  entries: Int32Array;
  count: number;
  /** An open hash table of the sums. None has the number 0, which marks a free slot. */
  private slots = new Int32Array(256);

  constructor(
    readonly size: number,
    columns: readonly Int32Array[],
    values: Int32Array,
  ) {
    const stride = (this.stride = size + FIELDS);
    const count = (this.count = values.length);
    const entries = (this.entries = new Int32Array(2 * count * stride));
    const noGap = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const weights = Int32Array.from({ length: size + 1 }, (_, j) => scramble(scramble(j + 1)));
    for (let i = 0; i < count; i++) {
      let degree = 0;
      let hash = Math.imul(values[i], weights[size]);
      for (let j = 0; j < size; j++) {
        const entry = (entries[i * stride + j] = columns[j][i]);
        degree += entry;
        hash = (hash + Math.imul(entry, weights[j])) | 0;
      }
      this.setFields(i, values[i], noGap, degree, hash);
    }
  }

  field(vector: number, field: number): number {
    return this.entries[vector * this.stride + this.size + field];
  }

  value(vector: number): number {
    return this.field(vector, PLUS) - this.field(vector, MINUS);
  }

  /** Whether a vector is under a + b, with a value strictly between theirs. */
  rulesOut(part: number, a: number, b: number): boolean {
    const { entries, stride, size } = this;
    const p = part * stride;
    const u = a * stride;
    const v = b * stride;
    for (let j = size + MINUS; j >= size; j--) {
      if (entries[p + j] >= entries[u + j] + entries[v + j]) return false;
    }
    for (let j = size - 1; j >= 0; j--) {
      if (entries[p + j] > entries[u + j] + entries[v + j]) return false;
    }
    return true;
  }

  /** A part that rules out a + b among those remembered for b, or −1. */
  recallPart(a: number, b: number): number {
    const last = this.field(b, LAST_PART);
    if (this.rulesOut(last, a, b)) return last;
    const earlier = this.field(b, EARLIER_PART);
    return this.rulesOut(earlier, a, b) ? earlier : -1;
  }

  rememberPart(vector: number, part: number): void {
    const start = vector * this.stride + this.size;
    this.entries[start + EARLIER_PART] = this.entries[start + LAST_PART];
    this.entries[start + LAST_PART] = part;
  }

  hasSum(a: number, b: number): boolean {
    const { entries, slots, stride, size } = this;
    const hash = (this.field(a, HASH) + this.field(b, HASH)) | 0;
    const mask = slots.length - 1;
    for (let slot = (scramble(hash) >>> 8) & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const sum = slots[slot];
      if (this.field(sum, HASH) !== hash) continue;
      let j = 0;
      while (
        j < size &&
        entries[sum * stride + j] === entries[a * stride + j] + entries[b * stride + j]
      )
        j++;
      if (j === size && this.value(sum) === this.value(a) + this.value(b)) return true;
    }
    return false;
  }

  /** Stores the sum of two vectors of opposite signs, and returns its number. */
  addSum(a: number, b: number): number {
    const { stride, size } = this;
    const sum = this.count++;
    if (this.count * stride > this.entries.length) {
      const longer = new Int32Array(2 * this.entries.length);
      longer.set(this.entries);
      this.entries = longer;
    }
    const { entries } = this;
    for (let j = 0; j < size; j++) {
      entries[sum * stride + j] = entries[a * stride + j] + entries[b * stride + j];
    }
    this.setFields(
      sum,
      this.value(a) + this.value(b),
      Math.min(Math.abs(this.value(a)), Math.abs(this.value(b))),
      this.field(a, DEGREE) + this.field(b, DEGREE),
      (this.field(a, HASH) + this.field(b, HASH)) | 0,
    );
    this.sums.left.push(a);
    this.sums.right.push(b);
    const stored = this.sums.left.length;
    if (2 * stored > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length);
      for (let earlier = this.count - stored; earlier < sum; earlier++) this.register(earlier);
    }
    this.register(sum);
    return sum;
  }

  private setFields(
    vector: number,
    value: number,
    gap: number,
    degree: number,
    hash: number,
  ): void {
    if (degree >= MACHINE_LIMIT) throw new Overflow();
    const { entries } = this;
    const start = vector * this.stride + this.size;
    entries[start + PLUS] = Math.max(value, 0);
    entries[start + MINUS] = Math.max(0 - value, 0);
    entries[start + GAP] = gap;
    entries[start + DEGREE] = degree;
    entries[start + HASH] = hash;
  }

  private register(vector: number): void {
    const mask = this.slots.length - 1;
    let slot = (scramble(this.field(vector, HASH)) >>> 8) & mask;
    while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
    this.slots[slot] = vector;
  }
}
