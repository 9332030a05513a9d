// Numerical estimates of α, β and γ in fₙ ~ γ nᵅ βⁿ.
import { type Fraction, readFraction } from "../algebra/fraction.js";
import { solveOverRationals } from "../algebra/matrices/solve.js";
import { ratioToNumber } from "../algebra/ratio.js";
import type { Rational } from "../algebra/read-ratio.js";
import { Series } from "../algebra/series/series.js";
import { type Integer, outOfRange, readArray, readCount, readOptions } from "../arguments/read.js";
import { showAs } from "../display/displayable.js";
import { growthTable } from "./figures/growth-table.js";
import { preciseLog, PRECISION } from "./logarithm.js";

export interface GrowthConstants {
  alpha: number;
  beta: number;
  gamma: number;
}

/** Numerical estimates of α, β and γ in γ nᵅ βⁿ. */
export interface GrowthEstimate extends GrowthConstants {
  /** How far each moves when the last quarter of the terms is left out: a guide, not a bound. */
  errors: GrowthConstants;
  /** How many corrections 1/n, 1/n², … were fitted. */
  order: number;
}

/** The options of `estimateGrowth`. */
export interface GrowthOptions {
  /** 0 fits γ nᵅ βⁿ to three terms, with no extrapolation. By default, the steadiest order. */
  order?: Integer;
}

const MAX_ORDER = 12;
const LEAST_TERMS = 6;

type Logarithms = (n: number) => { ofTerm: bigint; ofIndex: bigint };

/** Solves log fₙ = log γ + α log n + n log β + c₁/n + ⋯ + c_order/n^order on the terms up to `last`. */
function fit(logarithms: Logarithms, last: number, order: number): GrowthConstants {
  const [matrix, right]: [bigint[][], bigint[]] = [[], []];
  for (let n = last - order - 2; n <= last; n++) {
    // Times n^order, the row is one of integers. The unknowns other than α are in fixed point.
    const powers = Array.from({ length: order + 2 }, (_, k) => BigInt(n) ** BigInt(k));
    const { ofTerm, ofIndex } = logarithms(n);
    matrix.push([...powers, powers[order] * ofIndex]);
    right.push(powers[order] * ofTerm);
  }
  const [logGamma, logBeta, alpha] = solveOverRationals(matrix, right)!
    .slice(order)
    .map(ratioToNumber);
  const unit = 2 ** Number(PRECISION);
  return { alpha, beta: Math.exp(logBeta / unit), gamma: Math.exp(logGamma / unit) };
}

function logarithmsOf(terms: readonly Fraction[]): Logarithms {
  const known = new Map<number, ReturnType<Logarithms>>();
  return (n) => {
    if (!known.has(n)) {
      const { numerator, denominator } = terms[n];
      const ofTerm = preciseLog(numerator) - preciseLog(denominator);
      known.set(n, { ofTerm, ofIndex: preciseLog(BigInt(n)) });
    }
    return known.get(n)!;
  };
}

/**
 * Estimates α, β and γ, as floats, for a sequence f₀, f₁, … that grows like γ nᵅ βⁿ. It also fits
 * corrections in 1/n, 1/n², …, which is Richardson's extrapolation.
 *
 * @example
 * ```ts
 * const { alpha, beta, gamma } = estimateGrowth(treeCounts(200));
 * [alpha, beta, gamma].map((x) => x.toFixed(9)); // => ["-1.500000000", "21.269750043", "0.205490676"]
 * ```
 */
export function estimateGrowth(
  terms: readonly Rational[] | Series,
  options?: GrowthOptions,
): GrowthEstimate {
  const list = terms instanceof Series ? terms.coefficients : terms;
  const f = readArray(list, "estimateGrowth: terms", readFraction, { minLength: LEAST_TERMS });
  const read = readOptions(options, "estimateGrowth: options", ["order"]);
  const last = f.length - 1;
  const earlier = last - (f.length >> 2);
  const unusable = f.findLastIndex((term, n) => n === 0 || term.numerator <= 0n);
  const highest = Math.min(MAX_ORDER, earlier - unusable - 3);
  if (highest < 0) {
    const advice = "If signs alternate, drop them; if every other term is 0, keep the others.";
    throw outOfRange(`estimateGrowth: terms[${unusable}]`, "positive", f[unusable], advice);
  }
  const advice = highest < MAX_ORDER ? "A higher order needs more terms." : undefined;
  const orders =
    read.order === undefined
      ? Array.from({ length: highest + 1 }, (_, k) => k)
      : [readCount(read.order, "estimateGrowth: order", highest, advice)];
  const logarithms = logarithmsOf(f);
  const estimates = orders.map((order): GrowthEstimate => {
    const [now, before] = [last, earlier].map((end) => fit(logarithms, end, order));
    const moved = (key: keyof GrowthConstants): number => Math.abs(now[key] - before[key]);
    const errors = { alpha: moved("alpha"), beta: moved("beta"), gamma: moved("gamma") };
    return { ...now, errors, order };
  });
  const steadiest = estimates.reduce((best, next) =>
    next.errors.alpha < best.errors.alpha ? next : best,
  );
  return showAs(steadiest, growthTable);
}
