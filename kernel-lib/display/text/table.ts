import { isPlainObject } from "../../arguments/literal.js";
import { readArray, readOptions, readSmallInteger, readText } from "../../arguments/read.js";
import { abridgeList } from "../abridge.js";
import { escapeMarkdown, inlineLatex } from "./escape.js";
import { Markdown } from "./markdown.js";
import { holdsLatex, writeLatex, writeMarkdown, writeText } from "./write.js";

/** The options of `table`. */
export interface TableOptions {
  title?: string;
  /** The headings: text or formulas. Rows that are objects have their keys by default. */
  columns?: readonly unknown[];
  /** A longer table shows its first and last rows only. 30 by default. */
  maxRows?: number;
}

type Row = readonly unknown[];

const MOST_COLUMNS = 100;

function isNumeric(cell: unknown): boolean {
  if (cell === undefined || typeof cell === "number" || typeof cell === "bigint") return true;
  return holdsLatex(cell) && /^-?\d+(\/\d+)?$/.test(String(cell));
}

/** A column with one formula sets its numbers as formulas too, so that it has one typeface. */
function markdownCell(cell: unknown, hasFormulas: boolean): string {
  if (hasFormulas && cell !== undefined && isNumeric(cell)) return inlineLatex(writeLatex(cell));
  if (!(cell instanceof Markdown)) return writeMarkdown(cell);
  return cell.source.replace(/\|/g, "\\|").replace(/\n/g, " ");
}

function markdownTable(lines: readonly Row[], alignsRight: readonly boolean[]): string {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  const hasFormulas = alignsRight.map((_, j) => lines.slice(1).some((row) => holdsLatex(row[j])));
  const [head, ...body] = lines.map((row) =>
    line(hasFormulas.map((has, j) => markdownCell(row[j], has))),
  );
  return [head, line(alignsRight.map((right) => (right ? "--:" : ":--"))), ...body].join("\n");
}

function textTable(lines: readonly Row[], alignsRight: readonly boolean[]): string {
  const cells = lines.map((row) =>
    alignsRight.map((_, j) => writeText(row[j]).replace(/\s/g, " ")),
  );
  const widths = alignsRight.map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  const pad = (cell: string, j: number): string =>
    alignsRight[j] ? cell.padStart(widths[j]) : cell.padEnd(widths[j]);
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** A table, which keeps all its rows even when it shows only some. */
export class Table extends Markdown {
  constructor(
    readonly columns: Row,
    readonly rows: readonly Row[],
    title: string | undefined,
    maxRows: number,
  ) {
    const width = rows.reduce((most, row) => Math.max(most, row.length), columns.length || 1);
    const alignsRight = Array.from({ length: width }, (_, j) =>
      rows.every((row) => isNumeric(row[j])),
    );
    const dots = (): Row => alignsRight.map(() => "⋮");
    const shown = abridgeList(rows, maxRows, (row) => row, dots);
    const notes = rows.length > maxRows ? [`${maxRows} of ${rows.length} rows are shown.`] : [];
    if (rows.length === 0) notes.push("No rows.");
    const source = [markdownTable([columns, ...shown], alignsRight), ...notes];
    const text = [
      textTable(columns.length > 0 ? [columns, ...shown] : shown, alignsRight),
      ...notes,
    ];
    if (title) {
      source.unshift(`**${escapeMarkdown(title.trim())}**`);
      text.unshift(title);
    }
    super(source.join("\n\n"), text.join("\n"));
  }

  protected override summary(): string {
    return `[Table of ${this.rows.length} rows]`;
  }
}

/**
 * A table from rows that are arrays, or objects whose keys name the columns. A cell may be text, a
 * number, a polynomial, a fraction, a formula or a list of them.
 *
 * @example
 * ```ts
 * const squares = table([1, 2, 3].map((n) => ({ n, square: n * n })));
 * squares.rows; // => [[1, 1], [2, 4], [3, 9]]
 * table([[10, 2n ** 10n]], { columns: ["n", formula`2^n`], title: "Powers of 2" });
 * ```
 */
export function table(rows: readonly unknown[], options?: TableOptions): Table {
  const keep = (item: unknown): unknown => item;
  const given = readArray(rows, "table: rows", keep);
  const read = readOptions(options, "table: options", ["title", "columns", "maxRows"]);
  const keys = [...new Set(given.filter(isPlainObject).flatMap((row) => Object.keys(row)))];
  const widest = { maxLength: MOST_COLUMNS };
  return new Table(
    readArray(read.columns ?? keys, "table: columns", keep, widest),
    given.map((row, index) => {
      if (isPlainObject(row))
        return keys.map((key) => (Object.hasOwn(row, key) ? row[key] : undefined));
      return Array.isArray(row) ? readArray(row, `table: rows[${index}]`, keep, widest) : [row];
    }),
    read.title === undefined ? undefined : readText(read.title, "table: title"),
    readSmallInteger(read.maxRows ?? 30, "table: maxRows", { min: 1, max: 5000 }),
  );
}
