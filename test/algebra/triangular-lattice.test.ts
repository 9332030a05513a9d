import { expect, test } from "vitest";
import {
  latticeToPlane,
  triangleCentre,
  triangleCorners,
  triangleNeighbours,
} from "../../kernel-lib/algebra/triangular-lattice.js";

test.each([0, 1])("a triangle of type %i shares its k-th side with its k-th neighbour", (t) => {
  const corners = triangleCorners([3, -2, t]);
  triangleNeighbours([3, -2, t]).forEach((neighbour, k) => {
    expect(triangleCorners(neighbour).slice(k, k + 1)).toEqual([corners[(k + 1) % 3]]);
    expect(triangleCorners(neighbour)[(k + 1) % 3]).toEqual(corners[k]);
  });
});

test.each([0, 1])("a triangle of type %i is drawn equilateral and anticlockwise", (t) => {
  const [x, y] = latticeToPlane(triangleCentre([3, -2, t]));
  const spokes = triangleCorners([3, -2, t])
    .map(latticeToPlane)
    .map(([u, v]) => [u - x, v - y]);
  spokes.forEach(([u, v], k) => {
    const [nextU, nextV] = spokes[(k + 1) % 3];
    expect(u * u + v * v).toBeCloseTo(1 / 3);
    expect(u * nextV - v * nextU).toBeCloseTo(Math.sqrt(3) / 6);
  });
});
