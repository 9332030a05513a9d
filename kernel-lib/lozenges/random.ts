import { type RandomSource, randomSource } from "../algebra/random.js";
import { type Integer, readInteger, readOptions } from "../arguments/read.js";
import { withProgress } from "../display/progress.js";
import { countOf } from "./count.js";
import { uniformLevels } from "./coupling.js";
import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { completed, type Remainder, untouched, waysToDig } from "./holes.js";
import { requireTiling } from "./obstacle.js";
import { sidesOf, stacksOf } from "./stacks.js";
import { Tiling } from "./tiling.js";
import { splitOf, zonesOf } from "./zones.js";

const LARGEST_ZONE = 100_000;
const LARGEST_ZONE_WITH_HOLES = 15_000;

export interface RandomTilingOptions {
  /** The same seed gives the same tiling. Without one, each call gives another. */
  seed?: Integer;
}

export function readSeed(seed: unknown, caller: string): RandomSource {
  if (seed === undefined) return randomSource(Math.floor(Math.random() * 2 ** 53));
  return randomSource(readInteger(seed, `${caller}: seed`));
}

/** Opens the holes one lozenge at a time, each chosen by the exact number of tilings that have it. */
function digAtRandom(zone: Domain, random: RandomSource): Remainder {
  return withProgress("Choosing the lozenges at the holes", undefined, (bar) => {
    for (let remainder = untouched(zone), total = 0n; ; bar.advance()) {
      const ways = waysToDig(zone, remainder);
      if (ways.length === 0) return remainder;
      total ||= countOf(zone, "randomTiling");
      let ticket = random.bigint(0n, total - 1n);
      for (const [k, way] of ways.entries()) {
        const count = k === ways.length - 1 ? total : countOf(way.rest, "randomTiling");
        if (ticket < count) {
          [remainder, total] = [way, count];
          break;
        }
        [ticket, total] = [ticket - count, total - count];
      }
    }
  });
}

function uniformSides(zone: Domain, random: RandomSource): Uint8Array {
  const remainder = digAtRandom(zone, random);
  const stacks = stacksOf(remainder.rest);
  return completed(zone, remainder, sidesOf(stacks, uniformLevels(stacks, random)));
}

/**
 * A tiling drawn with exactly the same chance as every other, by coupling from the past.
 *
 * @example
 * ```ts
 * const box = hexagon(6, 6, 6);
 * randomTiling(box, { seed: 1 }).equals(randomTiling(box, { seed: 1 })); // => true
 * ```
 */
export function randomTiling(source: DomainSource, options?: RandomTilingOptions): Tiling {
  const region = readDomain(source, "randomTiling: domain");
  const { seed } = readOptions(options, "randomTiling: options", ["seed"]);
  const random = readSeed(seed, "randomTiling");
  requireTiling(region, "randomTiling");
  const zones = zonesOf(region);
  for (const { area, holes } of zones) {
    if (area <= (holes > 0 ? LARGEST_ZONE_WITH_HOLES : LARGEST_ZONE)) continue;
    throw new RangeError(
      `randomTiling: a fertile zone has ${area} triangles. The most is ${LARGEST_ZONE}, ` +
        `which a hexagon of side 129 has, or ${LARGEST_ZONE_WITH_HOLES} if it has holes.`,
    );
  }
  const { members, sides } = splitOf(region)!;
  const whole = sides.slice();
  zones.forEach((zone, k) => {
    uniformSides(zone, random).forEach((side, i) => (whole[members[k][i]] = side));
  });
  return new Tiling(region, whole);
}
