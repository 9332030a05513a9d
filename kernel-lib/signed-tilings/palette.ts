import type { Fraction } from "../algebra/fraction.js";
import { readChoice, readOptions } from "../arguments/read.js";
import { Displayable, showAs } from "../display/displayable.js";
import type { MimeBundle } from "../display/host.js";
import { counted } from "../display/text/wording.js";
import type { GroebnerBasis } from "../groebner/basis.js";
import type { MultivariatePolynomial } from "../algebra/multivariate/multivariate.js";
import type { Ring } from "../groebner/read-problem.js";
import type { Colouring } from "./colourings/colouring.js";
import { obstructionOf, rationalColourings } from "./colourings/obstruction.js";
import { varietyOf, type VarietyPoint } from "./colourings/variety.js";
import { boundaryReport } from "./figures/boundary-reports.js";
import { colouringsView } from "./figures/colouring-figures.js";
import { tilesView } from "./figures/region-figures.js";
import { boundaryOf, type Counterexample, counterexampleOf } from "./quotient/boundary.js";
import { type ColourGroup, colourGroupOf } from "./quotient/colour-group.js";
import { generalColourOf, lexBasisOf, membersOf } from "./quotient/lex-basis.js";
import { Quotient } from "./quotient/quotient.js";
import { type CellSum, describeGrid, type Lattice } from "./regions/cells.js";
import { readDistinctCells, readRegion, type RegionLike } from "./regions/read-region.js";
import { readLattice, Region, type RegionOptions } from "./regions/region.js";
import { readTiles } from "./regions/read-tiles.js";
import { showTiles } from "./regions/symmetries.js";
import { countCovers, findCover } from "./tilings/ordinary.js";
import { SignedTiler } from "./tilings/signed-tiler.js";
import { SignedTiling } from "./tilings/signed-tiling.js";

/** What the boundary of a region says (Bodini, Theorem 18.3). */
export interface BoundaryTest {
  ring: Ring;
  /** The sum, over the sides of the boundary, of the cell inside less the cell outside. */
  boundary: Region;
  /** Whether the general colour of `boundary` is 0. */
  passes: boolean;
  /** Whether, with these tiles, exactly the regions that have a signed tiling pass. */
  hypothesisHolds: boolean;
  /** If not, a region about which the test is wrong. */
  counterexample: Region | null;
  /** Whether the region has a signed tiling, or `null` if the test cannot tell. */
  verdict: boolean | null;
}

function readRing(value: unknown, caller: string): Ring {
  return readChoice<Ring>(value, `${caller}: ring`, ["Z", "Q"], "Z");
}

/**
 * Tiles, which are placed by translation only, and what they can tile. Make one with `palette`.
 *
 * @example
 * ```ts
 * const tees = palette("T-tetrominoes");
 * tees.generalColour(box(10, 10)); // => 4
 * tees.obstruction(box(10, 10))?.modulus; // => 8n
 * tees.colourGroup; // => Z/8
 * tees.countOrdinaryTilings(box(8, 8)); // => 84n
 * palette("dominoes").variety()[0].coordinates; // => [-1, -1]
 * palette("dominoes").boundaryTest(box(3, 3)).verdict; // => false
 * ```
 */
export class Palette extends Displayable {
  readonly lattice: Lattice;
  readonly dimension: number;
  readonly #shapes: CellSum[];
  readonly #counterexamples = new Map<Ring, Counterexample | null>();
  #knownQuotient?: Quotient;
  #knownBasis?: GroebnerBasis;
  #tiler?: SignedTiler;

  /** Takes its tiles as they are. `palette` checks and converts. */
  constructor(readonly tiles: readonly Region[]) {
    super();
    if (!(tiles?.[0] instanceof Region)) {
      throw new TypeError('Write palette("dominoes"), without new, to make a palette.');
    }
    [this.lattice, this.dimension] = [tiles[0].lattice, tiles[0].dimension];
    this.#shapes = tiles.map(({ terms }) => terms);
  }

