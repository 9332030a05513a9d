// Regions drawn as text: # is a cell, and . is none.
import { literal } from "../../arguments/literal.js";
import type { Cell, Lattice } from "./cells.js";

interface Row {
  /** Counting from 1, for errors. */
  readonly line: number;
  readonly indentation: string;
  /** What follows the indentation. */
  readonly text: string;
  /** The same without spaces. */
  readonly symbols: string;
}

/** Blocks of rows, which blank lines separate. */
function blocksOf(picture: string, place: string): Row[][] {
  const lines = picture
    .replace(/[\u200b-\u200d\u2060\ufeff]/g, "")
    .replaceAll("…", "...")
    .replaceAll("·", ".")
    .split(/\r*\n|[\r\u0085\u2028\u2029/]/);
  const blocks: Row[][] = [[]];
  lines.forEach((content, k) => {
    const odd = /[^#.\s]/u.exec(content);
    if (odd) {
      throw new SyntaxError(
        `${place}, line ${k + 1}, column ${odd.index + 1}: ${literal(odd[0])} has no meaning ` +
          "in a picture. Write # for a cell, and . for an empty place.",
      );
    }
    const text = content.trim();
    const indentation = content.slice(0, content.length - content.trimStart().length);
    if (text === "") blocks.push([]);
    else blocks.at(-1)!.push({ line: k + 1, indentation, text, symbols: text.replace(/\s/g, "") });
  });
  return blocks.filter((rows) => rows.length > 0);
}

function isSpacedOut({ text }: Row): boolean {
  return /^\S(\s\S)*$/.test(text);
}

/** How much further to the right each row starts than the one under it. */
function slants(rows: readonly Row[]): number[] {
  return rows.slice(1).map((row, k) => rows[k].indentation.length - row.indentation.length);
}

/** Hexagons set out as they lie: two columns apart, each row one column off the next. */
function isHoneycomb(rows: readonly Row[]): boolean {
  return (
    rows.every(({ text }) => /^\S(\s(\s\s)*\S)*$/.test(text)) &&
    slants(rows).every((slant) => slant % 2 !== 0)
  );
}

function honeycombCells(rows: readonly Row[]): Cell[] {
  const places = rows.flatMap(({ indentation, text }, k) => {
    const y = rows.length - 1 - k;
    return Array.from(text.matchAll(/\S/g), ({ index, 0: symbol }) => ({
      twiceX: indentation.length + index - y,
      y,
      symbol,
    }));
  });
  const left = places.reduce((least, { twiceX }) => Math.min(least, twiceX), Infinity);
  return places.flatMap(({ twiceX, y, symbol }) =>
    symbol === "#" ? [[(twiceX - left) / 2, y]] : [],
  );
}

/** A space is never a cell. So a picture whose spaces look like empty places is refused. */
function checkSpaces(rows: readonly Row[], lattice: Lattice, place: string): void {
  const hasDots = rows.some(({ symbols }) => symbols.includes("."));
  const isRectangle = rows.every(({ symbols }) => symbols.length === rows[0].symbols.length);
  if (hasDots && isRectangle) return;
  const steps = slants(rows);
  const isSheared = lattice === "triangular" && steps.every((slant) => slant === 1);
  const hasTabs = rows.some(({ indentation }) => indentation.includes("\t"));
  const leans = (k: number): boolean =>
    steps[k] !== 0 && steps[k] < rows[k + 1].text.length && -steps[k] < rows[k].text.length;
  const doubtful =
    (rows.every(isSpacedOut) ? undefined : rows.find(({ text }) => /\s/.test(text))) ??
    (hasDots || isSheared || hasTabs ? undefined : rows.slice(1).find((_, k) => leans(k)));
  if (!doubtful) return;
  throw new SyntaxError(
    `${place}, line ${doubtful.line}: it is not clear whether the spaces are empty places. ` +
      "Write . for each empty place, or line the rows up.",
  );
}

function cellsOf(rows: readonly Row[], lattice: Lattice, place: string): Cell[] {
  if (lattice === "hexagonal" && isHoneycomb(rows)) return honeycombCells(rows);
  checkSpaces(rows, lattice, place);
  return rows.flatMap(({ symbols }, k) => {
    const y = rows.length - 1 - k;
    return Array.from(symbols.matchAll(/#/g), ({ index }) =>
      lattice === "triangular" ? [index >> 1, y, index & 1] : [index, y],
    );
  });
}

export function isPicture(text: string): boolean {
  return text.includes("#") || !/[\p{L}\d]/u.test(text);
}

/** The last row is y = 0. In dimension 3, the blocks are the layers z = 0, 1… */
export function readPicture(
  picture: string,
  place: string,
  lattice: Lattice,
  dimension: number,
): Cell[] {
  const blocks = blocksOf(picture, place);
  if (blocks.length === 0) throw new SyntaxError(`${place} is blank. Write # for each cell.`);
  if (dimension === 3) {
    return blocks.flatMap((rows, z) => cellsOf(rows, lattice, place).map((cell) => [...cell, z]));
  }
  if (dimension !== 2) {
    throw new RangeError(`${place} is a picture, which cannot have the dimension ${dimension}.`);
  }
  // Pasting may put a blank line after every row.
  if (blocks.length > 1 && blocks.some((rows) => rows.length > 1)) {
    throw new SyntaxError(
      `${place} has a blank line before line ${blocks[1][0].line}. Write dots for an empty row. ` +
        "For layers of cubes, write region(picture, { dimension: 3 }).",
    );
  }
  return cellsOf(blocks.flat(), lattice, place);
}
