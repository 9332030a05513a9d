import type { Polynomial } from "../../algebra/polynomial.js";
import { abridgeList } from "../../display/abridge.js";
import { formula } from "../../display/text/formula.js";
import { type Markdown, markdown, paragraphs } from "../../display/text/markdown.js";
import { table } from "../../display/text/table.js";
import { variableLatex } from "../../algebra/formulas/write.js";
import type { IrreducibilityProof } from "../proof-search.js";

/** A polynomial with more LaTeX than this would not fit in a sentence. */
const SHORT_LATEX = 100;

/** `1–7, 10, 12`. */
export function degreesText(degrees: readonly number[]): string {
  const runs: number[][] = [];
  degrees.forEach((d, k) =>
    d === degrees[k - 1] + 1 ? runs[runs.length - 1].push(d) : runs.push([d]),
  );
  const parts = runs.flatMap((run) =>
    run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.map(String),
  );
  return abridgeList(parts, 8, String, () => "…").join(", ");
}

function conclusion(f: Polynomial, proof: IrreducibilityProof, maxShift: number): Markdown {
  if (proof.root !== null) return markdown`**Reducible:** ${proof.root} is a root.`;
  if (f.degree === 1)
    return markdown`
**Irreducible**, like every polynomial of degree 1.
    `;
  if (proof.verdict === "irreducible") {
    return markdown`**Irreducible** over ℚ: the only degree left for a factor is ${f.degree}.`;
  }
  const tried = maxShift > 0 ? `With shifts from −${maxShift} to ${maxShift}` : "With no shift";
  const open = degreesText(proof.possibleDegrees.slice(0, -1));
  return markdown`**Undecided.** ${tried}, the polygons tried still allow a proper factor of degree ${open}. To know, call ${markdown("`factor`")}.`;
}

/** The polygons that were used, as a table, and what follows from them. */
export function explainProof(
  f: Polynomial,
  proof: IrreducibilityProof,
  maxShift: number,
): Markdown {
  const rows = proof.steps.map(({ shift, prime, slopes, allowed, remaining }) => {
    const offset = shift === 0 ? "" : ` ${shift > 0 ? "+" : "-"} ${Math.abs(shift)}`;
    return {
      polynomial: formula(`f(${variableLatex(f.variable)}${offset})`),
      prime,
      slopes,
      "degrees allowed": degreesText(allowed),
      "degrees left": degreesText(remaining),
    };
  });
  const reasons = rows.length > 0 && proof.root === null ? [table(rows)] : [];
  const isShort = f.toLatex().length <= SHORT_LATEX;
  const subject = isShort
    ? markdown`Let ${formula`f = ${f}`}.`
    : markdown`Let ${formula`f`} be this polynomial of degree ${f.degree}.`;
  return paragraphs([subject, ...reasons, conclusion(f, proof, maxShift)]);
}
