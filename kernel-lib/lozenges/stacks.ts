// Tilings as integer vectors. Over each inner vertex of a fertile zone stands a stack of cubes, seen
// from above its diagonal. A tiling is given by the level of each stack: the number of its cubes.
//
// A hole in a zone is one more stack, whose "flip" turns the whole ring of lozenges round it (Propp,
// 1993). With that, the tilings of any domain form a distributive lattice.
import { loopsOf } from "./domains/boundary.js";
import type { Domain } from "./domains/domain.js";
import { cutMesh, type Mesh, nextCorner, ownerOf } from "./domains/mesh.js";
import { splitOf } from "./zones.js";

/** The edges at stack s are `edges[k]`, for k from `starts[s]` to before `starts[s + 1]`. */
export interface Incidence {
  starts: Int32Array;
  edges: Int32Array;
  /** The stack at the other end of each. */
  ends: Int32Array;
}

/**
 * Stack 0 stands for the outer boundaries of all the zones, and stays at level 0. The edges are
 * those inside the zones, directed along a, b or c. One is the short diagonal of a lozenge when
 * `slack + level of its tail − level of its head` is 1, and the levels are those of a tiling when
 * this is never negative.
 */
export interface Stacks {
  mesh: Mesh;
  /** The sides of the minimal tiling, whose levels are all 0. */
  lowest: Uint8Array;
  count: number;
  /** The stacks from this number on are holes. */
  firstHole: number;
  /** For each stack, a corner that it stands on. */
  corners: number[];
  /** For each corner. */
  stackAt: Int32Array;
  /** For each edge, the side of a dark triangle that it is. */
  edgeSides: Int32Array;
  tails: Int32Array;
  heads: Int32Array;
  slack: Int32Array;
  leaving: Incidence;
  entering: Incidence;
}

const UNBOUNDED = 2 ** 30;

function incidence(count: number, from: Int32Array, to: Int32Array): Incidence {
  const starts = new Int32Array(count + 1);
  for (const stack of from) starts[stack + 1]++;
  for (let stack = 0; stack < count; stack++) starts[stack + 1] += starts[stack];
  const free = starts.slice();
  const edges = new Int32Array(from.length);
  from.forEach((stack, edge) => (edges[free[stack]++] = edge));
  return { starts, edges, ends: edges.map((edge) => to[edge]) };
}

function build({ mesh, holes }: Domain, zoneOf: Int32Array, sides: Uint8Array): Stacks {
  const zones = cutMesh(mesh, zoneOf);
  const stackOf = new Int32Array(zones.firstCorner.length);
  const corners = [-1];
  for (let vertex = zones.boundaryCount; vertex < stackOf.length; vertex++) {
    stackOf[vertex] = corners.push(zones.firstCorner[vertex]) - 1;
  }
  const firstHole = corners.length;
  const loops = holes === 0 ? [] : loopsOf(zones);
  for (const { vertices } of loops.filter(({ isHole }) => isHole)) {
    for (const vertex of vertices) stackOf[vertex] = corners.length;
    corners.push(zones.firstCorner[vertices[0]]);
  }
  const count = corners.length;
  const stackAt = zones.vertexOf.map((vertex) => stackOf[vertex]);
  const edgeSides = zones.across
    .map((other, side) => (other >= 0 && mesh.kinds[other] === 1 ? side : -1))
    .filter((side) => side >= 0);
  const tails = edgeSides.map((side) => stackAt[side]);
  const heads = edgeSides.map((side) => stackAt[nextCorner(side)]);
  const slackIn = (tiling: Uint8Array): Int32Array =>
    edgeSides.map((side) => Number(tiling[ownerOf(side)] === side % 3));
  const stacks: Stacks = {
    ...{ mesh, count, firstHole, corners, stackAt, edgeSides, tails, heads },
    lowest: sides,
    slack: slackIn(sides),
    leaving: incidence(count, tails, heads),
    entering: incidence(count, heads, tails),
  };
  const lowest = sidesOf(stacks, extremeLevels(stacks, -1));
  return { ...stacks, lowest, slack: slackIn(lowest) };
}

const known = new WeakMap<Domain, Stacks>();

/** Of a domain that has a tiling. */
export function stacksOf(region: Domain): Stacks {
  if (!known.has(region)) {
    const { zoneOf, sides } = splitOf(region)!;
    known.set(region, build(region, zoneOf, sides));
  }
  return known.get(region)!;
}

export function hasHoles({ count, firstHole }: Stacks): boolean {
  return firstHole < count;
}

export function stacksWithoutHoles(region: Domain, caller: string): Stacks {
  const stacks = stacksOf(region);
  if (!hasHoles(stacks)) return stacks;
  throw new RangeError(
    `${caller}: the height of a hole of this domain varies from one tiling to another, so flips ` +
      "do not connect its tilings, and they are not piles of cubes. tilings, countTilings and " +
      "randomTiling work on any domain.",
  );
}

export function sidesOf(stacks: Stacks, levels: Int32Array): Uint8Array {
  const { mesh, edgeSides, tails, heads, slack } = stacks;
  const sides = stacks.lowest.slice();
  for (let edge = 0; edge < edgeSides.length; edge++) {
    if (slack[edge] + levels[tails[edge]] === levels[heads[edge]]) continue;
    const side = edgeSides[edge];
    sides[ownerOf(side)] = sides[mesh.across[side]] = side % 3;
  }
  return sides;
}

export function levelsOf(stacks: Stacks, sides: Uint8Array): Int32Array {
  const { starts, edges, ends } = stacks.leaving;
  const levels = new Int32Array(stacks.count).fill(-1, 1);
  const reached = [0];
  for (const stack of reached) {
    for (let k = starts[stack]; k < starts[stack + 1]; k++) {
      if (levels[ends[k]] >= 0) continue;
      const side = stacks.edgeSides[edges[k]];
      const isDiagonal = sides[ownerOf(side)] === side % 3;
      levels[ends[k]] = levels[stack] + stacks.slack[edges[k]] - Number(isDiagonal);
      reached.push(ends[k]);
    }
  }
  return levels;
}

/**
 * The highest tiling whose levels are at most the bounds, for `sign` 1, or the lowest whose levels
 * are at least the bounds, for −1. These are shortest paths, with edges of length 0 or 1.
 */
export function extremeLevels(
  stacks: Stacks,
  sign: 1 | -1,
  bounds: Iterable<readonly [stack: number, level: number]> = [],
): Int32Array {
  const { starts, edges, ends } = sign === 1 ? stacks.leaving : stacks.entering;
  const all = [[0, 0], ...bounds];
  const least = all.reduce((found, [, level]) => Math.min(found, sign * level), 0);
  const distances = new Int32Array(stacks.count).fill(UNBOUNDED);
  const waiting: number[][] = [];
  const offer = (stack: number, distance: number): void => {
    if (distance >= distances[stack]) return;
    distances[stack] = distance;
    (waiting[distance] ??= []).push(stack);
  };
  for (const [stack, level] of all) offer(stack, sign * level - least);
  for (let distance = 0; distance < waiting.length; distance++) {
    for (const stack of waiting[distance] ?? []) {
      if (distances[stack] < distance) continue;
      for (let k = starts[stack]; k < starts[stack + 1]; k++) {
        offer(ends[k], distance + stacks.slack[edges[k]]);
      }
    }
  }
  return distances.map((distance) => sign * (distance + least));
}
