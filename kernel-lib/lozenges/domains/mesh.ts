// A set of triangles as flat arrays. Triangles with t = 0 are called dark, the others light.
//
// Corner k of triangle i has the number 3i + k, and so has the side from it to the next corner,
// anticlockwise. Side k is parallel to the k-th of a, b, c, and is also side k of the neighbour.
// These three directions run anticlockwise round a dark triangle, and clockwise round a light one.
import {
  type LatticePoint,
  type Triangle,
  triangleCorners,
} from "../../algebra/triangular-lattice.js";

export const MOST_TRIANGLES = 4_000_000;
export const FARTHEST = 1_000_000;

const OFFSET = 2 ** 23;
const ROW = 2 ** 25;

export interface Mesh {
  size: number;
  /** Of the triangles, rising: row after row, and along each row. */
  codes: Float64Array;
  /** The t of each triangle. */
  kinds: Uint8Array;
  /** For each side, the triangle beyond it, or −1. */
  across: Int32Array;
  /** For each corner. A point where the domain is pinched is several vertices, one for each fan. */
  vertexOf: Int32Array;
  /** For each vertex, the corner from which `turn` goes through all the others. */
  firstCorner: Int32Array;
  /** The vertices below this number are on the boundary, which leaves them by their first corner. */
  boundaryCount: number;
}

export function codeOf(x: number, y: number, t: number): number {
  return (y + OFFSET) * ROW + 2 * (x + OFFSET) + t;
}

export function triangleOf(code: number): Triangle {
  const row = Math.floor(code / ROW);
  const place = code - row * ROW;
  return [(place >> 1) - OFFSET, row - OFFSET, place & 1];
}

export const ownerOf = (corner: number): number => (corner / 3) | 0;
export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);
export const lastCorner = (corner: number): number => (corner % 3 === 0 ? corner + 2 : corner - 1);

/** The next corner anticlockwise round the same vertex, or −1. */
export function turn(across: Int32Array, corner: number): number {
  const side = lastCorner(corner);
  return across[side] < 0 ? -1 : 3 * across[side] + (side % 3);
}

export function pointOf({ codes, firstCorner }: Mesh, vertex: number): LatticePoint {
  const corner = firstCorner[vertex];
  return triangleCorners(triangleOf(codes[ownerOf(corner)]))[corner % 3];
}

/** The number of a triangle, or −1. */
export function findTriangle({ codes }: Mesh, [x, y, t]: readonly number[]): number {
  const code = codeOf(x, y, t);
  let [low, high] = [0, codes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (codes[middle] < code) low = middle + 1;
    else high = middle;
  }
  return codes[low] === code ? low : -1;
}

/** The six triangles at a point, or −1. The point is corner k of the k-th and of the (k + 3)-th. */
export function trianglesAt(mesh: Mesh, [x, y]: readonly number[]): number[] {
  const dark = [x, x - 1, x].map((left, k) => [left, k === 2 ? y - 1 : y, 0]);
  const light = [x - 1, x, x - 1].map((left, k) => [left, k === 2 ? y : y - 1, 1]);
  return [...dark, ...light].map((triangle) => findTriangle(mesh, triangle));
}

function withVertices(codes: Float64Array, kinds: Uint8Array, across: Int32Array): Mesh {
  const vertexOf = new Int32Array(across.length).fill(-1);
  let boundaryCount = 0;
  for (let side = 0; side < across.length; side++) if (across[side] < 0) boundaryCount++;
  // An inner vertex takes six corners.
  const firstCorner = new Int32Array(boundaryCount + (codes.length >> 1));
  let count = 0;
  const addFan = (first: number): void => {
    for (let corner = first; corner >= 0 && vertexOf[corner] < 0; corner = turn(across, corner)) {
      vertexOf[corner] = count;
    }
    firstCorner[count++] = first;
  };
  for (let corner = 0; corner < across.length; corner++) if (across[corner] < 0) addFan(corner);
  for (let corner = 0; corner < across.length; corner++) if (vertexOf[corner] < 0) addFan(corner);
  const size = codes.length;
  return {
    size,
    codes,
    kinds,
    across,
    vertexOf,
    firstCorner: firstCorner.subarray(0, count),
    boundaryCount,
  };
}

/** In linear time, from codes that rise strictly. */
export function meshOf(codes: Float64Array): Mesh {
  const kinds = new Uint8Array(codes.length);
  const across = new Int32Array(3 * codes.length).fill(-1);
  const link = (dark: number, side: number, light: number): void => {
    across[3 * dark + side] = light;
    across[3 * light + side] = dark;
  };
  for (let i = 0, below = 0; i < codes.length; i++) {
    const code = codes[i];
    kinds[i] = code - 2 * Math.floor(code / 2);
    if (kinds[i] === 1) continue;
    while (codes[below] < code - ROW + 1) below++;
    if (codes[below] === code - ROW + 1) link(i, 0, below);
    if (i + 1 < codes.length && codes[i + 1] === code + 1) link(i, 1, i + 1);
    if (i > 0 && codes[i - 1] === code - 1) link(i, 2, i - 1);
  }
  return withVertices(codes, kinds, across);
}

/** The same triangles, cut apart where their labels differ. A negative label is cut from all. */
export function cutMesh({ codes, kinds, across }: Mesh, labels: Int32Array): Mesh {
  const kept = across.map((other, side) =>
    other >= 0 && labels[other] >= 0 && labels[other] === labels[ownerOf(side)] ? other : -1,
  );
  return withVertices(codes, kinds, kept);
}

/** Sorted, each once. */
export function sortedCodes(codes: ArrayLike<number>): Float64Array {
  return Float64Array.from(codes)
    .sort()
    .filter((code, i, all) => i === 0 || code !== all[i - 1]);
}
