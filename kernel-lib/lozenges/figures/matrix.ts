import { Markdown, markdown } from "../../display/text/markdown.js";
import { writeLatex, writeText } from "../../display/text/write.js";

const LARGEST_SHOWN = 12;

export function showMatrix(matrix: readonly bigint[][]): Markdown {
  const [height, width] = [matrix.length, matrix[0]?.length ?? 0];
  if (Math.max(height, width) > LARGEST_SHOWN || width === 0) {
    return markdown`A matrix of ${height} rows and ${width} columns.`;
  }
  const lines = matrix.map((line) => line.map((entry) => writeLatex(entry)).join(" & "));
  return new Markdown(
    `$\\begin{pmatrix} ${lines.join(" \\\\ ")} \\end{pmatrix}$`,
    writeText(matrix),
  );
}
