export {
  binomial,
  digitsInBase,
  factorial,
  gcd,
  isPrime,
  lcm,
  primeFactors,
  valuation,
} from "./arithmetic.js";
export { factor, type Factorization } from "./factor.js";
export { Fraction, fraction } from "./fraction.js";
export { determinant, matrixRank } from "./linear-algebra.js";
export type { MatrixLike, VectorLike } from "./matrices/read-matrix.js";
export {
  multivariate,
  type MultivariateLike,
  type MultivariateOptions,
  MultivariatePolynomial,
  type MultivariateTerm,
} from "./multivariate/multivariate.js";
export type { MonomialOrder } from "./multivariate/order.js";
export { polynomial } from "./any-polynomial.js";
export { Polynomial, type PolynomialLike } from "./polynomial.js";
export { type RandomSource, seededRandom } from "./random.js";
export type { Rational } from "./read-ratio.js";
export * from "./series/index.js";
