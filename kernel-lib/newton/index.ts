export { degre_facteurs_irreduc, dumasDegrees } from "./dumas.js";
export { isEisenstein } from "./eisenstein.js";
export { exponentialPolygon, truncatedExponential } from "./exponential.js";
export { degreeSieve } from "./figures/degree-sieve.js";
export {
  cloudPlot,
  hullPlot,
  lowerHullSlider,
  supportingLineSlider,
} from "./figures/hull-figures.js";
export { newtonPlot, productRuleSlider } from "./figures/newton-figures.js";
export type { HullStep } from "./hull-step.js";
export { convexe_inf, type HullOptions, lowerHullSteps, prepare } from "./hull.js";
export type { PlanePoint, PlanePoints } from "./points.js";
export { newtonPoints, polygone_newton } from "./polygon.js";
export type { IrreducibilityProof, IrreducibilityStep } from "./proof-search.js";
export { proveIrreducible } from "./proof.js";
export { bouts, bouts_pente, pentes, type SupportingLine, supportingLine } from "./sides.js";
