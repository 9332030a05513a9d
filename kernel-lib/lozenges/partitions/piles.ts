// A plane partition as a pile of cubes, and as a tiling (Desreux, section 4.1). Its stacks rise
// along a, its rows follow each other along b, and its columns along c.
import { balancedProduct } from "../../algebra/integers/products.js";
import { type Triangle, triangleNeighbours } from "../../algebra/triangular-lattice.js";
import { type Integer, readArray, readCount } from "../../arguments/read.js";
import { checkArea } from "../domains/contour.js";
import { type Domain, hexagon } from "../domains/domain.js";
import { type Tiling, tilingOf } from "../tiling.js";
import { type PlanePartitionSource, readPlanePartition, weightOf } from "./read.js";

const LONGEST_SIDE = 100_000;
const MOST_FACTORS = 1_000_000;

/** The shadow of the unit square that faces an axis, from its lowest corner. */
function shadowOf([i, j, k]: readonly number[], axis: number, shift: number): Triangle[] {
  const dark: Triangle = [i - j - Number(axis === 0), j - k + shift - Number(axis === 1), 0];
  return [dark, triangleNeighbours(dark)[axis]];
}

/** The faces that are seen, with those of the floor and walls of the box if there is one. */
function visibleFaces(rows: readonly number[][], box?: readonly number[]): Triangle[][] {
  const width = (row: readonly number[] = []): number => row.filter((part) => part > 0).length;
  const at = (j: number, k: number): number => rows[j]?.[k] ?? 0;
  const [b, c] = box?.slice(1) ?? [rows.length, width(rows[0])];
  const faces: Triangle[][] = [];
  const wall = (from: number, to: number, j: number, k: number, axis: number): void => {
    for (let i = from; i < to; i++) faces.push(shadowOf([i, j, k], axis, c));
  };
  for (let j = 0; j < b; j++) {
    for (let k = 0; k < c; k++) {
      if (box || at(j, k) > 0) faces.push(shadowOf([at(j, k), j, k], 0, c));
      wall(at(j + 1, k), at(j, k), j + 1, k, 1);
      wall(at(j, k + 1), at(j, k), j, k + 1, 2);
    }
  }
  if (box) {
    for (let k = 0; k < c; k++) wall(at(0, k), box[0], 0, k, 1);
    for (let j = 0; j < b; j++) wall(at(j, 0), box[0], j, 0, 2);
  }
  return faces;
}

function tilingOfPile(rows: number[][], place: string): Tiling {
  const floor = rows.flat().filter((part) => part > 0).length;
  const walls = weightOf(rows[0] ?? []) + weightOf(rows.map((row) => row[0] ?? 0));
  checkArea(2 * (floor + walls), place);
  return tilingOf(visibleFaces(rows));
}

/**
 * The shadow of a pile of cubes, given as a plane partition. It may hold a larger pile: the cube of
 * side 2 casts the same shadow with or without its top corner.
 *
 * @example
 * ```ts
 * countTilings(pseudoHexagon([[2, 1], [1]])); // => 9n
 * pseudoHexagon([[2, 2], [2, 1]]).equals(hexagon(2, 2, 2)); // => true
 * ```
 */
export function pseudoHexagon(P: PlanePartitionSource): Domain {
  return tilingOfPile(readPlanePartition(P, "pseudoHexagon: P"), "pseudoHexagon: P").domain;
}

/**
 * The tiling that shows a plane partition as a pile of cubes. With a box `[a, b, c]` it tiles
 * `hexagon(a, b, c)`, and P has at most b rows of at most c entries, each at most a. Without one,
 * it tiles the shadow of the pile.
 *
 * @example
 * ```ts
 * pileTiling([[3, 1], [2]], [3, 3, 3]).volume; // => 6
 * ```
 */
export function pileTiling(P: PlanePartitionSource, box?: readonly Integer[]): Tiling {
  const rows = readPlanePartition(P, "pileTiling: P");
  if (box === undefined) return tilingOfPile(rows, "pileTiling: P");
  const readSide = (side: unknown, place: string): number => readCount(side, place, LONGEST_SIDE);
  const [a, b, c] = readArray(box, "pileTiling: box", readSide, { length: 3 });
  checkArea(2 * (a * b + b * c + c * a), "pileTiling: box");
  if (rows[0]?.[0] > a || rows[b]?.[0] > 0 || rows[0]?.[c] > 0) {
    throw new RangeError(
      `pileTiling: P does not fit in the box [${a}, ${b}, ${c}], which takes entries up to ${a}, ` +
        `in ${b} rows and ${c} columns.`,
    );
  }
  return tilingOf(visibleFaces(rows, [a, b, c]), hexagon(a, b, c));
}

/**
 * MacMahon's number of plane partitions in an a × b × c box, and so of tilings of the hexagon: the
 * product of (i + j + c − 1)/(i + j − 1), for i from 1 to a and j from 1 to b.
 *
 * @example
 * ```ts
 * macMahon(5, 5, 5); // => 267227532n
 * ```
 */
export function macMahon(a: Integer, b: Integer, c: Integer): bigint {
  const [rows, columns, height] = [a, b, c]
    .map((side, axis) => readCount(side, `macMahon: ${"abc"[axis]}`, 2 ** 50))
    .sort((x, y) => x - y);
  if (rows * columns > MOST_FACTORS) {
    throw new RangeError(
      `macMahon: the product of the two shortest sides must be at most ${MOST_FACTORS}.`,
    );
  }
  const product = (shift: number): bigint =>
    balancedProduct(rows * columns, (n) => BigInt(Math.floor(n / rows) + (n % rows) + 1 + shift));
  return product(height) / product(0);
}
