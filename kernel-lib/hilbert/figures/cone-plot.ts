import { echelonForm } from "../../algebra/matrices/elimination.js";
import { isZeroVector, type Matrix } from "../../algebra/matrices/matrix.js";
import type { MatrixLike } from "../../algebra/matrices/read-matrix.js";
import {
  type Integer,
  readArray,
  readOptions,
  readSmallInteger,
  readText,
} from "../../arguments/read.js";
import {
  type Figure,
  FIGURE_KEYS,
  type FigureOptions,
  readFigureOptions,
} from "../../display/figures/figure.js";
import type { PointsMark } from "../../display/figures/marks.js";
import { plot } from "../../display/figures/plot.js";
import { scene } from "../../display/scenes/scene.js";
import { counted, subscript } from "../../display/text/wording.js";
import { basisOf } from "../basis.js";
import { withEffort } from "../effort.js";
import { raysOf } from "../rays.js";
import { readSystem } from "../read-system.js";
import { distinctVectors } from "../vectors.js";
import { clipRectangle, facesOfCone, type Point } from "./regions.js";
import { tuple } from "./tables.js";

const MOST_GENERATORS = 300;
const MOST_POINTS = 3000;
const MOST_LABELS = 12;
const LARGEST_SIZE = 1e9;

export interface ConeOptions extends FigureOptions {
  /** Two or three unknowns, by their indices from 0. By default, enough to tell solutions apart. */
  axes?: readonly Integer[];
  /** The names of all the unknowns. */
  names?: readonly string[];
  /** The largest coordinate shown in the plane, or the largest sum of coordinates in space. */
  size?: Integer;
}

interface Cone {
  generators: Point[];
  rays: Point[];
  labels: string[];
  size: number;
}

const greatest = (point: Point): number => Math.max(...point);
const total = (point: Point): number => point.reduce((sum, x) => sum + x, 0);

function chooseAxes(basis: Matrix, unknowns: number, given: unknown): number[] {
  if (unknowns < 2) throw new RangeError("conePlot: A must have at least 2 columns.");
  if (given !== undefined) {
    const index = (item: unknown, place: string): number =>
      readSmallInteger(item, place, { min: 0, max: unknowns - 1 });
    return readArray(given, "conePlot: axes", index, { minLength: 2, maxLength: 3 });
  }
  const all = [...Array(unknowns).keys()];
  if (unknowns <= 3) return all;
  const { pivots } = echelonForm(basis);
  if (pivots.length <= 3)
    return [...new Set([...pivots, ...all])].slice(0, Math.max(2, pivots.length));
  throw new RangeError(
    `conePlot: the cone has dimension ${pivots.length}. To draw its shadow, choose two or three unknowns: { axes: [0, 1, 2] }.`,
  );
}

/** The basis, and the other solutions unless they are too many to tell apart. */
function pointMarks(
  { generators, size, labels: axes }: Cone,
  measure: (point: Point) => number,
): PointsMark[] {
  const shown = generators.filter((point) => measure(point) <= size);
  const origin = axes.map(() => 0);
  const found = new Map([origin, ...shown].map((point) => [point.join(), point]));
  for (const point of found.values()) {
    if (found.size > MOST_POINTS) break;
    for (const step of shown) {
      const sum = point.map((x, i) => x + step[i]);
      if (measure(sum) <= size) found.set(sum.join(), sum);
    }
  }
  const others =
    found.size > MOST_POINTS ? [origin] : [...found.values()].toSpliced(1, shown.length);
  const hasRoom = shown.length <= (axes.length === 2 ? MOST_LABELS : 3);
  const labels = hasRoom ? shown.map((point) => tuple(point)) : undefined;
  return [
    {
      points: others,
      name: found.size > MOST_POINTS ? "origin" : "other solutions",
      color: "blue",
      size: 6,
    },
    { points: shown, name: "Hilbert basis", color: "red", symbol: "diamond", size: 12, labels },
  ];
}

function stretched(ray: Point, size: number, measure: (point: Point) => number): Point {
  return ray.map((x) => (x * size) / measure(ray));
}

