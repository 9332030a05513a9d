import { readChoice, readOptions } from "../arguments/read.js";
import { showAs } from "../display/displayable.js";
import { listBundle, showPolygon } from "./figures/polygon-marks.js";
import { chainHull } from "./hull-chain.js";
import { paperHull } from "./hull-paper.js";
import type { HullStep } from "./hull-step.js";
import { type PlanePoint, type PlanePoints, readPoints } from "./points.js";

/** Which algorithm finds a lower hull. */
export interface HullOptions {
  /** `"paper"` takes O(n²) operations, and `"chain"` O(n log n). */
  method?: "chain" | "paper";
}

const METHODS = { chain: chainHull, paper: paperHull };
const MAX_PAPER_POINTS = 10_000;
const MAX_STEP_POINTS = 2000;

/** The lowest point above each abscissa, from left to right. */
export function lowestPoints(points: readonly PlanePoint[]): PlanePoint[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return sorted.filter((point, k) => k === 0 || point[0] !== sorted[k - 1][0]);
}

export function readMethod(
  options: HullOptions | undefined,
  caller: string,
  fallback: "chain" | "paper",
): "chain" | "paper" {
  // `clouds.map(convexe_inf)` passes an index as options.
  const given = typeof options === "number" ? undefined : options;
  const { method } = readOptions(given, `${caller}: options`, ["method"]);
  return readChoice(method, `${caller}: method`, ["chain", "paper"], fallback);
}

export function checkCount(points: readonly PlanePoint[], limit: number, caller: string): void {
  if (points.length <= limit) return;
  throw new RangeError(
    `${caller}: points has ${points.length} abscissas, and the limit here is ${limit}. ` +
      "convexe_inf(points) takes any number.",
  );
}

/**
 * The points by rising abscissa, with only the lowest of those that share one.
 *
 * @example
 * ```ts
 * prepare([[1, 7], [0, 1], [1, 4]]); // => [[0, 1], [1, 4]]
 * ```
 */
export function prepare(points: PlanePoints): PlanePoint[] {
  return showAs(lowestPoints(readPoints(points, "prepare: points")), listBundle);
}

/**
 * The corners of the lower convex hull, from left to right. A point along a side is no corner.
 *
 * @example
 * ```ts
 * convexe_inf([[0, 2], [1, 1], [2, 0], [3, 5], [4, 1]]); // => [[0, 2], [2, 0], [4, 1]]
 * convexe_inf([[0, 0], [1, 1], [2, 0]], { method: "paper" }); // => [[0, 0], [2, 0]]
 * ```
 */
export function convexe_inf(points: PlanePoints, options?: HullOptions): PlanePoint[] {
  const cloud = readPoints(points, "convexe_inf: points");
  const method = readMethod(options, "convexe_inf", "chain");
  const prepared = lowestPoints(cloud);
  if (method === "paper") checkCount(prepared, MAX_PAPER_POINTS, "convexe_inf");
  return showPolygon(METHODS[method](prepared), cloud);
}

/**
 * Each decision that a hull algorithm makes, by default the paper's.
 *
 * @example
 * ```ts
 * const [first] = lowerHullSteps([[0, 0], [1, 1], [2, 0]]);
 * [first.point, first.kept, first.witness]; // => [[1, 1], false, [2, 0]]
 * ```
 */
export function lowerHullSteps(points: PlanePoints, options?: HullOptions): HullStep[] {
  const prepared = lowestPoints(readPoints(points, "lowerHullSteps: points"));
  checkCount(prepared, MAX_STEP_POINTS, "lowerHullSteps");
  const steps: HullStep[] = [];
  METHODS[readMethod(options, "lowerHullSteps", "paper")](prepared, (step) => steps.push(step));
  return steps;
}
