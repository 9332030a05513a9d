import type { MatrixLike } from "../../algebra/matrices/read-matrix.js";
import { readOptions } from "../../arguments/read.js";
import { mixColors } from "../../display/figures/colors.js";
import { type Drawing, drawing } from "../../display/figures/drawing.js";
import {
  FIGURE_KEYS,
  type FigureOptions,
  readFigureOptions,
} from "../../display/figures/figure.js";
import type { TextMark } from "../../display/figures/marks.js";
import { type Slider, slider } from "../../display/figures/slider.js";
import { counted } from "../../display/text/wording.js";
import {
  type ContejeanDevieOptions,
  searchGraph,
  type SearchNode,
} from "../methods/contejean-devie.js";
import type { Point } from "./regions.js";
import { tuple } from "./tables.js";

const MOST_NODES = 80;
/** A node's half-width and half-height, and the distances between levels and between nodes. */
const [HALF_WIDTH, HALF_HEIGHT, ACROSS, DOWN] = [0.5, 0.29, 1.4, 0.74];
const STYLES = {
  open: { name: "x, with Ax below it", hue: "sky" },
  solution: { name: "solution", hue: "green" },
  pruned: { name: "above a solution", hue: "gray" },
} as const;

function drawLevels(levels: SearchNode[][]): Drawing {
  const at = (depth: number, place: number): Point => [
    ACROSS * depth,
    DOWN * ((levels[depth].length - 1) / 2 - place),
  ];
  const moved = ([x, y]: Point, dx: number, dy: number): Point => [x + dx, y + dy];
  const nodes = levels.flatMap((level, depth) =>
    level.map((node, place) => ({ ...node, depth, centre: at(depth, place) })),
  );
  const arrows = nodes.flatMap(({ parents, depth, centre }) =>
    parents.map((place) => [
      moved(at(depth - 1, place), HALF_WIDTH, 0),
      moved(centre, -HALF_WIDTH, 0),
    ]),
  );
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  const caption = (field: "vector" | "image", dy: number, size: number): TextMark => ({
    text: nodes.map((node) => tuple(node[field], ",")),
    at: nodes.map(({ centre }) => moved(centre, 0, dy)),
    color: "black",
    size,
    fit: 1.8 * HALF_WIDTH,
  });
  return drawing([
    { arrows, width: 1.3 },
    ...Object.entries(STYLES).map(([status, { name, hue }]) => ({
      polygons: nodes
        .filter((node) => node.status === status)
        .map(({ centre }) =>
          corners.map(([i, j]) => moved(centre, i * HALF_WIDTH, j * HALF_HEIGHT)),
        ),
      name,
      color: mixColors(hue, "white", status === "open" ? 0.7 : 0.35),
      dashed: status === "pruned",
    })),
    caption("vector", 0.12, 14),
    caption("image", -0.13, 12),
  ]);
}

function describeLevel(level: SearchNode[], depth: number, isLast: boolean): string {
  const having = (wanted: string): SearchNode[] => level.filter(({ status }) => status === wanted);
  const solutions = having("solution").map(({ vector }) => tuple(vector));
  const pruned = having("pruned").length;
  return [
    `Level ${depth + 1}: ${counted(level.length, "vector")}.`,
    solutions.length > 0 && `Found ${solutions.join(", ")}.`,
    pruned > 0 && `Dropped ${pruned} above a solution.`,
    isLast && "No step is left.",
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * The search graph of Contejean and Devie's algorithm, growing level by level.
 *
 * @example
 * ```ts
 * contejeanDevieSlider([2, -1]).captions[2]; // => "Level 3: 1 vector. Found (1, 2). No step is left."
 * ```
 */
export function contejeanDevieSlider(
  A: MatrixLike,
  options?: ContejeanDevieOptions & FigureOptions,
): Slider {
  const caller = "contejeanDevieSlider";
  const read = readOptions(options, `${caller}: options`, [...FIGURE_KEYS, "strict"]);
  const limit = { nodes: MOST_NODES, advice: "contejeanDevieSteps lists a larger search." };
  const levels = searchGraph(A, { strict: read.strict }, caller, limit);
  const given = readFigureOptions(read, caller);
  return slider(
    levels.map((_, depth) => drawLevels(levels.slice(0, depth + 1))),
    {
      ...given,
      title: given.title ?? "The search of Contejean and Devie",
      width: given.width ?? Math.min(1600, Math.max(640, 115 * levels.length)),
      captions: levels.map((level, depth) =>
        describeLevel(level, depth, depth === levels.length - 1),
      ),
    },
  );
}
