import { blockSizes } from "../../algebra/multivariate/order.js";
import { type Progress, withProgress } from "../../display/progress.js";
import { Cofactors } from "./cofactors.js";
import type { Reduction } from "./division.js";
import { type Monomial, Monomials } from "./monomials.js";
import { type Multiple, pack, packSum, unpack } from "./packed.js";
import { finish } from "./race.js";
import { Reducer } from "./reducer.js";
import { anyRoute } from "./routes.js";
import { type Setting, type Sparse, type SparseDivision } from "./sparse.js";
import type { Stage } from "./stage.js";

/** A table that one long division has filled past this size is not kept for the next. */
const MAX_KEPT_MONOMIALS = 2 ** 17;

function run(elements: readonly Sparse[], setting: Setting, isTraced: boolean): Stage {
  return withProgress("Gröbner basis", undefined, (bar) =>
    finish(anyRoute({ elements }, { setting, isTraced, bar })),
  );
}

function reduce(reducer: Reducer, f: Sparse, bar: Progress, isTraced: boolean): Reduction {
  const { table } = reducer;
  const whole = { coefficient: 1n, monomial: table.one, polynomial: pack(f, table) };
  return finish(reducer.reduce([whole], bar, isTraced));
}

/** The multiples of the basis that a traced reduction took away. */
function removed({ remainder: { origin } }: Reduction): Multiple[] {
  const parts = typeof origin === "object" ? origin.parts.slice(1) : [];
  return parts.map((part) => ({ ...part, coefficient: -part.coefficient }));
}

/** The reduced Gröbner basis of an ideal or of a submodule: over ℤ, the strong one. */
export class SparseBasis {
  /**
   * By rising leading monomial, with positive leading coefficients. Over ℚ each has coprime integer
   * coefficients, and so is not monic.
   */
  readonly elements: readonly Sparse[];
  // Stop may end a division anywhere, so these two are taken out while they are in use.
  private idleReducer: Reducer | undefined;
  private idleTrace: { reducer: Reducer; cofactors: Cofactors } | undefined;

  constructor(
    readonly generators: readonly Sparse[],
    readonly setting: Setting,
    known?: readonly Sparse[],
  ) {
    this.elements = known ?? run(generators, setting, false).elements;
  }

  /** The same basis, in a ring with so many more variables, which come last. */
  widened(count: number): SparseBasis {
    if (count === 0) return this;
    const { variableCount, order } = this.setting;
    const zeros = new Array<number>(count).fill(0);
    const widen = (f: Sparse): Sparse =>
      f.map((term) => ({ ...term, exponents: [...term.exponents, ...zeros] }));
    const blocks = [...blockSizes(order, variableCount), count];
    const setting = { ...this.setting, variableCount: variableCount + count, order: { blocks } };
    return new SparseBasis(this.generators.map(widen), setting, this.elements.map(widen));
  }

  /** `remainder / denominator` is the same for two polynomials exactly when they are congruent. */
  normalForm(f: Sparse): Omit<SparseDivision, "multipliers"> {
    return this.withReducer((reducer, bar) => {
      const { remainder, scale } = reduce(reducer, f, bar, false);
      return { remainder: unpack(remainder, reducer.table, this.setting.rank), denominator: scale };
    });
  }

  contains(f: Sparse): boolean {
    return this.normalForm(f).remainder.length === 0;
  }

  /** The normal form, with one multiplier for each of `elements`. */
  divide(f: Sparse): SparseDivision {
    return this.withReducer((reducer, bar) => {
      const { table, members } = reducer;
      const reduction = reduce(reducer, f, bar, true);
      const sums = new Map(members.map((g) => [g.polynomial, new Map<Monomial, bigint>()]));
      for (const part of removed(reduction)) {
        sums.get(part.polynomial)!.set(part.monomial, part.coefficient);
      }
      return {
        multipliers: Array.from(sums.values(), (sum) => unpack(packSum(sum, table), table)),
        remainder: unpack(reduction.remainder, table, this.setting.rank),
        denominator: reduction.scale,
      };
    });
  }

  /** The normal form, with one multiplier for each of `generators`. The first call is the slowest. */
  cofactors(f: Sparse): SparseDivision {
    const trace = this.idleTrace ?? this.trace();
    this.idleTrace = undefined;
    const { table } = trace.reducer;
    const division = withProgress("Cofactors", undefined, (bar) => {
      const reduction = reduce(trace.reducer, f, bar, true);
      const { multipliers, denominator } = trace.cofactors.ofSum(removed(reduction), bar);
      return {
        multipliers: multipliers.map((sum) => unpack(packSum(sum, table), table)),
        remainder: unpack(reduction.remainder, table, this.setting.rank).map((term) => ({
          ...term,
          coefficient: term.coefficient * denominator,
        })),
        denominator: reduction.scale * denominator,
      };
    });
    this.idleTrace = trace;
    return division;
  }

  private trace(): { reducer: Reducer; cofactors: Cofactors } {
    const source = run(this.generators, this.setting, true).source!;
    return {
      reducer: source.search.reducer,
      cofactors: new Cofactors(source, this.generators.length),
    };
  }

  private withReducer<T>(work: (reducer: Reducer, bar: Progress) => T): T {
    const reducer = this.idleReducer ?? this.newReducer();
    this.idleReducer = undefined;
    const result = withProgress("Reducing", undefined, (bar) => work(reducer, bar));
    if (reducer.table.count <= MAX_KEPT_MONOMIALS) this.idleReducer = reducer;
    return result;
  }

  private newReducer(): Reducer {
    const reducer = new Reducer(new Monomials(this.setting), this.setting.ring === "Q");
    for (const element of this.elements) reducer.add(pack(element, reducer.table));
    return reducer;
  }
}
