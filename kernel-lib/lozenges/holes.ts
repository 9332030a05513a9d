// Methods for domains without holes serve the others too: once the lozenges on a line from a hole
// to the outside are chosen, what is left has one hole fewer.
import type { Domain } from "./domains/domain.js";
import { findTriangle, ownerOf, triangleOf } from "./domains/mesh.js";
import { stacksOf } from "./stacks.js";
import { partOf, splitOf } from "./zones.js";

/** A domain less the lozenges that were chosen, and the sides of the whole with those in place. */
export interface Remainder {
  rest: Domain;
  sides: Uint8Array;
}

export function untouched(region: Domain): Remainder {
  return { rest: region, sides: new Uint8Array(region.area) };
}

/** The ways to cover the farthest triangle that touches a hole of a zone, if there is such a hole. */
export function waysToDig(whole: Domain, { rest, sides }: Remainder): Remainder[] {
  const { stackAt, firstHole } = stacksOf(rest);
  const corner = stackAt.findLastIndex((stack) => stack >= firstHole);
  if (corner < 0) return [];
  const triangle = ownerOf(corner);
  const { zoneOf } = splitOf(rest)!;
  return [0, 1, 2].flatMap((side) => {
    const pair = [triangle, rest.mesh.across[3 * triangle + side]];
    if (zoneOf[pair[1]] !== zoneOf[triangle]) return [];
    const chosen = sides.slice();
    for (const half of pair) chosen[findTriangle(whole.mesh, triangleOf(rest.codes[half]))] = side;
    const others = Array.from(rest.codes.keys()).filter((i) => !pair.includes(i));
    return [{ rest: partOf(rest, others), sides: chosen }];
  });
}

/** The sides of the whole, given those of a tiling of the rest. */
export function completed(
  whole: Domain,
  { rest, sides }: Remainder,
  ofRest: Uint8Array,
): Uint8Array {
  let k = 0;
  return sides.map((side, i) => (whole.codes[i] === rest.codes[k] ? ofRest[k++] : side));
}
