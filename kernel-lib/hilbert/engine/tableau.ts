import { abs } from "../../algebra/integers/basics.js";
import { reducedEchelonForm } from "../../algebra/matrices/elimination.js";
import { type Matrix, primitiveVector, type Vector } from "../../algebra/matrices/matrix.js";

/**
 * The simplex method on a cone: the vectors of a subspace whose `constrained` coordinates are ≥ 0.
 * Each ray is positive in its own pivot column and 0 in the others, so the rays span the larger
 * cone in which only the pivot columns are constrained.
 */
export class Tableau {
  readonly rays: bigint[][];
  readonly pivots: number[];
  readonly constrained: Set<number>;

  /** The rows of `basis` are independent on their first `constraints` coordinates. */
  constructor(
    basis: Matrix,
    constraints: number,
    private readonly onStep: () => void,
  ) {
    const { rows, pivots, minor } = reducedEchelonForm(basis, onStep);
    this.rays = rows.map((row) => primitiveVector(minor < 0n ? row.map((x) => -x) : row));
    this.pivots = pivots;
    this.constrained = new Set(Array(constraints).keys());
  }

  /** Makes `column` the pivot of the ray k. */
  exchange(k: number, column: number): void {
    const { rays } = this;
    if (rays[k][column] < 0n) rays[k] = rays[k].map((x) => -x);
    const source = rays[k];
    rays.forEach((ray, i) => {
      const [pivot, factor] = [source[column], ray[column]];
      if (i === k || factor === 0n) return;
      rays[i] = primitiveVector(
        ray.map((x, j) => (x || source[j]) && pivot * x - factor * source[j]),
      );
      this.onStep();
    });
    this.pivots[k] = column;
  }

  /** An edge of the cone on which a coordinate has the given sign. Bland's rule prevents cycles. */
  private findRay(column: number, sign: bigint): Vector | undefined {
    const { rays, pivots, constrained } = this;
    for (;;) {
      let best = -1;
      rays.forEach((ray, k) => {
        if (sign * ray[column] > 0n && (best < 0 || pivots[k] < pivots[best])) best = k;
      });
      if (best < 0) return undefined;
      const blocking = rays[best].findIndex((x, j) => x < 0n && constrained.has(j));
      if (blocking < 0) return rays[best];
      this.exchange(best, blocking);
    }
  }

  /** The constrained coordinates that are 0 on the whole cone. */
  forcedZeros(): number[] {
    const isPositive = new Set<number>();
    return [...this.constrained].filter((column) => {
      if (isPositive.has(column)) return false;
      const ray = this.findRay(column, 1n);
      ray?.forEach((x, j) => x > 0n && isPositive.add(j));
      return !ray;
    });
  }

  /** Drops the constraint on a coordinate if the others imply it. */
  dropIfImplied(column: number): void {
    const k = this.pivots.indexOf(column);
    if (k >= 0) {
      const other = this.rays[k].findIndex(
        (x, j) => x > 0n && j !== column && this.constrained.has(j),
      );
      if (other < 0) return;
      this.exchange(k, other);
    }
    this.constrained.delete(column);
    if (this.findRay(column, -1n)) this.constrained.add(column);
  }

  /**
   * Exchanges pivots for as long as that lowers the index of the lattice projected on them.
   * `units[j]` is the gcd of the coordinate j on the lattice. The column `fixed` stays a pivot.
   */
  lowerIndex(units: Vector, fixed?: number): void {
    for (;;) {
      let best = { k: -1, column: -1, numerator: 1n, denominator: 1n };
      this.rays.forEach((ray, k) => {
        const pivot = this.pivots[k];
        if (pivot === fixed) return;
        for (const column of this.constrained) {
          if (ray[column] === 0n) continue;
          const numerator = abs(ray[column]) * units[pivot];
          const denominator = ray[pivot] * units[column];
          if (numerator * best.denominator < best.numerator * denominator) {
            best = { k, column, numerator, denominator };
          }
        }
      });
      if (best.k < 0) return;
      this.exchange(best.k, best.column);
    }
  }
}
