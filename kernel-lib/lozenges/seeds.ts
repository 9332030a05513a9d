// Seeds and their ranges (Desreux, sections 5.5 to 6.2). The range is that of section 8: all that
// can be flipped up from a seed while the other seeds are left alone. With the range of Definition
// 5.19, a cube that rests on two seeds would be in both.
import type { LatticePoint } from "../algebra/triangular-lattice.js";
import { showAs } from "../display/displayable.js";
import { table } from "../display/text/table.js";
import { checkCubeCount, type Cube, cubeAt, type Space, spaceOf } from "./cubes.js";
import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { pointOf } from "./domains/mesh.js";
import { showStages } from "./figures/structure-figures.js";
import { Pile } from "./pile.js";
import { sidesOf } from "./stacks.js";
import { Tiling } from "./tiling.js";
import { splitOf } from "./zones.js";

/** A proper seed, and the range of cubes that grows from it. */
export interface Seed {
  order: number;
  /** Where it is flipped. */
  vertex: LatticePoint;
  /** The cube that this flip adds. */
  cube: Cube;
  /** The pile that grows from that cube, as a plane partition. */
  range: number[][];
}

/** The tilings from Dᵏ to Dᵏ⁺¹: one for each way to fill the seeds of order k. */
export interface FundamentalInterval {
  bottom: Tiling;
  top: Tiling;
  seeds: Seed[];
}

/** A seed, with the stack of each cube of its range, by row, column and height. */
export interface PlacedSeed {
  seed: Seed;
  stacksAt: number[][][];
}

export interface Stage {
  /** The levels of Dᵏ. */
  levels: Int32Array;
  /** Those of order k. The last stage has none. */
  seeds: PlacedSeed[];
}

/** Grows the range of a seed, and leaves the pile as it was. */
function grow(space: Space, pile: Pile, first: number, order: number): PlacedSeed {
  const { mesh, corners } = space.stacks;
  const cube = cubeAt(space, first, pile.levels[first]);
  const stacksAt: number[][][] = [];
  const added = [first];
  for (const stack of added) {
    const [i, j, k] = cubeAt(space, stack, pile.levels[stack]).map((x, axis) => x - cube[axis]);
    ((stacksAt[j] ??= [])[k] ??= [])[i] = stack;
    pile.add(stack, added);
  }
  for (const stack of added.reverse()) pile.remove(stack);
  const range = stacksAt.map((row) => row.map(({ length }) => length));
  return {
    seed: { order, vertex: pointOf(mesh, mesh.vertexOf[corners[first]]), cube, range },
    stacksAt,
  };
}

/** From the minimal tiling to the maximal one. */
export function stagesOf(space: Space, caller: string): Stage[] {
  checkCubeCount(space.full, caller);
  const stages: Stage[] = [];
  for (let levels = new Int32Array(space.stacks.count); ;) {
    const pile = new Pile(space.stacks, levels);
    const seeds = pile.ready().map((stack) => grow(space, pile, stack, stages.length));
    stages.push({ levels, seeds });
    if (seeds.length === 0) return stages;
    levels = levels.slice();
    for (const stack of seeds.flatMap(({ stacksAt }) => stacksAt.flat(2))) levels[stack]++;
  }
}

function readStages(
  source: unknown,
  caller: string,
): [Domain, { tiling: Tiling; seeds: Seed[] }[]] {
  const region = readDomain(source, `${caller}: domain`);
  if (!splitOf(region)) return [region, []];
  const space = spaceOf(region, caller);
  const stages = stagesOf(space, caller).map(({ levels, seeds }) => ({
    tiling: new Tiling(region, sidesOf(space.stacks, levels)),
    seeds: seeds.map(({ seed }) => seed),
  }));
  return [region, stages];
}

/**
 * The proper seeds, by rising order. Those of order k are where Dᵏ can be flipped up, and filling
 * their ranges gives Dᵏ⁺¹. Each cube of the domain is in one range.
 *
 * @example
 * ```ts
 * properSeeds("BaCbCbAccB").map(({ order }) => order); // => [0, 0, 1]
 * properSeeds(hexagon(3, 2, 2))[0].range; // => [[3, 3], [3, 3]]
 * ```
 */
export function properSeeds(source: DomainSource): Seed[] {
  const [, stages] = readStages(source, "properSeeds");
  return showAs(
    stages.flatMap(({ seeds }) => seeds),
    (seeds) => table(seeds),
  );
}

/**
 * The tilings D⁰, D¹, …, from the minimal to the maximal one: Dᵏ has the ranges of all the seeds of
 * order less than k. The last index is the degree of the domain.
 *
 * @example
 * ```ts
 * fillingStages("BaCbCbAccB").map(({ volume }) => volume); // => [0, 2, 3]
 * ```
 */
export function fillingStages(source: DomainSource): Tiling[] {
  const [region, stages] = readStages(source, "fillingStages");
  return showAs(
    stages.map(({ tiling }) => tiling),
    () => showStages(region),
  );
}

/**
 * The intervals from each Dᵏ to Dᵏ⁺¹, which form a chain from the bottom of the lattice to its top.
 *
 * @example
 * ```ts
 * fundamentalIntervals("BaCbCbAccB").map(({ bottom, top }) => flipDistance(bottom, top)); // => [2, 1]
 * ```
 */
export function fundamentalIntervals(source: DomainSource): FundamentalInterval[] {
  const [, stages] = readStages(source, "fundamentalIntervals");
  return stages.slice(1).map(({ tiling }, k) => ({
    bottom: stages[k].tiling,
    top: tiling,
    seeds: stages[k].seeds,
  }));
}
