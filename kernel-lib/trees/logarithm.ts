// Logarithms to many more digits than a float has, since extrapolation cancels most of them.
import { bitLength } from "../algebra/integers/basics.js";

/** A real number r is held as the integer nearest to r·2^PRECISION, give or take a few units. */
export const PRECISION = 448n;

/** log((1 + t)/(1 − t)) = 2(t + t³/3 + t⁵/5 + ⋯), for 0 ≤ t ≤ 1/3. */
function logOfQuotient(top: bigint, bottom: bigint): bigint {
  const t = ((top - bottom) << PRECISION) / (top + bottom);
  const square = (t * t) >> PRECISION;
  let sum = 0n;
  for (let power = t, k = 1n; power > 0n; power = (power * square) >> PRECISION, k += 2n) {
    sum += power / k;
  }
  return 2n * sum;
}

/** The natural logarithm of a positive integer. */
export function preciseLog(n: bigint): bigint {
  const exponent = BigInt(bitLength(n) - 1);
  const mantissa = (n << PRECISION) >> exponent;
  return logOfQuotient(mantissa, 1n << PRECISION) + exponent * logOfQuotient(2n, 1n);
}
