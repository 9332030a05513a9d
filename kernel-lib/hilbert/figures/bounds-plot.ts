import type { Fraction } from "../../algebra/fraction.js";
import type { Matrix } from "../../algebra/matrices/matrix.js";
import type { MatrixLike } from "../../algebra/matrices/read-matrix.js";
import {
  type Integer,
  readArray,
  readFunction,
  readOptions,
  readSmallInteger,
  readText,
} from "../../arguments/read.js";
import {
  FIGURE_KEYS,
  type FigureOptions,
  readFigureOptions,
} from "../../display/figures/figure.js";
import type { PlotMark } from "../../display/figures/marks.js";
import { type Plot, plot } from "../../display/figures/plot.js";
import { progress } from "../../display/progress.js";
import { basisOf } from "../basis.js";
import { b0Of, b1Of, b2Of } from "../bounds.js";
import { readSystem } from "../read-system.js";
import { largestOf, sumOf } from "../vectors.js";

const MOST_SYSTEMS = 100;

type Measures = Record<"B0" | "B1" | "B2" | "sum" | "entry", bigint | Fraction | null>;

function measure(matrix: Matrix): Measures {
  const basis = basisOf(matrix, "boundsPlot");
  const [sum, entry] = [sumOf, largestOf].map((norm) => largestOf(basis.map(norm)));
  return { B0: b0Of(matrix), B1: b1Of(matrix), B2: b2Of(matrix), sum, entry };
}

/**
 * The bounds B₀, B₁ and B₂ against the truth, on a log axis, for the systems `family(t)`. What is 0
 * is left out, and so is B₁ where it has too many minors.
 *
 * @example
 * ```ts
 * const figure = boundsPlot((n) => chainSystem(3, n), [2, 3, 4], { xLabel: "n" });
 * figure.data.find(({ name }) => name === "B₁")?.points; // => [[2, 3], [3, 9], [4, 27]]
 * ```
 */
export function boundsPlot(
  family: (t: number) => MatrixLike,
  parameters: readonly Integer[],
  options?: FigureOptions & { xLabel?: string; xLog?: boolean },
): Plot {
  readFunction(family, "boundsPlot: family");
  const lengths = { minLength: 1, maxLength: MOST_SYSTEMS };
  const values = readArray(parameters, "boundsPlot: parameters", readSmallInteger, lengths);
  const read = readOptions(options, "boundsPlot: options", [...FIGURE_KEYS, "xLabel", "xLog"]);
  const xLabel = readText(read.xLabel ?? "parameter", "boundsPlot: xLabel");
  const given = readFigureOptions(read, "boundsPlot");
  const measures = Array.from(progress(values, "Solving systems"), (t) =>
    measure(readSystem(family(t), `boundsPlot: family(${t})`)),
  );
  const series = (key: keyof Measures): (number | bigint | Fraction)[][] =>
    measures.flatMap(({ [key]: value }, k) =>
      value !== null && Number(value) > 0 ? [[values[k], value]] : [],
    );
  const marks: PlotMark[] = [
    { line: series("B0"), name: "B₀", color: "red" },
    { points: series("sum"), name: "true largest sum", color: "red", symbol: "triangle", size: 10 },
    { line: series("B2"), name: "B₂", color: "blue", dashed: true },
    { line: series("B1"), name: "B₁", color: "blue" },
    { points: series("entry"), name: "true largest entry", color: "blue" },
  ];
  return plot(marks, {
    ...given,
    title: given.title ?? "The bounds against the truth",
    alt:
      given.alt ??
      `Against ${xLabel}, on a log axis: B₀ over the largest sum of a minimal solution, and B₂ and B₁ over its largest entry.`,
    xLabel,
    xLog: read.xLog,
    yLabel: "size of a minimal solution",
    yLog: true,
  });
}
