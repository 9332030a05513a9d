export { algebraicSeries, type AlgebraicSeriesOptions } from "./algebraic-series.js";
export { type Arithmetic, type CountingArithmetic, countingArithmetic } from "./arithmetic.js";
export {
  type DerivativeFormula,
  type DifferentialEquation,
  differentialEquation,
} from "./differential-equation.js";
export { seriesInverse, seriesProduct } from "./lists.js";
export { type RelationModulo2, relationModulo2 } from "./modulo-two.js";
export { type LinearRecurrence, linearRecurrence } from "./recurrence.js";
export type { Multiplication } from "./ring.js";
export { type ProductOptions, Series, series, type SeriesLike } from "./series.js";
