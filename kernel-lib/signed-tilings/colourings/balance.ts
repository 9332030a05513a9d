// Whether colours are equally frequent in a region, read from its boundary (Bodini, section 17).
import { rankOf } from "../../algebra/matrices/elimination.js";
import { literal } from "../../arguments/literal.js";
import { readFunction, wrongType } from "../../arguments/read.js";
import { showAs } from "../../display/displayable.js";
import { balanceReport } from "../figures/boundary-reports.js";
import { boundaryOf } from "../quotient/boundary.js";
import { type Cell, type CellSum, single } from "../regions/cells.js";
import { readRegion, type RegionLike } from "../regions/read-region.js";

const MAX_COLOURS = 100;

type Colour = number | bigint | string | boolean;

/** What `colourBalance` gives: the value of a colouring on tiles and on a region. */
export interface ColourBalance {
  /** Those met in the region and around it. */
  colours: Colour[];
  /** For each colour, how many cells of the region have it. */
  counts: bigint[];
  /** For each colour, the sides of the boundary that have it inside, less those with it outside. */
  flux: bigint[];
  /** Why the flux may not tell, or `null` if the hypotheses of Proposition 17.1 hold. */
  failure: string | null;
  /** Whether the counts are equal, according to the flux alone. `null` if it may not tell. */
  isBalanced: boolean | null;
}

/**
 * Reads from the boundary of a region whether all colours are equally frequent in it: they are when
 * the flux is 0. This needs the cells of one colour to have like surroundings, and says so if they
 * have not (Bodini, Proposition 17.1).
 *
 * @example
 * ```ts
 * const mutilated = box(8, 8).without([[0, 0], [7, 7]]);
 * const { counts, flux, isBalanced } = colourBalance(mutilated, ([x, y]) => Math.abs(x + y) % 2);
 * [counts, flux, isBalanced]; // => [[30n, 32n], [-8n, 8n], false]
 * ```
 */
export function colourBalance(
  region: RegionLike,
  colourOf: (cell: number[]) => Colour,
): ColourBalance {
  const shape = readRegion(region, "colourBalance: region");
  readFunction(colourOf, "colourBalance: colourOf");
  /** Each colour, and the first cell that was seen with it. */
  const samples = new Map<Colour, Cell>();
  const colourAt = (cell: Cell): Colour => {
    const colour = colourOf([...cell]);
    if (!["number", "bigint", "string", "boolean"].includes(typeof colour)) {
      throw wrongType(
        `colourBalance: the colour of ${literal(cell)}`,
        "a number or a text",
        colour,
      );
    }
    if (!samples.has(colour)) samples.set(colour, cell);
    if (samples.size <= MAX_COLOURS) return colour;
    throw new RangeError(
      `colourBalance: colourOf gives more than ${MAX_COLOURS} colours, the limit.`,
    );
  };
  const around = (cell: Cell): CellSum => boundaryOf(single(cell), shape);
  for (const { cell } of shape.terms) for (const term of around(cell)) colourAt(term.cell);
  for (const cell of samples.values()) for (const term of around(cell)) colourAt(term.cell);
  const colours = [...samples.keys()].sort((a, b) => (a < b ? -1 : 1));
  const tally = (sum: CellSum): bigint[] => {
    const totals = colours.map(() => 0n);
    for (const { cell, weight } of sum) totals[colours.indexOf(colourAt(cell))] += weight;
    return totals;
  };
  const vectors = colours.map((colour) => tally(around(samples.get(colour)!)));
  const odd = shape.terms.find(
    ({ cell }) => `${tally(around(cell))}` !== `${vectors[colours.indexOf(colourAt(cell))]}`,
  );
  let failure: string | null = null;
  if (odd) {
    const cells = [samples.get(colourAt(odd.cell)), odd.cell].map((cell) => literal(cell));
    failure = `${cells.join(" and ")} have the same colour, but not the same colours around them`;
  } else if (colours.some((_, k) => vectors.reduce((sum, vector) => sum + vector[k], 0n) !== 0n)) {
    failure = "the colour vectors do not sum to 0";
  } else if (rankOf(vectors) < colours.length - 1) {
    failure = "the colour vectors have another relation than their sum";
  }
  const flux = tally(boundaryOf(shape.terms, shape));
  const isBalanced = failure === null ? flux.every((value) => value === 0n) : null;
  return showAs({ colours, counts: tally(shape.terms), flux, failure, isBalanced }, balanceReport);
}
