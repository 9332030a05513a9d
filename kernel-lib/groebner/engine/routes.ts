// The ways to a reduced basis. All give the same one, but their times differ by any factor.
import { primesFrom } from "../../algebra/integers/primes.js";
import { blockSizes } from "../../algebra/multivariate/order.js";
import { OrderChange, quotientColumns } from "./change-order.js";
import { type Attempt, race } from "./race.js";
import { LEAST_PRIME } from "./shadow.js";
import { type Setting, type Sparse, type SparseTerm } from "./sparse.js";
import { complete, type Job, type Stage } from "./stage.js";

type Result = Attempt<Stage>;

/** Work that the direct way does alone, which is all that a small ideal takes. */
const HEAD_START = 20_000;

function degreeOf({ exponents }: SparseTerm): number {
  return exponents.reduce((sum, e) => sum + e, 0);
}

function homogenize(f: Sparse): Sparse {
  const degree = f.reduce((most, term) => Math.max(most, degreeOf(term)), 0);
  return f.map((term) => ({ ...term, exponents: [...term.exponents, degree - degreeOf(term)] }));
}

function isBinomial(f: Sparse): boolean {
  return f.length <= 2 && f.every(({ coefficient }) => coefficient * coefficient === 1n);
}

function isGrevlex({ order, variableCount, rank = 1, componentFirst }: Setting): boolean {
  const blocks = blockSizes(order, variableCount).filter((size) => size > 0);
  return blocks.length <= 1 && !(rank > 1 && componentFirst);
}

/** Whether a basis over ℚ has a power of each variable among its leading monomials. */
function isFiniteDimensional(
  basis: readonly Sparse[],
  { variableCount, rank = 1 }: Setting,
): boolean {
  const hasPower = (k: number): boolean =>
    basis.some(([lead]) => lead.exponents[k] === degreeOf(lead));
  return rank === 1 && Array.from({ length: variableCount }, (_, k) => k).every(hasPower);
}

/** It keeps its turn while its coefficients are short, and all but loses it when they swell. */
function direct(start: Stage, job: Job): Result {
  const price = (words: number): number => (words === 1 ? 1 : 8);
  return complete(start, job, { usesSugar: job.setting.ring === "Q", price });
}

/**
 * Makes the generators homogeneous with one more variable, which is set to 1 at the end. The work
 * then goes degree by degree, and coefficients stay as short as minors of one Macaulay matrix. They
 * otherwise multiply in length each time that a remainder falls in degree.
 */
export function* homogeneous(start: Stage, job: Job, isGrevlexBasis = false): Result {
  const { setting } = job;
  const { variableCount, order, ring } = setting;
  const blocks = [...blockSizes(order, variableCount), 1];
  const raised = { ...setting, variableCount: variableCount + 1, order: { blocks } };
  const prime = ring === "Q" && !job.isTraced ? primesFrom(LEAST_PRIME).next().value : undefined;
  const plan = { usesSugar: true, prime };
  const stage = yield* complete(
    start,
    { ...job, setting: raised },
    plan,
    start.elements.map(homogenize),
  );
  const lowered = stage.elements.map((f) =>
    f.map((term) => ({ ...term, exponents: term.exponents.slice(0, -1) })),
  );
  const basis = yield* complete(stage, job, { usesSugar: false, skipsPairs: true }, lowered);
  const { shadow } = stage.source.search;
  if (!shadow) return basis;

  // The basis lies in the ideal, but some pairs are only known to give 0 modulo the prime. No leading
  // monomial is missing if the quotient over ℚ is as large as the one modulo the prime. That is so
  // when a grevlex basis stays one modulo the prime: both have the same Hilbert function.
  if (isGrevlexBasis) for (const [lead] of start.elements) shadow.watch(lead.coefficient);
  // It is also so for a finite quotient by n polynomials in n variables, which is flat over ℤ.
  const isSquare =
    start.elements.length === variableCount && isFiniteDimensional(basis.elements, setting);
  if (shadow.isFaithful && (isGrevlexBasis || isSquare)) return basis;
  // Otherwise, every pair and every generator is reduced again, exactly.
  const check = { usesSugar: true, reducedCount: basis.elements.length };
  return yield* complete(basis, job, check, [...basis.elements, ...start.elements]);
}

/** Grevlex is nearly always the cheapest order, and its basis the best start for any other. */
function* throughGrevlex(start: Stage, job: Job): Result {
  const graded = { ...job.setting, order: "grevlex" as const, componentFirst: false };
  const basis = yield* anyRoute(start, { ...job, setting: graded }, 0);
  const canSolve =
    graded.ring === "Q" && !job.isTraced && isFiniteDimensional(basis.elements, graded);
  const { reducer } = basis.source!.search;
  const columns = canSolve && quotientColumns(reducer, graded.variableCount);
  const detour = columns
    ? new OrderChange(reducer, columns, job).run()
    : homogeneous(basis, job, true);
  return yield* race([direct(basis, job), detour], HEAD_START);
}

/** The reduced basis, by whichever way ends first. */
export function anyRoute(start: Stage, job: Job, headStart = HEAD_START): Result {
  // Binomials stay binomials, with the coefficients ±1.
  if (start.elements.every(isBinomial)) return complete(start, job, { usesSugar: true });
  const detour = isGrevlex(job.setting) ? homogeneous : throughGrevlex;
  return race([direct(start, job), detour(start, job)], headStart);
}
