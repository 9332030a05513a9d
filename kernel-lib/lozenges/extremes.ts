import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { extremeLevels, sidesOf, stacksOf } from "./stacks.js";
import { extremeHeights } from "./thurston-heights.js";
import type { Sense } from "./thurston.js";
import { Tiling } from "./tiling.js";
import { splitOf } from "./zones.js";

function extremeTiling(region: Domain, sense: Sense): Tiling | null {
  if (region.holes === 0) {
    const found = extremeHeights(region, sense);
    return found && new Tiling(region, found.sides);
  }
  if (!splitOf(region)) return null;
  const stacks = stacksOf(region);
  return new Tiling(
    region,
    sense === 1 ? stacks.lowest : sidesOf(stacks, extremeLevels(stacks, 1)),
  );
}

/**
 * The tiling whose heights are all least, or `null` if there is no tiling. Thurston's algorithm
 * finds it in linear time; a domain with holes goes through a matching instead.
 *
 * @example
 * ```ts
 * minimalTiling(hexagon(2, 3, 4))!.lozenges.length; // => 26
 * minimalTiling("bccaBCCA"); // => null
 * ```
 */
export function minimalTiling(source: DomainSource): Tiling | null {
  return extremeTiling(readDomain(source, "minimalTiling: domain"), 1);
}

/**
 * The tiling whose heights are all greatest, or `null` if there is no tiling.
 *
 * @example
 * ```ts
 * maximalTiling(hexagon(2, 3, 4))!.volume; // => 24
 * ```
 */
export function maximalTiling(source: DomainSource): Tiling | null {
  return extremeTiling(readDomain(source, "maximalTiling: domain"), -1);
}
