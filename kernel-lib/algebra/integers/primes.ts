import { integerRoot, modulo } from "./basics.js";
import { modularPower } from "./modular.js";
import { integerValuation } from "./valuation.js";

const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** No composite below this passes the strong test to all of BASES (Sorenson and Webster, 2017). */
const PROVED_BELOW = 3317044064679887385961981n;
const TRIAL_DIVISION_BELOW = 2n ** 30n;

function isSmallPrime(n: number): boolean {
  if (n % 2 === 0) return n === 2;
  for (let divisor = 3; divisor * divisor <= n; divisor += 2) if (n % divisor === 0) return false;
  return true;
}

function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  const twos = integerValuation(n - 1n, 2n);
  let power = modularPower(base, (n - 1n) >> BigInt(twos), n);
  if (power === 1n) return true;
  for (let step = 0; step < twos; step++, power = (power * power) % n) {
    if (power === n - 1n) return true;
  }
  return false;
}

function jacobiSymbol(a: bigint, n: bigint): number {
  let sign = 1;
  for (a = modulo(a, n); a !== 0n; [a, n] = [n % a, a]) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
  }
  return n === 1n ? sign : 0;
}

/** The strong Lucas test with Selfridge's parameters, for an odd n. */
export function isLucasProbablePrime(n: bigint): boolean {
  if (integerRoot(n, 2) ** 2n === n) return false;
  let d = 5n;
  while (jacobiSymbol(d, n) !== -1) d = d > 0n ? -d - 2n : 2n - d;
  const q = (1n - d) / 4n;
  const half = (x: bigint): bigint => modulo((x % 2n === 0n ? x : x + n) / 2n, n);
  const twos = integerValuation(n + 1n, 2n);
  let [u, v, qPower] = [0n, 2n, 1n];
  const double = (): void => {
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
  };
  for (const bit of ((n + 1n) >> BigInt(twos)).toString(2)) {
    double();
    if (bit === "1") [u, v, qPower] = [half(u + v), half(d * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let step = 0; step < twos; step++, double()) if (v === 0n) return true;
  return false;
}

/** A proof below 3·10²⁴. Above, the Baillie–PSW test, which no known composite passes. */
export function isPrime(n: bigint): boolean {
  if (n < TRIAL_DIVISION_BELOW) return n > 1n && isSmallPrime(Number(n));
  if (BASES.some((base) => n % base === 0n)) return false;
  if (n < PROVED_BELOW) return BASES.every((base) => isStrongProbablePrime(n, base));
  return isStrongProbablePrime(n, 2n) && isLucasProbablePrime(n);
}

/** The primes from `start` up, without end, by trial division: for word-size moduli. */
export function* primesFrom(start: number): Generator<number, never> {
  for (let n = Math.max(2, start); ; n++) if (isSmallPrime(n)) yield n;
}
