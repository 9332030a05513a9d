import { LINE_WIDTH, termPieces } from "../../algebra/formulas/write.js";
import { abridgeList } from "../../display/abridge.js";
import { showAs } from "../../display/displayable.js";
import { Formula } from "../../display/text/formula.js";
import { writeText } from "../../display/text/write.js";
import type { MultivariatePolynomial } from "../../algebra/multivariate/multivariate.js";

const MOST_ROWS = 12;

export function polynomialWidth({ terms, variables }: MultivariatePolynomial): number {
  return termPieces(terms, variables).reduce((sum, piece) => sum + piece.width, 2);
}

/** On one line if they fit, and else one under the other. */
export function polynomialList(list: readonly MultivariatePolynomial[]): Formula {
  const text = writeText(list);
  if (
    list.length <= LINE_WIDTH &&
    list.reduce((sum, f) => sum + polynomialWidth(f), 0) <= LINE_WIDTH
  ) {
    return new Formula(`\\left[${list.map((f) => f.toLatex()).join(",\\ \\ ")}\\right]`, text);
  }
  const gap = (count: number): string => `\\quad\\vdots\\quad\\text{${count} more}`;
  const rows = abridgeList(list, MOST_ROWS, (f) => f.toLatex(), gap);
  return new Formula(
    `\\left[\\begin{array}{l} ${rows.join(" \\\\[3pt] ")} \\end{array}\\right]`,
    text,
  );
}

export function showPolynomials(list: MultivariatePolynomial[]): MultivariatePolynomial[] {
  return showAs(list, polynomialList);
}
