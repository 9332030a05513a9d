// Flips, and the lattice operations (Desreux, section 3).
import type { LatticePoint } from "../algebra/triangular-lattice.js";
import { type Integer, readChoice } from "../arguments/read.js";
import { showAs } from "../display/displayable.js";
import { readPoint } from "./domains/domain.js";
import { type Mesh, trianglesAt } from "./domains/mesh.js";
import { showFlipPath } from "./figures/sliders.js";
import { Pile } from "./pile.js";
import { levelsOf, sidesOf, type Stacks, stacksOf } from "./stacks.js";
import { readTiling, Tiling } from "./tiling.js";
import { writePoint } from "./wording.js";

/** Tilings × triangles, in a list that is held whole. */
export const MOST_STORED = 100_000_000;
const LONGEST_PATH = 200_000;

type Direction = "up" | "down";

/** At a local minimum the three short diagonals arrive, and at a local maximum they leave. */
function directionAt(mesh: Mesh, sides: Uint8Array, vertex: LatticePoint): Direction | undefined {
  const dark = trianglesAt(mesh, vertex).slice(0, 3);
  if (dark.every((triangle, k) => sides[triangle] === (k + 2) % 3)) return "up";
  return dark.every((triangle, k) => sides[triangle] === k) ? "down" : undefined;
}

/**
 * The vertices where just three lozenges meet, by rising y, then x. With `"up"`, only the local
 * minima of the height, where a flip adds a cube; with `"down"`, only the local maxima.
 *
 * @example
 * ```ts
 * const empty = minimalTiling(hexagon(2, 2, 2))!;
 * flippableVertices(empty); // => [[0, 2]]
 * flippableVertices(empty, "down"); // => []
 * ```
 */
export function flippableVertices(tiling: Tiling, direction?: "up" | "down"): LatticePoint[] {
  const { domain, sides } = readTiling(tiling, "flippableVertices: tiling");
  const wanted: (Direction | undefined)[] =
    direction === undefined
      ? ["up", "down"]
      : [readChoice<Direction>(direction, "flippableVertices: direction", ["up", "down"])];
  return domain.innerVertices
    .filter((vertex) => wanted.includes(directionAt(domain.mesh, sides, vertex)))
    .map(([x, y]) => [x, y]);
}

/**
 * The tiling in which the three lozenges round a vertex lie the other way: one cube more, or less.
 *
 * @example
 * ```ts
 * const empty = minimalTiling(hexagon(2, 2, 2))!;
 * flip(empty, [0, 2]).heightAt([0, 2]) - empty.heightAt([0, 2]); // => 3
 * ```
 */
export function flip(tiling: Tiling, vertex: readonly Integer[]): Tiling {
  const { domain, sides } = readTiling(tiling, "flip: tiling");
  const point = readPoint(vertex, "flip: vertex");
  const { mesh } = domain;
  const around = trianglesAt(mesh, point);
  const direction = directionAt(mesh, sides, point);
  if (!direction) {
    const cause = around.includes(-1)
      ? "it is not an inner vertex of the domain"
      : "more than three lozenges meet there";
    throw new RangeError(
      `flip: there is no flip at ${writePoint(point)}, since ${cause}. See flippableVertices.`,
    );
  }
  const flipped = sides.slice();
  around.slice(0, 3).forEach((dark, k) => {
    const side = direction === "up" ? k : (k + 2) % 3;
    flipped[dark] = flipped[mesh.across[3 * dark + side]] = side;
  });
  return new Tiling(domain, flipped);
}

function readPair(s: Tiling, t: Tiling, caller: string): [Stacks, Int32Array, Int32Array] {
  const [first, second] = [readTiling(s, `${caller}: s`), readTiling(t, `${caller}: t`)];
  if (!first.domain.equals(second.domain)) {
    throw new RangeError(`${caller}: s and t must tile the same domain, but theirs differ.`);
  }
  const stacks = stacksOf(first.domain);
  return [stacks, levelsOf(stacks, first.sides), levelsOf(stacks, second.sides)];
}

