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
export { Polynomial, polynomial, type PolynomialLike } from "./polynomial.js";
export { type RandomSource, seededRandom } from "./random.js";
export type { Rational } from "./read-ratio.js";
