import type { Monomial } from "./monomials.js";
import type { Multiple, Packed } from "./packed.js";

/** What a division under way has set aside. */
export interface Division {
  /** The remainder so far. */
  readonly monomials: Monomial[];
  readonly coefficients: bigint[];
  /** The multiples added so far, when cofactors are wanted. */
  readonly trace: Multiple[] | undefined;
  /** Each factor is still owed to the first `terms` of the remainder and `parts` of the trace. */
  readonly scalings: { factor: bigint; terms: number; parts: number }[];
}

export interface Reduction {
  /** `scale` times the sum given, less multiples of the members. */
  readonly remainder: Packed;
  readonly scale: bigint;
}

/** Pays what is owed, with one product for each term. */
export function settled({ monomials, coefficients, trace, scalings }: Division): Reduction {
  let scale = 1n;
  for (let s = scalings.length - 1; s >= 0; s--) {
    const [{ factor, terms, parts }, earlier] = [scalings[s], s > 0 ? scalings[s - 1] : undefined];
    scale *= factor;
    for (let k = earlier?.terms ?? 0; k < terms; k++) coefficients[k] *= scale;
    for (let k = earlier?.parts ?? 0; trace && k < parts; k++) {
      trace[k] = { ...trace[k], coefficient: trace[k].coefficient * scale };
    }
  }
  const origin = trace && { parts: trace, divisor: 1n };
  return { remainder: { monomials, coefficients, origin }, scale };
}
