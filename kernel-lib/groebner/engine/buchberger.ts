import { abs } from "../../algebra/integers/basics.js";
import { extendedGcd, gcd } from "../../algebra/integers/gcd.js";
import type { Progress } from "../../display/progress.js";
import { type Monomial, Monomials } from "./monomials.js";
import { content, divideExactly, type Multiple, pack, type Packed, wordsOf } from "./packed.js";
import { type Pair, PairQueue, type Sum } from "./pair-queue.js";
import type { Attempt } from "./race.js";
import { type Member, Reducer } from "./reducer.js";
import { Shadow } from "./shadow.js";
import type { Setting, Sparse } from "./sparse.js";

/** What a pair costs besides its terms, in the reducer's units of work. */
const STEP_COST = 20;

export interface Strategy {
  /** Whether pairs are taken by sugar first, or else by their lcm alone. */
  readonly usesSugar: boolean;
  /** Whether each polynomial remembers how it was made. */
  readonly isTraced: boolean;
  /** For generators that are a Gröbner basis already, and only need reducing. */
  readonly skipsPairs?: boolean;
  /** How many of the first generators are reduced by each other already, and go in as they are. */
  readonly reducedCount?: number;
  /** Over ℚ: what gives 0 modulo this prime is skipped, so the result is yet to be proved. */
  readonly prime?: number;
}

/**
 * Buchberger's algorithm, one pair at a time. The basis is kept reduced all along, as in Kannan and
 * Bachem's Hermite form, which is what holds its coefficients down.
 */
export class Buchberger {
  readonly table: Monomials;
  readonly reducer: Reducer;
  readonly queue: PairQueue;
  readonly shadow: Shadow | undefined;
  active: Member[] = [];
  /** The most 64-bit words that a coefficient of a member has had. */
  words = 1;

  constructor(
    generators: readonly Sparse[],
    setting: Setting,
    private readonly strategy: Strategy,
    private readonly bar: Progress,
  ) {
    const table = (this.table = new Monomials(setting));
    this.reducer = new Reducer(table, setting.ring === "Q");
    this.queue = new PairQueue(table, (setting.rank ?? 1) === 1, strategy.usesSugar);
    this.shadow = strategy.prime ? new Shadow(this.reducer, strategy.prime) : undefined;
    const tasks: Sum[] = [];
    generators.forEach((generator, origin) => {
      const polynomial = { ...pack(generator, table), origin };
      const { monomials } = polynomial;
      if (monomials.length === 0) return;
      const sugar = monomials.reduce((most, m) => Math.max(most, table.degree(m)), 0);
      if (origin < (strategy.reducedCount ?? 0)) return void this.insert(polynomial, sugar);
      tasks.push({
        kind: "sum",
        monomial: monomials[0],
        sugar,
        parts: [this.times(1n, polynomial)],
      });
    });
    this.queue.push(tasks.reverse());
  }

  /** By rising leading monomial. */
  get basis(): Packed[] {
    return this.active
      .toSorted((a, b) => this.table.compare(a.lead, b.lead))
      .map(({ polynomial }) => polynomial);
  }

  *step(): Attempt<void> {
    const task = this.queue.pop();
    const parts = task.kind === "sum" ? task.parts : this.partsOf(task);
    this.reducer.work += STEP_COST;
    if (parts.length === 0 || this.shadow?.vanishes(parts)) return;
    if (this.strategy.skipsPairs && this.isCovered(parts[0].polynomial)) return;
    const remainder = yield* this.reduce(parts);
    if (remainder.monomials.length === 0) return;
    const member = this.insert(yield* this.withLeastLead(remainder, task.sugar), task.sugar);
    yield* this.reduceTails(member);
  }

  private isCovered({ monomials, coefficients }: Packed): boolean {
    const member = this.reducer.divisorOf(monomials[0]);
    return member !== undefined && coefficients[0] % member.modulus === 0n;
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
  private *reduce(parts: readonly Multiple[], spared?: Member): Attempt<Packed> {
    const { remainder } = yield* this.reducer.reduce(
      parts,
      this.bar,
      this.strategy.isTraced,
      spared,
    );
    const { coefficients } = remainder;
    if (coefficients.length === 0) return remainder;
    this.shadow?.watch(coefficients[0]);
    const divisor = this.reducer.isOverField ? abs(content(coefficients)) : 1n;
    if (coefficients[0] > 0n) return divideExactly(remainder, divisor);
    const opposite = divideExactly(remainder, -divisor);
    // Half a modulus is a residue, and its opposite is not.
    return this.reducer.isOverField ? opposite : yield* this.reduce([this.times(1n, opposite)]);
  }

  /** Over ℤ, trades f for its R- and S-polynomials with the member that left it a residue. */
  private *withLeastLead(f: Packed, sugar: number): Attempt<Packed> {
    const [monomial] = f.monomials;
    const member = this.reducer.divisorOf(monomial);
    if (!member || member.modulus % f.coefficients[0] === 0n) return f;
    const parts = this.sParts(f, member.polynomial, monomial);
    this.queue.push([{ kind: "sum", monomial, sugar, parts }]);
    return yield* this.reduce(this.rParts(f, member.polynomial, monomial));
  }

  private insert(polynomial: Packed, sugar: number): Member {
    const { table } = this;
    const member = this.reducer.add(
      polynomial,
      Math.max(sugar, table.degree(polynomial.monomials[0])),
    );
    this.words = Math.max(this.words, member.words);
    this.reducer.work += this.active.length + this.queue.size / 4;
    if (!this.strategy.skipsPairs) this.queue.update(member, this.active);
    for (const g of this.active) {
      if (table.divides(member.lead, g.lead) && g.modulus % member.modulus === 0n) {
        g.isActive = false;
      }
    }
    this.active = this.active.filter(({ isActive }) => isActive);
    this.active.push(member);
    return member;
  }

  private *reduceTails(member: Member): Attempt<void> {
    const stale = this.active.filter((g) => this.reducesTail(member, g.polynomial));
    for (const g of stale.sort((a, b) => this.table.compare(a.lead, b.lead))) {
      g.polynomial = yield* this.reduce([this.times(1n, g.polynomial)], g);
      g.words = wordsOf(g.polynomial);
    }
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
