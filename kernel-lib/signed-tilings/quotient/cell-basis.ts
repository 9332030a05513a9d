// The Gröbner engine, on cells. The cell a is the monomial Xᵃ in y1…yd, x1…xd, where yᵢ = 1/xᵢ.
// The two kinds of triangles are the two components of a module: multiplying by a variable that
// exchanged them, as in Bodini's Lemma 5.2, would be no translation.
import { type Setting, type Sparse, SparseBasis } from "../../groebner/engine/index.js";
import type { Ring } from "../../groebner/read-problem.js";
import {
  alongAxis,
  baseCells,
  type Cell,
  cellKey,
  type CellSum,
  gathered,
  type Grid,
  moved,
  type WeightedCell,
} from "../regions/cells.js";

const MAX_STAIRCASE = 200_000;

function exponentsOf(cell: Cell, dimension: number): number[] {
  const exponents = new Array<number>(2 * dimension).fill(0);
  for (let k = 0; k < dimension; k++)
    exponents[cell[k] < 0 ? k : dimension + k] = Math.abs(cell[k]);
  return exponents;
}

export function toSparse(sum: CellSum, { dimension }: Grid): Sparse {
  return sum.map(({ cell, weight }) => ({
    coefficient: weight,
    exponents: exponentsOf(cell, dimension),
    component: cell[dimension] ?? 0,
  }));
}

export function fromSparse(f: Sparse, { lattice, dimension }: Grid): WeightedCell[] {
  return f.map(({ coefficient, exponents, component = 0 }) => {
    const cell = exponents.slice(dimension).map((e, k) => e - exponents[k]);
    if (lattice === "triangular") cell.push(component);
    return { cell, weight: coefficient };
  });
}

/** xᵢyᵢ − 1, in each component. */
function inverseRelations(grid: Grid): Sparse[] {
  const zero = new Array<number>(2 * grid.dimension).fill(0);
  return baseCells(grid).flatMap((_, component) =>
    Array.from({ length: grid.dimension }, (_, axis) => {
      const unit = alongAxis(grid, axis, 1);
      return [
        { coefficient: 1n, exponents: [...unit, ...unit], component },
        { coefficient: -1n, exponents: zero, component },
      ];
    }),
  );
}

/** The inverses are eliminated, so cells of the first quadrant stay there (Property 12.1). */
export function settingOf(grid: Grid, ring: Ring): Setting {
  const { dimension } = grid;
  const rank = baseCells(grid).length;
  return { variableCount: 2 * dimension, order: { eliminate: dimension }, ring, rank };
}

/** `sum / denominator`. */
export interface CellFraction {
  readonly sum: CellSum;
  readonly denominator: bigint;
}

/** The reduced basis of all that the translates of some sums of cells generate. */
export class CellBasis {
  readonly engine: SparseBasis;

  private constructor(
    generators: readonly Sparse[],
    readonly grid: Grid,
    readonly ring: Ring,
  ) {
    this.engine = new SparseBasis(generators, settingOf(grid, ring));
  }

  /** The engine's first generators are the sums, in order. */
  static of(sums: readonly CellSum[], grid: Grid, ring: Ring): CellBasis {
    const generators = [...sums.map((sum) => toSparse(sum, grid)), ...inverseRelations(grid)];
    return new CellBasis(generators, grid, ring);
  }

  /** The basis with more generators, or over ℚ. */
  extended(sums: readonly CellSum[], ring = this.ring): CellBasis {
    const more = sums.map((sum) => toSparse(sum, this.grid));
    return new CellBasis([...this.engine.elements, ...more], this.grid, ring);
  }

  /** The members without inverses, which are a basis for the first quadrant. */
  get quadrantMembers(): CellSum[] {
    const { dimension } = this.grid;
    return this.engine.elements
      .filter(([{ exponents }]) => exponents.every((e, k) => k >= dimension || e === 0))
      .map((f) => fromSparse(f, this.grid));
  }

  /** The normal form, with its leading cell first. Over ℤ, the denominator is 1. */
  normalForm(sum: CellSum): CellFraction {
    const { remainder, denominator } = this.engine.normalForm(toSparse(sum, this.grid));
    return { sum: fromSparse(remainder, this.grid), denominator };
  }

  contains(sum: CellSum): boolean {
    return this.normalForm(sum).sum.length === 0;
  }

  /** The least b > 0 such that b times the cell leads a member of the ideal, or 0 if none does. */
  modulusOf(cell: Cell): bigint {
    const [{ exponents, component }] = toSparse([{ cell, weight: 1n }], this.grid);
    let least = 0n;
    for (const [lead] of this.engine.elements) {
      if ((lead.component ?? 0) !== component) continue;
      if (lead.exponents.some((e, k) => e > exponents[k])) continue;
      if (this.ring === "Q") return 1n;
      if (least === 0n || lead.coefficient < least) least = lead.coefficient;
    }
    return least;
  }

  /** Whether normal forms use finitely many cells. */
  get isFinite(): boolean {
    const farthest = 2 ** 30;
    return baseCells(this.grid).every((base) =>
      Array.from({ length: this.grid.dimension }, (_, axis) => axis).every((axis) =>
        [farthest, -farthest].every((x) => this.modulusOf(base.with(axis, x)) === 1n),
      ),
    );
  }

  /** The cells that normal forms use, if `isFinite`. They are in the first quadrant. */
  staircase(): Cell[] {
    const found = new Map<unknown, Cell>();
    const visit = (cell: Cell): void => {
      if (!found.has(cellKey(cell)) && this.modulusOf(cell) !== 1n) found.set(cellKey(cell), cell);
    };
    baseCells(this.grid).forEach(visit);
    for (const cell of found.values()) {
      for (let axis = 0; axis < this.grid.dimension; axis++) {
        visit(moved(cell, alongAxis(this.grid, axis, 1)));
      }
      if (found.size > MAX_STAIRCASE) {
        throw new RangeError(`These tiles have more than ${MAX_STAIRCASE} colourings, the limit.`);
      }
    }
    return [...found.values()];
  }
}

export function difference(a: CellSum, b: CellSum): CellSum {
  return gathered([...a, ...b.map(({ cell, weight }) => ({ cell, weight: -weight }))]);
}
