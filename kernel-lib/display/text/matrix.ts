import { abridgeList } from "../abridge.js";
import { showAs } from "../displayable.js";
import { Formula } from "./formula.js";
import { writeLatex, writeText } from "./write.js";

const MOST_ROWS_OR_COLUMNS = 20;

/** The same rows, which now show as a matrix. */
export function showMatrix<Row extends readonly unknown[]>(matrix: Row[]): Row[] {
  const entry = (value: unknown): string => writeLatex(value);
  const line = (row: Row): string =>
    abridgeList(row, MOST_ROWS_OR_COLUMNS, entry, () => "\\cdots").join(" & ");
  return showAs(matrix, (rows) => {
    const lines = abridgeList(rows, MOST_ROWS_OR_COLUMNS, line, () => "\\vdots");
    return new Formula(`\\begin{pmatrix} ${lines.join(" \\\\ ")} \\end{pmatrix}`, writeText(rows));
  });
}
