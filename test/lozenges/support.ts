// Brute force that shares no code with the library.
import { domain, hexagon, seededRandom } from "../../kernel-lib/index.js";

export const neighbours = ([x, y, t]) =>
  t === 0
    ? [
        [x, y, 1],
        [x - 1, y, 1],
        [x, y - 1, 1],
      ]
    : [
        [x, y, 0],
        [x + 1, y, 0],
        [x, y + 1, 0],
      ];

export const lozengeKey = (pair) => pair.map(String).sort().join("|");
export const tilingKey = (lozenges) => lozenges.map(lozengeKey).sort().join(" ");

/** Every tiling, as a list of pairs of triangles. */
export function bruteTilings(triangles) {
  const sorted = [...triangles].sort((p, q) => p[1] - q[1] || p[0] - q[0] || p[2] - q[2]);
  const index = new Map(sorted.map((triangle, i) => [String(triangle), i]));
  const next = sorted.map((triangle) =>
    neighbours(triangle).flatMap((other) => index.get(String(other)) ?? []),
  );
  const [found, chosen, isUsed] = [[], [], sorted.map(() => false)];
  const extend = (from) => {
    const first = isUsed.indexOf(false, from);
    if (first < 0) return found.push([...chosen]);
    for (const other of next[first].filter((i) => !isUsed[i])) {
      isUsed[first] = isUsed[other] = true;
      chosen.push([sorted[first], sorted[other]]);
      extend(first);
      chosen.pop();
      isUsed[first] = isUsed[other] = false;
    }
  };
  extend(0);
  return found;
}

/** Hexagons with bites, holes and islands, and heaps of lozenges thrown at random. */
export function randomDomains(count, seed) {
  const random = seededRandom(seed);
  const pick = (list) => list[random.integer(0, list.length - 1)];
  const bitten = () => {
    let left = hexagon(random.integer(2, 4), random.integer(2, 3), random.integer(2, 4));
    for (let k = random.integer(1, 5); k > 0; k--) {
      const dark = pick(left.triangles.filter(([, , t]) => t === 0));
      const anywhere = left.triangles.filter(([, , t]) => t === 1);
      left = left.without([dark, pick(random.integer(0, 1) ? anywhere : neighbours(dark))]);
    }
    return left;
  };
  const heap = () => {
    const taken = new Map();
    for (let k = random.integer(8, 70); k > 0; k--) {
      const dark = [random.integer(-3, 2), random.integer(-3, 2), 0];
      const pair = [dark, pick(neighbours(dark))];
      if (!pair.some((half) => taken.has(String(half)))) {
        for (const half of pair) taken.set(String(half), half);
      }
    }
    return domain([...taken.values()]);
  };
  const hexagons = () =>
    domain(
      Array.from({ length: random.integer(2, 12) }).flatMap(
        () => hexagon(1, 1, 1).translate([random.integer(0, 4), random.integer(0, 3)]).triangles,
      ),
    );
  return Array.from({ length: count }, (_, k) => [bitten, heap, hexagons][k % 3]());
}

/** The number of vertices where the domain touches itself. */
export function pinches(region) {
  const steps = region.contours.reduce((sum, { word }) => sum + word.length, 0);
  return steps - (region.vertices.length - region.innerVertices.length);
}
