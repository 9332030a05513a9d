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

/**
 * `integerValuation` for a sequence in which neighbours tend to have close valuations, as the
 * coefficients of a polynomial do. One division then settles each term.
 */
export function runningValuation(p: bigint): (n: bigint) => number {
  const window = p ** BigInt(2 * WINDOW);
  let [floor, power] = [0, 1n];
  return (n) => {
    const residue = floor > 0 ? n % (power * window) : 0n;
    let exponent: number;
    if (residue === 0n) exponent = integerValuation(n, p);
    else if (residue % power !== 0n) exponent = integerValuation(residue, p);
    else exponent = floor + integerValuation(residue / power, p);
    const next = Math.max(0, exponent - WINDOW);
    power = next >= floor ? power * p ** BigInt(next - floor) : power / p ** BigInt(floor - next);
    floor = next;
    return exponent;
  };
}
