import { termsLatex, termsText } from "../../algebra/formulas/write.js";
import { termsOf } from "../../algebra/polynomial.js";
import type { Displayable } from "../../display/displayable.js";
import { Formula } from "../../display/text/formula.js";
import { markdown } from "../../display/text/markdown.js";
import { table } from "../../display/text/table.js";
import { counted } from "../../display/text/wording.js";
import type { AlgebraicNumber } from "../colourings/algebraic-number.js";
import type { VarietyPoint } from "../colourings/variety.js";
import type { Cell, Grid } from "../regions/cells.js";

function variableFormula(axis: number): Formula {
  return new Formula(`x_{${axis + 1}}`, `x${axis + 1}`);
}

/** A sum of derivatives. On the triangular lattice, [u] and [d] take one kind of triangle. */
export function operatorFormula(
  terms: readonly { index: Cell; coefficient: AlgebraicNumber }[],
  { dimension }: Grid,
): Formula {
  const written = (isLatex: boolean): string => {
    const pieces = terms.map(({ index, coefficient }) => {
      const factors = index.flatMap((k, axis) => {
        if (axis === dimension) return [k === 0 ? "[u]" : "[d]"];
        const name = isLatex ? `\\partial_{${axis + 1}}` : `∂${"₁₂₃₄₅₆₇₈₉"[axis] ?? axis + 1}`;
        return k === 0 ? [] : [k === 1 ? name : `${name}^${isLatex ? `{${k}}` : k}`];
      });
      const number = isLatex ? coefficient.toLatex() : String(coefficient);
      if (factors.length === 0) return number;
      const isSum = /.[+-]/.test(number);
      const prefix = isSum
        ? `(${number}) `
        : /^-?1$/.test(number)
          ? number.slice(0, -1)
          : `${number} `;
      return prefix + factors.join("");
    });
    return pieces.join(" + ").replaceAll("+ -", "- ");
  };
  return new Formula(written(true), written(false));
}

function estimate(x: AlgebraicNumber): AlgebraicNumber | Formula {
  if (x.isExplicit) return x;
  const [re, im] = x.approximation.map((part) => Number(part.toPrecision(5)));
  const imaginary = im === 0 ? "" : ` ${im < 0 ? "-" : "+"} ${Math.abs(im)}i`;
  return new Formula(`\\approx ${re}${imaginary}`, `≈ ${re}${imaginary}`);
}

function fieldFormula({ coordinates }: VarietyPoint): Formula | undefined {
  const implicit = coordinates.find((x) => !x.isExplicit);
  if (!implicit) return undefined;
  const terms = termsOf(implicit.field);
  return new Formula(termsLatex(terms, ["T"]), termsText(terms, ["T"]));
}

export function varietyTable(points: readonly VarietyPoint[]): Displayable {
  if (points.length === 0)
    return markdown`
The variety is empty.
    `;
  const hasFields = points.some(fieldFormula);
  const hasOperators = points.some(({ operators }) => String(operators) !== "1");
  const columns = [
    ...points[0].coordinates.map((_, axis) => variableFormula(axis)),
    "multiplicity",
    ...(hasOperators ? ["operators"] : []),
    ...(hasFields ? ["θ is a root of"] : []),
  ];
  const rows = points.map((point) => [
    ...point.coordinates.map(estimate),
    point.multiplicity,
    ...(hasOperators ? [point.operators] : []),
    ...(hasFields ? [fieldFormula(point)] : []),
  ]);
  return table(rows, { title: counted(points.length, "point"), columns });
}

/** For each order, the primitive roots of unity of that order. `null` is any number but 0. */
function rootsFormula(order: number | null): Formula | string {
  if (order === null) return "any";
  const known = { 2: ["-1", "-1"], 3: ["\\{j, j^2\\}", "{j, j^2}"], 4: ["\\pm i", "±i"] }[order];
  return known ? new Formula(known[0], known[1]) : `of order ${order}`;
}

export function componentTable(
  components: readonly (readonly (number | null)[])[],
  counts: readonly (bigint | null)[],
): Displayable {
  if (components.length === 0)
    return markdown`
The variety is empty.
    `;
  const columns = [...components[0].map((_, axis) => variableFormula(axis)), "points"];
  const rows = components.map((orders, k) => [...orders.map(rootsFormula), counts[k] ?? "∞"]);
  const title = counts.includes(null)
    ? "Infinitely many points"
    : counted(
        counts.reduce<bigint>((sum, count) => sum + count!, 0n),
        "point",
      );
  return table(rows, { title, columns });
}
