import { abs } from "../../algebra/integers/basics.js";
import { extendedGcd, gcd } from "../../algebra/integers/gcd.js";
import type { Progress } from "../../display/progress.js";
import { type Monomial, Monomials } from "./monomials.js";
import { content, divideExactly, type Multiple, pack, type Packed } from "./packed.js";
import { type Pair, PairQueue, type Sum } from "./pair-queue.js";
import { type Member, Reducer } from "./reducer.js";
import type { Setting, Sparse } from "./sparse.js";

export interface Strategy {
  /** Whether pairs are taken by sugar first, or else by their lcm alone. */
  readonly usesSugar: boolean;
  /** Whether each polynomial remembers how it was made. */
  readonly isTraced: boolean;
}

/**
 * Buchberger's algorithm, one pair at a time. The basis is kept reduced all along, as in Kannan and
 * Bachem's Hermite form, which is what holds its coefficients down.
 */
export class Buchberger {
  readonly table: Monomials;
  readonly reducer: Reducer;
  readonly queue: PairQueue;
  active: Member[] = [];

  constructor(
    generators: readonly Sparse[],
    setting: Setting,
    private readonly strategy: Strategy,
    private readonly bar: Progress,
  ) {
    const table = (this.table = new Monomials(setting));
    this.reducer = new Reducer(table, setting.ring === "Q");
    this.queue = new PairQueue(table, (setting.rank ?? 1) === 1, strategy.usesSugar);
    const tasks = generators.flatMap((generator, origin): Sum[] => {
      const polynomial = { ...pack(generator, table), origin };
      const { monomials } = polynomial;
      const sugar = monomials.reduce((most, m) => Math.max(most, table.degree(m)), 0);
      const parts = [this.times(1n, polynomial)];
      return monomials.length > 0 ? [{ kind: "sum", monomial: monomials[0], sugar, parts }] : [];
    });
    this.queue.push(tasks.reverse());
  }

  get isDone(): boolean {
    return this.queue.size === 0;
  }

  /** By rising leading monomial. */
  get basis(): Packed[] {
    return this.active
      .toSorted((a, b) => this.table.compare(a.lead, b.lead))
      .map(({ polynomial }) => polynomial);
  }

  step(): void {
    const task = this.queue.pop();
    const parts = task.kind === "sum" ? task.parts : this.partsOf(task);
    if (parts.length === 0) return;
    const remainder = this.reduce(parts);
    if (remainder.monomials.length === 0) return;
    this.insert(this.withLeastLead(remainder, task.sugar), task.sugar);
  }

  private partsOf({ kind, monomial, left, right }: Pair): Multiple[] {
    const [f, g] = [left.polynomial, right.polynomial];
    if (kind === "S") return this.sParts(f, g, monomial);
    if (!left.isActive || !right.isActive) return [];
    const { modulus } = this.reducer.divisorOf(monomial)!;
    const isCovered = left.modulus % modulus === 0n && right.modulus % modulus === 0n;
    return isCovered ? [] : this.rParts(f, g, monomial);
  }

  private sParts(f: Packed, g: Packed, monomial: Monomial): Multiple[] {
    const [a, b] = [f.coefficients[0], g.coefficients[0]];
    const shared = gcd(a, b);
    return [this.times(b / shared, f, monomial), this.times(-a / shared, g, monomial)];
  }

  private rParts(f: Packed, g: Packed, monomial: Monomial): Multiple[] {
    const [, u, v] = extendedGcd(f.coefficients[0], g.coefficients[0]);
    return [this.times(u, f, monomial), this.times(v, g, monomial)];
  }

  /** The multiple of a polynomial that has the leading monomial `lead`. */
  private times(coefficient: bigint, polynomial: Packed, lead = polynomial.monomials[0]): Multiple {
    return {
      coefficient,
      monomial: this.table.quotient(lead, polynomial.monomials[0]),
      polynomial,
    };
  }

  /** A remainder with a positive leading coefficient and, over ℚ, coprime coefficients. */
  private reduce(parts: readonly Multiple[], spared?: Member): Packed {
    const { remainder } = this.reducer.reduce(parts, this.bar, this.strategy.isTraced, spared);
    const { coefficients } = remainder;
    if (coefficients.length === 0) return remainder;
    const divisor = this.reducer.isOverField ? abs(content(coefficients)) : 1n;
    if (coefficients[0] > 0n) return divideExactly(remainder, divisor);
    const opposite = divideExactly(remainder, -divisor);
    // Half a modulus is a residue, and its opposite is not.
    return this.reducer.isOverField ? opposite : this.reduce([this.times(1n, opposite)]);
  }

  /** Over ℤ, trades f for its R- and S-polynomials with the member that left it a residue. */
  private withLeastLead(f: Packed, sugar: number): Packed {
    const [monomial] = f.monomials;
    const member = this.reducer.divisorOf(monomial);
    if (!member || member.modulus % f.coefficients[0] === 0n) return f;
    const parts = this.sParts(f, member.polynomial, monomial);
    this.queue.push([{ kind: "sum", monomial, sugar, parts }]);
    return this.reduce(this.rParts(f, member.polynomial, monomial));
  }

  private insert(polynomial: Packed, sugar: number): void {
    const { table } = this;
    const member = this.reducer.add(
      polynomial,
      Math.max(sugar, table.degree(polynomial.monomials[0])),
    );
    this.queue.update(member, this.active);
    for (const g of this.active) {
      if (table.divides(member.lead, g.lead) && g.modulus % member.modulus === 0n) {
        g.isActive = false;
      }
    }
    this.active = this.active.filter(({ isActive }) => isActive);
    const stale = this.active.filter((g) => this.reducesTail(member, g.polynomial));
    for (const g of stale.sort((a, b) => table.compare(a.lead, b.lead))) {
      g.polynomial = this.reduce([this.times(1n, g.polynomial)], g);
    }
    this.active.push(member);
  }

  private reducesTail({ lead, modulus }: Member, { monomials, coefficients }: Packed): boolean {
    for (let k = 1; k < monomials.length; k++) {
      if (!this.table.divides(lead, monomials[k])) continue;
      const twice = 2n * coefficients[k];
      if (twice > modulus || twice <= -modulus) return true;
    }
    return false;
  }
}