function combine(s: Tiling, t: Tiling, pick: typeof Math.min, caller: string): Tiling {
  const [stacks, first, second] = readPair(s, t, caller);
  const levels = first.map((level, stack) => pick(level, second[stack]));
  return new Tiling(s.domain, sidesOf(stacks, levels));
}

/**
 * The greatest tiling below both: it has the lesser height at each vertex, and their common cubes.
 *
 * @example
 * ```ts
 * meet(pileTiling([[2]], [2, 2, 2]), pileTiling([[1, 1]], [2, 2, 2])).volume; // => 1
 * ```
 */
export function meet(s: Tiling, t: Tiling): Tiling {
  return combine(s, t, Math.min, "meet");
}

/**
 * The least tiling above both: it has the greater height at each vertex, and the cubes of either.
 *
 * @example
 * ```ts
 * join(pileTiling([[2]], [2, 2, 2]), pileTiling([[1, 1]], [2, 2, 2])).volume; // => 3
 * ```
 */
export function join(s: Tiling, t: Tiling): Tiling {
  return combine(s, t, Math.max, "join");
}

function distanceOf([stacks, first, second]: ReturnType<typeof readPair>, caller: string): number {
  if (first.some((level, stack) => stack >= stacks.firstHole && level !== second[stack])) {
    throw new RangeError(
      `${caller}: no flips lead from s to t. They put a hole at different heights, ` +
        "and a flip never changes the height of a hole.",
    );
  }
  return first.reduce((sum, level, stack) => sum + Math.abs(level - second[stack]), 0);
}

/**
 * The least number of flips from one tiling to another: a third of the sum of the differences of
 * their heights.
 *
 * @example
 * ```ts
 * const box = hexagon(2, 3, 4);
 * flipDistance(minimalTiling(box)!, maximalTiling(box)!); // => 24
 * ```
 */
export function flipDistance(s: Tiling, t: Tiling): number {
  return distanceOf(readPair(s, t, "flipDistance"), "flipDistance");
}

/** The tilings after each flip up, from the levels `from` to the levels `to` above them. */
function climb(stacks: Stacks, from: Int32Array, to: Int32Array): Uint8Array[] {
  const pile = new Pile(stacks, from);
  const ready = pile.ready();
  const path: Uint8Array[] = [];
  for (const stack of ready) {
    if (pile.levels[stack] === to[stack]) continue;
    pile.add(stack, ready);
    path.push(sidesOf(stacks, pile.levels));
  }
  return path;
}

/**
 * The tilings along a shortest path of flips, both ends included: down to the meet, then up. It
 * shows itself as a slider.
 *
 * @example
 * ```ts
 * const path = flipPath(pileTiling([[2]], [2, 2, 2]), pileTiling([[1, 1]], [2, 2, 2]));
 * path.map((tiling) => tiling.volume); // => [2, 1, 2]
 * ```
 */
export function flipPath(s: Tiling, t: Tiling): Tiling[] {
  const pair = readPair(s, t, "flipPath");
  const distance = distanceOf(pair, "flipPath");
  const longest = Math.min(LONGEST_PATH, Math.floor(MOST_STORED / s.domain.area));
  if (distance > longest) {
    throw new RangeError(
      `flipPath: the path has ${distance} flips, and at most ${longest} can be listed on this ` +
        "domain. flipDistance counts them.",
    );
  }
  const [stacks, first, second] = pair;
  const common = first.map((level, stack) => Math.min(level, second[stack]));
  const down = climb(stacks, common, first).reverse();
  const path = [...down, sidesOf(stacks, common), ...climb(stacks, common, second)];
  return showAs(
    path.map((sides) => new Tiling(s.domain, sides)),
    showFlipPath,
  );
}
