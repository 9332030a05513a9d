import { gcd, lcm } from "../../algebra/integers/gcd.js";
import type { Progress } from "../../display/progress.js";
import type { Monomial, Monomials } from "./monomials.js";
import type { Multiple, Packed } from "./packed.js";
import type { Stage } from "./stage.js";

/** Σ multipliers[i] · (the i-th generator), over the denominator. */
export interface Combination {
  readonly multipliers: Map<Monomial, bigint>[];
  readonly denominator: bigint;
}

/** Writes traced polynomials in terms of the generators. Only their ancestors are expanded. */
export class Cofactors {
  private readonly known = new Map<Packed, Combination>();
  private readonly table: Monomials;
  private readonly previous: Cofactors | undefined;
  private readonly basis: readonly Packed[];

  constructor(
    { search, previous }: NonNullable<Stage["source"]>,
    private readonly generatorCount: number,
  ) {
    [this.table, this.basis] = [search.table, search.basis];
    this.previous = previous.source && new Cofactors(previous.source, generatorCount);
  }

  ofSum(parts: readonly Multiple[], bar: Progress): Combination {
    const pending = parts.map(({ polynomial }) => polynomial);
    while (pending.length > 0) {
      const f = pending.at(-1)!;
      const origin = f.origin!;
      if (this.known.has(f)) pending.pop();
      else if (typeof origin === "number") this.known.set(f, this.generator(origin, bar));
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

  /** A generator of this stage is one of those given, or else comes from the stage before. */
  private generator(index: number, bar: Progress): Combination {
    const { previous, table } = this;
    const multipliers = this.zero();
    if (!previous) {
      multipliers[index].set(table.one, 1n);
      return { multipliers, denominator: 1n };
    }
    const whole = {
      coefficient: 1n,
      monomial: previous.table.one,
      polynomial: previous.basis[index],
    };
    const earlier = previous.ofSum([whole], bar);
    multipliers.forEach((sum, i) => {
      for (const [m, c] of earlier.multipliers[i]) {
        // The variable that makes polynomials homogeneous is the last, and stands for 1.
        const moved = table.of([...previous.table.exponents(m), 0]);
        sum.set(moved, (sum.get(moved) ?? 0n) + c);
      }
    });
    return { multipliers, denominator: earlier.denominator };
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
