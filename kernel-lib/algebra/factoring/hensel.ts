import { add, type IntegerPolynomial, multiply, scale, subtract } from "../integer-polynomials.js";
import { doublings } from "../integers/basics.js";
import { modularInverse } from "../integers/modular.js";
import * as field from "./prime-field.js";
import { divideModulo, multiplyModulo, reduce } from "./residue-ring.js";

/** Up to this modulus, a step is made on doubles. */
const SMALL_MODULUS = 2 ** 20;

/** The first steps of `liftPair`, where a bigint for each coefficient would cost the most. */
function liftOnDoubles(
  f: IntegerPolynomial,
  [g, h]: field.FieldPolynomial[],
  p: number,
  exponents: number[],
): field.FieldPolynomial[] {
  let [s, t] = field.bezout(g, h, p);
  for (const m of exponents.map((exponent) => Math.round(p ** exponent))) {
    const correct = (error: field.FieldPolynomial): field.FieldPolynomial[] => {
      const { quotient, remainder } = field.divide(field.multiply(s, error, m), h, m);
      return [remainder, field.add(field.multiply(t, error, m), field.multiply(quotient, g, m), m)];
    };
    const [dh, dg] = correct(field.subtract(field.fromIntegers(f, m), field.multiply(g, h, m), m));
    [g, h] = [field.add(g, dg, m), field.add(h, dh, m)];
    const sum = field.add(field.multiply(s, g, m), field.multiply(t, h, m), m);
    const [ds, dt] = correct(field.subtract(Float64Array.of(1), sum, m));
    [s, t] = [field.add(s, ds, m), field.add(t, dt, m)];
  }
  return [g, h, s, t];
}

/** Lifts f ≡ gh from p to p^exponent, doubling the precision of g, h and of sg + th ≡ 1. */
function liftPair(
  f: IntegerPolynomial,
  pair: field.FieldPolynomial[],
  p: number,
  exponent: number,
): IntegerPolynomial[] {
  const exponents = doublings(exponent);
  const small = exponents.filter((next) => p ** next <= SMALL_MODULUS);
  let [g, h, s, t] = liftOnDoubles(f, pair, p, small).map(field.toIntegers);
  let known = BigInt(p) ** BigInt(small.at(-1) ?? 1);
  for (const next of exponents.slice(small.length)) {
    const modulus = BigInt(p) ** BigInt(next);
    const gain = modulus / known;
    /** The multiples u and v of `known` with ug + vh ≡ error, itself such a multiple. */
    const correct = (error: IntegerPolynomial): IntegerPolynomial[] => {
      const e = reduce(
        error.map((c) => c / known),
        gain,
      );
      const [lowG, lowH] = [reduce(g, gain), reduce(h, gain)];
      const { quotient, remainder } = divideModulo(multiplyModulo(s, e, gain), lowH, gain);
      const v = reduce(add(multiply(t, e), multiply(quotient, lowG)), gain);
      return [scale(remainder, known), scale(v, known)];
    };
    const [dh, dg] = correct(subtract(reduce(f, modulus), multiply(g, h)));
    [g, h] = [add(g, dg), add(h, dh)];
    if (next === exponent) break;
    const [ds, dt] = correct(subtract([1n], add(multiply(s, g), multiply(t, h))));
    [s, t] = [add(s, ds), add(t, dt)];
    known = modulus;
  }
  return [g, h];
}

/** The monic factors of f modulo p^exponent that reduce to the given coprime ones modulo p. */
export function henselLift(
  f: IntegerPolynomial,
  factors: readonly field.FieldPolynomial[],
  p: number,
  exponent: number,
  onStep: () => void,
): IntegerPolynomial[] {
  const lift = (product: IntegerPolynomial, parts: typeof factors): IntegerPolynomial[] => {
    if (parts.length === 1) return [product];
    onStep();
    const halves = [parts.slice(0, parts.length >> 1), parts.slice(parts.length >> 1)];
    const pair = halves.map((half) => half.reduce((a, b) => field.multiply(a, b, p)));
    return liftPair(product, pair, p, exponent).flatMap((lifted, k) => lift(lifted, halves[k]));
  };
  const modulus = BigInt(p) ** BigInt(exponent);
  return lift(reduce(scale(f, modularInverse(f[f.length - 1], modulus)), modulus), factors);
}
