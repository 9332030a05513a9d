// The plain data that the engine takes and gives. Nothing in this folder checks its arguments.
import type { BlockOrder } from "../../algebra/multivariate/order.js";

export interface SparseTerm {
  readonly coefficient: bigint;
  /** One for each variable, the largest variable first. None is negative. */
  readonly exponents: readonly number[];
  /** In a free module: the index of the term's basis vector. Left out, it is 0. */
  readonly component?: number;
}

/**
 * A polynomial, or a vector of them. The engine takes terms in any order, repeated or null, and
 * gives them gathered, the leading one first. It gives `component` only when the rank is above 1.
 */
export type Sparse = readonly SparseTerm[];

/** Where a basis is computed. */
export interface Setting {
  readonly variableCount: number;
  readonly order: BlockOrder;
  readonly ring: "Z" | "Q";
  /** The rank of the free module: 1, for an ideal, by default. A higher component is larger. */
  readonly rank?: number;
  /** Whether components are compared before monomials. By default they only break ties. */
  readonly componentFirst?: boolean;
}

/** denominator · f = Σ multipliers[i] · (the i-th polynomial) + remainder. */
export interface SparseDivision {
  readonly multipliers: Sparse[];
  readonly remainder: Sparse;
  /** Positive, and always 1 over ℤ. */
  readonly denominator: bigint;
}
