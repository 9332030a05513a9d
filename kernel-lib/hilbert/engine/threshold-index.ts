const EXACT_LEVELS = 16;
const LEVELS = 256;

/** A scale that never falls: exact up to 16, then with eight levels to each doubling. */
export function levelOf(entry: number): number {
  if (entry < EXACT_LEVELS) return entry;
  const shift = 28 - Math.clz32(entry);
  return 8 * shift + (entry >> shift);
}

/**
 * A list of vectors with, for each coordinate and each level, the set of those that are above
 * that level, as a row of bits. One operation thus compares 32 vectors.
 */
export class ThresholdIndex {
  /** The vectors' numbers, in the order of their bits. */
  readonly members: number[] = [];
  /** The rows, end to end. The first stays empty, and serves for the levels that none passes. */
  bits: Int32Array;
  private wordsPerRow = 4;
  private rowCount = 1;
  private readonly starts: Int32Array;

  constructor(private readonly width: number) {
    this.starts = new Int32Array(width * LEVELS);
    this.bits = new Int32Array(4 * width * this.wordsPerRow);
  }

  /** Where the row of the vectors above a level starts in `bits`: 0 if there is none. */
  above(coordinate: number, level: number): number {
    return this.starts[coordinate * LEVELS + level];
  }

  add(member: number, entries: Int32Array, start: number): void {
    const word = this.members.length >> 5;
    const bit = 1 << (this.members.length & 31);
    if (word === this.wordsPerRow) this.lengthenRows();
    this.members.push(member);
    const { starts } = this;
    for (let j = 0; j < this.width; j++) {
      const first = j * LEVELS;
      const end = first + levelOf(entries[start + j]);
      if (end > first && starts[end - 1] === 0) this.addRows(first, end);
      const { bits } = this;
      for (let row = first; row < end; row++) bits[starts[row] + word] |= bit;
    }
  }

  private addRows(first: number, end: number): void {
    for (let row = first; row < end; row++) this.starts[row] ||= this.rowCount++ * this.wordsPerRow;
    const needed = this.rowCount * this.wordsPerRow;
    if (needed <= this.bits.length) return;
    const bits = new Int32Array(needed + (needed >> 1));
    bits.set(this.bits);
    this.bits = bits;
  }

  private lengthenRows(): void {
    const { wordsPerRow, starts } = this;
    const bits = new Int32Array(2 * this.bits.length);
    for (let start = 0; start < this.rowCount * wordsPerRow; start += wordsPerRow) {
      bits.set(this.bits.subarray(start, start + wordsPerRow), 2 * start);
    }
    for (let row = 0; row < starts.length; row++) starts[row] *= 2;
    this.bits = bits;
    this.wordsPerRow *= 2;
  }
}
