// Why a domain has no tiling. By Hall's marriage theorem, some triangles of one shade then have
// too few neighbours.
import type { Triangle } from "../algebra/triangular-lattice.js";
import { showAs } from "../display/displayable.js";
import { counted } from "../display/text/wording.js";
import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { type Mesh, triangleOf } from "./domains/mesh.js";
import { showObstacle } from "./figures/domain-figures.js";
import { largestPacking } from "./matching.js";
import { BARE } from "./thurston.js";
import { SHADES } from "./wording.js";
import { splitOf } from "./zones.js";

const MOST_TRIES = 20;

/** Why a domain has no tiling, as `whyUntileable` gives it. */
export interface TilingObstacle {
  reason: string;
  /** Triangles of one shade, which outnumber their `neighbours`. */
  triangles: Triangle[];
  neighbours: Triangle[];
}

function neighboursOf({ across }: Mesh, triangle: number): number[] {
  return [0, 1, 2].map((side) => across[3 * triangle + side]).filter((other) => other >= 0);
}

/** A bare triangle, those that have taken its neighbours, those that have taken theirs… */
function rivalsOf(mesh: Mesh, sides: Uint8Array, bare: number): number[] {
  const rivals = new Set([bare]);
  for (const triangle of rivals) {
    for (const other of neighboursOf(mesh, triangle))
      rivals.add(mesh.across[3 * other + sides[other]]);
  }
  return [...rivals].sort((i, j) => i - j);
}

function obstacleOf({ mesh }: Domain): TilingObstacle {
  const all = Array.from(mesh.kinds.keys());
  const [dark, light] = [0, 1].map((kind) => all.filter((i) => mesh.kinds[i] === kind));
  let crowd = dark.length > light.length ? dark : light;
  if (dark.length === light.length) {
    const sides = largestPacking(mesh);
    const bare = all.filter((i) => sides[i] === BARE).slice(0, MOST_TRIES);
    crowd = bare.map((i) => rivalsOf(mesh, sides, i)).sort((s, t) => s.length - t.length)[0];
  }
  const neighbours = [...new Set(crowd.flatMap((triangle) => neighboursOf(mesh, triangle)))];
  const crowded = counted(crowd.length, `${SHADES[mesh.kinds[crowd[0]]]} triangle`);
  const reason =
    dark.length !== light.length
      ? `It has ${dark.length} dark and ${light.length} light triangles, but a lozenge covers one of each.`
      : crowd.length === 1
        ? "One triangle has no neighbour."
        : `${crowded} have only ${counted(neighbours.length, "neighbour")} between them.`;
  const listed = (triangles: number[]): Triangle[] =>
    triangles.map((i) => triangleOf(mesh.codes[i]));
  return { reason, triangles: listed(crowd), neighbours: listed(neighbours) };
}

export function requireTiling(region: Domain, caller: string): void {
  if (splitOf(region)) return;
  throw new RangeError(`${caller}: this domain has no tiling. ${obstacleOf(region).reason}`);
}

/**
 * A proof that a domain has no tiling, which shows itself as a picture, or `null` if it has one.
 *
 * @example
 * ```ts
 * whyUntileable("bccaBCCA")!.reason; // => "2 light triangles have only 1 neighbour between them."
 * whyUntileable(hexagon(1, 2, 3)); // => null
 * ```
 */
export function whyUntileable(source: DomainSource): TilingObstacle | null {
  const region = readDomain(source, "whyUntileable: domain");
  if (splitOf(region)) return null;
  return showAs(obstacleOf(region), (obstacle) => showObstacle(region, obstacle));
}
