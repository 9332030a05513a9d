// The complex points that one irreducible factor stands for.
import { maxBitLength } from "../../algebra/integers/basics.js";
import { gcdOfNumbers } from "../../algebra/integers/gcd.js";
import { factor } from "../../algebra/factor.js";
import { fromIntegers, type Polynomial, primitiveIntegers } from "../../algebra/polynomial.js";
import { clearDenominators, ratioToNumber } from "../../algebra/ratio.js";
import { type Complex, type Embedding, NumberField } from "./algebraic-number.js";

/** Conjugate points: each coordinate is a polynomial in any root θ of the field's modulus. */
export interface Orbit {
  readonly field: NumberField;
  readonly coordinates: readonly Polynomial[];
}

/** One of those points, and how to rewrite a number of the orbit's field for it. */
export interface Conjugate {
  readonly embedding: Embedding;
  rewrite(value: Polynomial): Polynomial;
}

const MAX_SWEEPS = 2000;

/** The order of a root of unity, or 0. */
function orderOf(a: Polynomial, field: NumberField): number {
  // φ(n) ≥ n/6 far beyond the degrees that are allowed here.
  const { degree } = field.modulus;
  const start = maxBitLength(clearDenominators(a.coefficients).numerators);
  let power = a;
  for (let n = 1; n <= 6 * degree; n++, power = field.mul(power, a)) {
    if (power.equals(1)) return n;
    const { numerators } = clearDenominators(power.coefficients);
    if (maxBitLength(numerators) > 4 * start + 32 * degree) break;
  }
  return 0;
}

/** If the coordinates are roots of unity: the same orbit, with θ a primitive n-th root of 1. */
export function asRootsOfUnity({
  field,
  coordinates,
}: Orbit): (Orbit & { order: number }) | undefined {
  let [generator, order] = [field.one, 1];
  for (const x of coordinates) {
    const own = orderOf(x, field);
    if (own === 0) return undefined;
    order *= own / gcdOfNumbers(order, own);
    // The group that the two generate is cyclic, and one of these products generates it.
    while (orderOf(generator, field) !== order) generator = field.mul(generator, x);
  }
  const logarithm = (x: Polynomial): number =>
    Array.from({ length: order }, (_, k) => field.power(generator, k)).findIndex((p) =>
      p.equals(x),
    );
  const cyclotomic = new NumberField(cyclotomicPolynomial(order));
  const theta = cyclotomic.reduce(fromIntegers([0n, 1n]));
  const powers = coordinates.map((x) => cyclotomic.power(theta, logarithm(x)));
  return { field: cyclotomic, coordinates: powers, order };
}

function binomialMinusOne(n: number): Polynomial {
  return fromIntegers(Array.from({ length: n + 1 }, (_, k) => (k === n ? 1n : k === 0 ? -1n : 0n)));
}

function cyclotomicPolynomial(n: number): Polynomial {
  const divisors = Array.from({ length: n - 1 }, (_, k) => k + 1).filter((d) => n % d === 0);
  return factor(binomialMinusOne(n))
    .factors.map((f) => f.factor)
    .find((f) => divisors.every((d) => !binomialMinusOne(d).divide(f).remainder.isZero()))!;
}

function tidy([re, im]: Complex): Complex {
  const noise = 1e-13 * Math.hypot(re, im);
  return [Math.abs(re) <= noise ? 0 : re, Math.abs(im) <= noise ? 0 : im];
}

/** All the points are written with the one root exp(2πi/n). */
export function cyclotomicConjugates(field: NumberField, order: number): Conjugate[] {
  const approximate = ({ coefficients }: Polynomial): Complex => {
    const part = (wave: (angle: number) => number): number =>
      coefficients.reduce((sum, c, k) => sum + Number(c) * wave((2 * Math.PI * k) / order), 0);
    return tidy([part(Math.cos), part(Math.sin)]);
  };
  const theta = field.reduce(fromIntegers([0n, 1n]));
  return Array.from({ length: order }, (_, k) => k + 1)
    .filter((k) => gcdOfNumbers(k, order) === 1)
    .map((k) => ({
      embedding: { field, order, approximate },
      rewrite: (value) => field.compose(value, field.power(theta, k)),
    }));
}

/** Complex numbers times 2^precision. Floats lose too much in a polynomial of high degree. */
type Fixed = [re: bigint, im: bigint];

function times([a, b]: Fixed, [c, d]: Fixed, precision: bigint): Fixed {
  return [(a * c - b * d) >> precision, (a * d + b * c) >> precision];
}

function valueAt(coefficients: readonly bigint[], z: Fixed, precision: bigint): Fixed {
  return coefficients.reduceRight<Fixed>(
    (sum, c) => {
      const [re, im] = times(sum, z, precision);
      return [re + (c << precision), im];
    },
    [0n, 0n],
  );
}

/** Weierstrass's iteration, on all the roots at once. */
function rootsOf(f: readonly bigint[], precision: bigint, onSweep: () => void): Fixed[] {
  const degree = f.length - 1;
  const fixed = (x: number): bigint => BigInt(Math.round(x * 2 ** 40)) << (precision - 40n);
  const roots = Array.from({ length: degree }, (_, k): Fixed => {
    const angle = (2 * Math.PI * k) / degree + 0.4;
    return [fixed(1.3 * Math.cos(angle)), fixed(1.3 * Math.sin(angle))];
  });
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    const steps = roots.flatMap((z, k) => {
      const [c, d] = roots.reduce<Fixed>(
        (product, [re, im], j) =>
          j === k ? product : times(product, [z[0] - re, z[1] - im], precision),
        [f[degree] << precision, 0n],
      );
      const [a, b] = valueAt(f, z, precision);
      const step = [a * c + b * d, b * c - a * d].map(
        (x) => (x << precision) / (c * c + d * d || 1n),
      );
      roots[k] = [z[0] - step[0], z[1] - step[1]];
      return step;
    });
    if (maxBitLength(steps) < precision / 2n) return roots;
    onSweep();
  }
  throw new RangeError("variety: the estimates of the points do not settle.");
}

export function complexConjugates({ field, coordinates }: Orbit, onStep: () => void): Conjugate[] {
  const f = primitiveIntegers(field.modulus);
  const sizes = coordinates.flatMap((x) => clearDenominators(x.coefficients).numerators);
  const precision = BigInt(192 + 2 * maxBitLength([...f, ...sizes]) + 8 * f.length);
  return rootsOf(f, precision, onStep).map((root) => {
    const approximate = ({ coefficients }: Polynomial): Complex => {
      const { numerators, denominator } = clearDenominators(coefficients);
      const [re, im] = valueAt(numerators, root, precision).map((numerator) =>
        ratioToNumber({ numerator, denominator: denominator << precision }),
      );
      return tidy([re, im]);
    };
    return { embedding: { field, approximate }, rewrite: (value) => value };
  });
}
