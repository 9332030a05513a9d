import { transpose, type Vector } from "../../algebra/matrices/matrix.js";
import { type MatrixLike, readMatrix } from "../../algebra/matrices/read-matrix.js";
import { readOptions } from "../../arguments/read.js";
import { abridgeInteger } from "../../display/abridge.js";
import { mixColors } from "../../display/figures/colors.js";
import { type Drawing, drawing } from "../../display/figures/drawing.js";
import { FIGURE_KEYS, readFigureOptions } from "../../display/figures/figure.js";
import { type Gallery, gallery, type GalleryOptions } from "../../display/figures/gallery.js";
import { largestOf, sumOf } from "../vectors.js";

const MOST_SQUARES = 400;
const MOST_CELLS = 4000;
const SHADES = 4n;

function rowsOfSquare(vector: Vector, k: number): Vector[] {
  return Array.from({ length: k }, (_, i) => vector.slice(i * k, (i + 1) * k));
}

function drawSquare(rows: Vector[], largest: bigint): Drawing {
  const cells = rows.flatMap((row, i) => row.map((entry, j) => ({ entry, x: j, y: -i })));
  const shadeOf = (entry: bigint): number =>
    entry > 0n ? Number((SHADES * entry + largest - 1n) / largest) : 0;
  const sums = new Set([...rows, ...transpose(rows)].map(sumOf));
  return drawing(
    [
      ...[...new Set(cells.map(({ entry }) => shadeOf(entry)))].sort().map((shade) => ({
        polygons: cells
          .filter(({ entry }) => shadeOf(entry) === shade)
          .map(({ x, y }) => [
            [x, y],
            [x + 1, y],
            [x + 1, y + 1],
            [x, y + 1],
          ]),
        color: mixColors("white", "orange", (0.85 * shade) / Number(SHADES)),
      })),
      {
        text: cells.map(({ entry }) => abridgeInteger(entry, 8)),
        at: cells.map(({ x, y }) => [x + 0.5, y + 0.5]),
        color: "black",
        size: 20,
        fit: 0.75,
      },
    ],
    { title: sums.size === 1 ? `sum ${abridgeInteger(sumOf(rows[0]))}` : "unequal sums" },
  );
}

/**
 * Vectors drawn as squares, row by row. Each has k² entries, or one more for the common sum, like
 * the solutions of `magicSystem(k)`.
 *
 * @example
 * ```ts
 * magicSquares(hilbertBasis(magicSystem(3))).figures.length; // => 5
 * magicSquares([2, 7, 6, 9, 5, 1, 4, 3, 8]).captions; // => ["sum 15"]
 * ```
 */
export function magicSquares(
  vectors: MatrixLike,
  options?: Omit<GalleryOptions, "sameScale">,
): Gallery {
  const list = readMatrix(vectors, "magicSquares: vectors");
  const read = readOptions(options, "magicSquares: options", [
    ...FIGURE_KEYS,
    "captions",
    "columns",
  ]);
  const { length } = list[0];
  const k = Math.floor(Math.sqrt(length));
  if (length > k * k + 1) {
    throw new RangeError(
      `magicSquares: a vector must have k² or k² + 1 entries, but these have ${length}. ` +
        "For a square given by its rows, pass rows.flat().",
    );
  }
  if (list.length * k * k > MOST_CELLS || list.length > MOST_SQUARES) {
    throw new RangeError(
      `magicSquares: ${list.length} squares of order ${k} are past the limits of ${MOST_SQUARES} squares and ${MOST_CELLS} cells. Draw a slice of the list.`,
    );
  }
  const squares = list.map((vector) => rowsOfSquare(vector, k));
  const largest = largestOf(squares.flat(2));
  const words = (rows: Vector[]): string =>
    rows.map((row) => row.map((x) => abridgeInteger(x)).join(" ")).join(" / ");
  const { title, alt } = readFigureOptions(read, "magicSquares");
  return gallery(
    squares.map((rows) => drawSquare(rows, largest)),
    {
      ...read,
      title: title ?? `${list.length === 1 ? "A square" : `${list.length} squares`} of order ${k}`,
      alt:
        alt ??
        `Row by row: ${squares.slice(0, 8).map(words).join("; ")}${list.length > 8 ? "; and more" : ""}.`,
    },
  );
}
