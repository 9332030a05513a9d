// Regions modulo the tiles. A region is reduced relative to its own corner, so where it lies does
// not matter, and by folding or by halves, so that the time is linear in its cells.
import { maxBitLength } from "../../algebra/integers/basics.js";
import { gcd } from "../../algebra/integers/gcd.js";
import { type Progress, withProgress } from "../../display/progress.js";
import {
  alongAxis,
  atOrigin,
  baseCells,
  type Cell,
  type CellSum,
  extentOf,
  gathered,
  type Grid,
  halves,
  moved,
  pointsOfBox,
  scaled,
  separated,
  single,
  translated,
  unweighted,
} from "../regions/cells.js";
import { CellBasis, difference } from "./cell-basis.js";

/** Up to this span, the engine divides a sum as it is. */
const SHORT_SPAN = 16;
/** When remainders have no bound, a region is only cut along empty bands this wide. */
const WIDE_GAP = 64;
const MAX_PERIOD = 420;
const MAX_PRODUCT_TERMS = 1_000_000;
const MAX_PRODUCT_BITS = 2 ** 25;
/** The engine's exponents have 30 bits. */
const MAX_REACH = 2 ** 27;

/** The remainder translated by `corner`. */
export interface Located {
  readonly corner: readonly number[];
  readonly remainder: CellSum;
}

/** Each coordinate is taken from `start`, modulo a side. The weights are 1 by default. */
function foldedIntoBox(
  cells: readonly Cell[],
  start: readonly number[],
  sides: readonly number[],
  weights?: readonly bigint[],
): CellSum {
  const box = pointsOfBox(sides);
  const counts = new Float64Array(box.length);
  const others = box.map(() => 0n);
  for (let i = 0; i < cells.length; i++) {
    let index = 0;
    for (let k = 0; k < sides.length; k++) {
      const x = cells[i][k] - (k < start.length ? start[k] : 0);
      // Exact for our coordinates, and much quicker than % on numbers that are stored as floats.
      index = index * sides[k] + (x - sides[k] * Math.floor(x / sides[k]));
    }
    if (!weights || weights[i] === 1n) counts[index]++;
    else others[index] += weights[i];
  }
  return box.map((cell, k) => ({ cell, weight: BigInt(counts[k]) + others[k] }));
}

export class Quotient {
  readonly basis: CellBasis;
  private readonly isFinite: boolean;
  private knownPeriods?: number[];
  private knownRational?: CellBasis;
  /** For an axis and a direction: the remainders of the base cells moved by 1, 2, 4… */
  private readonly leaps = new Map<string, CellSum[][]>();

  constructor(
    tiles: readonly CellSum[],
    readonly grid: Grid,
  ) {
    const generators = tiles.map((tile) => atOrigin(tile, grid));
    this.basis = CellBasis.of(generators, grid, "Z");
    this.isFinite = this.basis.isFinite;
  }

  get rational(): CellBasis {
    return (this.knownRational ??= this.basis.extended([], "Q"));
  }

  /** For each axis, the least move that changes no remainder, or 0 if there is no short one. */
  get periods(): number[] {
    const length = this.grid.dimension;
    return (this.knownPeriods ??= Array.from({ length }, (_, axis) => this.periodAlong(axis)));
  }

  /** A sum congruent to that of the cells. A long list is folded first, if it can be. */
  congruentSum(cells: readonly Cell[]): CellSum {
    const sides = cells.length > SHORT_SPAN ** 2 ? this.periodBox(cells.length) : undefined;
    if (!sides) return unweighted(cells);
    const start = cells[0].slice(0, this.grid.dimension);
    return translated(foldedIntoBox(cells, start, sides), start);
  }

  /** The remainder is empty exactly when the sum has a signed tiling (Theorem 13.2). */
  reduce(sum: CellSum): Located {
    const { corner, spans } = extentOf(sum, this.grid);
    const isShort = Math.max(...spans) <= SHORT_SPAN;
    const near = isShort ? translated(sum, corner, -1) : this.folded(sum, corner);
    const part = withProgress("Reducing the region", near.length, (bar) => this.byParts(near, bar));
    return { corner: moved(corner, part.corner), remainder: part.remainder };
  }

  /** The normal form of the sum, with `from` as the origin. */
  normalForm(sum: CellSum, from: readonly number[]): CellSum {
    const { corner, remainder } = this.reduce(sum);
    return this.shifted(remainder, moved(corner, from, -1));
  }

  /** The least m > 0 such that m times a remainder is in the ideal, or `null`. */
  orderOf(remainder: CellSum): bigint | null {
    let order = 1n;
    for (let rest = remainder; rest.length > 0;) {
      // Any m must at least bring the leading coefficient to a multiple of its modulus.
      const modulus = this.basis.modulusOf(rest[0].cell);
      if (modulus === 0n) return null;
      const factor = modulus / gcd(modulus, rest[0].weight);
      order *= factor;
      rest = this.divided(scaled(rest, factor));
    }
    return order;
  }

