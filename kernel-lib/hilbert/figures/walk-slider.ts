import { applyMatrix, type Matrix, type Vector } from "../../algebra/matrices/matrix.js";
import type { MatrixLike, VectorLike } from "../../algebra/matrices/read-matrix.js";
import { readOptions } from "../../arguments/read.js";
import {
  FIGURE_KEYS,
  type FigureOptions,
  readFigureOptions,
} from "../../display/figures/figure.js";
import { type Plot, plot } from "../../display/figures/plot.js";
import { type Slider, slider } from "../../display/figures/slider.js";
import { counted } from "../../display/text/wording.js";
import { readSolution, readSystem } from "../read-system.js";
import { walkBox, walkTo } from "../walk.js";
import { tuple } from "./tables.js";

const MOST_STEPS = 100;

const written = (image: Vector): string =>
  image.length === 1 ? tuple(image).slice(1, -1) : tuple(image);

function rectangle([left, right]: Vector, [bottom, top]: Vector): bigint[][] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** With two unknowns, the walk itself can be drawn. */
function staircase(walk: Matrix, images: Matrix, k: number): Plot {
  const [p, q] = walk[k];
  return plot(
    [
      {
        line: [walk[0], walk.at(-1)!],
        name: "the segment from 0 to x",
        color: "ink",
        dashed: true,
        width: 1.5,
      },
      {
        polygon: rectangle([p, p + 1n], [q, q + 1n]),
        name: "the unit square at y",
        color: "orange",
        opacity: 0.35,
      },
      {
        line: walk.slice(0, k + 1),
        name: "the walk, with Ay",
        color: "blue",
        markers: true,
        labels: images.slice(0, k + 1).map(written),
      },
    ],
    { xLabel: "y₁", yLabel: "y₂", equalAspect: true },
  );
}

/** Otherwise, Ay is drawn in its box: against time for one equation, in the plane for two. */
function inBox(matrix: Matrix, images: Matrix, k: number): Plot {
  const isFlat = matrix.length === 1;
  const box = walkBox(matrix);
  const path = isFlat ? images.map(([value], step) => [BigInt(step), value]) : images;
  const [across, up] = isFlat ? [[0n, BigInt(images.length - 1)], box[0]] : box;
  return plot(
    [
      {
        polygon: rectangle(across, up),
        name: "the box",
        color: "orange",
        outline: "orange",
        opacity: 0.15,
      },
      { line: path.slice(0, k + 1), name: "Ay on the walk", color: "blue", markers: true },
      { points: [path[k]], color: "red", symbol: "ring" },
    ],
    isFlat
      ? { xLabel: "step", yLabel: "Ay" }
      : { xLabel: "row 1 of Ay", yLabel: "row 2 of Ay", equalAspect: true },
  );
}

/**
 * The walk of Theorem 1 to a solution x of one or two equations, step by step. A caption tells when
 * Ay comes back to an earlier value, which reveals a solution under x.
 *
 * @example
 * ```ts
 * walkSlider([3, -5], [5, 3]).steps.length; // => 9
 * ```
 */
export function walkSlider(A: MatrixLike, x: VectorLike, options?: FigureOptions): Slider {
  const matrix = readSystem(A, "walkSlider");
  const end = readSolution(x, "walkSlider", matrix);
  if (matrix.length > 2 && end.length !== 2) {
    throw new RangeError(
      `walkSlider: A must have 1 or 2 rows to be drawn, but it has ${matrix.length}.`,
    );
  }
  const given = readFigureOptions(
    readOptions(options, "walkSlider: options", FIGURE_KEYS),
    "walkSlider",
  );
  const walk = walkTo(end, "walkSlider", MOST_STEPS);
  const images = walk.map((y) => applyMatrix(matrix, y));
  const captions = walk.map((y, k) => {
    const start = `After ${counted(k, "step")}, y = ${tuple(y)} and Ay = ${written(images[k])}`;
    const earlier = images
      .slice(0, k)
      .findLastIndex((image) => String(image) === String(images[k]));
    if (earlier < 0) return `${start}.`;
    return `${start}, as after ${earlier}. So ${tuple(y.map((entry, j) => entry - walk[earlier][j]))} is a solution.`;
  });
  const steps = walk.map((_, k) =>
    end.length === 2 ? staircase(walk, images, k) : inBox(matrix, images, k),
  );
  return slider(steps, {
    ...given,
    title: given.title ?? `The walk to ${tuple(end)}`,
    captions,
    first: 0,
  });
}
