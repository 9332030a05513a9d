// Floats, for drawing only.

export type Point = number[];
/** The points with a·x + b·y ≤ c. */
export type HalfPlane = readonly [a: number, b: number, c: number];

/** The part of a rectangle that lies in some half-planes. */
export function clipRectangle(
  [left, right]: Point,
  [bottom, top]: Point,
  halves: readonly HalfPlane[],
): Point[] {
  const rectangle = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return halves.reduce((polygon, [a, b, c]) => {
    const excess = ([x, y]: Point): number => a * x + b * y - c;
    return polygon.flatMap((from, k) => {
      const to = polygon[(k + 1) % polygon.length];
      const [before, after] = [excess(from), excess(to)];
      const crossing = from.map((x, i) => x + ((to[i] - x) * before) / (before - after));
      return [...(before <= 0 ? [from] : []), ...(before * after < 0 ? [crossing] : [])];
    });
  }, rectangle);
}

/** The pairs of edges of a cone in space that span one of its faces. */
export function facesOfCone(rays: readonly Point[]): [Point, Point][] {
  const volume = ([a, b, c]: Point, [d, e, f]: Point, [g, h, i]: Point): number =>
    a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  return rays.flatMap((u, k) =>
    rays.slice(k + 1).flatMap((v): [Point, Point][] => {
      const sides = rays.map((w) => volume(u, v, w));
      return sides.every((side) => side >= 0) || sides.every((side) => side <= 0) ? [[u, v]] : [];
    }),
  );
}
