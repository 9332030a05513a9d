import { modulo } from "./basics.js";
import { extendedGcd } from "./gcd.js";

/** The inverse of a modulo m > 0, in [0, m). Throws unless a and m are coprime. */
export function modularInverse(a: bigint, m: bigint): bigint {
  const [g, inverse] = extendedGcd(a, m);
  if (g !== 1n) throw new RangeError(`${a} has no inverse modulo ${m}.`);
  return inverse;
}

/** aᵉ modulo m > 0, in [0, m). */
export function modularPower(a: bigint, e: bigint, m: bigint): bigint {
  if (e < 0n) return modularPower(modularInverse(a, m), -e, m);
  const base = modulo(a, m);
  let power = 1n;
  for (const bit of e.toString(2)) {
    power = (power * power) % m;
    if (bit === "1") power = (power * base) % m;
  }
  return power;
}
