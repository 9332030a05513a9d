import type { PlanePoint } from "./points.js";

/** One decision of a hull algorithm, about the side from `source` to `point`. */
export interface HullStep {
  source: PlanePoint;
  point: PlanePoint;
  /** Whether `point` is a corner after this step. The chain may still remove it later. */
  kept: boolean;
  /** When it is not kept: a later point that lies below or on the line of that side. */
  witness: PlanePoint | null;
  /** How many points were compared with a line. */
  tests: number;
  /** The corners after this step. */
  corners: PlanePoint[];
}
