// A tiling is a perfect matching of dark triangles with light ones. This needs no heights, so it
// works on domains with holes.
import { withProgress } from "../display/progress.js";
import { type Mesh, ownerOf } from "./domains/mesh.js";
import { BARE } from "./thurston.js";

/** Searches from all bare dark triangles at once, and turns at most one path from each. */
function augment({ across, kinds, size }: Mesh, sides: Uint8Array): number {
  const rootOf = new Int32Array(size);
  const enteredBy = new Int32Array(size).fill(-1);
  const queue: number[] = [];
  for (let i = 0; i < size; i++)
    if (kinds[i] === 0 && sides[i] === BARE) queue.push((rootOf[i] = i));
  let gained = 0;
  for (const dark of queue) {
    for (let side = 3 * dark; side < 3 * dark + 3 && sides[rootOf[dark]] === BARE; side++) {
      let light = across[side];
      if (light < 0 || enteredBy[light] >= 0) continue;
      enteredBy[light] = side;
      if (sides[light] !== BARE) {
        const partner = across[3 * light + sides[light]];
        rootOf[partner] = rootOf[dark];
        queue.push(partner);
        continue;
      }
      while (light >= 0) {
        const previous = ownerOf(enteredBy[light]);
        const released = sides[previous] === BARE ? -1 : across[3 * previous + sides[previous]];
        sides[previous] = sides[light] = enteredBy[light] % 3;
        light = released;
      }
      gained++;
    }
  }
  return gained;
}

/** As many lozenges as fit. The triangles that are left over are `BARE`. */
export function largestPacking(mesh: Mesh): Uint8Array {
  const sides = new Uint8Array(mesh.size).fill(BARE);
  return withProgress("Placing lozenges", mesh.size >> 1, (bar) => {
    for (let gained; (gained = augment(mesh, sides)) > 0;) bar.advance(gained);
    return sides;
  });
}

/**
 * Labels the triangles so that two have the same label when a change of tiling can join them. A
 * lozenge can be swapped for others only along an alternating cycle, so these are the strongly
 * connected components of a directed graph, found by Kosaraju's two searches.
 */
export function alternatingComponents(
  { across, kinds, size }: Mesh,
  sides: Uint8Array,
): Int32Array {
  const leaves = (side: number): boolean =>
    (sides[ownerOf(side)] === side % 3) === (kinds[ownerOf(side)] === 1);
  const tried = new Int8Array(size).fill(-1);
  const finished: number[] = [];
  for (let root = 0; root < size; root++) {
    if (tried[root] >= 0) continue;
    tried[root] = 0;
    for (const path = [root]; path.length > 0;) {
      const triangle = path[path.length - 1];
      if (tried[triangle] === 3) {
        finished.push(path.pop()!);
        continue;
      }
      const side = 3 * triangle + tried[triangle]++;
      if (across[side] < 0 || tried[across[side]] >= 0 || !leaves(side)) continue;
      tried[across[side]] = 0;
      path.push(across[side]);
    }
  }
  const labels = new Int32Array(size).fill(-1);
  for (const root of finished.reverse()) {
    if (labels[root] >= 0) continue;
    labels[root] = root;
    const found = [root];
    for (const triangle of found) {
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        if (across[side] < 0 || labels[across[side]] >= 0 || leaves(side)) continue;
        labels[across[side]] = root;
        found.push(across[side]);
      }
    }
  }
  return labels;
}
