// From the basis of a finite quotient over ℚ to its basis in another order, by linear algebra
// (Faugère, Gianni, Lazard and Mora, 1993).
import { lcm } from "../../algebra/integers/gcd.js";
import { modularInverse } from "../../algebra/integers/modular.js";
import { primesFrom } from "../../algebra/integers/primes.js";
import { type Monomial, Monomials } from "./monomials.js";
import { content, divideExactly, type Packed, unpack, wordsOf } from "./packed.js";
import type { Attempt } from "./race.js";
import type { Reducer } from "./reducer.js";
import { LiftedVector, ModularSpan } from "./relations.js";
import { LEAST_PRIME } from "./shadow.js";
import type { Sparse } from "./sparse.js";
import type { Job, Stage } from "./stage.js";

const MAX_DIMENSION = 4000;

/** A monomial of the new order, and its normal form `numerator / denominator` in the old one. */
interface Form {
  readonly monomial: Monomial;
  readonly numerator: Packed;
  readonly denominator: bigint;
  /** Whether it is a combination of the independent ones before it, and so a leading monomial. */
  isLead: boolean;
}

function variablesOf(table: Monomials, count: number): Monomial[] {
  const zero = new Array<number>(count).fill(0);
  return zero.map((_, k) => table.of(zero.with(k, 1)));
}

/** A number for each monomial under the staircase, unless there are too many. */
export function quotientColumns(
  reducer: Reducer,
  variableCount: number,
): Map<Monomial, number> | undefined {
  const { table } = reducer;
  const variables = variablesOf(table, variableCount);
  const columns = new Map<Monomial, number>(reducer.divisorOf(table.one) ? [] : [[table.one, 0]]);
  for (const m of columns.keys()) {
    for (const next of variables.map((x) => table.product(m, x))) {
      if (!columns.has(next) && !reducer.divisorOf(next)) columns.set(next, columns.size);
    }
    if (columns.size > MAX_DIMENSION) return undefined;
  }
  return columns;
}

export class OrderChange {
  private readonly target: Monomials;
  private readonly primes = primesFrom(LEAST_PRIME);

  constructor(
    private readonly reducer: Reducer,
    private readonly columns: ReadonlyMap<Monomial, number>,
    private readonly job: Job,
  ) {
    this.target = new Monomials(job.setting);
  }

  *run(): Attempt<Stage> {
    for (;;) {
      const forms = yield* this.walk();
      const elements = forms && (yield* this.solve(forms));
      if (elements) return { elements };
    }
  }

  /** Goes up the new order, and tells the leading monomials from the others modulo one prime. */
  private *walk(): Attempt<Form[] | undefined> {
    const { reducer, target, columns, job } = this;
    const [olds, news] = [reducer.table, target].map((table) =>
      variablesOf(table, job.setting.variableCount),
    );
    const span = new ModularSpan(columns.size, this.primes.next().value);
    const one = { monomials: [reducer.table.one], coefficients: [1n] };
    const root = { monomial: target.one, numerator: one, denominator: 1n, isLead: false };
    const waiting = new Map<Monomial, [Form, Monomial]>([[target.one, [root, reducer.table.one]]]);
    const [forms, leads]: Form[][] = [[], []];
    while (waiting.size > 0) {
      const monomial = [...waiting.keys()].reduce((a, b) => (target.compare(a, b) < 0 ? a : b));
      const [parent, variable] = waiting.get(monomial)!;
      waiting.delete(monomial);
      if (leads.some((lead) => target.divides(lead.monomial, monomial))) continue;
      const product = { coefficient: 1n, monomial: variable, polynomial: parent.numerator };
      const { remainder, scale } = yield* reducer.reduce([product], job.bar, false);
      const shared = content([scale * parent.denominator, ...remainder.coefficients]);
      const denominator = (scale * parent.denominator) / shared;
      const form = {
        monomial,
        numerator: divideExactly(remainder, shared),
        denominator,
        isLead: false,
      };
      const residues = this.residues(form, span.prime);
      if (!residues) return undefined;
      form.isLead = span.relation(residues) !== undefined;
      forms.push(form);
      if (form.isLead) leads.push(form);
      else news.forEach((x, k) => waiting.set(target.product(monomial, x), [form, olds[k]]));
      yield this.cost(form);
    }
    return forms.length - leads.length === columns.size ? forms : undefined;
  }

  /** The polynomials of the new basis, unless the walk was misled by its prime. */
  private *solve(forms: readonly Form[]): Attempt<Sparse[] | undefined> {
    const elements = new Map<Form, Sparse>();
    const leads = forms.filter(({ isLead }) => isLead);
    const below = (lead: Form): Form[] =>
      forms.slice(0, forms.indexOf(lead)).filter(({ isLead }) => !isLead);
    const lifts = new Map(leads.map((lead) => [lead, new LiftedVector(below(lead).length)]));
    const costs = forms.map((form) => this.cost(form));
    for (let count = 1, nextGuess = 2; lifts.size > 0; count++) {
      this.job.bar.note(() => `pairs done, changing the order, ${count} primes`);
      const span = new ModularSpan(this.columns.size, this.primes.next().value);
      for (const [k, form] of forms.entries()) {
        if (elements.has(form)) continue;
        const residues = this.residues(form, span.prime);
        const relation = residues && span.relation(residues);
        if (!residues || (relation && !form.isLead)) break;
        if (!relation && form.isLead) return undefined;
        if (relation) lifts.get(form)!.learn(relation, span.prime);
        this.job.bar.advance(0);
        yield costs[k];
      }
      if (count < nextGuess) continue;
      nextGuess = 1.25 * count;
      for (const [lead, lift] of lifts) {
        const guess = lift.guess();
        if (!guess) continue;
        const terms = [...below(lead), lead].reverse();
        const coefficients = [...guess.numerators, guess.denominator].reverse();
        if (!isRelation(coefficients, terms)) continue;
        elements.set(lead, this.written(coefficients, terms));
        lifts.delete(lead);
      }
    }
    return leads.map((lead) => elements.get(lead)!);
  }

  private written(coefficients: bigint[], terms: readonly Form[]): Sparse {
    const f = { monomials: terms.map(({ monomial }) => monomial), coefficients };
    return unpack(divideExactly(f, content(coefficients)), this.target).filter(
      (t) => t.coefficient !== 0n,
    );
  }

  private cost({ numerator }: Form): number {
    return (numerator.monomials.length * (8 + wordsOf(numerator)) + this.columns.size ** 2 / 8) / 8;
  }

  private residues({ numerator, denominator }: Form, prime: number): Float64Array | undefined {
    const p = BigInt(prime);
    if (denominator % p === 0n) return undefined;
    const inverse = Number(modularInverse(denominator, p));
    const vector = new Float64Array(this.columns.size);
    numerator.monomials.forEach((m, k) => {
      vector[this.columns.get(m)!] = (Number(numerator.coefficients[k] % p) * inverse) % prime;
    });
    return vector;
  }
}

/** The proof, on integers, that a combination of monomials lies in the ideal. */
function isRelation(coefficients: readonly bigint[], forms: readonly Form[]): boolean {
  const common = forms.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
  const sum = new Map<Monomial, bigint>();
  forms.forEach(({ numerator, denominator }, j) => {
    const factor = coefficients[j] * (common / denominator);
    if (factor === 0n) return;
    numerator.monomials.forEach((m, k) =>
      sum.set(m, (sum.get(m) ?? 0n) + factor * numerator.coefficients[k]),
    );
  });
  return [...sum.values()].every((value) => value === 0n);
}
