// Every tiling exactly once, by Desreux's Algorithm 7.1. As printed, it starts from an empty list
// and uses the empty filling; the list must start with the minimal tiling, and that filling be
// skipped.
import { spaceOf } from "./cubes.js";
import type { Domain } from "./domains/domain.js";
import { completed, untouched, waysToDig } from "./holes.js";
import { planePartitionsUnder } from "./partitions/limited.js";
import { weightOf } from "./partitions/read.js";
import { type PlacedSeed, stagesOf } from "./seeds.js";
import { extremeLevels, sidesOf } from "./stacks.js";
import { splitOf, zonesOf } from "./zones.js";

/** The cartesian product of lists that are not empty, and can be started again. */
function* product<T>(factors: readonly (() => Iterator<T>)[]): Generator<readonly T[], void> {
  const running = factors.map((start) => start());
  const items = running.map((factor): T => factor.next().value);
  for (;;) {
    yield items;
    for (let k = 0; ; k++) {
      if (k === factors.length) return;
      const next = running[k].next();
      if (next.done) running[k] = factors[k]();
      items[k] = (next.done ? running[k].next() : next).value;
      if (!next.done) break;
    }
  }
}

/** Step 3.1. Each filling is given by the stacks of its cubes. */
function* fillingsOf({ seed, stacksAt }: PlacedSeed): Generator<number[], void> {
  for (let weight = 0; weight <= weightOf(seed.range.flat()); weight++) {
    for (const rows of planePartitionsUnder(weight, seed.range)) {
      const cubes: number[] = [];
      rows.forEach((row, j) =>
        row.forEach((height, k) => {
          for (let i = 0; i < height; i++) cubes.push(stacksAt[j][k][i]);
        }),
      );
      yield cubes;
    }
  }
}

/** Steps 2 and 3, on a fertile zone without holes. */
export function* zoneLevelsBySeeds(zone: Domain, caller: string): Generator<Int32Array, void> {
  const space = spaceOf(zone, caller);
  const stages = stagesOf(space, caller);
  const found = [stages[0].levels];
  yield found[0];
  for (const [order, { levels: filled, seeds }] of stages.entries()) {
    const earlier = found.slice();
    for (const fillings of product(seeds.map((seed) => () => fillingsOf(seed)))) {
      const cubes = fillings.flat();
      if (cubes.length === 0) continue;
      // The least tiling with these cubes, less the cubes themselves, is what they rest on.
      const tops = filled.slice();
      for (const stack of cubes) tops[stack]++;
      const bounds = cubes.map((stack) => [stack, tops[stack]] as const);
      const support = order === 0 ? tops : extremeLevels(space.stacks, -1, bounds);
      for (const stack of cubes) support[stack] = filled[stack];
      for (const levels of earlier) {
        if (!support.every((level, stack) => level <= levels[stack])) continue;
        const raised = levels.slice();
        for (const stack of cubes) raised[stack]++;
        if (order + 2 < stages.length) found.push(raised);
        yield raised;
      }
    }
  }
}

/** Steps 1 and 5: the product over the zones, which have no holes. */
function* sidesByZones(region: Domain): Generator<Uint8Array, void> {
  const { members, sides } = splitOf(region)!;
  const factors = zonesOf(region).map((zone) => {
    const { stacks } = spaceOf(zone, "tilings");
    return function* () {
      for (const levels of zoneLevelsBySeeds(zone, "tilings")) yield sidesOf(stacks, levels);
    };
  });
  for (const parts of product(factors)) {
    const whole = sides.slice();
    parts.forEach((part, zone) => part.forEach((side, i) => (whole[members[zone][i]] = side)));
    yield whole;
  }
}

/** Of a domain that has a tiling. */
export function* sidesBySeeds(region: Domain): Generator<Uint8Array, void> {
  for (const waiting = [untouched(region)]; waiting.length > 0;) {
    const remainder = waiting.pop()!;
    const ways = waysToDig(region, remainder);
    waiting.push(...ways);
    if (ways.length > 0) continue;
    for (const sides of sidesByZones(remainder.rest)) yield completed(region, remainder, sides);
  }
}
