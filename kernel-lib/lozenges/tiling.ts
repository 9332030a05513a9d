import { type Triangle, triangleNeighbours } from "../algebra/triangular-lattice.js";
import { type Integer, outOfRange, readArray, wrongType } from "../arguments/read.js";
import { Displayable } from "../display/displayable.js";
import type { MimeBundle } from "../display/host.js";
import { Domain, readPoint, readTriangle } from "./domains/domain.js";
import {
  codeOf,
  findTriangle,
  type Mesh,
  MOST_TRIANGLES,
  sortedCodes,
  triangleOf,
  trianglesAt,
} from "./domains/mesh.js";
import { showTiling } from "./figures/tiling-figures.js";
import { heightsOf } from "./heights.js";
import { levelsOf, stacksWithoutHoles } from "./stacks.js";
import { writePoint } from "./wording.js";

/** Two triangles that share a side, the one with t = 0 first. */
export type Lozenge = [Triangle, Triangle];

/** A tiling of a domain by lozenges. It shows itself as a picture of cubes. */
export class Tiling extends Displayable {
  #lozenges?: Lozenge[];
  #heights?: Int32Array;

  constructor(
    readonly domain: Domain,
    /** @internal For each triangle, the side that it shares with the rest of its lozenge. */
    readonly sides: Uint8Array,
  ) {
    super();
  }

  /** In the order of their first triangles. */
  get lozenges(): readonly Lozenge[] {
    return (this.#lozenges ??= lozengesOf(this.domain.mesh, this.sides));
  }

  /** The number of its cubes, which is the number of flips from the minimal tiling. */
  get volume(): number {
    const levels = levelsOf(stacksWithoutHoles(this.domain, "volume"), this.sides);
    return levels.reduce((sum, level) => sum + level, 0);
  }

  /** Text that tells it from the domain's other tilings: the direction of each short diagonal. */
  get key(): string {
    const { kinds } = this.domain.mesh;
    const directions = this.sides.filter((_, i) => kinds[i] === 0);
    return Array.from(directions, (side) => "abc"[side]).join("");
  }

  /** The height of the vertex `[x, y]`. */
  heightAt(vertex: readonly Integer[]): number {
    const point = readPoint(vertex, "heightAt: vertex");
    const { mesh } = this.domain;
    const heights = (this.#heights ??= heightsOf(this.domain, this.sides, "heightAt"));
    const found = trianglesAt(mesh, point).flatMap((triangle, k) =>
      triangle < 0 ? [] : [heights[mesh.vertexOf[3 * triangle + (k % 3)]]],
    );
    if (found.length === 0) throw outOfRange("heightAt: vertex", "a vertex of the domain", vertex);
    if (new Set(found).size > 1) {
      throw new RangeError(
        `heightAt: the domain touches itself at ${writePoint(point)}, which has the heights ` +
          `${[...new Set(found)].join(" and ")}, one on each side. heightFunction lists them all.`,
      );
    }
    return found[0];
  }

  equals(other: Tiling): boolean {
    const [own, { domain, sides }] = [this.sides, readTiling(other, "equals: other")];
    return this.domain.equals(domain) && sides.every((side, i) => side === own[i]);
  }

  /** A tiling to keep, from the view that `forEachTiling` passes. */
  copy(): Tiling {
    return new Tiling(this.domain, this.sides);
  }

  toJSON(): { lozenges: readonly Lozenge[] } {
    return { lozenges: this.lozenges };
  }

  override toString(): string {
    return `Tiling ${this.key}`;
  }

  protected override summary(): string {
    const text = String(this);
    return `[${text.length > 60 ? `${text.slice(0, 59)}…` : text}]`;
  }

  toBundle(): MimeBundle {
    return showTiling(this);
  }
}

/** What a view shows at the moment. */
export interface Viewed {
  currentSides(): Uint8Array;
  /** Left undefined when it would not count cubes alone. */
  currentVolume(): number | undefined;
}

/** A tiling that follows an enumeration, and so remembers nothing. */
export class TilingView extends Tiling {
  readonly #source: Viewed;

  constructor(domain: Domain, source: Viewed) {
    super(domain, source.currentSides());
    this.#source = source;
    Object.defineProperty(this, "sides", { get: () => source.currentSides() });
  }

  override get lozenges(): readonly Lozenge[] {
    return this.copy().lozenges;
  }

  override get volume(): number {
    return this.#source.currentVolume() ?? this.copy().volume;
  }

  override heightAt(vertex: readonly Integer[]): number {
    return this.copy().heightAt(vertex);
  }
}

/** The lozenge made of a triangle and of the one beyond its side, in the domain or not. */
export function lozengeAt({ codes }: Mesh, triangle: number, side: number): Lozenge {
  const own = triangleOf(codes[triangle]);
  const other = triangleNeighbours(own)[side];
  return own[2] === 0 ? [own, other] : [other, own];
}

function lozengesOf(mesh: Mesh, sides: Uint8Array): Lozenge[] {
  const lozenges: Lozenge[] = [];
  for (let i = 0; i < mesh.size; i++) {
    if (mesh.kinds[i] === 0) lozenges.push(lozengeAt(mesh, i, sides[i]));
  }
  return lozenges;
}

/** The side that the two triangles share, or −1. */
export function sharedSide([[x, y, t], [u, v, other]]: readonly Triangle[]): number {
  if (t === other) return -1;
  return triangleNeighbours([x, y, t]).findIndex((next) => next[0] === u && next[1] === v);
}

export function readTiling(value: unknown, place: string): Tiling {
  if (value instanceof Tiling) return value;
  const advice =
    value === null
      ? "That is what minimalTiling gives for a domain with no tiling: see whyUntileable."
      : "minimalTiling, randomTiling and lozengeTiling make one.";
  throw wrongType(place, "a tiling", value, advice);
}

/** Of lozenges that are known not to overlap. */
export function tilingOf(lozenges: readonly Triangle[][], region?: Domain): Tiling {
  region ??= new Domain(sortedCodes(lozenges.flat().map((triangle) => codeOf(...triangle))));
  const sides = new Uint8Array(region.area);
  for (const lozenge of lozenges) {
    for (const half of lozenge) sides[findTriangle(region.mesh, half)] = sharedSide(lozenge);
  }
  return new Tiling(region, sides);
}

/**
 * The tiling made of these lozenges, each a pair of triangles. Its domain is their union.
 *
 * @example
 * ```ts
 * const strip = lozengeTiling([[[0, 0, 0], [0, 0, 1]], [[1, 0, 0], [1, 0, 1]]]);
 * strip.domain.area; // => 4
 * ```
 */
export function lozengeTiling(lozenges: readonly (readonly (readonly Integer[])[])[]): Tiling {
  const taken = new Set<number>();
  const readLozenge = (value: unknown, place: string): Triangle[] => {
    const pair = readArray(value, place, readTriangle, { length: 2 });
    if (sharedSide(pair) < 0) throw outOfRange(place, "two triangles that share a side", value);
    for (const half of pair) {
      if (taken.size === taken.add(codeOf(...half)).size) {
        throw new RangeError(`${place} overlaps an earlier lozenge, on [${half.join(", ")}].`);
      }
    }
    return pair;
  };
  const lengths = { maxLength: MOST_TRIANGLES / 2 };
  return tilingOf(readArray(lozenges, "lozengeTiling: lozenges", readLozenge, lengths));
}
