import { readChoice, readFunction, readOptions } from "../arguments/read.js";
import { showAs } from "../display/displayable.js";
import { withProgress } from "../display/progress.js";
import { countUpTo } from "./count.js";
import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { sidesBySeeds } from "./enumerate-seeds.js";
import { showTilings } from "./figures/galleries.js";
import { stacksOf } from "./stacks.js";
import { Tiling, TilingView } from "./tiling.js";
import { Walk } from "./walk.js";
import { splitOf } from "./zones.js";

const BATCH = 256;
/** A run is only sized up after so many tilings, since counting them all may take longer. */
const TRIAL_RUN = 2 ** 24;
const MOST_VISITS = 10n ** 13n;

export type Method = "cubes" | "seeds";

/** The options of `tilings`. */
export interface TilingsOptions {
  /** `"cubes"`, the default, adds one cube at a time. `"seeds"` is the paper's Algorithm 7.1. */
  method?: "cubes" | "seeds";
}

export function readMethod(options: TilingsOptions | undefined, caller: string): Method {
  const { method } = readOptions(options, `${caller}: options`, ["method"]);
  return readChoice(method, `${caller}: method`, ["cubes", "seeds"], "cubes");
}

function* listed(region: Domain, method: Method): Generator<Tiling, void> {
  if (!splitOf(region)) return;
  if (method === "seeds") {
    for (const sides of sidesBySeeds(region)) yield new Tiling(region, sides);
    return;
  }
  const walk = new Walk(stacksOf(region));
  do yield new Tiling(region, walk.currentSides());
  while (walk.next());
}

/**
 * Each tiling of a domain exactly once, made only when it is asked for. With the default method,
 * memory does not grow with their number. It shows itself as a gallery of the first ones.
 *
 * @example
 * ```ts
 * [...tilings(hexagon(2, 2, 2), { method: "seeds" })].length; // => 20
 * const [first, second] = tilings(hexagon(30, 30, 30));
 * flipDistance(first, second); // => 1
 * ```
 */
export function tilings(source: DomainSource, options?: TilingsOptions): Generator<Tiling, void> {
  const region = readDomain(source, "tilings: domain");
  const method = readMethod(options, "tilings");
  return showAs(listed(region, method), () => showTilings(region, listed(region, method)));
}

/** Whether tilings are left. */
function visitBatch(walk: Walk, view: Tiling, visit: (view: Tiling) => void): boolean {
  for (let k = 0; k < BATCH; k++) {
    visit(view);
    if (!walk.next()) return false;
  }
  return true;
}

/**
 * Calls `visit` on each tiling, in constant amortised time for each if there are no holes. The
 * argument is one view that changes: `view.copy()` gives a tiling to keep. Its `volume` is free,
 * and its `lozenges` are only listed when asked for.
 *
 * @example
 * ```ts
 * const byVolume = [0, 0, 0, 0, 0];
 * forEachTiling(hexagon(1, 2, 2), (view) => byVolume[view.volume]++);
 * byVolume; // => [1, 1, 2, 1, 1]
 * ```
 */
export function forEachTiling(source: DomainSource, visit: (view: Tiling) => void): void {
  const region = readDomain(source, "forEachTiling: domain");
  readFunction(visit, "forEachTiling: visit");
  if (!splitOf(region)) return;
  const walk = new Walk(stacksOf(region));
  const view = new TilingView(region, walk);
  withProgress("Visiting tilings", undefined, (bar) => {
    for (let done = BATCH; visitBatch(walk, view, visit); done += BATCH) {
      bar.advance(BATCH);
      if (done !== TRIAL_RUN) continue;
      const total = countUpTo(region, MOST_VISITS, "forEachTiling");
      if (total === undefined) {
        throw new RangeError(
          "forEachTiling: this domain has more than 10^13 tilings, too many to visit. " +
            "countTilings counts them, tilings gives the first ones, and randomTiling draws one.",
        );
      }
      bar.set(done, Number(total));
    }
  });
}
