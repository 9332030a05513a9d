// How the chapter's results show themselves when they end a cell.
import { abridgeInteger, abridgeList } from "../../display/abridge.js";
import { showAs } from "../../display/displayable.js";
import { formula } from "../../display/text/formula.js";
import { Markdown, markdown, paragraphs } from "../../display/text/markdown.js";
import { table } from "../../display/text/table.js";
import { counted, subscript } from "../../display/text/wording.js";
import type { Summand } from "../basis.js";
import type { HilbertBounds } from "../bounds.js";
import type { SolutionSet } from "../inequalities.js";
import type { SearchNode } from "../methods/contejean-devie.js";

const MOST_COLUMNS = 20;
const MOST_ROWS = 20;

type Entries = readonly (number | bigint)[];

/** `(1, −2, 3)`. */
export function tuple(entries: Entries, separator = ", "): string {
  const write = (entry: number | bigint): string => abridgeInteger(BigInt(entry)).replace("-", "−");
  return `(${abridgeList(entries, 2 * MOST_COLUMNS, write, () => "…").join(separator)})`;
}

function vectorTable(vectors: readonly Entries[], name: string, letter: string): Markdown {
  if (vectors.length === 0) return markdown`**${name}:** no vector.`;
  const title = `${name}: ${counted(vectors.length, "vector")}`;
  const hasLongEntries = vectors[0].some((entry) => String(entry).length > 7);
  const names = vectors[0].map((_, j) => letter + subscript(j + 1));
  if (vectors.length <= 3 && hasLongEntries) {
    const rows = names.map((unknown, j) => [unknown, ...vectors.map((x) => x[j])]);
    const columns = ["unknown", ...vectors.map((_, k) => `vector ${k + 1}`)];
    return table(rows, { title, columns, maxRows: MOST_ROWS });
  }
  const fit = (row: readonly unknown[]): unknown[] =>
    abridgeList<unknown, unknown>(
      row,
      MOST_COLUMNS,
      (cell) => cell,
      () => "…",
    );
  return table(vectors.map(fit), { title, columns: fit(names), maxRows: MOST_ROWS });
}

export function showVectors(vectors: bigint[][], name: string, letter = "x"): bigint[][] {
  return showAs(vectors, (list) => vectorTable(list, name, letter));
}

export function showSolutionSet(solutions: SolutionSet): SolutionSet {
  return showAs(solutions, ({ offsets, periods }) => {
    if (offsets.length === 0) return markdown("There is no solution.");
    const list = (vectors: readonly Entries[], noun: string): Markdown => {
      const items = abridgeList(
        vectors,
        MOST_ROWS,
        (x) => tuple(x),
        () => "…",
      );
      return markdown`**${counted(vectors.length, noun)}:** ${items.join(", ")}`;
    };
    return paragraphs([
      list(offsets, "offset"),
      periods.length > 0
        ? list(periods, "period")
        : markdown("**No period:** these are all the solutions."),
    ]);
  });
}

export function showDecomposition(summands: Summand[]): Summand[] {
  return showAs(summands, (list) =>
    list.length === 0
      ? markdown("The empty sum.")
      : table(list.map(({ vector, times }) => ({ times, "basis vector": tuple(vector) }))),
  );
}

export function showBounds(bounds: HilbertBounds): HilbertBounds {
  const unknown = "too many minors";
  return showAs(bounds, ({ rank, B0, B1, B2, nD }) =>
    table(
      [
        [formula`B_0`, "the sum of the entries", B0],
        [formula`B_1`, "each entry", B1 ?? unknown],
        [formula`B_2`, "each entry", B2.isInteger() ? B2.numerator : B2],
        [formula`nD`, "each entry", nD ?? unknown],
      ],
      { title: `Bounds for a matrix of rank ${rank}`, columns: ["bound", "on", "value"] },
    ),
  );
}

export function showSearch(levels: SearchNode[][]): SearchNode[][] {
  return showAs(levels, (all) =>
    table(
      all.flatMap((level, depth) =>
        level.map(({ vector, image, status }) => [depth + 1, tuple(vector), tuple(image), status]),
      ),
      { columns: ["level", formula`x`, formula`Ax`, "status"] },
    ),
  );
}
