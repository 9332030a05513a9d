// Colourings from normal forms: a basis of them over ℚ, and one that shows why a region has no
// signed tiling (Bodini, Theorem 10.5, and its analogue modulo m).
import { type Fraction, fractionOf, ZERO } from "../../algebra/fraction.js";
import { abs, compareIntegers, modulo } from "../../algebra/integers/basics.js";
import { gcd, gcdOfAll } from "../../algebra/integers/gcd.js";
import { modularInverse } from "../../algebra/integers/modular.js";
import { clearDenominators } from "../../algebra/ratio.js";
import { figureText } from "../figures/colouring-figures.js";
import type { CellBasis, CellFraction } from "../quotient/cell-basis.js";
import type { Quotient } from "../quotient/quotient.js";
import {
  baseCells,
  type Cell,
  cellKey,
  type CellKey,
  type CellSum,
  compareCells,
  origin,
  single,
} from "../regions/cells.js";
import type { Region } from "../regions/region.js";
import { Colouring } from "./colouring.js";

/** On a larger region, the values are not looked through for the simplest colouring. */
const MAX_INSPECTED_CELLS = 1000;
const MAX_CANDIDATES = 60;
const MAX_TRIAL_DIVISOR = 100_000n;

function coefficientAt({ sum, denominator }: CellFraction, cell: Cell): Fraction {
  const term = sum.find((other) => compareCells(other.cell, cell) === 0);
  return term ? fractionOf(term.weight, denominator) : ZERO;
}

function rationalForm(quotient: Quotient, sum: CellSum, from: readonly number[]): CellFraction {
  return quotient.rational.normalForm(quotient.normalForm(sum, from));
}

/** For each cell under the staircase, its coefficient in the normal form (Remark 13.3). */
export function rationalColourings(quotient: Quotient): Colouring<Fraction>[] {
  const { grid } = quotient;
  return quotient.rational.staircase().map((cell) => {
    const evaluate = (sum: CellSum): Fraction =>
      coefficientAt(rationalForm(quotient, sum, origin(grid)), cell);
    return new Colouring(`The colouring of the cell [${cell.join(", ")}]`, grid, evaluate);
  });
}

/** A coefficient of the normal form over ℚ, scaled to small integers on the region. */
function rationalObstruction(
  quotient: Quotient,
  region: Region,
  from: readonly number[],
): Evaluate {
  const formOf = (sum: CellSum): CellFraction => rationalForm(quotient, sum, from);
  const whole = formOf(region.terms);
  const inspected = region.size <= MAX_INSPECTED_CELLS ? region.terms : [];
  const forms = inspected.map(({ cell }) => formOf(single(cell)));
  const candidates = whole.sum.slice(-MAX_CANDIDATES).map(({ cell, weight }) => {
    const { numerators, denominator } = clearDenominators(forms.map((f) => coefficientAt(f, cell)));
    const content = gcdOfAll(numerators) || 1n;
    const size = numerators.reduce((sum, value) => sum + abs(value), 0n) / content;
    return { cell, size, scale: fractionOf(weight < 0n ? -denominator : denominator, content) };
  });
  const [{ cell, scale }] = candidates.reverse().sort((a, b) => compareIntegers(a.size, b.size));
  return (sum) => coefficientAt(formOf(sum), cell).mul(scale);
}

type Evaluate = (sum: CellSum) => Fraction;

function leastFactor(n: bigint): bigint {
  for (let p = 2n; p * p <= n && p < MAX_TRIAL_DIVISOR; p++) if (n % p === 0n) return p;
  return n;
}

/**
 * A colouring modulo m, for a basis that contains m. Going up the cells, one whose modulus is b must
 * have b times its value equal to that of a sum of lower cells, and any such value will do. They
 * are all 0 below `lead`, which gets m/b.
 */
function modularColouring(
  basis: CellBasis,
  modulus: bigint,
  lead: Cell,
): (form: CellSum) => bigint {
  const values = new Map<CellKey, bigint>([[cellKey(lead), modulus / basis.modulusOf(lead)]]);
  const sumOf = (form: CellSum): bigint =>
    modulo(
      form.reduce((total, { cell, weight }) => total + weight * values.get(cellKey(cell))!, 0n),
      modulus,
    );
  return (form) => {
    const pending = form.map(({ cell }) => cell);
    while (pending.length > 0) {
      const cell = pending.pop()!;
      if (values.has(cellKey(cell))) continue;
      const b = basis.modulusOf(cell);
      const lower = basis.normalForm(single(cell, b)).sum;
      const missing = lower.map((term) => term.cell).filter((c) => !values.has(cellKey(c)));
      if (missing.length > 0) pending.push(cell, ...missing);
      else values.set(cellKey(cell), sumOf(lower) / b);
    }
    return sumOf(form);
  };
}

/** Some power of a prime factor of its order keeps a remainder out of the ideal (Krull). */
function modularObstruction(
  quotient: Quotient,
  remainder: CellSum,
  order: bigint,
  from: readonly number[],
): { evaluate: Evaluate; modulus: bigint } {
  const prime = leastFactor(order);
  const cells = baseCells(quotient.grid);
  for (let modulus = prime; ; modulus *= prime) {
    const basis = quotient.basis.extended(cells.map((cell) => single(cell, modulus)));
    const [lead] = basis.normalForm(remainder).sum;
    if (!lead) continue;
    const valueOf = modularColouring(basis, modulus, lead.cell);
    const raw = (sum: CellSum): bigint => valueOf(basis.normalForm(sum).sum);
    const first = raw(single(cells[0]));
    const unit = gcd(first, modulus) === 1n ? modularInverse(first, modulus) : 1n;
    const evaluate = (sum: CellSum): Fraction =>
      fractionOf(modulo(unit * raw(quotient.normalForm(sum, from)), modulus));
    return { evaluate, modulus };
  }
}

/** A colouring that gives the region something other than 0, or `null` if there is none. */
export function obstructionOf(quotient: Quotient, region: Region): Colouring<Fraction> | null {
  const { corner, remainder } = quotient.reduce(region.terms);
  const order = quotient.orderOf(remainder);
  if (order === 1n) return null;
  const { evaluate, modulus } =
    order === null
      ? { evaluate: rationalObstruction(quotient, region, corner), modulus: null }
      : modularObstruction(quotient, remainder, order, corner);
  const total = figureText(evaluate(region.terms));
  const start = modulus === null ? "Each" : `Modulo ${figureText(modulus)}, each`;
  const name = `${start} tile sums to 0, and the region to ${total}`;
  return new Colouring(name, quotient.grid, evaluate, modulus, region);
}
