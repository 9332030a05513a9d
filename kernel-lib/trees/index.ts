export {
  treeApproximations,
  type TreeApproximationsOptions,
  treeCount,
  type TreeCountOptions,
  treeCounts,
  type TreeCountsOptions,
} from "./counts.js";
export { type ArityOptions, treeEquation } from "./equation.js";
export { convergenceSlider } from "./figures/convergence.js";
export { drawTree } from "./figures/tree-drawing.js";
export { estimateGrowth, type GrowthEstimate, type GrowthOptions } from "./growth.js";
export { listTrees, type Tree } from "./list-trees.js";
export { type CostCurve, type CostOptions, measureCost } from "./measure-cost.js";
export { alcoholCounts, alkaneCounts, type MoleculeCountsOptions } from "./molecule-counts.js";
export { listAlcohols, listAlkanes, type Molecule } from "./molecules.js";
export { parityRecursion, type ParityStep } from "./parity-recursion.js";
export { treeParity } from "./parity.js";
