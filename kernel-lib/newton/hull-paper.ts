import type { HullStep } from "./hull-step.js";
import { type PlanePoint, sideOf } from "./points.js";

/**
 * Algorithm 1 of the paper, in O(n²), on prepared points. A point is the next corner when no later
 * point lies below or on the line from the last corner to it.
 */
export function paperHull(
  points: readonly PlanePoint[],
  onStep?: (step: HullStep) => void,
): PlanePoint[] {
  const corners = points.slice(0, 1);
  for (let i = 1; i < points.length; i++) {
    const [source, point] = [corners[corners.length - 1], points[i]];
    let j = i + 1;
    while (j < points.length && sideOf(points[j], source, point) > 0) j++;
    const kept = j === points.length;
    if (kept) corners.push(point);
    const tests = kept ? j - i - 1 : j - i;
    onStep?.({
      source,
      point,
      kept,
      witness: kept ? null : points[j],
      tests,
      corners: [...corners],
    });
  }
  return corners;
}
