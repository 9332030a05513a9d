// Every pile exactly once, in constant amortised time. Keep a list of the cubes that can be added.
// The piles that contain the present one are itself, those with the first cube of the list, those
// without the first but with the second, and so on. A cube that is passed over never comes back,
// and no choice is a dead end: each step adds one cube, and gives a pile not seen before.
import { Pile } from "./pile.js";
import { hasHoles, sidesOf, type Stacks } from "./stacks.js";

export class Walk {
  readonly levels: Int32Array;
  /** The number of cubes. */
  depth = 0;
  private readonly missing: Int32Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  /** The stacks that could take a cube, in the order in which they came to. */
  private offers: Int32Array;
  private offerCount: number;
  /** The first offer that is neither taken nor passed over. */
  private cursor = 0;
  /** For each cube of the pile, its offer and the number of offers before it was added. */
  private trail: Int32Array;

  constructor(private readonly stacks: Stacks) {
    const pile = new Pile(stacks);
    const ready = pile.ready();
    this.levels = pile.levels;
    this.missing = pile.missing;
    this.starts = stacks.leaving.starts;
    this.ends = stacks.leaving.ends;
    this.offers = new Int32Array(2 * stacks.count);
    this.offers.set(ready);
    this.offerCount = ready.length;
    this.trail = new Int32Array(2 * this.offers.length);
  }

  /** Goes to the next pile, if there is one. `Pile`'s two moves are spelled out here, for speed. */
  next(): boolean {
    const { levels, missing, starts, ends, offers, trail } = this;
    let { cursor, offerCount, depth } = this;
    while (cursor === offerCount) {
      if (depth === 0) return false;
      depth--;
      cursor = trail[2 * depth];
      offerCount = trail[2 * depth + 1];
      const stack = offers[cursor++];
      levels[stack]--;
      missing[stack] = 0;
      for (let k = starts[stack], end = starts[stack + 1]; k < end; k++) missing[ends[k]]++;
    }
    trail[2 * depth] = cursor;
    trail[2 * depth + 1] = offerCount;
    const stack = offers[cursor];
    const end = starts[stack + 1];
    levels[stack]++;
    missing[stack] = end - starts[stack];
    for (let k = starts[stack]; k < end; k++) {
      const above = ends[k];
      if (--missing[above] === 0) offers[offerCount++] = above;
    }
    this.cursor = cursor + 1;
    this.offerCount = offerCount;
    this.depth = depth + 1;
    if (offerCount + levels.length > offers.length) this.makeRoom();
    return true;
  }

  private makeRoom(): void {
    [this.offers, this.trail] = [this.offers, this.trail].map((list) => {
      const longer = new Int32Array(2 * list.length);
      longer.set(list);
      return longer;
    });
  }

  currentSides(): Uint8Array {
    return sidesOf(this.stacks, this.levels);
  }

  currentVolume(): number | undefined {
    return hasHoles(this.stacks) ? undefined : this.depth;
  }
}
