import { symmetricModulo } from "../../algebra/integers/basics.js";
import { gcd } from "../../algebra/integers/gcd.js";
import type { Progress } from "../../display/progress.js";
import { Accumulator } from "./accumulator.js";
import { type Division, type Reduction, settled } from "./division.js";
import type { Monomial, Monomials } from "./monomials.js";
import { type Multiple, type Packed, wordsIn, wordsOf } from "./packed.js";
import type { Attempt } from "./race.js";

/** Past this many stored monomials, the shifted copies of the members are thrown away. */
const MAX_CACHED = 2 ** 24;
const WORK_BETWEEN_PAUSES = 5000;

/** A polynomial of a basis. Its tail may be reduced further, but its leading term stays. */
export interface Member {
  polynomial: Packed;
  /** The size of its coefficients. */
  words: number;
  readonly lead: Monomial;
  /** The leading coefficient over ℤ, where it is positive. Over ℚ, where it is a unit, 1. */
  readonly modulus: bigint;
  /** The degree that it would have if the generators were homogeneous (Giovini et al., 1991). */
  readonly sugar: number;
  /** False once the leading term of a later member divides its own. */
  isActive: boolean;
}

/** What is known about reducing one monomial. */
export interface Rule {
  /** How many members were tried as divisors. */
  tried: number;
  member: Member | undefined;
  /** The monomials of `shifted`, multiplied so that this monomial leads. */
  row: readonly Monomial[];
  shifted: Packed | undefined;
}

/** Divides by a growing list of polynomials, without fractions. */
export class Reducer {
  readonly members: Member[] = [];
  /** The terms handled lately, each counted by its size: a clock that is the same on any machine. */
  work = 0;
  private readonly sum: Accumulator;
  private readonly rules: (Rule | undefined)[] = [];
  private cached = 0;
  /** A member that is an integer, if there is one. */
  private constant: Member | undefined;

  constructor(
    readonly table: Monomials,
    readonly isOverField: boolean,
  ) {
    this.sum = new Accumulator(table);
  }

  add(polynomial: Packed, sugar = 0): Member {
    const [lead] = polynomial.monomials;
    const modulus = this.isOverField ? 1n : polynomial.coefficients[0];
    const member = { polynomial, words: wordsOf(polynomial), lead, modulus, sugar, isActive: true };
    this.members.push(member);
    if (lead === this.table.one && polynomial.monomials.length === 1) this.constant = member;
    return member;
  }

  /** Of the members whose leading monomial divides m, one of least modulus. */
  divisorOf(m: Monomial): Member | undefined {
    return this.ruleFor(m).member;
  }

  /**
   * Reduces a sum of multiples. Over ℤ each coefficient ends in (−b/2, b/2], where b is the modulus
   * of the divisor of its monomial. With `spared`, that member is not used on its own monomial.
   */
  *reduce(
    parts: readonly Multiple[],
    bar: Progress,
    isTraced: boolean,
    spared?: Member,
  ): Attempt<Reduction> {
    for (const { coefficient, monomial, polynomial } of parts) {
      this.sum.add(this.shift(polynomial, monomial), polynomial.coefficients, coefficient, 0);
    }
    const division: Division = {
      monomials: [],
      coefficients: [],
      trace: isTraced ? [...parts] : undefined,
      scalings: [],
    };
    while (!this.proceed(division, spared?.lead)) {
      bar.advance(0);
      yield this.takeWork();
    }
    return settled(division);
  }

  /** The work done since the last call. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Goes on with a division for a while, and tells whether it has ended. */
  private proceed(division: Division, spared: Monomial | undefined): boolean {
    const { sum } = this;
    while (sum.size > 0) {
      if (this.work++ > WORK_BETWEEN_PAUSES) return false;
      const m = sum.top;
      let rest = sum.pop();
      if (rest === 0n) continue;
      const rule = this.ruleFor(m);
      if (rule.member && m !== spared) {
        rest = this.isOverField
          ? this.cancel(rest, m, rule, division)
          : this.shrink(rest, m, rule, division);
        if (rest === 0n) continue;
      }
      division.monomials.push(m);
      division.coefficients.push(rest);
    }
    return true;
  }

  /** Over ℚ: first scales everything, if that is needed for the term to go without a fraction. */
  private cancel(value: bigint, m: Monomial, rule: Rule, division: Division): bigint {
    const [leading] = rule.member!.polynomial.coefficients;
    let quotient = value / leading;
    const excess = value - quotient * leading;
    if (excess !== 0n) {
      const shared = gcd(leading, excess);
      const factor = leading / shared;
      quotient = value / shared;
      this.sum.scale(factor);
      this.work += this.sum.size * productCost(wordsIn(value), wordsIn(factor));
      division.scalings.push({
        factor,
        terms: division.monomials.length,
        parts: division.trace?.length ?? 0,
      });
    }
    this.subtract(quotient, m, rule, division);
    return 0n;
  }

  /** Over ℤ: gives what is left of the coefficient. */
  private shrink(value: bigint, m: Monomial, rule: Rule, division: Division): bigint {
    const { modulus } = rule.member!;
    if (this.constant && !division.trace && this.table.component(m) === 0) {
      value = symmetricModulo(value, this.constant.modulus);
    }
    const rest = modulus === 1n ? 0n : symmetricModulo(value, modulus);
    if (rest !== value)
      this.subtract(modulus === 1n ? value : (value - rest) / modulus, m, rule, division);
    return rest;
  }

  private subtract(quotient: bigint, m: Monomial, rule: Rule, { trace }: Division): void {
    const { polynomial, lead, words } = rule.member!;
    this.sum.add(this.rowOf(rule, m), polynomial.coefficients, -quotient, 1);
    trace?.push({ coefficient: -quotient, monomial: this.table.quotient(m, lead), polynomial });
    this.work += polynomial.monomials.length * productCost(wordsIn(quotient), words);
  }

  ruleFor(m: Monomial): Rule {
    const { rules, members, table } = this;
    while (rules.length <= m) rules.push(undefined);
    const rule = (rules[m] ??= { tried: 0, member: undefined, row: [], shifted: undefined });
    if (rule.member?.isActive === false) [rule.tried, rule.member] = [0, undefined];
    for (; rule.tried < members.length; rule.tried++) {
      const member = members[rule.tried];
      if (!member.isActive || !table.divides(member.lead, m)) continue;
      if (!rule.member || isBetter(member, rule.member)) rule.member = member;
    }
    return rule;
  }

  /** The monomials of the multiple of the rule's member that m leads. */
  rowOf(rule: Rule, m: Monomial): readonly Monomial[] {
    const { polynomial, lead } = rule.member!;
    if (rule.shifted === polynomial) return rule.row;
    this.cached += polynomial.monomials.length - rule.row.length;
    if (this.cached > MAX_CACHED) this.rules.length = this.cached = 0;
    rule.shifted = polynomial;
    return (rule.row = this.shift(polynomial, this.table.quotient(m, lead)));
  }

  shift({ monomials }: Packed, by: Monomial): readonly Monomial[] {
    return by === this.table.one ? monomials : monomials.map((m) => this.table.product(m, by));
  }
}

function isBetter(a: Member, b: Member): boolean {
  if (a.modulus !== b.modulus) return a.modulus < b.modulus;
  return a.polynomial.monomials.length < b.polynomial.monomials.length;
}

/** What a product of integers of so many words costs, beside one of two short integers. */
function productCost(a: number, b: number): number {
  return 1 + (a * b + a + b - 3) / 24;
}