function inPlane(cone: Cone, options: FigureOptions): Figure {
  const { rays, labels, size } = cone;
  const byAngle = rays.toSorted(([a, b], [c, d]) => b * c - a * d);
  const edges = rays.length > 1 ? [byAngle[0], byAngle.at(-1)!] : rays;
  const reach = 1.04 * size;
  const sides = edges.map(([x, y], k) => (k === 0 ? ([y, -x, 0] as const) : ([-y, x, 0] as const)));
  const region = rays.length > 1 ? [clipRectangle([0, reach], [0, reach], sides)] : [];
  const range = [-0.07 * size, reach];
  return plot(
    [
      { polygons: region.filter(({ length }) => length > 2), color: "sky" },
      {
        segments: edges.map((ray) => [[0, 0], stretched(ray, reach, greatest)]),
        name: "extreme rays",
        color: "sky",
      },
      ...pointMarks(cone, greatest),
    ],
    {
      xLabel: labels[0],
      yLabel: labels[1],
      xRange: range,
      yRange: range,
      equalAspect: true,
      ...options,
    },
  );
}

function inSpace(cone: Cone, options: FigureOptions): Figure {
  const { rays, labels, size } = cone;
  const fromOrigin = (ends: Point[]): Point[] => [
    [0, 0, 0],
    ...ends.map((ray) => stretched(ray, size, total)),
  ];
  return scene(
    [
      { faces: facesOfCone(rays).map(fromOrigin), color: "sky", opacity: 0.15, outline: "sky" },
      { segments: rays.map((ray) => fromOrigin([ray])), name: "extreme rays", color: "sky" },
      ...pointMarks(cone, total),
    ],
    { xLabel: labels[0], yLabel: labels[1], zLabel: labels[2], eye: [1.9, -0.9, 0.8], ...options },
  );
}

/**
 * The solutions of Ax = 0 over ℕ as the lattice points of a cone, with the Hilbert basis and the
 * extreme rays. Two unknowns give a plot, and three a scene that can be turned.
 *
 * @example
 * ```ts
 * conePlot([1, 1, -2]).title; // => "A cone and its Hilbert basis"
 * conePlot([1, 1, -2], { axes: [0, 1], size: 6 }).data.at(-1)?.points; // => [[0, 2], [1, 1], [2, 0]]
 * ```
 */
export function conePlot(A: MatrixLike, options?: ConeOptions): Figure {
  const matrix = readSystem(A, "conePlot");
  const read = readOptions(options, "conePlot: options", [...FIGURE_KEYS, "axes", "names", "size"]);
  const unknowns = matrix[0].length;
  const usualNames = matrix[0].map((_, j) => `x${subscript(j + 1)}`);
  const names = readArray(read.names ?? usualNames, "conePlot: names", readText, {
    length: unknowns,
  });
  const basis = basisOf(matrix, "conePlot");
  if (
    basis.length > MOST_GENERATORS ||
    basis.some((x) => x.some((entry) => entry > LARGEST_SIZE))
  ) {
    throw new RangeError(
      `conePlot: the basis is too large to draw: the limits are ${MOST_GENERATORS} vectors, and entries of 10^9.`,
    );
  }
  const axes = chooseAxes(basis, unknowns, read.axes);
  const project = (vectors: Matrix): Point[] =>
    distinctVectors(vectors.map((x) => axes.map((j) => x[j])))
      .filter((x) => !isZeroVector(x))
      .map((x) => x.map(Number));
  const generators = project(basis);
  const longest = Math.max(2, ...generators.map(axes.length === 2 ? greatest : total));
  const cone = {
    generators,
    rays: project(withEffort("conePlot", (effort) => raysOf(matrix, effort))),
    labels: axes.map((j) => names[j]),
    size: readSmallInteger(read.size ?? 2 * longest, "conePlot: size", {
      min: 1,
      max: 6 * LARGEST_SIZE,
    }),
  };
  const listed =
    generators.length <= MOST_LABELS ? `: ${generators.map((x) => tuple(x)).join(", ")}` : "";
  const given = readFigureOptions(read, "conePlot");
  return (axes.length === 2 ? inPlane : inSpace)(cone, {
    ...given,
    title: given.title ?? "A cone and its Hilbert basis",
    alt:
      given.alt ??
      `The solutions, seen along ${cone.labels.join(", ")}. The basis gives ${counted(generators.length, "point")}${listed}.`,
  });
}
