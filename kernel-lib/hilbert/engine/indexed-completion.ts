// The completion of completion.ts on machine integers. Sets of bits find a part under a sum, and
// then strike out at once all the other partners that the same part would rule out.
import { checkRoom } from "../effort.js";
import type { Sums } from "./columns.js";
import type { Step } from "./completion.js";
import { DegreeQueue } from "./degree-queue.js";
import { levelOf, ThresholdIndex } from "./threshold-index.js";
import { DEGREE, GAP, MINUS, Overflow, PLUS, VectorPool } from "./vector-pool.js";

class Completion {
  private readonly queue = new DegreeQueue<number>();
  private readonly reducers: ThresholdIndex;
  /** The vectors already paired, by the field that holds their value: `PLUS` or `MINUS`. */
  private readonly partners: ThresholdIndex[];
  /** The partners still to try, as words of bits with their places, the next one last. */
  private liveWords = new Int32Array(64);
  private livePlaces = new Int32Array(64);
  private liveCount = 0;
  private readonly rows: Int32Array;

  constructor(
    private readonly pool: VectorPool,
    private readonly step: Step,
  ) {
    const { size } = pool;
    this.reducers = new ThresholdIndex(size + 2);
    this.partners = [new ThresholdIndex(size + 3), new ThresholdIndex(size + 3)];
    this.rows = new Int32Array(size + 5);
  }

  run(): Sums {
    const { pool, queue } = this;
    for (let i = 0; i < pool.count; i++) queue.push(i, pool.field(i, DEGREE));
    for (let batch; (batch = queue.takeLeast());) {
      for (const vector of batch) this.reducers.add(vector, pool.entries, vector * pool.stride);
      for (const vector of batch) {
        const value = pool.value(vector);
        if (value === 0) continue;
        const side = value > 0 ? PLUS : MINUS;
        this.step.effort.spend(this.pairUp(vector, side, 1 - side));
        this.partners[side].add(vector, pool.entries, vector * pool.stride);
        checkRoom(pool.count, this.step.width, this.step.effort);
      }
    }
    return pool.sums;
  }

  /** Adds a vector to each partner that it needs. Returns the number of sums examined. */
  private pairUp(vector: number, side: number, otherSide: number): number {
    const { pool } = this;
    const { members } = this.partners[otherSide];
    const value = pool.field(vector, side);
    const gap = pool.field(vector, GAP);
    this.listPartners(vector, value, otherSide);
    const { liveWords, livePlaces } = this;
    let examined = 0;
    while (this.liveCount > 0) {
      const last = this.liveCount - 1;
      const word = liveWords[last];
      const partner = members[32 * livePlaces[last] + 31 - Math.clz32(word & -word)];
      if ((liveWords[last] = word & (word - 1)) === 0) this.liveCount--;
      if (pool.field(partner, otherSide) > gap || pool.field(partner, GAP) < value) continue;
      examined++;
      // Successive vectors are alike, so the part that served last time often serves again.
      let part = pool.recallPart(vector, partner);
      if (part < 0) {
        if (pool.hasSum(vector, partner)) continue;
        part = this.findPart(vector, partner);
        if (part >= 0) pool.rememberPart(partner, part);
      }
      if (part >= 0) this.strikeOut(vector, part, otherSide);
      else {
        const sum = pool.addSum(vector, partner);
        this.queue.push(sum, pool.field(sum, DEGREE));
      }
    }
    return examined;
  }

