// The triangular lattice, on the basis (1, 0), (½, √3⁄2). Nothing here checks its arguments.

/** A vertex of the lattice. */
export type LatticePoint = [x: number, y: number];

/**
 * For t = 0, the triangle that points up, with the corners (x, y), (x + 1, y), (x, y + 1).
 * For t = 1, the one that points down, with the corners (x + 1, y), (x, y + 1), (x + 1, y + 1).
 */
export type Triangle = [x: number, y: number, t: number];

/** Anticlockwise. */
export function triangleCorners([x, y, t]: readonly number[]): LatticePoint[] {
  const first: LatticePoint = t === 0 ? [x, y] : [x + 1, y + 1];
  const step = t === 0 ? 1 : -1;
  return [first, [first[0] + step, first[1]], [first[0], first[1] + step]];
}

/** The k-th lies across the side from corner k to the next one. */
export function triangleNeighbours([x, y, t]: readonly number[]): Triangle[] {
  const step = t === 0 ? 1 : -1;
  return [
    [x, y - step, 1 - t],
    [x, y, 1 - t],
    [x - step, y, 1 - t],
  ];
}

/** In lattice coordinates, which are then thirds. */
export function triangleCentre([x, y, t]: readonly number[]): [number, number] {
  return [x + (1 + t) / 3, y + (1 + t) / 3];
}

/** Where a point given in lattice coordinates is drawn. */
export function latticeToPlane([x, y]: readonly number[]): [number, number] {
  return [x + y / 2, (y * Math.sqrt(3)) / 2];
}
