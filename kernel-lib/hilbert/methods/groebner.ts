// The method of Pottier 1990, section 3.3: the columns of A are the exponents of monomials, and
// the solutions are the relations between those.
import { abs, compareIntegers } from "../../algebra/integers/basics.js";
import { type Matrix, transpose } from "../../algebra/matrices/matrix.js";
import type { MatrixLike } from "../../algebra/matrices/read-matrix.js";
import { rankOf } from "../../algebra/matrices/elimination.js";
import { readBoolean, readOptions } from "../../arguments/read.js";
import { type Sparse, SparseBasis } from "../../groebner/engine/index.js";
import { showPolynomials } from "../../groebner/figures/polynomial-list.js";
import type { MultivariatePolynomial } from "../../algebra/multivariate/multivariate.js";
import { fromSparse } from "../../groebner/sparse-form.js";
import { b0Of, b2Of } from "../bounds.js";
import { checkRoom, type Effort, withEffort } from "../effort.js";
import { raysOf } from "../rays.js";
import { readSystem } from "../read-system.js";
import { isUnder, keepMinimal, largestOf, sumOf } from "../vectors.js";

const MOST_VARIABLES = 100;
const LARGEST_EXPONENT = 1000;

/** Y^from − Y^to, read as the rewriting of its leading monomial. */
interface Rule {
  from: readonly number[];
  to: readonly number[];
}

function binomial(plus: readonly number[], minus: readonly number[]): Sparse {
  return [
    { coefficient: 1n, exponents: plus },
    { coefficient: -1n, exponents: minus },
  ];
}

/**
 * The Gröbner basis of the relations between the Yⱼ = X^(column j). The paper leaves out the
 * generator T·X₁⋯Xₘ − 1, which makes the Xᵢ invertible: without it, relations can be missed.
 */
function rewritingRules(matrix: Matrix, saturate: boolean, effort: Effort): Rule[] {
  const [m, n] = [matrix.length, matrix[0].length];
  if (m + n > MOST_VARIABLES) {
    effort.refuse(`A has more than ${MOST_VARIABLES} rows and columns in all`);
  }
  if (largestOf(matrix.flat().map(abs)) > LARGEST_EXPONENT) {
    effort.refuse(`an entry of A would be an exponent above ${LARGEST_EXPONENT}`);
  }
  // The variables are T, then the Xᵢ, then the Yⱼ.
  const noY = new Array<number>(n).fill(0);
  const generators = transpose(matrix).map((column, j) => {
    const part = (sign: number): number[] => column.map((a) => Math.max(0, sign * Number(a)));
    return binomial([0, ...part(1), ...noY], [0, ...part(-1), ...noY.with(j, 1)]);
  });
  const everyX = (exponent: number): number[] => [...Array(1 + m).fill(exponent), ...noY];
  if (saturate) generators.push(binomial(everyX(1), everyX(0)));
  const setting = { variableCount: 1 + m + n, order: { eliminate: 1 + m }, ring: "Q" } as const;
  return new SparseBasis(generators, setting).elements
    .filter(([lead]) => isUnder(lead.exponents.slice(0, 1 + m), everyX(0)))
    .map(([lead, tail]) => ({
      from: lead.exponents.slice(1 + m),
      to: tail.exponents.slice(1 + m),
    }));
}

/** Theorem 4: there is a non-zero solution exactly when some monomial is rewritten to 1. */
export function someRuleEndsAtOne(matrix: Matrix, effort: Effort): boolean {
  return rewritingRules(matrix, true, effort).some(({ to }) => to.every((e) => e === 0));
}

/**
 * A bound on the sum of a minimal solution. The paper takes B₀ or nB₂, under which there are far
 * too many solutions to list. The proof of Theorem 3 gives a third: the n − r longest rays, added.
 */
function degreeBound(matrix: Matrix, effort: Effort): number {
  const n = matrix[0].length;
  const lengths = raysOf(matrix, effort).map(sumOf).sort(compareIntegers).reverse();
  const byRays = sumOf(lengths.slice(0, n - rankOf(matrix)));
  return Math.min(Number(byRays), Number(b0Of(matrix)), Number(b2Of(matrix).mul(n).floor()));
}

/** Theorem 5: the rules, run backwards from 1, reach every solution, and never lower the degree. */
export function rewrittenBasis(matrix: Matrix, effort: Effort): bigint[][] {
  const rules = rewritingRules(matrix, true, effort);
  const mostDegree = degreeBound(matrix, effort);
  const one = matrix[0].map(() => 0);
  const reached = new Map([[one.join(), one]]);
  for (const x of reached.values()) {
    for (const { from, to } of rules) {
      if (!isUnder(to, x)) continue;
      const y = x.map((exponent, j) => exponent - to[j] + from[j]);
      if (y.reduce((a, b) => a + b) > mostDegree || reached.has(y.join())) continue;
      effort.spend();
      checkRoom(reached.set(y.join(), y).size, 2 * y.length, effort);
    }
  }
  reached.delete(one.join());
  return keepMinimal(Array.from(reached.values(), (x) => x.map(BigInt)));
}

/**
 * The reduced Gröbner basis, for grevlex, of the ideal of the Y^u − Y^v with Au = Av. A vector x
 * over ℕ solves Ax = 0 exactly when Y^x reduces to 1. With `saturate: false`, it is the ideal as
 * Pottier's paper prints it, which may be too small.
 *
 * @example
 * ```ts
 * toricIdeal([[1, 1, -2]]); // => [Y1 - Y2, Y2^2*Y3 - 1]
 * toricIdeal([[1, -1], [-1, 1]]); // => [Y1*Y2 - 1]
 * toricIdeal([[1, -1], [-1, 1]], { saturate: false }); // => []
 * ```
 */
export function toricIdeal(
  A: MatrixLike,
  options?: { saturate?: boolean },
): MultivariatePolynomial[] {
  const matrix = readSystem(A, "toricIdeal");
  const read = readOptions(options, "toricIdeal: options", ["saturate"]);
  const saturate = readBoolean(read.saturate ?? true, "toricIdeal: saturate");
  const rules = withEffort("toricIdeal", (effort) => rewritingRules(matrix, saturate, effort));
  const context = { variables: matrix[0].map((_, j) => `Y${j + 1}`), order: "grevlex" } as const;
  return showPolynomials(rules.map(({ from, to }) => fromSparse(binomial(from, to), context)));
}