  private divided(sum: CellSum): CellSum {
    return this.basis.normalForm(sum).sum;
  }

  private periodAlong(axis: number): number {
    const start = baseCells(this.grid).map((cell) => this.divided(single(cell)));
    const step = alongAxis(this.grid, axis, 1);
    let current = start;
    for (let period = 1; period <= MAX_PERIOD; period++) {
      current = current.map((sum) => this.divided(translated(sum, step)));
      if (current.every((sum, k) => difference(sum, start[k]).length === 0)) return period;
      const weights = current.flat().map(({ weight }) => weight);
      if (maxBitLength(weights) > 64 || weights.length > MAX_PERIOD) break;
    }
    return 0;
  }

  /** The sides of the box that the periods make, if it has at most `most` cells. */
  private periodBox(most: number): number[] | undefined {
    const sides = this.grid.lattice === "triangular" ? [...this.periods, 2] : this.periods;
    const size = sides.reduce((product, side) => product * side);
    return size > 0 && size <= most ? sides : undefined;
  }

  private folded(sum: CellSum, corner: readonly number[]): CellSum {
    const { periods } = this;
    const sides = this.periodBox(sum.length);
    if (sides) {
      const [cells, weights] = [sum.map(({ cell }) => cell), sum.map(({ weight }) => weight)];
      return foldedIntoBox(cells, corner, sides, weights);
    }
    const fold = (x: number, axis: number): number =>
      periods[axis] ? (x - corner[axis]) % periods[axis] : x - (corner[axis] ?? 0);
    return gathered(sum.map(({ cell, weight }) => ({ cell: cell.map(fold), weight })));
  }

  private byParts(sum: CellSum, bar: Progress): Located {
    const extent = extentOf(sum, this.grid);
    let parts = [sum];
    if (Math.max(...extent.spans) > SHORT_SPAN) {
      parts = this.isFinite ? halves(sum, extent) : separated(sum, this.grid, WIDE_GAP);
    }
    if (parts.length === 1) {
      const remainder = this.divided(translated(sum, extent.corner, -1));
      bar.advance(sum.length);
      return { corner: extent.corner, remainder };
    }
    const left = parts.map((p) => this.byParts(p, bar)).filter((p) => p.remainder.length > 0);
    const corners = left.map(({ corner }) => ({ cell: corner }));
    const { corner } = extentOf(corners, this.grid);
    const shifted = left.flatMap((p) => this.shifted(p.remainder, moved(p.corner, corner, -1)));
    return { corner, remainder: this.divided(shifted) };
  }

  /** The normal form of a translate of a remainder, by repeated doubling if it goes far. */
  private shifted(remainder: CellSum, offset: readonly number[]): CellSum {
    let sum = remainder;
    offset.forEach((length, axis) => {
      const period = Math.abs(length) > SHORT_SPAN ? this.periods[axis] : 0;
      const distance = period ? Math.abs(length) % period : Math.abs(length);
      const sign = Math.sign(length);
      const short = distance % SHORT_SPAN;
      if (short > 0) sum = this.divided(translated(sum, alongAxis(this.grid, axis, sign * short)));
      let rest = Math.floor(distance / SHORT_SPAN);
      for (let k = 0; rest > 0 && sum.length > 0; k++, rest = Math.floor(rest / 2)) {
        if (rest % 2 === 1) sum = this.applied(this.leap(axis, sign, k), sum);
      }
    });
    return sum;
  }

  /** The remainders of the base cells, moved by 2ᵏ times the short span. */
  private leap(axis: number, sign: number, k: number): CellSum[] {
    const key = `${axis} ${sign}`;
    const step = alongAxis(this.grid, axis, sign * SHORT_SPAN);
    const known = this.leaps.get(key) ?? [
      baseCells(this.grid).map((cell) => this.divided(single(moved(cell, step)))),
    ];
    this.leaps.set(key, known);
    while (known.length <= k) {
      const last = known.at(-1)!;
      known.push(last.map((sum) => this.applied(last, sum)));
    }
    return known[k];
  }

  /** The image of a sum by the translation that sends each base cell to its leap. */
  private applied(leap: readonly CellSum[], sum: CellSum): CellSum {
    const { dimension } = this.grid;
    const count = sum.length * Math.max(...leap.map(({ length }) => length));
    const both = [...sum, ...leap.flat()];
    const bits = count * maxBitLength(both.map(({ weight }) => weight));
    const isFar = both.some(({ cell }) => cell.some((x) => Math.abs(x) > MAX_REACH));
    if (count > MAX_PRODUCT_TERMS || bits > MAX_PRODUCT_BITS || isFar) {
      throw new RangeError(
        "These cells are too far from each other, or from the origin of their colouring: " +
          "with these tiles, a remainder grows with the distance, and it has passed the limit.",
      );
    }
    const products = sum.flatMap(({ cell, weight }) =>
      scaled(translated(leap[cell[dimension] ?? 0], cell.slice(0, dimension)), weight),
    );
    return this.divided(products);
  }
}
