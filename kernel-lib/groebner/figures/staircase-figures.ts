import { readOptions, wrongType } from "../../arguments/read.js";
import { abridgeInteger, abridgeList } from "../../display/abridge.js";
import { FIGURE_KEYS, type FigureOptions } from "../../display/figures/figure.js";
import type { PlotMark } from "../../display/figures/marks.js";
import { type Plot, plot, type PlotOptions } from "../../display/figures/plot.js";
import { type Slider, slider } from "../../display/figures/slider.js";
import type { Completion, CompletionStep } from "../completion.js";
import type { MultivariatePolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Problem } from "../read-problem.js";
import { modulusAt } from "../staircase.js";
import { plainName, plainPolynomial } from "./plain-terms.js";
import {
  axisLabel,
  box,
  isCompletion,
  kindOf,
  KINDS,
  leadText,
  readSource,
  readStaircase,
  sidesOf,
  type StaircaseOptions,
  type StaircaseSource,
} from "./staircase-parts.js";

const MOST_SIDE = 60;
/** In a larger picture, the squares are too small to write in. */
const MOST_LABELLED_SIDE = 14;
const MOST_SLIDER_STEPS = 60;

function square([x, y]: readonly number[]): number[][] {
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([u, v]) => [x + u / 2, y + v / 2]);
}

function cornerOf({ multidegree: [x = 0, y = 0] }: MultivariatePolynomial): number[] {
  return [x, y];
}

function gridMarks({ polynomials, ring }: Problem, sides: readonly number[]): PlotMark[] {
  const leads = new Map<string, MultivariatePolynomial>();
  for (const f of polynomials.filter((g) => !g.isZero())) {
    const known = leads.get(`${cornerOf(f)}`);
    if (!known || f.leadingCoefficient.abs().lt(known.leadingCoefficient.abs()))
      leads.set(`${cornerOf(f)}`, f);
  }
  const cells = box(sides).map((at) => {
    const [modulus, lead] = [modulusAt(at, polynomials, ring), leads.get(`${at}`)];
    const residue = modulus > 1n ? `mod ${abridgeInteger(modulus, 8)}` : "";
    const label = lead ? leadText(lead, ring) : residue;
    return { at, kind: kindOf(modulus), label };
  });
  const marks = KINDS.flatMap((style, kind): PlotMark[] => {
    const polygons = cells.filter((cell) => cell.kind === kind).map(({ at }) => square(at));
    return polygons.length > 0 ? [{ polygons, ...style, opacity: 1, outline: "white" }] : [];
  });
  const corners = Array.from(leads.values(), (f) => square(cornerOf(f)));
  if (corners.length > 0) {
    marks.push({
      polygons: corners,
      name: "leading term",
      color: "none",
      outline: "blue",
      width: 3,
    });
  }
  const labelled =
    Math.max(...sides) <= MOST_LABELLED_SIDE ? cells.filter(({ label }) => label) : [];
  if (labelled.length > 0) {
    const [text, at] = [labelled.map(({ label }) => label), labelled.map((cell) => cell.at)];
    marks.push({ text, at, color: "black", side: "center", fit: 0.9, size: 15 });
  }
  return marks;
}

function gridAxes({ variables }: Problem, sides: readonly number[]): PlotOptions {
  const [xTicks, yTicks] = sides.map((side) =>
    box([side])
      .flat()
      .filter((e) => side <= MOST_LABELLED_SIDE || e % 5 === 0),
  );
  const [xRange, yRange] = sides.map((side) => [-0.55, side - 0.45]);
  const [xLabel, yLabel] = [0, 1].map((k) => axisLabel(variables, k));
  return { xLabel, yLabel, xTicks, yTicks, xRange, yRange };
}

/**
 * What division by a basis, or by any list, does to each monomial: it goes, it stays, or its
 * coefficient shrinks modulo some m. For three variables, there is `staircaseScene`.
 *
 * @example
 * ```ts
 * staircase(groebnerBasis(["2x", "3y"])).data.map(({ name }) => name).slice(0, 3); // => ["stays", "shrinks", "goes"]
 * ```
 */
export function staircase(source: StaircaseSource, options?: StaircaseOptions): Plot {
  const [problem, figure] = readStaircase(source, options, "staircase");
  const sides = sidesOf(problem, [5, 4], MOST_SIDE, "staircase");
  const height = figure.height ?? (sides[1] === 1 ? 190 : 340);
  return plot(gridMarks(problem, sides), {
    ...gridAxes(problem, sides),
    ...figure,
    width: figure.width ?? 520,
    height,
  });
}

function caption({ kind, pair: [i, j], polynomial, added }: CompletionStep, count: number): string {
  const made = `${kind}(${plainName(`g${i + 1}`)}, ${plainName(`g${j + 1}`)}) = ${plainPolynomial(polynomial)}`;
  if (!added) return `${made}${polynomial.isZero() ? "" : " leaves 0"}: nothing new.`;
  const remainder = added.equals(polynomial)
    ? " joins"
    : ` leaves ${plainPolynomial(added)}, which joins`;
  return `${made}${remainder} the list as ${plainName(`g${count}`)}.`;
}

/**
 * A slider through the steps of `buchberger` or `rCompletion` in two variables, in which the
 * staircase comes down. Of a long run, it keeps the steps that add a polynomial.
 *
 * @example
 * ```ts
 * staircaseSlider(buchberger(["2x", "3y"])).captions[1]; // => "R(g₁, g₂) = xy joins the list as g₃."
 * ```
 */
export function staircaseSlider(completion: Completion, options?: FigureOptions): Slider {
  if (!isCompletion(completion)) {
    throw wrongType("staircaseSlider: completion", "what buchberger(generators) gives", completion);
  }
  const figure = readOptions(options, "staircaseSlider: options", FIGURE_KEYS);
  const problem = readSource(completion, {}, "staircaseSlider");
  const { polynomials } = problem;
  const sides = sidesOf(problem, [5, 4], MOST_SIDE, "staircaseSlider");
  const frame = (count: number, title: string, more: PlotMark[] = []): Plot =>
    plot([...gridMarks({ ...problem, polynomials: polynomials.slice(0, count) }, sides), ...more], {
      ...gridAxes(problem, sides),
      title,
    });
  const fruitful = completion.steps.filter(({ added }) => added);
  let count = polynomials.length - fruitful.length;
  const given = abridgeList(polynomials.slice(0, count), 4, plainPolynomial, () => "…");
  const frames = [frame(count, `We start from ${given.join(" and ") || "nothing"}.`)];
  for (const step of completion.steps.length > MOST_SLIDER_STEPS ? fruitful : completion.steps) {
    if (step.added) count++;
    const polygons = step.pair.map((k) => square(cornerOf(polynomials[k])));
    const pair = { polygons, name: "the pair", color: "none", outline: "red", width: 4 };
    frames.push(frame(count, caption(step, count), [pair]));
  }
  frames.push(frame(count, "No pair is left."));
  return slider(frames, { title: "The staircase, pair after pair", ...figure });
}
