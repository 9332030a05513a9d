// The closed lines that bound a mesh, and the heights along them, which no tiling can change.
import { codeOf, type Mesh, nextCorner, ownerOf, pointOf } from "./mesh.js";

export interface Loop {
  /** With the domain on their left. */
  vertices: number[];
  isHole: boolean;
}

export const UNKNOWN = 2 ** 31 - 1;

/** The letter of the step by which the boundary leaves a vertex. */
export function letterAfter({ firstCorner, kinds }: Mesh, vertex: number): string {
  const side = firstCorner[vertex];
  return "abcABC"[3 * kinds[ownerOf(side)] + (side % 3)];
}

export function loopsOf(mesh: Mesh): Loop[] {
  const { boundaryCount, firstCorner, vertexOf } = mesh;
  const isSeen = new Uint8Array(boundaryCount);
  const loops: Loop[] = [];
  for (let start = 0; start < boundaryCount; start++) {
    if (isSeen[start]) continue;
    const vertices: number[] = [];
    // The turns of a loop add up to a full one, anticlockwise unless it goes round a hole.
    let turning = 0;
    for (let vertex = start; !isSeen[vertex];) {
      isSeen[vertex] = 1;
      vertices.push(vertex);
      const next = vertexOf[nextCorner(firstCorner[vertex])];
      const [from, to] = [vertex, next].map((end) => "aCbAcB".indexOf(letterAfter(mesh, end)));
      turning += ((to - from + 9) % 6) - 3;
      vertex = next;
    }
    loops.push({ vertices, isHole: turning < 0 });
  }
  return loops;
}

export interface BoundaryHeights {
  /** For each vertex; `UNKNOWN` off the outer loops. */
  heights: Int32Array;
  /** A vertex where a loop comes back to another height, and that height. */
  gap?: { vertex: number; height: number };
}

/**
 * Each piece takes its heights from the origin, where it is 0, or else from a piece that it
 * touches, or else from its first vertex. A height is always congruent to x − y modulo 3.
 */
export function boundaryHeights(mesh: Mesh, loops: readonly Loop[]): BoundaryHeights {
  const heights = new Int32Array(mesh.firstCorner.length).fill(UNKNOWN);
  const outer = loops.filter(({ isHole }) => !isHole);
  const codeAt = (vertex: number): number => codeOf(...pointOf(mesh, vertex), 0);
  const verticesAt = new Map<number, number[]>();
  for (const vertex of outer.flatMap(({ vertices }) => vertices)) {
    const code = codeAt(vertex);
    verticesAt.set(code, [...(verticesAt.get(code) ?? []), vertex]);
  }
  let gap: BoundaryHeights["gap"];
  const anchors = [
    ...(verticesAt.get(codeOf(0, 0, 0)) ?? []),
    ...outer.map((loop) => loop.vertices[0]),
  ];
  for (const anchor of anchors) {
    const [x, y] = pointOf(mesh, anchor);
    const waiting = [[anchor, (((x - y) % 3) + 3) % 3]];
    for (const [start, first] of waiting) {
      if (heights[start] !== UNKNOWN) continue;
      let [vertex, height] = [start, first];
      do {
        heights[vertex] = height;
        for (const twin of verticesAt.get(codeAt(vertex))!) {
          if (heights[twin] === UNKNOWN) waiting.push([twin, height]);
        }
        const side = mesh.firstCorner[vertex];
        height += 1 - 2 * mesh.kinds[ownerOf(side)];
        vertex = mesh.vertexOf[nextCorner(side)];
      } while (vertex !== start);
      if (height !== first) gap ??= { vertex, height };
    }
  }
  return { heights, gap };
}
