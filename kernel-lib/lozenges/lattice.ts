// The lattice of tilings, as the product of those of the fertile zones (Desreux, section 5.4 and
// steps 4 and 5 of Algorithm 7.1).
import { showAs } from "../display/displayable.js";
import { withProgress } from "../display/progress.js";
import { countUpTo } from "./count.js";
import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { zoneLevelsBySeeds } from "./enumerate-seeds.js";
import { type Method, readMethod, type TilingsOptions } from "./enumerate.js";
import { showLattice } from "./figures/hasse.js";
import { MOST_STORED } from "./flips.js";
import { Pile } from "./pile.js";
import { sidesOf, stacksOf, stacksWithoutHoles } from "./stacks.js";
import { Tiling } from "./tiling.js";
import { Walk } from "./walk.js";
import { splitOf, zonesOf } from "./zones.js";

const MOST_TILINGS = 300_000;

/** All the tilings of a domain, and the flips between them. */
export interface TilingLattice {
  /** The minimal tiling is the first, and the maximal one the last. */
  tilings: Tiling[];
  /** `[i, j]` when `tilings[j]` is `tilings[i]` with one more cube. Then i < j. */
  covers: [number, number][];
}

interface ZoneLattice {
  sides: Uint8Array[];
  /** For each tiling, those with one more cube. */
  above: number[][];
}

function* zoneLevels(zone: Domain): Generator<Int32Array, void> {
  const walk = new Walk(stacksOf(zone));
  do yield walk.levels.slice();
  while (walk.next());
}

function zoneLattice(zone: Domain, method: Method, caller: string): ZoneLattice {
  const stacks = stacksOf(zone);
  const all = Array.from(method === "seeds" ? zoneLevelsBySeeds(zone, caller) : zoneLevels(zone))
    .map((levels) => ({ levels, volume: levels.reduce((sum, level) => sum + level, 0) }))
    .sort((s, t) => s.volume - t.volume)
    .map(({ levels }) => levels);
  const keyOf = (levels: Int32Array): string => Reflect.apply(String.fromCharCode, null, levels);
  const indices = new Map(all.map((levels, index) => [keyOf(levels), index]));
  const above = withProgress("Joining tilings by flips", all.length, (bar) =>
    all.map((levels) => {
      bar.advance();
      return new Pile(stacks, levels).ready().map((stack) => {
        levels[stack]++;
        const index = indices.get(keyOf(levels))!;
        levels[stack]--;
        return index;
      });
    }),
  );
  return { sides: all.map((levels) => sidesOf(stacks, levels)), above };
}

export function latticeOf(
  region: Domain,
  method: Method,
  caller: string,
  limit: number,
): TilingLattice {
  const lattice: TilingLattice = { tilings: [], covers: [] };
  const split = splitOf(region);
  if (!split) return lattice;
  stacksWithoutHoles(region, caller);
  const most = Math.min(limit, Math.floor(MOST_STORED / region.area));
  const count = countUpTo(region, BigInt(most), caller);
  if (count === undefined) {
    throw new RangeError(
      `${caller}: this domain has more than ${most} tilings, the most that it takes. ` +
        "countTilings counts them, and tilings gives them one by one.",
    );
  }
  const factors = zonesOf(region).map((zone) => zoneLattice(zone, method, caller));
  // The digits of an index, in a mixed radix, are the indices in the zones.
  for (let index = 0; index < count; index++) {
    const whole = split.sides.slice();
    let unit = 1;
    factors.forEach(({ sides, above }, zone) => {
      const digit = Math.floor(index / unit) % sides.length;
      sides[digit].forEach((side, i) => (whole[split.members[zone][i]] = side));
      for (const next of above[digit]) lattice.covers.push([index, index + (next - digit) * unit]);
      unit *= sides.length;
    });
    lattice.tilings.push(new Tiling(region, whole));
  }
  return lattice;
}

/**
 * All the tilings of a domain, and the flips between them. It shows itself as a Hasse diagram.
 *
 * @example
 * ```ts
 * const lattice = tilingLattice(hexagon(2, 2, 2));
 * [lattice.tilings.length, lattice.covers.length]; // => [20, 32]
 * ```
 */
export function tilingLattice(source: DomainSource, options?: TilingsOptions): TilingLattice {
  const region = readDomain(source, "tilingLattice: domain");
  const method = readMethod(options, "tilingLattice");
  return showAs(latticeOf(region, method, "tilingLattice", MOST_TILINGS), showLattice);
}
