export {
  decomposeSolution,
  hasNonzeroSolution,
  hilbertBasis,
  type HilbertMethod,
  type HilbertOptions,
  type Summand,
  vectorsExamined,
} from "./basis.js";
export {
  boundB0,
  boundB1,
  boundB2,
  hilbertBounds,
  type HilbertBounds,
  huetBound,
  lambertBound,
} from "./bounds.js";
export { chainSystem, magicSystem, semiMagicSystem } from "./examples.js";
export {
  slackSystem,
  type SolutionSet,
  solveInequalities,
  solveOverNaturals,
} from "./inequalities.js";
export { contejeanDevieSteps, type SearchNode } from "./methods/contejean-devie.js";
export { extremeRays } from "./rays.js";
export { minimalElements } from "./vectors.js";
export { straightWalk } from "./walk.js";
