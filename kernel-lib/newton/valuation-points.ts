import { runningValuation } from "../algebra/integers/valuation.js";
import type { Ratio } from "../algebra/ratio.js";
import type { PlanePoint } from "./points.js";

/** The point (k, vₚ(aₖ)) for each coefficient aₖ that is not 0, from left to right. */
export function valuationPoints(coefficients: readonly Ratio[], p: bigint): PlanePoint[] {
  const [above, below] = [runningValuation(p), runningValuation(p)];
  const points: PlanePoint[] = [];
  coefficients.forEach(({ numerator, denominator }, k) => {
    if (numerator !== 0n) points.push([k, above(numerator) - below(denominator)]);
  });
  return points;
}
