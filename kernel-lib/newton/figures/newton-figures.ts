import { readPrime } from "../../algebra/arithmetic.js";
import { gcdOfNumbers } from "../../algebra/integers/gcd.js";
import type { PolynomialLike } from "../../algebra/polynomial.js";
import { hasFractionFields } from "../../algebra/read-ratio.js";
import { isPlainObject } from "../../arguments/literal.js";
import { type Integer, readOptions } from "../../arguments/read.js";
import { FIGURE_KEYS, type FigureOptions } from "../../display/figures/figure.js";
import type { PlotMark } from "../../display/figures/marks.js";
import { type Plot, plot } from "../../display/figures/plot.js";
import { type Slider, slider } from "../../display/figures/slider.js";
import { chainHull } from "../hull-chain.js";
import { type PlanePoint, slopeBetween } from "../points.js";
import { readPolygonOwner } from "../polygon.js";
import { slopesOf } from "../sides.js";
import { valuationPoints } from "../valuation-points.js";
import { cloudMarks, MOST_LABELS, newtonAxes, numberText, tintMarks } from "./polygon-marks.js";

const MOST_LATTICE_POINTS = 60;

function sidesOf(corners: readonly PlanePoint[]): PlanePoint[][] {
  return corners.slice(1).map((corner, k) => [corners[k], corner]);
}

/** The points with integer coordinates on a polygon, where a factor may cut it. */
function latticePoints(corners: readonly PlanePoint[]): PlanePoint[] {
  const along = sidesOf(corners).flatMap(([[x, y], [u, v]]) => {
    const count = gcdOfNumbers(u - x, v - y);
    const point = (k: number): PlanePoint => [x + (k * (u - x)) / count, y + (k * (v - y)) / count];
    return Array.from({ length: count }, (_, k) => point(k + 1));
  });
  return [corners[0], ...along];
}

function sidesMark(sides: PlanePoint[][], color: number, name?: string): PlotMark {
  const labels =
    2 * sides.length <= MOST_LABELS
      ? sides.map(([a, b]) => numberText(slopeBetween(a, b)))
      : undefined;
  return { segments: sides, labels, name, color, width: 3 };
}

function aloneMarks(points: readonly PlanePoint[]): PlotMark[] {
  const corners = chainHull(points);
  const cuts = latticePoints(corners);
  return [
    ...tintMarks(corners, points),
    // Sides take two colours in turn, since neighbours may have almost the same slope.
    ...[0, 1].map((color) =>
      sidesMark(
        sidesOf(corners).filter((_, k) => k % 2 === color),
        color,
      ),
    ),
    ...cloudMarks(points, "ink"),
    {
      points: cuts.length <= MOST_LATTICE_POINTS ? cuts : corners,
      color: 0,
      symbol: "ring",
      size: points.length > 20 ? 10 : 13,
    },
  ];
}

/**
 * The Newton polygon of f at p, with its slopes. Dots are coefficients, and rings are the points of
 * the polygon with integer coordinates. An object such as `{ f, g }` gives several on one figure.
 *
 * @example
 * ```ts
 * newtonPlot("X^6 - 8", 2).title; // => "Newton polygon at 2"
 * newtonPlot({ f: "X^2 + 2", g: "X + 4" }, 2).title; // => "Newton polygons at 2"
 * ```
 */
export function newtonPlot(
  f: PolynomialLike | Record<string, PolynomialLike>,
  p: Integer,
  options?: FigureOptions,
): Plot {
  const prime = readPrime(p, "newtonPlot: p");
  const chosen = {
    ...newtonAxes(prime),
    height: 320,
    ...readOptions(options, "newtonPlot: options", FIGURE_KEYS),
  };
  const pointsOf = (value: unknown, place: string): PlanePoint[] =>
    valuationPoints(readPolygonOwner(value, `newtonPlot: ${place}`).coefficients, prime);
  if (!isPlainObject(f) || hasFractionFields(f)) {
    const points = pointsOf(f, "f");
    const slopes = slopesOf(chainHull(points));
    const alt =
      slopes.length > 0 ? `A polygon with the slopes ${slopes.join(", ")}.` : "A single point.";
    return plot(aloneMarks(points), { alt, ...chosen });
  }
  // Each is drawn thinner than the one before, so that sides in common all stay visible.
  const marks = Object.entries(f).map(([name, value], color, all): PlotMark => {
    const width = 2 + (4 * (all.length - 1 - color)) / Math.max(2, all.length - 1);
    return { line: chainHull(pointsOf(value, name)), name, color, width, markers: true };
  });
  return plot(marks, {
    ...chosen,
    title: options?.title ?? chosen.title!.replace("polygon", "polygons"),
  });
}

/**
 * A slider that builds the Newton polygon of fg at p from the sides of those of f and g, by rising
 * slope. The dots are the coefficients of fg.
 *
 * @example
 * ```ts
 * productRuleSlider("X^2 + 2", "X + 4", 2).steps.length; // => 3
 * ```
 */
export function productRuleSlider(f: PolynomialLike, g: PolynomialLike, p: Integer): Slider {
  const factors = [
    readPolygonOwner(f, "productRuleSlider: f"),
    readPolygonOwner(g, "productRuleSlider: g"),
  ];
  const prime = readPrime(p, "productRuleSlider: p");
  const names = ["f", "g"];
  const polygons = factors.map(({ coefficients }) =>
    chainHull(valuationPoints(coefficients, prime)),
  );
  const points = valuationPoints(factors[0].mul(factors[1]).coefficients, prime);
  const sides = polygons
    .flatMap((corners, owner) =>
      sidesOf(corners).map((side) => ({ side, owner, slope: slopeBetween(side[0], side[1]) })),
    )
    .sort((a, b) => a.slope.compare(b.slope));
  let end = points[0];
  const moved = sides.map(({ side: [from, to] }) => [
    end,
    (end = [end[0] + to[0] - from[0], end[1] + to[1] - from[1]]),
  ]);
  const frame = (count: number, title: string): Plot => {
    const placed = sides.map(({ side, owner }, k) =>
      sidesMark([k < count ? moved[k] : side], owner, `sides of ${names[owner]}`),
    );
    const origins = sides
      .slice(0, count)
      .map(({ side, owner }): PlotMark => ({ line: side, color: owner, dashed: true, width: 1 }));
    const product: PlotMark = { points, name: "coefficients of fg", color: "ink", size: 8 };
    return plot([...origins, ...placed, product], { ...newtonAxes(prime), title });
  };
  const steps = sides.map(({ owner, slope }, k) =>
    frame(
      k + 1,
      `The ${k === 0 ? "least" : "next"} slope is ${numberText(slope)}: that side of ${names[owner]} moves into place.`,
    ),
  );
  return slider(
    [frame(0, "The polygons of f and of g, and the points of their product."), ...steps],
    {
      title: "The polygon of a product",
    },
  );
}
