// The poset of cubes, whose order ideals are the tilings (Birkhoff's theorem), and the C-minimal
// tilings, which are the join-irreducible ones (Desreux, sections 6.1, 6.3 and 8).
import { type Integer, readArray, readSmallInteger, outOfRange } from "../arguments/read.js";
import { showAs } from "../display/displayable.js";
import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { pointOf } from "./domains/mesh.js";
import { showCubePoset } from "./figures/hasse.js";
import { heightsOf } from "./heights.js";
import { requireTiling } from "./obstacle.js";
import { extremeLevels, levelsOf, sidesOf, type Stacks, stacksWithoutHoles } from "./stacks.js";
import { readTiling, Tiling } from "./tiling.js";
import { splitOf } from "./zones.js";

const MOST_CUBES = 1_000_000;

/** The lowest corner of a unit cube, along a, b and c. In a domain, each starts from 0. */
export type Cube = [number, number, number];

/** The cubes of a domain, ordered by what rests on what. */
export interface CubePoset {
  cubes: Cube[];
  /** `[i, j]` when `cubes[j]` rests on `cubes[i]`. */
  covers: [number, number][];
}

/** Where the stacks of a domain stand in space. */
export interface Space {
  stacks: Stacks;
  /** The levels of the maximal tiling. */
  full: Int32Array;
  /** The lowest cube of each stack. The others follow along (1, 1, 1). */
  bases: Cube[];
  /** For each vertex of the mesh, where it is in the minimal tiling. */
  floorAt(vertex: number): Cube;
}

export function spaceOf(region: Domain, caller: string): Space {
  const stacks = stacksWithoutHoles(region, caller);
  const { mesh } = region;
  const heights = heightsOf(region, stacks.lowest, caller);
  const lift = (vertex: number): Cube => {
    const [x, y] = pointOf(mesh, vertex);
    const k = (heights[vertex] - x - 2 * y) / 3;
    return [k + y + x, k + y, k];
  };
  const vertices = stacks.corners.slice(1).map((corner) => mesh.vertexOf[corner]);
  const lifted = vertices.map(lift);
  const origin = [0, 1, 2].map((axis) =>
    lifted.reduce((least, cube) => Math.min(least, cube[axis]), lifted[0]?.[axis] ?? 0),
  );
  const floorAt = (vertex: number): Cube => lift(vertex).map((x, k) => x - origin[k] + 0) as Cube;
  const bases: Cube[] = [[0, 0, 0], ...vertices.map(floorAt)];
  return { stacks, full: extremeLevels(stacks, 1), bases, floorAt };
}

export function cubeAt({ bases }: Space, stack: number, level: number): Cube {
  const [i, j, k] = bases[stack];
  return [i + level, j + level, k + level];
}

export function checkCubeCount(levels: Int32Array, caller: string, most = MOST_CUBES): void {
  const count = levels.reduce((sum, level) => sum + level, 0);
  if (count > most) {
    throw new RangeError(`${caller}: there are ${count} cubes, and it takes at most ${most}.`);
  }
}

/** The stack and the level of each cube, in the lexicographic order of the cubes. */
export function slotsUnder(
  space: Space,
  levels: Int32Array,
): { stack: number; level: number; cube: Cube }[] {
  return Array.from(levels)
    .flatMap((length, stack) =>
      Array.from({ length }, (_, level) => ({ stack, level, cube: cubeAt(space, stack, level) })),
    )
    .sort(({ cube: p }, { cube: q }) => p[0] - q[0] || p[1] - q[1] || p[2] - q[2]);
}

/**
 * The cubes that a tiling has over the minimal one, in lexicographic order.
 *
 * @example
 * ```ts
 * cubesOf(pileTiling([[2, 1]], [2, 2, 2])); // => [[0, 0, 0], [0, 0, 1], [1, 0, 0]]
 * ```
 */
