import { abs, shortQuotient } from "./basics.js";

/** The exponent of p ≥ 2 in n ≠ 0, in a logarithmic number of divisions. */
export function integerValuation(n: bigint, p: bigint): number {
  if (n % p !== 0n) return 0;
  const powers = [p];
  let [exponent, step] = [0, 1];
  // Divide by p, p², p⁴… until one fails. Its remainder has the same valuation, and is smaller.
  for (let power = p; ; powers.push((power *= power)), step *= 2) {
    const quotient = n / power;
    const remainder = n - quotient * power;
    n = remainder === 0n ? quotient : remainder;
    if (remainder !== 0n) break;
    exponent += step;
  }
  for (const power of powers.reverse().slice(1)) {
    step /= 2;
    const remainder = n % power;
    if (remainder === 0n) [n, exponent] = [n / power, exponent + step];
    else n = remainder;
  }
  return exponent;
}

/** How far from the last valuation the next one is looked for first. */
const WINDOW = 16;
/** Below this, a term is too short for the shortcuts to pay. */
const LONG = 1n << 1024n;

/** The valuation of n, in one long division if it is close to `guess`. */
function valuationNear(n: bigint, p: bigint, guess: number): number {
  if (guess <= WINDOW) return integerValuation(n, p);
  const floor = guess - WINDOW;
  const power = p ** BigInt(floor);
  const residue = n % (power * p ** BigInt(2 * WINDOW));
  if (residue === 0n) return integerValuation(n, p);
  const quotient = residue / power;
  if (quotient * power !== residue) return integerValuation(residue, p);
  return floor + integerValuation(quotient, p);
}

/**
 * `integerValuation` for a sequence such as the coefficients of a polynomial. There a long term is
 * often a short multiple or divisor of the one before, or at least has a valuation close to it.
 */
export function runningValuation(p: bigint): (n: bigint) => number {
  let [previous, exponent] = [1n, 0];
  return (term) => {
    const n = abs(term);
    if (n < LONG) return integerValuation(n, p);
    const step = n > previous ? shortQuotient(n, previous) : shortQuotient(previous, n);
    if (step) exponent += (n > previous ? 1 : -1) * integerValuation(step, p);
    else exponent = valuationNear(n, p, exponent);
    previous = n;
    return exponent;
  };
}
