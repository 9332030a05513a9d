// Linear relations among long rational vectors, found modulo many primes and put together.
import { abs, bitLength, symmetricModulo } from "../../algebra/integers/basics.js";
import { modularInverse } from "../../algebra/integers/modular.js";

/** Vectors modulo a prime near 2²⁰, taken one by one. Up to 4,000 of them keep floats exact. */
export class ModularSpan {
  /** A vector in echelon form, then how it is made from the independent ones. */
  private readonly rows: { pivot: number; entries: Float64Array }[] = [];

  constructor(
    private readonly dimension: number,
    readonly prime: number,
  ) {}

  /** The c with vector + Σ c[j] · (the j-th independent vector) = 0. If there is none, it is kept. */
  relation(vector: Float64Array): Float64Array | undefined {
    const { dimension, prime, rows } = this;
    const reduced = (value: number): number => value - Math.round(value / prime) * prime;
    const sum = new Float64Array(dimension + rows.length + 1);
    sum.set(vector);
    sum[sum.length - 1] = 1;
    for (const { pivot, entries } of rows) {
      const factor = reduced(sum[pivot]);
      if (factor !== 0) for (let k = pivot; k < entries.length; k++) sum[k] -= factor * entries[k];
    }
    for (let k = 0; k < sum.length; k++) sum[k] = reduced(sum[k]);
    const pivot = sum.findIndex((value) => value !== 0);
    if (pivot >= dimension) return sum.subarray(dimension, -1);
    const inverse = Number(modularInverse(BigInt(sum[pivot]), BigInt(prime)));
    for (let k = pivot; k < sum.length; k++) sum[k] = reduced(sum[k] * inverse);
    rows.push({ pivot, entries: sum });
    return undefined;
  }
}

/** A guess is taken only if it is this many bits shorter than chance would make it. */
const SPARE_BITS = 20;

/** The small d > 0 for which d · value has a small residue, by Euclid's algorithm (Wang, 1981). */
function denominatorOf(value: bigint, modulus: bigint, bound: bigint): bigint {
  let [a, b, u, v] = [modulus, abs(value), 0n, 1n];
  while (b > bound) {
    const quotient = a / b;
    [a, b, u, v] = [b, a - quotient * b, v, u - quotient * v];
  }
  return abs(v);
}

/** A rational vector that is known modulo more and more primes. */
export class LiftedVector {
  private readonly residues: bigint[];
  private modulus = 1n;

  constructor(length: number) {
    this.residues = new Array<bigint>(length).fill(0n);
  }

  /** The Chinese remainder theorem. */
  learn(values: Float64Array, prime: number): void {
    const { residues, modulus } = this;
    const p = BigInt(prime);
    const inverse = Number(modularInverse(modulus, p));
    values.forEach((value, k) => {
      const digit = ((value - Number(residues[k] % p)) * inverse) % prime;
      if (digit !== 0) residues[k] += modulus * BigInt(digit);
    });
    this.modulus *= p;
  }

  /** The likely vector, once there are enough primes. It is for the caller to prove it. */
  guess(): { numerators: bigint[]; denominator: bigint } | undefined {
    const { residues, modulus } = this;
    const bound = 1n << BigInt(Math.max(0, (bitLength(modulus) - SPARE_BITS) >> 1));
    let denominator = 1n;
    for (const residue of residues) {
      denominator *= denominatorOf(symmetricModulo(residue * denominator, modulus), modulus, bound);
      if (denominator > bound) return undefined;
    }
    const numerators = residues.map((residue) => symmetricModulo(residue * denominator, modulus));
    return { numerators, denominator };
  }
}