export function cubesOf(tiling: Tiling): Cube[] {
  const { domain, sides } = readTiling(tiling, "cubesOf: tiling");
  const space = spaceOf(domain, "cubesOf");
  const levels = levelsOf(space.stacks, sides);
  checkCubeCount(levels, "cubesOf");
  return slotsUnder(space, levels).map(({ cube }) => cube);
}

/**
 * The cubes of the maximal tiling, and which rests on which. The tilings are the sets of cubes that
 * contain all that their cubes rest on. It shows itself as a Hasse diagram.
 *
 * @example
 * ```ts
 * const { cubes, covers } = cubePoset(hexagon(1, 1, 3));
 * cubes; // => [[0, 0, 0], [0, 0, 1], [0, 0, 2]]
 * covers; // => [[0, 1], [1, 2]]
 * ```
 */
export function cubePoset(source: DomainSource): CubePoset {
  const region = readDomain(source, "cubePoset: domain");
  const shown = (poset: CubePoset): CubePoset => showAs(poset, () => showCubePoset(region, poset));
  if (!splitOf(region)) return shown({ cubes: [], covers: [] });
  const space = spaceOf(region, "cubePoset");
  checkCubeCount(space.full, "cubePoset");
  const slots = slotsUnder(space, space.full);
  const indices = space.bases.map((): number[] => []);
  slots.forEach(({ stack, level }, index) => (indices[stack][level] = index));
  const { entering, slack } = space.stacks;
  const covers: [number, number][] = [];
  slots.forEach(({ stack, level }, index) => {
    for (let k = entering.starts[stack]; k < entering.starts[stack + 1]; k++) {
      const under = level - slack[entering.edges[k]];
      if (under >= 0) covers.push([indices[entering.ends[k]][under], index]);
    }
  });
  return shown({ cubes: slots.map(({ cube }) => cube), covers });
}

/** One cube, or a list of cubes. */
export type CubeSource = readonly Integer[] | readonly (readonly Integer[])[];

function boundedTiling(source: unknown, cubes: CubeSource, sign: 1 | -1, caller: string): Tiling {
  const region = readDomain(source, `${caller}: domain`);
  requireTiling(region, caller);
  const space = spaceOf(region, caller);
  const lineOf = ([i, j, k]: readonly number[]): string => `${i - j},${j - k}`;
  const stackOn = new Map(space.bases.map((base, stack) => [lineOf(base), stack]));
  const readBound = (value: unknown, place: string): [number, number] => {
    const cube = readArray(value, place, readSmallInteger, { length: 3 });
    const stack = stackOn.get(lineOf(cube)) ?? 0;
    const level = cube[0] - space.bases[stack][0];
    if (level < 0 || level >= space.full[stack]) {
      throw outOfRange(place, "a cube of the domain", value, "cubePoset lists them.");
    }
    return [stack, sign === 1 ? level : level + 1];
  };
  const place = `${caller}: cubes`;
  const isOne = Array.isArray(cubes) && cubes.length > 0 && !Array.isArray(cubes[0]);
  const bounds = isOne ? [readBound(cubes, place)] : readArray(cubes, place, readBound);
  return new Tiling(region, sidesOf(space.stacks, extremeLevels(space.stacks, sign, bounds)));
}

/**
 * The least tiling that has a cube, or all the cubes of a list.
 *
 * @example
 * ```ts
 * cMinimalTiling(hexagon(3, 3, 3), [1, 1, 2]).volume; // => 12
 * ```
 */
export function cMinimalTiling(source: DomainSource, cubes: CubeSource): Tiling {
  return boundedTiling(source, cubes, -1, "cMinimalTiling");
}

/**
 * The greatest tiling that lacks a cube, or all the cubes of a list.
 *
 * @example
 * ```ts
 * cMaximalTiling(hexagon(3, 3, 3), [1, 1, 2]).volume; // => 23
 * ```
 */
export function cMaximalTiling(source: DomainSource, cubes: CubeSource): Tiling {
  return boundedTiling(source, cubes, 1, "cMaximalTiling");
}
