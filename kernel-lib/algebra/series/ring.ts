import { readChoice } from "../../arguments/read.js";
import { maxBitLength } from "../integers/basics.js";
import { type Arithmetic, NATIVE, readArithmetic } from "./arithmetic.js";
import {
  addTerms,
  karatsubaProduct,
  packedProduct,
  schoolbookProduct,
  subtractTerms,
  type Terms,
} from "./products.js";

const MULTIPLICATIONS = ["schoolbook", "karatsuba", "kronecker"] as const;

/** How series are multiplied. `"kronecker"` is the fastest. */
export type Multiplication = (typeof MULTIPLICATIONS)[number];

/** The most terms that each multiplication takes. */
export const MAX_TERMS: Record<Multiplication, number> = {
  schoolbook: 5_000,
  karatsuba: 10_000,
  kronecker: 100_000,
};

/** The most bits in an operand of a product of series: 64 MB. */
export const MAX_SERIES_BITS = 2 ** 29;

/** With no more terms than this in one operand, packing costs more than it saves. */
const SHORT = 6;

/** Truncated series over ℤ, with a chosen multiplication and a chosen arithmetic. */
export class SeriesRing {
  /** Called now and then during long work. */
  onWork?: () => void;

  constructor(
    readonly multiplication: Multiplication = "kronecker",
    readonly ops: Arithmetic = NATIVE,
  ) {}

  add(a: Terms, b: Terms): bigint[] {
    return addTerms(a, b, this.ops);
  }

  subtract(a: Terms, b: Terms): bigint[] {
    return subtractTerms(a, b, this.ops);
  }

  scale(a: Terms, factor: bigint): bigint[] {
    return a.map((c) => this.ops.mul(c, factor));
  }

  /** a/divisor, where the division is exact. */
  divide(a: Terms, divisor: bigint): bigint[] {
    return a.map((c) => this.ops.div(c, divisor));
  }

  /** ab modulo x^length. */
  multiply(a: Terms, b: Terms, length: number): bigint[] {
    const left = a.slice(0, length);
    const right = a === b ? left : b.slice(0, length);
    const { multiplication, ops, onWork } = this;
    if (multiplication === "schoolbook" || Math.min(left.length, right.length) <= SHORT) {
      return schoolbookProduct(left, right, length, ops, onWork);
    }
    if (multiplication === "karatsuba") return karatsubaProduct(left, right, length, ops, onWork);
    onWork?.();
    return packedProduct(left, right, length);
  }
}

/** The fastest multiplication by default; the schoolbook one when operations are counted. */
export function readRing(multiplication: unknown, arithmetic: unknown, caller: string): SeriesRing {
  const ops = readArithmetic(arithmetic, `${caller}: arithmetic`);
  const fallback = ops === NATIVE ? "kronecker" : "schoolbook";
  const chosen = readChoice(multiplication, `${caller}: multiplication`, MULTIPLICATIONS, fallback);
  if (chosen === "kronecker" && ops !== NATIVE) {
    throw new RangeError(
      `${caller}: "kronecker" does one product of two huge integers, so it has no operations on ` +
        'coefficients to count. Count with "schoolbook" or "karatsuba", or measure seconds.',
    );
  }
  return new SeriesRing(chosen, ops);
}

/** Exactly `length` terms. */
export function padded(terms: Terms, length: number): bigint[] {
  return Array.from({ length }, (_, k) => terms[k] ?? 0n);
}

/** a(xᵏ) modulo x^length. */
export function substitutePower(a: Terms, k: number, length: number): bigint[] {
  return Array.from({ length }, (_, i) => (i % k === 0 ? (a[i / k] ?? 0n) : 0n));
}

/** Refuses early when `length` terms that go on growing as these first ones do would be too large. */
export function checkGrowth(first: Terms, length: number, maxBits: number, caller: string): void {
  const half = first.length >> 1;
  const bits = maxBitLength(first);
  const rate = half < 128 ? 0 : (bits - maxBitLength(first.slice(0, half))) / half;
  if ((bits + rate * (length - first.length)) * length <= maxBits) return;
  throw new RangeError(
    `${caller}: the coefficients grow so fast that ${length} of them would pass the limit of ` +
      `${maxBits / 2 ** 23} MB. Ask for fewer terms.`,
  );
}
