// Height functions (Desreux, sections 2.3 and 3.1). Along a, b or c, the height rises by 1 on the
// side of a lozenge, and falls by 2 on its short diagonal.
import type { LatticePoint } from "../algebra/triangular-lattice.js";
import { readFunction, readSmallInteger } from "../arguments/read.js";
import { boundaryHeights, UNKNOWN } from "./domains/boundary.js";
import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { nextCorner, ownerOf, pointOf, turn } from "./domains/mesh.js";
import { readTiling, Tiling } from "./tiling.js";
import { writePoint } from "./wording.js";

/** A vertex of a domain, and its height. */
export interface VertexHeight {
  vertex: LatticePoint;
  height: number;
}

/** For each vertex of the mesh, or `undefined` if a walk round a hole changes the height. */
function tryHeights({ mesh, loops }: Domain, sides: Uint8Array): Int32Array | undefined {
  const { across, firstCorner, kinds, vertexOf } = mesh;
  const { heights } = boundaryHeights(mesh, loops);
  const reached: number[] = [];
  heights.forEach((height, vertex) => height !== UNKNOWN && reached.push(vertex));
  for (const vertex of reached) {
    let corner = firstCorner[vertex];
    do {
      const triangle = ownerOf(corner);
      const rise = (sides[triangle] === corner % 3 ? -2 : 1) * (1 - 2 * kinds[triangle]);
      const next = vertexOf[nextCorner(corner)];
      if (heights[next] === UNKNOWN) {
        heights[next] = heights[vertex] + rise;
        reached.push(next);
      } else if (heights[next] !== heights[vertex] + rise) return undefined;
      corner = turn(across, corner);
    } while (corner >= 0 && corner !== firstCorner[vertex]);
  }
  return heights;
}

export function heightsOf(region: Domain, sides: Uint8Array, caller: string): Int32Array {
  const heights = tryHeights(region, sides);
  if (heights) return heights;
  throw new RangeError(
    `${caller}: this domain has no height function. One of its holes does not have as many dark ` +
      "triangles as light ones, so a walk round it comes back to another height.",
  );
}

/** The known heights, by rising y, then x. A point comes twice only with two different heights. */
export function listHeights({ mesh }: Domain, heights: Int32Array): VertexHeight[] {
  const compare = (p: VertexHeight, q: VertexHeight): number =>
    p.vertex[1] - q.vertex[1] || p.vertex[0] - q.vertex[0] || p.height - q.height;
  return Array.from(heights, (height, vertex) => ({ vertex: pointOf(mesh, vertex), height }))
    .filter(({ height }) => height !== UNKNOWN)
    .sort(compare)
    .filter((item, k, all) => k === 0 || compare(item, all[k - 1]) !== 0);
}

/**
 * The height of each vertex in a tiling. It is 0 at the start of a contour word. A vertex where a
 * ring closes may have two heights, and is then listed twice.
 *
 * @example
 * ```ts
 * heightFunction(minimalTiling("abAB")!).map(({ height }) => height); // => [0, 1, 1, 2]
 * ```
 */
export function heightFunction(tiling: Tiling): VertexHeight[] {
  const { domain, sides } = readTiling(tiling, "heightFunction: tiling");
  return listHeights(domain, heightsOf(domain, sides, "heightFunction"));
}

/**
 * The tiling with these heights: its lozenges lie across the edges whose ends differ by 2.
 *
 * @example
 * ```ts
 * const low = minimalTiling(hexagon(2, 2, 2))!;
 * tilingFromHeights(low.domain, (vertex) => low.heightAt(vertex)).equals(low); // => true
 * ```
 */
export function tilingFromHeights(
  source: DomainSource,
  heightAt: (vertex: LatticePoint) => number,
): Tiling {
  const region = readDomain(source, "tilingFromHeights: domain");
  readFunction(heightAt, "tilingFromHeights: heightAt");
  const { across, firstCorner, kinds, vertexOf } = region.mesh;
  const points = Array.from(firstCorner, (_, vertex) => pointOf(region.mesh, vertex));
  const heights = points.map((point) =>
    readSmallInteger(heightAt([...point]), `tilingFromHeights: the height of ${writePoint(point)}`),
  );
  const sides = new Uint8Array(region.area);
  across.forEach((neighbour, side) => {
    const ends = [vertexOf[side], vertexOf[nextCorner(side)]];
    const [from, to] = kinds[ownerOf(side)] === 0 ? ends : ends.reverse();
    const rise = heights[to] - heights[from];
    if (rise === -2 && neighbour >= 0) sides[ownerOf(side)] = side % 3;
    else if (rise !== 1) {
      throw new RangeError(
        `tilingFromHeights: the height goes from ${heights[from]} at ${writePoint(points[from])} ` +
          `to ${heights[to]} at ${writePoint(points[to])}. A step along ${"abc"[side % 3]} must ` +
          `rise by 1${neighbour < 0 ? " on the boundary" : " or fall by 2"}.`,
      );
    }
  });
  return new Tiling(region, sides);
}
