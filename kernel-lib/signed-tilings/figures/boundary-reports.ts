import { markdown, type Markdown, paragraphs } from "../../display/text/markdown.js";
import { table } from "../../display/text/table.js";
import type { ColourBalance } from "../colourings/balance.js";
import type { BoundaryTest } from "../palette.js";
import { polynomialOf } from "../regions/region-polynomial.js";

export function balanceReport({
  colours,
  counts,
  flux,
  failure,
  isBalanced,
}: ColourBalance): Markdown {
  const rows = colours.map((colour, k) => [String(colour), counts[k], flux[k]]);
  const verdict =
    isBalanced === null
      ? markdown`**The boundary may not tell**: ${failure}.`
      : isBalanced
        ? markdown`
The flux is 0, so **the colours are balanced**.
          `
        : markdown`
The flux is not 0, so **the colours are not balanced**.
          `;
  return paragraphs([table(rows, { columns: ["colour", "cells", "flux"] }), verdict]);
}

export function boundaryReport(test: BoundaryTest): Markdown {
  const { passes, verdict, counterexample } = test;
  const ring = test.ring === "Z" ? "ℤ" : "ℚ";
  const found = `The colour of the boundary is ${passes ? "" : "not "}0`;
  if (verdict !== null) {
    return markdown`${found}, so **the region has ${verdict ? "a" : "no"} signed tiling over ${ring}**.`;
  }
  const witness = polynomialOf(counterexample!.terms, counterexample!);
  return markdown`${found}, but **the test cannot tell**: over ${ring}, its hypothesis fails for these tiles. It is wrong about the region whose polynomial is ${witness}.`;
}
