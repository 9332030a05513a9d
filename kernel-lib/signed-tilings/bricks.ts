// Bricks need no Gröbner basis (Bodini, section 14). The polynomial of a brick vanishes where some xᵢ
// is a root of unity whose order, more than 1, divides the i-th side.
import { primeFactors } from "../algebra/arithmetic.js";
import {
  type Integer,
  readArray,
  readBoolean,
  readInteger,
  readOptions,
  readSmallInteger,
  wrongType,
} from "../arguments/read.js";
import { Displayable } from "../display/displayable.js";
import type { MimeBundle } from "../display/host.js";
import { progress } from "../display/progress.js";
import { componentTable } from "./figures/variety-tables.js";
import { type CellSum, gathered } from "./regions/cells.js";
import { MAX_DIMENSION, readRegion, type RegionLike } from "./regions/read-region.js";
import { MAX_TILES } from "./regions/symmetries.js";

const MAX_SIDE = 1_000_000;
const MAX_COMPONENTS = 20_000;

/** For each coordinate, the order of the root of unity that it is, or `null` if it is free. */
type Component = (number | null)[];

function primesOf(n: number): number[] {
  return primeFactors(n).map(({ prime }) => Number(prime));
}

function divisorsAboveOne(n: number): number[] {
  const small = Array.from({ length: Math.floor(Math.sqrt(n)) }, (_, k) => k + 1);
  const divisors = small.filter((d) => n % d === 0).flatMap((d) => [d, n / d]);
  return [...new Set(divisors)].filter((d) => d > 1).sort((a, b) => a - b);
}

function vanishesOn(component: Component, sides: readonly Integer[]): boolean {
  return component.some((n, axis) => n !== null && BigInt(sides[axis]) % BigInt(n) === 0n);
}

/** The part of a union of components where one more brick vanishes (Lemmas 14.2 to 14.4). */
function cut(components: readonly Component[], brick: readonly number[]): Component[] {
  const kept = components.filter((component) => vanishesOn(component, brick));
  const divisors = brick.map(divisorsAboveOne);
  const pieces = new Map<string, Component>();
  for (const component of components.filter((other) => !vanishesOn(other, brick))) {
    divisors.forEach((orders, axis) => {
      if (component[axis] !== null) return;
      for (const piece of orders.map((n) => component.with(axis, n))) pieces.set(`${piece}`, piece);
    });
    if (kept.length + pieces.size > MAX_COMPONENTS) {
      throw new RangeError(
        `brickVariety: it has more than ${MAX_COMPONENTS} components, the limit.`,
      );
    }
  }
  const all = [...kept, ...pieces.values()];
  const wide = all.filter((component) => component.includes(null));
  const liesIn = (a: Component, b: Component): boolean =>
    a !== b && b.every((n, axis) => n === null || n === a[axis]);
  return all.filter((component) => !wide.some((other) => liesIn(component, other)));
}

/** Modulo xⁿ − 1, the product of the x^(n/p) − 1 is 0 at every root but the primitive ones. */
function sumVanishesOn(component: Component, region: CellSum): boolean {
  const wrapped = (x: number, axis: number): number => {
    const n = component[axis];
    return n === null ? x : ((x % n) + n) % n;
  };
  let sum = gathered(region.map(({ cell, weight }) => ({ cell: cell.map(wrapped), weight })));
  component.forEach((n, axis) => {
    for (const p of n === null ? [] : primesOf(n)) {
      const turned = sum.map(({ cell, weight }) => ({
        cell: cell.with(axis, wrapped(cell[axis] + n! / p, axis)),
        weight: -weight,
      }));
      sum = gathered([...sum, ...turned]);
    }
  });
  return sum.length === 0;
}

function pointCountOf(component: Component): bigint | null {
  if (component.includes(null)) return null;
  const totient = (n: number): number => primesOf(n).reduce((m, p) => (m / p) * (p - 1), n);
  return component.reduce((product, n) => product * BigInt(totient(n!)), 1n);
}

