import { add, type IntegerPolynomial, multiply, scale, subtract } from "../integer-polynomials.js";
import { doublings } from "../integers/basics.js";
import { modularInverse } from "../integers/modular.js";
import * as field from "./prime-field.js";
import { divideModulo, multiplyModulo, reduce } from "./residue-ring.js";

/** Lifts f ≡ gh from p to p^exponent, doubling the precision of g, h and of sg + th ≡ 1. */
function liftPair(
  f: IntegerPolynomial,
  [first, second]: field.FieldPolynomial[],
  p: number,
  exponent: number,
): IntegerPolynomial[] {
  let [g, h, s, t] = [first, second, ...field.bezout(first, second, p)].map(field.toIntegers);
  let known = BigInt(p);
  for (const next of doublings(exponent)) {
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