  /** Lists the partners that the gaps may allow. */
  private listPartners(vector: number, value: number, otherSide: number): void {
    const { pool } = this;
    const index = this.partners[otherSide];
    const { bits } = index;
    const words = (index.members.length + 31) >> 5;
    if (words > this.liveWords.length) {
      this.liveWords = new Int32Array(2 * words);
      this.livePlaces = new Int32Array(2 * words);
    }
    const wideEnough = index.above(pool.size + GAP, levelOf(value) - 1);
    const tooLarge = index.above(pool.size + otherSide, levelOf(pool.field(vector, GAP)));
    const isAtTop = this.step.truncated && pool.entries[vector * pool.stride] > 0;
    const tooHigh = isAtTop ? index.above(0, 0) : 0;
    const { liveWords, livePlaces } = this;
    let count = 0;
    for (let place = words - 1; place >= 0; place--) {
      const word = bits[wideEnough + place] & ~(bits[tooLarge + place] | bits[tooHigh + place]);
      if (word === 0) continue;
      liveWords[count] = word;
      livePlaces[count++] = place;
    }
    this.liveCount = count;
  }

  /** A vector under a + b whose value is strictly between theirs, or −1. */
  private findPart(a: number, b: number): number {
    const { pool, reducers, rows } = this;
    const { entries, stride, size } = pool;
    const { bits, members } = reducers;
    let rowCount = 0;
    let zeroCount = 0;
    for (let j = size + 1; j >= 0; j--) {
      const most = entries[a * stride + j] + entries[b * stride + j] - (j < size ? 0 : 1);
      const row = reducers.above(j, levelOf(most));
      if (row === 0) continue;
      rows[rowCount++] = row;
      if (most > 0) continue;
      // A coordinate that must be 0 excludes the most vectors, so it goes first.
      rows[rowCount - 1] = rows[zeroCount];
      rows[zeroCount++] = row;
    }
    rows[rowCount] = rows[rowCount + 1] = rows[rowCount + 2] = 0;
    const halfDegree = (pool.field(a, DEGREE) + pool.field(b, DEGREE)) >> 1;
    for (let place = 0; 32 * place < members.length; place++) {
      if ((place & 3) === 0 && pool.field(members[32 * place], DEGREE) > halfDegree) break;
      let excluded = 0;
      for (let r = 0; r < rowCount && excluded !== -1; r += 4) {
        excluded |= bits[rows[r] + place] | bits[rows[r + 1] + place];
        excluded |= bits[rows[r + 2] + place] | bits[rows[r + 3] + place];
      }
      for (let word = ~excluded; word !== 0; word &= word - 1) {
        const position = 32 * place + 31 - Math.clz32(word & -word);
        if (position >= members.length) break;
        if (pool.rulesOut(members[position], a, b)) return members[position];
      }
    }
    return -1;
  }

  /** Forgets the partners whose sum with `vector` is sure to be ruled out by `part` too. */
  private strikeOut(vector: number, part: number, otherSide: number): void {
    const { pool, rows, liveWords, livePlaces, liveCount } = this;
    const { entries, stride, size } = pool;
    const index = this.partners[otherSide];
    let rowCount = 0;
    for (let j = 0; j < size; j++) {
      const lacking = entries[part * stride + j] - entries[vector * stride + j];
      if (lacking > 0) rows[rowCount++] = index.above(j, levelOf(lacking - 1));
    }
    rows[rowCount++] = index.above(size + otherSide, levelOf(pool.field(part, otherSide)));
    const { bits } = index;
    let count = 0;
    for (let i = 0; i < liveCount; i++) {
      const place = livePlaces[i];
      let struck = liveWords[i];
      for (let r = 0; r < rowCount && struck !== 0; r++) struck &= bits[rows[r] + place];
      const word = liveWords[i] ^ struck;
      if (word === 0) continue;
      liveWords[count] = word;
      livePlaces[count++] = place;
    }
    this.liveCount = count;
  }
}

/** The new vectors, or `undefined` if they outgrow the machine's integers. */
export function completeWithIndex(
  columns: readonly Int32Array[],
  values: Int32Array,
  step: Step,
): Sums | undefined {
  try {
    return new Completion(new VectorPool(columns.length, columns, values), step).run();
  } catch (error) {
    if (error instanceof Overflow) return undefined;
    throw error;
  }
}
