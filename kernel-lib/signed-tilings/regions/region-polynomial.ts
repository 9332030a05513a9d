import { MAX_DEGREE } from "../../algebra/formulas/terms.js";
import { ratio } from "../../algebra/ratio.js";
import { readOptions } from "../../arguments/read.js";
import { MultivariatePolynomial } from "../../algebra/multivariate/multivariate.js";
import type { CellSum, Grid } from "./cells.js";
import { readRegion, type RegionLike } from "./read-region.js";
import { readLattice, type RegionOptions } from "./region.js";

/** The largest first: the kinds of triangles, the inverses if they are needed, then x1, x2… */
export function variablesOf({ lattice, dimension }: Grid, hasInverses: boolean): string[] {
  const indexed = (letter: string): string[] =>
    Array.from({ length: dimension }, (_, k) => `${letter}${k + 1}`);
  const kinds = lattice === "triangular" ? ["d", "u"] : [];
  return [...kinds, ...(hasInverses ? indexed("y") : []), ...indexed("x")];
}

export function polynomialOf(sum: CellSum, grid: Grid, denominator = 1n): MultivariatePolynomial {
  const hasInverses = sum.some(({ cell }) => cell.some((x) => x < 0));
  const terms = sum.map(({ cell, weight }) => {
    const position = cell.slice(0, grid.dimension);
    const exponents = [
      ...(grid.lattice === "triangular" ? [cell[2], 1 - cell[2]] : []),
      ...(hasInverses ? position.map((x) => Math.max(-x, 0)) : []),
      ...position.map((x) => Math.max(x, 0)),
    ];
    return { coefficient: ratio(weight, denominator), exponents };
  });
  const variables = variablesOf(grid, hasInverses);
  return new MultivariatePolynomial(terms, { variables, order: "lex" });
}

/**
 * The sum of one term for each cell: its weight times x1ᵃx2ᵇ for the cell [a, b] (Bodini, sections
 * 3 to 5). The variable y1 stands for 1/x1, and so on. A triangle is also multiplied by u if it
 * points up, and by d if it points down.
 *
 * @example
 * ```ts
 * regionPolynomial(".#./###"); // => x1^2 + x1*x2 + x1 + 1
 * regionPolynomial([[-1, 0], [0, 0], [1, 0], [0, 1]]); // => y1 + x1 + x2 + 1
 * regionPolynomial("triamond"); // => d + u*x1 + u
 * ```
 */
export function regionPolynomial(
  region: RegionLike,
  options?: Pick<RegionOptions, "lattice">,
): MultivariatePolynomial;
// This one lets `list.map(regionPolynomial)` type-check. It passes an index as options.
export function regionPolynomial(region: RegionLike): MultivariatePolynomial;
export function regionPolynomial(
  region: RegionLike,
  options?: Pick<RegionOptions, "lattice">,
): MultivariatePolynomial {
  const given = typeof options === "number" ? undefined : options;
  const read = readOptions(given, "regionPolynomial: options", ["lattice"]);
  const lattice = readLattice(read.lattice, "regionPolynomial");
  const shape = readRegion(region, "regionPolynomial: region", { lattice });
  if (shape.terms.some(({ cell }) => cell.some((x) => Math.abs(x) > MAX_DEGREE))) {
    throw new RangeError(
      `regionPolynomial: region has a coordinate past ${MAX_DEGREE}, the highest degree. ` +
        "Translate it first, or give it to a palette as it is.",
    );
  }
  return polynomialOf(shape.terms, shape);
}
