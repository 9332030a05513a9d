import { symmetricModulo } from "../../algebra/integers/basics.js";
import { gcd } from "../../algebra/integers/gcd.js";
import type { Progress } from "../../display/progress.js";
import { Accumulator } from "./accumulator.js";
import type { Monomial, Monomials } from "./monomials.js";
import type { Multiple, Packed } from "./packed.js";

/** Past this many stored monomials, the shifted copies of the members are thrown away. */
const MAX_CACHED = 2 ** 24;

/** A polynomial of a basis. Its tail may be reduced further, but its leading term stays. */
export interface Member {
  polynomial: Packed;
  readonly lead: Monomial;
  /** The leading coefficient over ℤ, where it is positive. Over ℚ, where it is a unit, 1. */
  readonly modulus: bigint;
  /** The degree that it would have if the generators were homogeneous (Giovini et al., 1991). */
  readonly sugar: number;
  /** False once the leading term of a later member divides its own. */
  isActive: boolean;
}

/** What is known about reducing one monomial. */
interface Rule {
  /** How many members were tried as divisors. */
  tried: number;
  member: Member | undefined;
  /** The monomials of `shifted`, multiplied so that this monomial leads. */
  row: readonly Monomial[];
  shifted: Packed | undefined;
}

export interface Reduction {
  /** `scale` times the sum given, less multiples of the members. */
  readonly remainder: Packed;
  readonly scale: bigint;
}

/** Divides by a growing list of polynomials, without fractions. */
export class Reducer {
  readonly members: Member[] = [];
  /** The terms handled so far, each counted by its size: a clock that is the same on any machine. */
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
    const member = { polynomial, lead, modulus, sugar, isActive: true };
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
  reduce(parts: readonly Multiple[], bar: Progress, isTraced: boolean, spared?: Member): Reduction {
    const { sum, table } = this;
    for (const { coefficient, monomial, polynomial } of parts) {
      sum.add(this.shift(polynomial, monomial), polynomial.coefficients, coefficient, 0);
    }
    const monomials: Monomial[] = [];
    let coefficients: bigint[] = [];
    let trace = isTraced ? [...parts] : undefined;
    let scale = 1n;
    while (sum.size > 0) {
      const m = sum.top;
      let rest = sum.pop();
      if (rest === 0n) continue;
      const rule = this.ruleFor(m);
      if (rule.member && m !== spared?.lead) {
        const { polynomial, lead, modulus } = rule.member;
        let quotient = rest;
        if (this.isOverField) {
          const leading = polynomial.coefficients[0];
          quotient = rest / leading;
          const excess = rest - quotient * leading;
          if (excess !== 0n) {
            const shared = gcd(leading, excess);
            const factor = leading / shared;
            quotient = rest / shared;
            scale *= factor;
            sum.scale(factor);
            coefficients = coefficients.map((c) => c * factor);
            trace = trace?.map((part) => ({ ...part, coefficient: part.coefficient * factor }));
          }
          rest = 0n;
        } else {
          if (this.constant && !trace && table.component(m) === 0) {
            quotient = symmetricModulo(rest, this.constant.modulus);
          }
          rest = modulus === 1n ? 0n : symmetricModulo(quotient, modulus);
          if (modulus !== 1n) quotient = (quotient - rest) / modulus;
        }
        if (quotient !== 0n) {
          sum.add(this.rowOf(rule, m), polynomial.coefficients, -quotient, 1);
          trace?.push({ coefficient: -quotient, monomial: table.quotient(m, lead), polynomial });
          bar.advance(0);
        }
        if (rest === 0n) continue;
      }
      monomials.push(m);
      coefficients.push(rest);
    }
    const origin = trace && { parts: trace, divisor: 1n };
    return { remainder: { monomials, coefficients, origin }, scale };
  }

  private ruleFor(m: Monomial): Rule {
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

  private rowOf(rule: Rule, m: Monomial): readonly Monomial[] {
    const { polynomial, lead } = rule.member!;
    if (rule.shifted === polynomial) return rule.row;
    this.cached += polynomial.monomials.length - rule.row.length;
    if (this.cached > MAX_CACHED) this.rules.length = this.cached = 0;
    rule.shifted = polynomial;
    return (rule.row = this.shift(polynomial, this.table.quotient(m, lead)));
  }

  private shift({ monomials }: Packed, by: Monomial): readonly Monomial[] {
    return by === this.table.one ? monomials : monomials.map((m) => this.table.product(m, by));
  }
}

function isBetter(a: Member, b: Member): boolean {
  if (a.modulus !== b.modulus) return a.modulus < b.modulus;
  return a.polynomial.monomials.length < b.polynomial.monomials.length;
}
