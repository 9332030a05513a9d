export { GroebnerBasis, groebnerBasis } from "./basis.js";
export {
  type DivisionStep,
  divisionSteps,
  type MultivariateDivision,
  multivariateDivision,
} from "./division.js";
export { rPolynomial, sPolynomial } from "./pair-polynomials.js";
export type { GroebnerOptions } from "./read-problem.js";
export {
  buchberger,
  type BuchbergerOptions,
  type Completion,
  type CompletionStep,
  rCompletion,
} from "./completion.js";
export { staircase, staircaseSlider } from "./figures/staircase-figures.js";
export type { StaircaseOptions, StaircaseSource } from "./figures/staircase-parts.js";
export { staircaseScene } from "./figures/staircase-scene.js";
