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
export { boundsPlot } from "./figures/bounds-plot.js";
export { conePlot } from "./figures/cone-plot.js";
export { inequalityPlot } from "./figures/inequality-plot.js";
export { contejeanDevieSlider } from "./figures/search-slider.js";
export { magicSquares } from "./figures/squares.js";
export { walkSlider } from "./figures/walk-slider.js";
export {
  slackSystem,
  type SolutionSet,
  solveInequalities,
  solveOverNaturals,
} from "./inequalities.js";
export { contejeanDevieSteps, type SearchNode } from "./methods/contejean-devie.js";
export { toricIdeal } from "./methods/groebner.js";
export { extremeRays } from "./rays.js";
export { minimalElements } from "./vectors.js";
export { straightWalk } from "./walk.js";
