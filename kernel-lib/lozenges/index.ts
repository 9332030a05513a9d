export { countTilings } from "./count.js";
export {
  cMaximalTiling,
  cMinimalTiling,
  type Cube,
  type CubePoset,
  cubePoset,
  cubesOf,
} from "./cubes.js";
export { type Domain, domain, type DomainSource, hexagon } from "./domains/domain.js";
export { contourHeights, lozengeLabel } from "./domains/words.js";
export { forEachTiling, tilings, type TilingsOptions } from "./enumerate.js";
export { maximalTiling, minimalTiling } from "./extremes.js";
export { domainDrawing } from "./figures/domain-figures.js";
export { tilingGallery } from "./figures/galleries.js";
export { hasseDiagram } from "./figures/hasse.js";
export { couplingSlider, thurstonSlider } from "./figures/sliders.js";
export { zonesDrawing } from "./figures/structure-figures.js";
export { cubeScene, tilingDrawing } from "./figures/tiling-figures.js";
export { flip, flipDistance, flippableVertices, flipPath, join, meet } from "./flips.js";
export { heightFunction, tilingFromHeights, type VertexHeight } from "./heights.js";
export { type TilingLattice, tilingLattice } from "./lattice.js";
export { type TilingObstacle, whyUntileable } from "./obstacle.js";
export {
  countLimitedPartitions,
  limitedPartitions,
  limitedPlanePartitions,
} from "./partitions/limited.js";
export { macMahon, pileTiling, pseudoHexagon } from "./partitions/piles.js";
export { pathMatrix } from "./paths.js";
export { randomTiling } from "./random.js";
export {
  fillingStages,
  type FundamentalInterval,
  fundamentalIntervals,
  properSeeds,
  type Seed,
} from "./seeds.js";
export { type ThurstonStep, thurstonSteps } from "./thurston.js";
export { type Lozenge, lozengeTiling, type Tiling } from "./tiling.js";
export { fertileZones, forcedLozenges, fractureLines, solidVertices } from "./zones.js";
