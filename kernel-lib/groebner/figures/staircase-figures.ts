import { isPlainObject } from "../../arguments/literal.js";
import { readOptions, wrongType } from "../../arguments/read.js";
import { abridgeInteger, abridgeList } from "../../display/abridge.js";
import { mixColors } from "../../display/figures/colors.js";
import {
  FIGURE_KEYS,
  type FigureOptions,
  readFigureOptions,
} from "../../display/figures/figure.js";
import type { PlotMark } from "../../display/figures/marks.js";
import { type Plot, plot, type PlotOptions } from "../../display/figures/plot.js";
import { type Slider, slider } from "../../display/figures/slider.js";
import { type Scene, scene } from "../../display/scenes/scene.js";
import { GroebnerBasis } from "../basis.js";
import type { Completion, CompletionStep } from "../completion.js";
import type { MultivariateLike, MultivariatePolynomial } from "../multivariate.js";
import { placedItems } from "../read-polynomials.js";
import { type GroebnerOptions, type Problem, readProblem } from "../read-problem.js";
import { modulusAt } from "../staircase.js";
import { plainName, plainPolynomial } from "./plain-terms.js";

export interface StaircaseOptions extends GroebnerOptions, FigureOptions {}

const MOST_SIDE = 60;
const MOST_SIDE_IN_SPACE = 20;
/** In a larger picture, the squares are too small to write in. */
const MOST_LABELLED_SIDE = 14;
const MOST_SLIDER_STEPS = 60;

const KINDS = [
  { name: "stays", color: mixColors("gray", "white", 0.7) },
  { name: "shrinks", color: mixColors("orange", "white", 0.35) },
  { name: "goes", color: mixColors("sky", "white", 0.25) },
];

function kindOf(modulus: bigint): number {
  return modulus === 0n ? 0 : modulus === 1n ? 2 : 1;
}

function isCompletion(value: unknown): value is Completion {
  return isPlainObject(value) && Array.isArray(value.steps) && Array.isArray(value.polynomials);
}

function readSource(source: unknown, options: GroebnerOptions, caller: string): Problem {
  const place = `${caller}: source`;
  if (!(source instanceof GroebnerBasis) && !isCompletion(source)) {
    return readProblem(placedItems(source, place), options, caller);
  }
  const given = Object.keys(options).find((key) => options[key as "ring"] !== undefined);
  if (given) throw new RangeError(`${caller}: ${given} is for a list. A basis has its own.`);
  if (source instanceof GroebnerBasis) return source;
  return readProblem(placedItems(source.polynomials, place), { ring: source.ring }, caller);
}

/** How many exponents to show on each axis: enough to go past every leading term. */
function sidesOf(
  { polynomials, variables }: Problem,
  least: number[],
  most: number,
  caller: string,
): number[] {
  if (variables.length > least.length) {
    throw new RangeError(
      `${caller}: there are ${variables.length} variables, and the limit is ${least.length}.`,
    );
  }
  return least.map((side, k) => {
    const highest = polynomials.reduce((top, f) => Math.max(top, f.multidegree[k] ?? 0), 0);
    if (highest > most) {
      throw new RangeError(
        `${caller}: a leading term has the exponent ${highest}, and the limit is ${most}.`,
      );
    }
    return k > 0 && k >= variables.length ? 1 : Math.max(side, highest + 2);
  });
}

function box(sides: readonly number[]): number[][] {
  return sides.reduce<number[][]>(
    (points, side) =>
      points.flatMap((point) => Array.from({ length: side }, (_, e) => [...point, e])),
    [[]],
  );
}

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

function describe({ polynomials }: Problem): string {
  const leads = abridgeList(
    polynomials,
    12,
    (f) => plainPolynomial(f.leadingTerm),
    () => "…",
  );
  return `The monomials as a grid, with the multiples of the leading terms coloured: ${leads.join(", ") || "none"}.`;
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
    const label = lead
      ? plainPolynomial(ring === "Z" ? lead.leadingTerm : lead.leadingMonomial)
      : residue;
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
      outline: "black",
      width: 2,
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

function axisLabel(variables: readonly string[], k: number): string {
  return k < variables.length ? `power of ${plainName(variables[k])}` : "";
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

function staircaseScene(problem: Problem, options: FigureOptions): Scene {
  const { polynomials, variables, ring } = problem;
  const cells = box(sidesOf(problem, [3, 3, 3], MOST_SIDE_IN_SPACE, "staircase"));
  const kinds = cells.map((at) => kindOf(modulusAt(at, polynomials, ring)));
  const piles = KINDS.slice(0, 2)
    .map((style, kind) => ({ cubes: cells.filter((_, k) => kinds[k] === kind), ...style }))
    .filter(({ cubes }) => cubes.length > 0);
  const points = polynomials.filter((f) => !f.isZero()).map((f) => f.multidegree);
  const [xLabel, yLabel, zLabel] = [0, 1, 2].map((k) => axisLabel(variables, k));
  const leads = points.length > 0 ? [{ points, name: "leading term", color: "blue" }] : [];
  return scene([...piles, ...leads], { axes: true, xLabel, yLabel, zLabel, ...options });
}

/**
 * What division by a basis, or by any list, does to each monomial: it goes, it stays, or its
 * coefficient shrinks modulo some m. Two variables give a grid, and three a pile of cubes.
 *
 * @example
 * ```ts
 * staircase(groebnerBasis(["2x", "3y"])).data.map(({ name }) => name).slice(0, 3); // => ["stays", "shrinks", "goes"]
 * ```
 */
export function staircase(
  source: GroebnerBasis | Completion | readonly MultivariateLike[],
  options?: StaircaseOptions,
): Plot | Scene {
  const keys = [...FIGURE_KEYS, "variables", "order", "ring"] as const;
  const { variables, order, ring, ...rest } = readOptions(options, "staircase: options", keys);
  const problem = readSource(source, { variables, order, ring }, "staircase");
  const {
    title = "The staircase of the leading terms",
    alt = describe(problem),
    ...size
  } = readFigureOptions(rest, "staircase");
  const figure = { title, alt, ...size };
  if (problem.variables.length > 2) return staircaseScene(problem, figure);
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
