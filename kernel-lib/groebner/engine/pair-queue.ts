import { lcm } from "../../algebra/integers/gcd.js";
import type { Monomial, Monomials } from "./monomials.js";
import type { Multiple } from "./packed.js";
import type { Member } from "./reducer.js";

interface Ranked {
  /** No monomial of the polynomial to reduce is larger. */
  readonly monomial: Monomial;
  readonly sugar: number;
}

/** The S-polynomial or the R-polynomial of two members. */
export interface Pair extends Ranked {
  readonly kind: "S" | "R";
  readonly left: Member;
  readonly right: Member;
  /** The lcm of their moduli. */
  readonly modulus: bigint;
}

/** Any other polynomial that the basis must reduce to 0, such as a generator. */
export interface Sum extends Ranked {
  readonly kind: "sum";
  readonly parts: readonly Multiple[];
}

export type Task = Pair | Sum;

const RANKS = { R: 0, sum: 1, S: 2 };

/**
 * The polynomials still to reduce. It drops the pairs that the criteria of Gebauer and Möller
 * (1988) show useless. They hold over ℤ when terms, with their coefficients, stand for monomials.
 */
export class PairQueue {
  /** The next one is last. */
  private tasks: Task[] = [];

  constructor(
    private readonly table: Monomials,
    private readonly isIdeal: boolean,
    private readonly usesSugar: boolean,
  ) {}

  get size(): number {
    return this.tasks.length;
  }

  pop(): Task {
    return this.tasks.pop()!;
  }

  push(added: Task[]): void {
    const later = (a: Task, b: Task): number =>
      (this.usesSugar ? b.sugar - a.sugar : 0) ||
      this.table.compare(b.monomial, a.monomial) ||
      RANKS[b.kind] - RANKS[a.kind];
    const { tasks } = this;
    added.sort(later);
    let [i, j] = [tasks.length - 1, added.length - 1];
    for (const task of added) tasks.push(task);
    while (j >= 0) {
      tasks[i + j + 1] = i >= 0 && later(tasks[i], added[j]) >= 0 ? tasks[i--] : added[j--];
    }
  }

  /** Takes in a new member, given the active ones before it. */
  update(member: Member, active: readonly Member[]): void {
    const { table } = this;
    this.tasks = this.tasks.filter((task) => task.kind !== "S" || !this.isChained(task, member));
    const partners = active.filter((g) => table.component(g.lead) === table.component(member.lead));
    const added = this.neededPartners(member, partners).map((g) => this.pair("S", g, member));
    for (const g of member.modulus === 1n ? [] : partners) {
      if (g.modulus % member.modulus !== 0n && member.modulus % g.modulus !== 0n) {
        added.push(this.pair("R", g, member));
      }
    }
    this.push(added);
  }

  private pair(kind: "S" | "R", left: Member, right: Member): Pair {
    const { table } = this;
    const monomial = table.lcm(left.lead, right.lead);
    const excess = Math.max(...[left, right].map((g) => g.sugar - table.degree(g.lead)));
    const sugar = table.degree(monomial) + excess;
    return { kind, monomial, sugar, left, right, modulus: lcmOfModuli(left, right) };
  }

  /** Whether the S-polynomial follows from those that `middle` makes with its two members. */
  private isChained({ monomial, modulus, left, right }: Pair, middle: Member): boolean {
    if (!this.table.divides(middle.lead, monomial) || modulus % middle.modulus !== 0n) return false;
    const hasSameLcm = (g: Member, other: Member): boolean =>
      this.table.dividesLcm(other.lead, g.lead, middle.lead) && lcmOfModuli(g, middle) === modulus;
    return !hasSameLcm(left, right) && !hasSameLcm(right, left);
  }

  /** One partner for each minimal lcm with the member's leading term, unless coprime to it. */
  private neededPartners(member: Member, partners: readonly Member[]): Member[] {
    const { table } = this;
    const candidates = partners.map((g) => {
      const degree = table.lcmDegree(g.lead, member.lead);
      const modulus = lcmOfModuli(g, member);
      const isCoprime =
        this.isIdeal &&
        degree === table.degree(g.lead) + table.degree(member.lead) &&
        modulus === g.modulus * member.modulus;
      return { g, degree, modulus, isCoprime };
    });
    candidates.sort(
      (a, b) =>
        a.degree - b.degree ||
        (a.modulus < b.modulus ? -1 : a.modulus > b.modulus ? 1 : 0) ||
        Number(b.isCoprime) - Number(a.isCoprime),
    );
    const minimal: typeof candidates = [];
    for (const candidate of candidates) {
      const isCovered = minimal.some(
        ({ g, modulus }) =>
          table.dividesLcm(g.lead, candidate.g.lead, member.lead) &&
          (modulus === 1n || candidate.modulus % modulus === 0n),
      );
      if (!isCovered) minimal.push(candidate);
    }
    return minimal.filter(({ isCoprime }) => !isCoprime).map(({ g }) => g);
  }
}

function lcmOfModuli({ modulus: a }: Member, { modulus: b }: Member): bigint {
  return a === 1n ? b : b === 1n ? a : lcm(a, b);
}