/** The common zeros of the polynomials of some bricks. It shows as a table of its components. */
export class BrickVariety extends Displayable {
  /** Each gives, for each coordinate, its order as a root of unity, or `null` if it is free. */
  readonly components: Component[];

  constructor(
    bricks: readonly (readonly number[])[],
    readonly dimension: number,
  ) {
    super();
    let components: Component[] = [new Array<null>(dimension).fill(null)];
    for (const brick of progress(bricks, "Bricks")) components = cut(components, brick);
    const rank = (n: number | null): number => n ?? MAX_SIDE + 1;
    this.components = components.sort(
      (a, b) => a.map((n, axis) => rank(n) - rank(b[axis])).find((gap) => gap !== 0) ?? 0,
    );
  }

  /** `null` if there are infinitely many points. */
  get pointCount(): bigint | null {
    const counts = this.components.map(pointCountOf);
    return counts.includes(null) ? null : counts.reduce<bigint>((sum, count) => sum + count!, 0n);
  }

  /** Whether the region has a signed tiling, over ℤ or ℚ alike: Barnes's theorem. */
  canTile(region: RegionLike): boolean {
    const grid = { lattice: "square", dimension: this.dimension } as const;
    const { terms } = readRegion(region, "canTile: region", grid);
    for (const component of progress(this.components, "Components")) {
      if (!sumVanishesOn(component, terms)) return false;
    }
    return true;
  }

  /** The same for a box, of any size. */
  canTileBox(sides: readonly Integer[]): boolean {
    const readSide = (side: unknown, place: string): bigint => readInteger(side, place, { min: 0 });
    const read = readArray(sides, "canTileBox: sides", readSide, { length: this.dimension });
    return read.includes(0n) || this.components.every((component) => vanishesOn(component, read));
  }

  toBundle(): MimeBundle {
    return componentTable(this.components, this.components.map(pointCountOf)).toBundle();
  }
}

function permutationsOf(brick: number[]): number[][] {
  const found = new Map([[`${brick}`, brick]]);
  for (const sides of found.values()) {
    for (let k = 1; k < sides.length; k++) {
      const swapped = sides.with(k - 1, sides[k]).with(k, sides[k - 1]);
      found.set(`${swapped}`, swapped);
    }
    if (found.size > MAX_TILES) {
      throw new RangeError(
        `brickVariety: a brick has more than ${MAX_TILES} orientations, the limit.`,
      );
    }
  }
  return [...found.values()];
}

/**
 * The variety of some bricks, given by their sides, from divisors alone. By Barnes's theorem, a
 * region has a signed tiling by them exactly when its polynomial vanishes there. The bricks are
 * only translated, unless `rotations` is true.
 *
 * @example
 * ```ts
 * const variety = brickVariety([[2, 3], [3, 4]]);
 * variety.components; // => [[2, 2], [2, 4], [3, 3]]
 * variety.pointCount; // => 7n
 * variety.canTile(box(6, 1)); // => true
 * brickVariety([[1, 2, 4]], { rotations: true }).canTileBox([6, 6, 6]); // => false
 * ```
 */
export function brickVariety(
  bricks: readonly (readonly Integer[])[],
  options?: { rotations?: boolean },
): BrickVariety {
  const read = readOptions(options, "brickVariety: options", ["rotations"]);
  const readSide = (side: unknown, place: string): number =>
    readSmallInteger(side, place, { min: 1, max: MAX_SIDE });
  let length: number | undefined;
  const readBrick = (brick: unknown, place: string): number[] => {
    if (!Array.isArray(brick))
      throw wrongType(place, "a list of sides, as in [[2, 3], [3, 4]]", brick);
    const sides = readArray(brick, place, readSide, {
      length,
      minLength: 1,
      maxLength: MAX_DIMENSION,
    });
    length = sides.length;
    return sides;
  };
  const given = readArray(bricks, "brickVariety: bricks", readBrick, {
    minLength: 1,
    maxLength: MAX_TILES,
  });
  const mayTurn = readBoolean(read.rotations ?? false, "brickVariety: rotations");
  return new BrickVariety(mayTurn ? given.flatMap(permutationsOf) : given, given[0].length);
}
