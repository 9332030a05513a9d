import { type Fraction, readFraction } from "../../algebra/fraction.js";
import type { Rational } from "../../algebra/read-ratio.js";
import { readArray, readOptions } from "../../arguments/read.js";
import { FIGURE_KEYS } from "../../display/figures/figure.js";
import type { PlotMark } from "../../display/figures/marks.js";
import { type Plot, plot, type PlotOptions } from "../../display/figures/plot.js";
import { type Slider, slider } from "../../display/figures/slider.js";
import { chainHull } from "../hull-chain.js";
import type { HullStep } from "../hull-step.js";
import { checkCount, type HullOptions, lowerHullSteps, lowestPoints, readMethod } from "../hull.js";
import { type PlanePoint, type PlanePoints, readPoints, sideOf, slopeBetween } from "../points.js";
import { slopesOf, supportOf } from "../sides.js";
import { cloudMarks, MOST_LABELS, numberText, pointText, polygonPlot } from "./polygon-marks.js";

const MOST_SLIDER_POINTS = 100;
const PLOT_KEYS = [...FIGURE_KEYS, "xLabel", "yLabel", "xRange", "yRange", "equalAspect"] as const;

function readCloud(points: PlanePoints, caller: string): PlanePoint[] {
  const cloud = readPoints(points, `${caller}: points`, 1);
  checkCount(lowestPoints(cloud), MOST_SLIDER_POINTS, caller);
  return cloud;
}

function cornersMark(corners: readonly PlanePoint[], name: string): PlotMark {
  return { line: corners, name, color: "blue", width: 3, markers: true };
}

/**
 * A cloud of points, each with its coordinates if there are few.
 *
 * @example
 * ```ts
 * cloudPlot([[0, 1], [1, 0], [2, 1]], { title: "Three nails" }).data[0].points.length; // => 3
 * ```
 */
export function cloudPlot(points: PlanePoints, options?: PlotOptions): Plot {
  const cloud = readPoints(points, "cloudPlot: points");
  const labels = cloud.length <= MOST_LABELS ? cloud.map(pointText) : undefined;
  const chosen = readOptions(options, "cloudPlot: options", PLOT_KEYS);
  return plot({ points: cloud, labels }, { title: "A cloud of points", height: 320, ...chosen });
}

/**
 * A cloud of points over its lower convex hull, as `convexe_inf` shows it, with a title and axes of your choice.
 *
 * @example
 * ```ts
 * hullPlot([[0, 1], [1, 2], [2, 1]], { xLabel: "n" }).alt; // => "A polygon with the corners [[0, 1], [2, 1]]."
 * ```
 */
export function hullPlot(points: PlanePoints, options?: PlotOptions): Plot {
  const cloud = readPoints(points, "hullPlot: points", 1);
  const chosen = readOptions(options, "hullPlot: options", PLOT_KEYS);
  return polygonPlot(chainHull(lowestPoints(cloud)), cloud, chosen);
}

/** Leaves room to see a line on both sides of where it touches. */
function roomyRange(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const margin = 0.2 * (most - least) || 1;
  return [least - margin, most + margin];
}

/** The slopes of the sides, with one more before, between and after them. */
function sweep(slopes: readonly Fraction[]): Fraction[] {
  if (slopes.length === 0) return [-1, 0, 1].map((slope) => readFraction(slope, "slope"));
  const after = slopes.map((slope, k) =>
    slopes[k + 1] ? slope.add(slopes[k + 1]).div(2) : slope.add(1),
  );
  return [slopes[0].sub(1), ...slopes.flatMap((slope, k) => [slope, after[k]])];
}

/**
 * A slider that turns the supporting line under a cloud, through the given slopes. By default they
 * are those of the sides of the hull, and one between each two.
 *
 * @example
 * ```ts
 * supportingLineSlider([[0, 1], [1, 0], [2, 1]]).steps.length; // => 5
 * ```
 */
export function supportingLineSlider(points: PlanePoints, slopes?: readonly Rational[]): Slider {
  const cloud = readCloud(points, "supportingLineSlider");
  const corners = chainHull(lowestPoints(cloud));
  const chosen =
    slopes === undefined
      ? sweep(slopesOf(corners))
      : readArray(slopes, "supportingLineSlider: slopes", readFraction, { minLength: 1 });
  const [xRange, yRange] = [0, 1].map((axis) => roomyRange(cloud.map((point) => point[axis])));
  const steps = chosen.map((slope) => {
    const { touches } = supportOf(cloud, slope);
    const [first, last] = [touches[0], touches[touches.length - 1]];
    const contact =
      first === last
        ? `the line pivots on ${pointText(first)}`
        : `the line lies along a side, from ${pointText(first)} to ${pointText(last)}`;
    const marks: PlotMark[] = [
      ...cloudMarks(cloud),
      { slope, through: first, name: "supporting line", color: "red" },
      cornersMark(
        corners.filter(([x]) => x <= last[0]),
        "hull so far",
      ),
      { points: touches, color: "red", symbol: "ring", size: 16 },
    ];
    return plot(marks, { title: `Slope ${numberText(slope)}: ${contact}.`, xRange, yRange });
  });
  return slider(steps, { title: "A ruler turns under the points", still: steps.length >> 1 });
}

function caption({ source, point, witness }: HullStep, method: "chain" | "paper"): string {
  if (!witness) {
    return method === "paper"
      ? `No later point is below or on the line, so ${pointText(point)} is a corner.`
      : `${pointText(point)} joins the chain, which still turns left.`;
  }
  const where = sideOf(witness, source, point) < 0 ? "below" : "on";
  const fate = method === "paper" ? "is not a corner" : "leaves the chain";
  return `${pointText(witness)} is ${where} the line, so ${pointText(point)} ${fate}.`;
}

function stepPlot(
  step: HullStep,
  prepared: readonly PlanePoint[],
  method: "chain" | "paper",
): Plot {
  const { source, point, witness, corners } = step;
  const marks = cloudMarks(prepared);
  if (witness || method === "paper") {
    marks.push({
      slope: slopeBetween(source, point),
      through: source,
      name: "line tested",
      color: "ink",
      dashed: true,
    });
  }
  marks.push(cornersMark(corners, method === "paper" ? "corners" : "chain"));
  marks.push({ points: [point], name: "candidate", color: "green", symbol: "ring", size: 16 });
  if (witness)
    marks.push({ points: [witness], name: "witness", color: "red", symbol: "diamond", size: 13 });
  return plot(marks, { title: caption(step, method) });
}

/**
 * A slider through `lowerHullSteps`, by default those of the paper's algorithm.
 *
 * @example
 * ```ts
 * lowerHullSlider([[0, 0], [1, 1], [2, 0]]).captions[1]; // => "(2, 0) is below the line, so (1, 1) is not a corner."
 * ```
 */
export function lowerHullSlider(points: PlanePoints, options?: HullOptions): Slider {
  const prepared = lowestPoints(readCloud(points, "lowerHullSlider"));
  const method = readMethod(options, "lowerHullSlider", "paper");
  const start = plot(
    [...cloudMarks(prepared), cornersMark([prepared[0]], method === "paper" ? "corners" : "chain")],
    {
      title: `The leftmost point, ${pointText(prepared[0])}, is always a corner.`,
    },
  );
  const steps = lowerHullSteps(prepared, { method }).map((step) =>
    stepPlot(step, prepared, method),
  );
  const title =
    method === "paper" ? "Looking ahead, step by step" : "The monotone chain, step by step";
  return slider([start, ...steps], { title });
}
