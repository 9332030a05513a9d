export { type BrickVariety, brickVariety } from "./bricks.js";
export type { AlgebraicNumber } from "./colourings/algebraic-number.js";
export { type ColourBalance, colourBalance } from "./colourings/balance.js";
export type { Colouring } from "./colourings/colouring.js";
export type { VarietyPoint } from "./colourings/variety.js";
export {
  colouringFigure,
  regionFigure,
  signedTilingFigure,
  signedTilingSlider,
} from "./figures/index.js";
export { type BoundaryTest, Palette, palette } from "./palette.js";
export type { ColourGroup } from "./quotient/colour-group.js";
export type { Lattice } from "./regions/cells.js";
export type { RegionLike } from "./regions/read-region.js";
export { Region, region, type RegionOptions } from "./regions/region.js";
export { regionPolynomial } from "./regions/region-polynomial.js";
export { box, tileFamily, triangleRegion } from "./regions/shapes.js";
export { type OrientationOptions, orientations } from "./regions/symmetries.js";
export type { Placement } from "./tilings/placements.js";
export type { SignedTiling } from "./tilings/signed-tiling.js";
