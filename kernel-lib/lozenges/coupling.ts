// Coupling from the past (Propp and Wilson, 1996), on stacks without holes.
//
// In a sweep, each stack tosses a coin, and tries to gain a cube on heads or to lose one on tails.
// That keeps the uniform law, and with the same coins a lower tiling stays lower. So if the least
// and the greatest tilings, started long ago, have met by now, every tiling would have led to the
// same one: it is exactly uniform. If not, start earlier, and use the same coins again.
import { type RandomSource, randomSource } from "../algebra/random.js";
import { withProgress } from "../display/progress.js";
import { pointOf } from "./domains/mesh.js";
import { roundSizes } from "./pile.js";
import { extremeLevels, type Stacks } from "./stacks.js";

/** Moves in the first run: a little more than for a hexagon of side 129. */
const MOST_MOVES = 3e9;

/** One integer holds a stack's levels in both tilings, so that one sum serves the two. */
const BOTH = 0x10001;
const lower = (pair: number): number => pair & 0xffff;
const upper = (pair: number): number => pair >>> 16;

/** Told of the two tilings after `done` of the `total` sweeps of a run. */
export type Watcher = (low: Int32Array, high: Int32Array, done: number, total: number) => void;

/** The stacks in the order of a sweep. Neighbours come far apart, so no move waits for the last. */
function sweepOrder({ mesh, corners }: Stacks): Int32Array {
  const classes: number[][] = [[], [], []];
  for (let stack = 1; stack < corners.length; stack++) {
    const [x, y] = pointOf(mesh, mesh.vertexOf[corners[stack]]);
    classes[(((x - y) % 3) + 3) % 3].push(stack);
  }
  return Int32Array.from(classes.flat());
}

/** For each stack and each toss: the three stacks that it depends on, and 1 + their slack. */
function movesOf(stacks: Stacks, order: Int32Array): Int32Array {
  const moves = new Int32Array(8 * order.length);
  order.forEach((stack, place) => {
    [stacks.entering, stacks.leaving].forEach(({ starts, edges, ends }, toss) => {
      const [from, at] = [starts[stack], 8 * place + 4 * toss];
      moves.set(ends.subarray(from, from + 3), at);
      moves[at + 3] = BOTH * [0, 1, 2].reduce((sum, k) => sum + stacks.slack[edges[from + k]], 1);
    });
  });
  return moves;
}

function sweep(pairs: Int32Array, order: Int32Array, moves: Int32Array, coins: RandomSource): void {
  for (let first = 0; first < order.length; first += 32) {
    const last = Math.min(first + 32, order.length);
    for (let place = first, tosses = coins.bits(); place < last; place++, tosses >>= 1) {
      const toss = tosses & 1;
      const at = (place << 3) + (toss << 2);
      const own = pairs[order[place]];
      const around = pairs[moves[at]] + pairs[moves[at + 1]] + pairs[moves[at + 2]];
      const excess = (around - Math.imul(3, own)) | 0;
      // One more than the number of short diagonals among the three edges: 4 allows the flip.
      const flips = ((moves[at + 3] + ((excess ^ -toss) + toss)) >> 2) & BOTH;
      pairs[order[place]] = own + ((flips ^ -toss) + toss);
    }
  }
}

/** The pile changes as heat spreads, in a time that is the square of its longest chain of cubes. */
function firstPeriod(stacks: Stacks): number {
  const chain = [...roundSizes(stacks)].length;
  const sweeps = Math.ceil(chain ** 2 / 3);
  if (sweeps * stacks.count <= MOST_MOVES) return sweeps;
  throw new RangeError(
    `randomTiling: a zone has a chain of ${chain} cubes that rest on each other, over ` +
      `${stacks.count - 1} vertices, and would take too long to shuffle. The limit is a chain of ` +
      `${Math.floor(Math.sqrt((3 * MOST_MOVES) / stacks.count))} for so many vertices.`,
  );
}

export function uniformLevels(stacks: Stacks, random: RandomSource, watch?: Watcher): Int32Array {
  const first = firstPeriod(stacks);
  const order = sweepOrder(stacks);
  const moves = movesOf(stacks, order);
  const extremes = extremeLevels(stacks, 1).map((level) => level << 16);
  // The periods of the past, the earliest first. Each is as long as all those after it.
  const periods: { seed: bigint; sweeps: number }[] = [];
  return withProgress("Coupling from the past", undefined, (bar) => {
    for (let total = 0; ;) {
      periods.unshift({ seed: random.bigint(0n, 2n ** 64n - 1n), sweeps: total || first });
      total += periods[0].sweeps;
      const pairs = extremes.slice();
      let done = 0;
      bar.note(
        () =>
          `sweeps, with ${pairs.reduce((gap, p) => gap + upper(p) - lower(p), 0)} cubes still in doubt`,
      );
      watch?.(pairs.map(lower), pairs.map(upper), done, total);
      for (const { seed, sweeps } of periods) {
        const coins = randomSource(seed);
        for (let k = 0; k < sweeps; k++) {
          sweep(pairs, order, moves, coins);
          bar.set(++done, total);
          watch?.(pairs.map(lower), pairs.map(upper), done, total);
        }
      }
      if (pairs.every((pair) => lower(pair) === upper(pair))) return pairs.map(lower);
    }
  });
}