  /**
   * The reduced strong basis over ℤ, for lex with x1 > x2…, of the polynomials of the regions of the
   * first quadrant that have a signed tiling. On the triangular lattice these are of degree 1 in u
   * and d, and the ideal also holds u², ud and d², which no region uses.
   */
  get basis(): GroebnerBasis {
    return (this.#knownBasis ??= lexBasisOf(this.#quotient));
  }

  /** The basis as weighted tiles: an equivalent palette, with which dividing is tiling. */
  get basisTiles(): Region[] {
    return showTiles(membersOf(this.basis, this).map((sum) => new Region(sum, this)));
  }

  /** The group in which the general colours lie, or `null` if it is not finitely generated. */
  get colourGroup(): ColourGroup | null {
    return colourGroupOf(this.#quotient.basis);
  }

  /** The dimension of the space of the colourings over ℚ, or ℂ. It may be `Infinity`. */
  get colouringDimension(): number {
    const { rational } = this.#quotient;
    return rational.isFinite ? rational.staircase().length : Infinity;
  }

  /** Whether the region is a sum of tiles with integer weights, or with `"Q"`, rational ones. */
  canTile(region: RegionLike, ring?: Ring): boolean {
    return this.#contains(this.#sum(region, "canTile"), readRing(ring, "canTile"));
  }

  /** The least m > 0 such that m times the region has a signed tiling, or `null` if none has. */
  multiplier(region: RegionLike): bigint | null {
    const terms = this.#sum(region, "multiplier");
    return this.#quotient.orderOf(this.#quotient.reduce(terms).remainder);
  }

  /** A signed tiling over ℤ, or `null`. For a small region, it is searched to have few tiles. */
  signedTiling(region: RegionLike): SignedTiling | null {
    const shape = this.#read(region, "signedTiling");
    if (!this.#contains(shape.terms, "Z")) return null;
    this.#tiler ??= new SignedTiler(this.#shapes, this.#quotient);
    return new SignedTiling(this.tiles, shape, this.#tiler.tile(shape.terms));
  }

  /**
   * Why a region has no signed tiling: a colouring that gives 0 to every tile, but not to it. It is
   * modulo some m when the region has a tiling over ℚ. `null` if it has one over ℤ.
   */
  obstruction(region: RegionLike): Colouring<Fraction> | null {
    const shape = this.#read(region, "obstruction");
    return obstructionOf(this.#quotient, shape);
  }

  /** A tiling with no overlap and no sign, or `null`. The search may be long, and can be stopped. */
  ordinaryTiling(region: RegionLike): SignedTiling | null {
    const shape = this.#read(region, "ordinaryTiling");
    const placements = findCover(this.tiles, shape, () => this.#contains(shape.terms, "Z"));
    return placements && new SignedTiling(this.tiles, shape, placements);
  }

  countOrdinaryTilings(region: RegionLike): bigint {
    const shape = this.#read(region, "countOrdinaryTilings");
    return countCovers(this.tiles, shape, () => this.#contains(shape.terms, "Z"));
  }

  /** The remainder of the region's polynomial. It is 0 exactly when there is a signed tiling. */
  generalColour(region: RegionLike, ring?: Ring): MultivariatePolynomial {
    const terms = this.#sum(region, "generalColour");
    return generalColourOf(terms, this.#quotient, this.basis, readRing(ring, "generalColour"));
  }

  /** A basis of the space of the colourings over ℚ, which must have a finite dimension. */
  colourings(): Colouring<Fraction>[] {
    this.#checkFinite("colourings");
    return showAs(rationalColourings(this.#quotient), colouringsView);
  }

  /** The points of the variety, which must be finite, with their differential colourings. */
  variety(): VarietyPoint[] {
    this.#checkFinite("variety");
    return varietyOf(this.#quotient);
  }

  /** Reads the answer from the cells along the boundary, and says when that cannot be done. */
  boundaryTest(region: RegionLike, ring?: Ring): BoundaryTest {
    const { terms } = this.#read(region, "boundaryTest");
    const over = readRing(ring, "boundaryTest");
    if (!this.#counterexamples.has(over)) {
      const basis = over === "Z" ? this.#quotient.basis : this.#quotient.rational;
      this.#counterexamples.set(over, counterexampleOf(basis, this.#shapes));
    }
    const flaw = this.#counterexamples.get(over);
    const boundary = new Region(boundaryOf(terms, this), this);
    const passes = this.#contains(boundary.terms, over);
    // Unless some tile fails it, the test is still a necessary condition.
    const verdict = !flaw || (!passes && !flaw.isTileable) ? passes : null;
    const counterexample = flaw ? new Region(flaw.sum, this) : null;
    const test = { ring: over, boundary, passes, hypothesisHolds: !flaw, counterexample, verdict };
    return showAs(test, boundaryReport);
  }

  /** Whether the two give signed tilings to the same regions (Definition 8.16). */
  isEquivalentTo(other: Palette | readonly RegionLike[] | string, ring?: Ring): boolean {
    const over = readRing(ring, "isEquivalentTo");
    const place = "isEquivalentTo: other";
    const tiles = readTiles(other instanceof Palette ? other.tiles : other, place, this);
    const second = other instanceof Palette ? other : new Palette(tiles);
    const covers = (a: Palette, b: Palette): boolean =>
      b.#shapes.every((s) => a.#contains(s, over));
    return covers(this, second) && covers(second, this);
  }

  override toString(): string {
    return `A palette of ${counted(this.tiles.length, "tile")} on ${describeGrid(this)}`;
  }

  toBundle(): MimeBundle {
    return tilesView(this.tiles, `A palette of ${counted(this.tiles.length, "tile")}`).toBundle();
  }

  protected override summary(): string {
    return `[${this}]`;
  }

  get #quotient(): Quotient {
    const grid = { lattice: this.lattice, dimension: this.dimension };
    return (this.#knownQuotient ??= new Quotient(this.#shapes, grid));
  }

  #read(region: unknown, caller: string): Region {
    return readRegion(region, `${caller}: region`, this);
  }

  /** Not the region itself, but as good modulo the tiles. */
  #sum(region: unknown, caller: string): CellSum {
    if (region instanceof Region) return this.#read(region, caller).terms;
    const cells = readDistinctCells(region, `${caller}: region`, this);
    return this.#quotient.congruentSum(cells);
  }

  #contains(sum: CellSum, ring: Ring): boolean {
    const { remainder } = this.#quotient.reduce(sum);
    return ring === "Z" ? remainder.length === 0 : this.#quotient.orderOf(remainder) !== null;
  }

  #checkFinite(caller: string): void {
    if (this.#quotient.rational.isFinite) return;
    throw new RangeError(
      `${caller}: these tiles have an infinite variety, and infinitely many independent ` +
        "colourings. For one region, obstruction(region) finds one that matters. For bricks, " +
        "brickVariety describes them all.",
    );
  }
}

/**
 * A palette of tiles, from a list of them or from the name of a family. They are placed by
 * translation only: give all the `orientations` of a tile to let it turn. A region has a signed
 * tiling exactly when its polynomial is in the ideal of theirs (Bodini, Lemma 3.2).
 *
 * @example
 * ```ts
 * const tribones = palette("tribones");
 * [7, 8, 9].map((n) => tribones.canTile(triangleRegion(n))); // => [false, true, true]
 * tribones.multiplier(triangleRegion(2)); // => 3n
 * palette(orientations("#./##")).basis; // => [3, x2 - 1, x1 - 1]
 * const tiling = palette([[[0, 0], [1, 0]]]).signedTiling([[5, 5], [6, 5]]);
 * tiling?.placements; // => [{ tile: 0, offset: [5, 5], weight: 1n }]
 * ```
 */
export function palette(
  tiles: readonly RegionLike[] | string,
  options?: Pick<RegionOptions, "lattice">,
): Palette;
// This one lets `list.map(palette)` type-check. It passes an index as options.
export function palette(tiles: readonly RegionLike[] | string): Palette;
export function palette(
  tiles: readonly RegionLike[] | string,
  options?: Pick<RegionOptions, "lattice">,
): Palette {
  const given = typeof options === "number" ? undefined : options;
  const lattice = readLattice(
    readOptions(given, "palette: options", ["lattice"]).lattice,
    "palette",
  );
  return new Palette(showTiles(readTiles(tiles, "palette: tiles", { lattice })));
}
