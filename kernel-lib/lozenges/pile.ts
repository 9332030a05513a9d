import type { Stacks } from "./stacks.js";

/** A pile that grows and shrinks one cube at a time, at a cost that does not depend on its size. */
export class Pile {
  readonly levels: Int32Array;
  /** For each stack, how many of the cubes that its next cube rests on are missing. */
  readonly missing: Int32Array;

  constructor(
    readonly stacks: Stacks,
    levels: Int32Array = new Int32Array(stacks.count),
  ) {
    const { tails, heads, slack } = stacks;
    this.levels = levels.slice();
    this.missing = new Int32Array(stacks.count);
    for (let edge = 0; edge < slack.length; edge++) {
      if (slack[edge] + levels[tails[edge]] === levels[heads[edge]]) this.missing[heads[edge]]++;
    }
    this.missing[0] += 1;
  }

  /** The stacks that can take a cube. */
  ready(): number[] {
    const ready: number[] = [];
    this.missing.forEach((count, stack) => count === 0 && ready.push(stack));
    return ready;
  }

  /** Adds a cube to a stack, and appends to `ready` the stacks that only waited for it. */
  add(stack: number, ready: number[]): void {
    const { starts, ends } = this.stacks.leaving;
    this.levels[stack]++;
    this.missing[stack] = starts[stack + 1] - starts[stack];
    for (let k = starts[stack]; k < starts[stack + 1]; k++) {
      if (--this.missing[ends[k]] === 0) ready.push(ends[k]);
    }
  }

  /** Takes the top cube from a stack, when no other rests on it. */
  remove(stack: number): void {
    const { starts, ends } = this.stacks.leaving;
    this.levels[stack]--;
    this.missing[stack] = 0;
    for (let k = starts[stack]; k < starts[stack + 1]; k++) this.missing[ends[k]]++;
  }
}

/** Fills the empty pile in rounds, each with all the cubes that fit, and gives how many these are. */
export function* roundSizes(stacks: Stacks): Generator<number, void> {
  const pile = new Pile(stacks);
  for (let round = pile.ready(); round.length > 0;) {
    yield round.length;
    const next: number[] = [];
    for (const stack of round) pile.add(stack, next);
    round = next;
  }
}
