import { gcd, lcm } from "../../algebra/integers/gcd.js";
import type { Progress } from "../../display/progress.js";
import type { Monomial, Monomials } from "./monomials.js";
import type { Multiple, Packed } from "./packed.js";

/** Σ multipliers[i] · (the i-th generator), over the denominator. */
export interface Combination {
  readonly multipliers: Map<Monomial, bigint>[];
  readonly denominator: bigint;
}

/** Writes traced polynomials in terms of the generators. Only their ancestors are expanded. */
export class Cofactors {
  private readonly known = new Map<Packed, Combination>();

  constructor(
    private readonly table: Monomials,
    private readonly generatorCount: number,
  ) {}

  ofSum(parts: readonly Multiple[], bar: Progress): Combination {
    const pending = parts.map(({ polynomial }) => polynomial);
    while (pending.length > 0) {
      const f = pending.at(-1)!;
      const origin = f.origin!;
      if (this.known.has(f)) pending.pop();
      else if (typeof origin === "number") this.known.set(f, this.generator(origin));
      else {
        const missing = origin.parts.filter(({ polynomial }) => !this.known.has(polynomial));
        for (const { polynomial } of missing) pending.push(polynomial);
        if (missing.length === 0)
          this.known.set(f, this.combine(origin.parts, origin.divisor, bar));
      }
    }
    return this.combine(parts, 1n, bar);
  }

  private zero(): Map<Monomial, bigint>[] {
    return Array.from({ length: this.generatorCount }, () => new Map<Monomial, bigint>());
  }

  private generator(index: number): Combination {
    const multipliers = this.zero();
    multipliers[index].set(this.table.one, 1n);
    return { multipliers, denominator: 1n };
  }

  private combine(parts: readonly Multiple[], divisor: bigint, bar: Progress): Combination {
    const sources = parts.map(({ polynomial }) => this.known.get(polynomial)!);
    const common = sources.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    const multipliers = this.zero();
    parts.forEach(({ coefficient, monomial }, k) => {
      const factor = coefficient * (common / sources[k].denominator);
      multipliers.forEach((sum, i) => {
        for (const [m, c] of sources[k].multipliers[i]) {
          const product = this.table.product(m, monomial);
          sum.set(product, (sum.get(product) ?? 0n) + factor * c);
        }
      });
      bar.advance(0);
    });
    let shared = gcd(common * divisor, 0n);
    for (const sum of multipliers) {
      for (const [m, c] of sum) {
        if (c === 0n) sum.delete(m);
        else if (shared !== 1n) shared = gcd(c, shared);
      }
    }
    if (divisor < 0n) shared = -shared;
    for (const sum of shared === 1n ? [] : multipliers) {
      for (const [m, c] of sum) sum.set(m, c / shared);
    }
    return { multipliers, denominator: (common * divisor) / shared };
  }
}
