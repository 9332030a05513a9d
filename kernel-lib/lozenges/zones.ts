// The fracture algorithm (Desreux, Algorithm 5.16): a domain falls into forced lozenges and fertile
// zones, which are tiled independently.
import type { LatticePoint } from "../algebra/triangular-lattice.js";
import { showAs } from "../display/displayable.js";
import { loopsOf } from "./domains/boundary.js";
import { Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { cutMesh, type Mesh, nextCorner, ownerOf, pointOf } from "./domains/mesh.js";
import { showZones } from "./figures/structure-figures.js";
import { alternatingComponents, largestPacking } from "./matching.js";
import { stacksWithoutHoles } from "./stacks.js";
import { extremeHeights } from "./thurston-heights.js";
import { BARE } from "./thurston.js";
import { type Lozenge, lozengeAt } from "./tiling.js";

export const FORCED = -1;

export interface Split {
  /** Of one tiling: the minimal one, unless there are holes. */
  sides: Uint8Array;
  /** For each triangle, the number of its zone, or `FORCED`. */
  zoneOf: Int32Array;
  /** The triangles of each zone, rising. */
  members: number[][];
}

/** Of the pieces that the cuts leave, those of more than two triangles are the zones. */
function splitAlong(mesh: Mesh, sides: Uint8Array, isCut: (side: number) => boolean): Split {
  const zoneOf = new Int32Array(mesh.size).fill(FORCED);
  const isSeen = new Uint8Array(mesh.size);
  const members: number[][] = [];
  for (let first = 0; first < mesh.size; first++) {
    if (isSeen[first]) continue;
    isSeen[first] = 1;
    const piece = [first];
    for (const triangle of piece) {
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const other = mesh.across[side];
        if (other < 0 || isSeen[other] || isCut(side)) continue;
        isSeen[other] = 1;
        piece.push(other);
      }
    }
    if (piece.length <= 2) continue;
    for (const triangle of piece) zoneOf[triangle] = members.length;
    members.push([]);
  }
  zoneOf.forEach((zone, triangle) => zone !== FORCED && members[zone].push(triangle));
  return { sides, zoneOf, members };
}

/** Cuts along the edges of the minimal tiling that join two solid vertices. */
function splitByHeights(region: Domain): Split | null {
  const [low, high] = [extremeHeights(region, 1), extremeHeights(region, -1)];
  if (!low || !high) return null;
  const { vertexOf } = region.mesh;
  const isSolid = (corner: number): boolean =>
    low.heights[vertexOf[corner]] === high.heights[vertexOf[corner]];
  return splitAlong(
    region.mesh,
    low.sides,
    (side) => low.sides[ownerOf(side)] !== side % 3 && isSolid(side) && isSolid(nextCorner(side)),
  );
}

function splitByMatching({ mesh }: Domain): Split | null {
  const sides = largestPacking(mesh);
  if (sides.includes(BARE)) return null;
  const labels = alternatingComponents(mesh, sides);
  return splitAlong(mesh, sides, (side) => labels[ownerOf(side)] !== labels[mesh.across[side]]);
}

const splits = new WeakMap<Domain, Split | null>();

/** `null` if there is no tiling. */
export function splitOf(region: Domain): Split | null {
  if (!splits.has(region)) {
    splits.set(region, region.holes === 0 ? splitByHeights(region) : splitByMatching(region));
  }
  return splits.get(region)!;
}

/** The domain made of some of the triangles of another, given by their rising numbers. */
export function partOf(region: Domain, triangles: readonly number[]): Domain {
  if (triangles.length === region.area) return region;
  return new Domain(Float64Array.from(triangles, (triangle) => region.codes[triangle]));
}

export function zonesOf(region: Domain): Domain[] {
  return splitOf(region)?.members.map((triangles) => partOf(region, triangles)) ?? [];
}

/**
 * What is left of a domain without its forced lozenges, in the smallest parts that no lozenge of a
 * tiling ever straddles. A tiling is a free choice of one tiling in each.
 *
 * @example
 * ```ts
 * fertileZones("BaaCCaaCCbbAAccAAccB").map(countTilings); // => [20n, 20n]
 * ```
 */
export function fertileZones(source: DomainSource): Domain[] {
  const region = readDomain(source, "fertileZones: domain");
  return showAs(zonesOf(region), () => showZones(region));
}

/**
 * The lozenges that are in every tiling. A domain with no tiling is given none.
 *
 * @example
 * ```ts
 * forcedLozenges("ccaaCCCCbbAAccBB").length; // => 4
 * ```
 */
export function forcedLozenges(source: DomainSource): Lozenge[] {
  const region = readDomain(source, "forcedLozenges: domain");
  const split = splitOf(region);
  const { mesh } = region;
  const forced: Lozenge[] = [];
  split?.zoneOf.forEach((zone, i) => {
    if (zone === FORCED && mesh.kinds[i] === 0) forced.push(lozengeAt(mesh, i, split.sides[i]));
  });
  return forced;
}

/**
 * The vertices that have the same height in all tilings: those where no flip ever happens.
 *
 * @example
 * ```ts
 * solidVertices(hexagon(2, 2, 2)).length; // => 12
 * ```
 */
export function solidVertices(source: DomainSource): LatticePoint[] {
  const region = readDomain(source, "solidVertices: domain");
  if (!splitOf(region)) return [];
  const { mesh } = region;
  const { corners } = stacksWithoutHoles(region, "solidVertices");
  const moving = new Set(
    corners.slice(1).map((corner) => `${pointOf(mesh, mesh.vertexOf[corner])}`),
  );
  return region.vertices.filter((vertex) => !moving.has(`${vertex}`)).map(([x, y]) => [x, y]);
}

/**
 * The closed lines round the fertile zones and round the forced lozenges, each as its vertices.
 * No lozenge of any tiling lies across one.
 *
 * @example
 * ```ts
 * fractureLines("ccaaCCCCbbAAccBB").map((line) => line.length); // => [4, 4, 4, 4, 12]
 * ```
 */
export function fractureLines(source: DomainSource): LatticePoint[][] {
  const region = readDomain(source, "fractureLines: domain");
  const split = splitOf(region);
  if (!split) return [];
  const { across, size } = region.mesh;
  const labels = split.zoneOf.map((zone, i) =>
    zone === FORCED ? size + Math.min(i, across[3 * i + split.sides[i]]) : zone,
  );
  const pieces = cutMesh(region.mesh, labels);
  return loopsOf(pieces).map(({ vertices }) => vertices.map((vertex) => pointOf(pieces, vertex)));
}
