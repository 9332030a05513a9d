// Thurston's algorithm on the heights alone. It meets the vertices in the same order as the one in
// thurston.ts, from the highest down, but reads the lozenges off only at the end. The front jumps
// all over the domain, and this way it works in one small table, which stays in the cache.
import { boundaryHeights, UNKNOWN } from "./domains/boundary.js";
import type { Domain } from "./domains/domain.js";
import type { Mesh } from "./domains/mesh.js";
import type { Sense } from "./thurston.js";

/** Each vertex has four places: the neighbours that may be 1 beyond it, and then its height. */
const HEIGHT = 3;

function tableOf({ kinds, size, vertexOf }: Mesh, heights: Int32Array, sense: Sense): Int32Array {
  const table = new Int32Array(4 * heights.length).fill(-1);
  for (let vertex = 0; vertex < heights.length; vertex++)
    table[4 * vertex + HEIGHT] = heights[vertex];
  for (let i = 0; i < size; i++) {
    const isBackwards = (kinds[i] === 0) === (sense === 1);
    for (let side = 0; side < 3; side++) {
      const from = vertexOf[3 * i + side];
      const to = vertexOf[3 * i + (side === 2 ? 0 : side + 1)];
      if (isBackwards) table[4 * to + side] = from;
      else table[4 * from + side] = to;
    }
  }
  return table;
}

/** Each inner vertex is 1 beyond the first vertex that reaches it. */
function spread(table: Int32Array, heights: Int32Array, boundaryCount: number, sense: Sense): void {
  let top = -Infinity;
  for (let v = 0; v < boundaryCount; v++) top = Math.max(top, sense * heights[v]);
  const boundary: number[][] = [];
  for (let v = 0; v < boundaryCount; v++) (boundary[top - sense * heights[v]] ??= []).push(v);
  const queue = new Int32Array(heights.length);
  for (let depth = 0, done = 0, count = 0; depth < boundary.length || done < count; depth++) {
    for (const vertex of boundary[depth] ?? []) queue[count++] = vertex;
    const height = sense * (top - depth - 1);
    for (const end = count; done < end; done++) {
      for (let side = 0; side < 3; side++) {
        const next = table[4 * queue[done] + side];
        if (next < 0 || table[4 * next + HEIGHT] !== UNKNOWN) continue;
        table[4 * next + HEIGHT] = height;
        queue[count++] = next;
      }
    }
  }
  for (let v = boundaryCount; v < heights.length; v++) heights[v] = table[4 * v + HEIGHT];
}

/** Round each triangle, two sides must rise by 1. The third is then a short diagonal. */
function diagonalsOf({ kinds, size, vertexOf }: Mesh, heights: Int32Array): Uint8Array | null {
  const sides = new Uint8Array(size);
  for (let i = 0; i < size; i++) {
    const rise = 1 - 2 * kinds[i];
    const middle = heights[vertexOf[3 * i + 1]];
    const first = rise * (middle - heights[vertexOf[3 * i]]);
    const second = rise * (heights[vertexOf[3 * i + 2]] - middle);
    if (first > 1 || second > 1 || first + second < -1) return null;
    sides[i] = first < 0 ? 0 : second < 0 ? 1 : 2;
  }
  return sides;
}

/** The minimal or the maximal tiling of a domain without holes, or `null` if it has none. */
export function extremeHeights(
  { mesh, loops }: Domain,
  sense: Sense,
): { sides: Uint8Array; heights: Int32Array } | null {
  const { heights, gap } = boundaryHeights(mesh, loops);
  if (gap) return null;
  spread(tableOf(mesh, heights, sense), heights, mesh.boundaryCount, sense);
  const sides = diagonalsOf(mesh, heights);
  return sides && { sides, heights };
}
