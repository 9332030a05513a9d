import type { HullStep } from "./hull-step.js";
import { type PlanePoint, sideOf } from "./points.js";

/**
 * Andrew's monotone chain (1979), in O(n), on prepared points. It keeps the hull of the points seen
 * so far: each new one removes the corners that it hides, then joins.
 */
export function chainHull(
  points: readonly PlanePoint[],
  onStep?: (step: HullStep) => void,
): PlanePoint[] {
  const corners = points.slice(0, 1);
  for (const next of points.slice(1)) {
    while (corners.length >= 2) {
      const [source, point] = [corners[corners.length - 2], corners[corners.length - 1]];
      if (sideOf(next, source, point) > 0) break;
      corners.pop();
      onStep?.({ source, point, kept: false, witness: next, tests: 1, corners: [...corners] });
    }
    const source = corners[corners.length - 1];
    const tests = corners.length >= 2 ? 1 : 0;
    corners.push(next);
    onStep?.({ source, point: next, kept: true, witness: null, tests, corners: [...corners] });
  }
  return corners;
}
