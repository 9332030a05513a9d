import { type LatticePoint, triangleCorners } from "../../algebra/triangular-lattice.js";
import { readChoice } from "../../arguments/read.js";
import { mixColors } from "../../display/figures/colors.js";
import type { Drawing } from "../../display/figures/drawing.js";
import type { DrawingMark } from "../../display/figures/marks.js";
import type { MimeBundle } from "../../display/host.js";
import { boundaryHeights, UNKNOWN } from "../domains/boundary.js";
import { walk } from "../domains/contour.js";
import { type Domain, type DomainSource, readDomain } from "../domains/domain.js";
import { findTriangle, triangleOf } from "../domains/mesh.js";
import { listHeights, type VertexHeight } from "../heights.js";
import type { TilingObstacle } from "../obstacle.js";
import { SHADES } from "../wording.js";
import {
  between,
  boundaryMark,
  checkDrawable,
  cornersOf,
  heightMarks,
  MOST_LABELLED,
  MOST_OUTLINED,
  readSketchOptions,
  shown,
  sketch,
  type SketchOptions,
} from "./sketch.js";

export interface DomainDrawingOptions extends SketchOptions {
  /** The letters of the contour, the heights along it, or the coordinates of the vertices. */
  show?: "contour" | "heights" | "coordinates";
}

/** Each run of triangles along a row, as one trapezium. */
function rowRuns({ codes }: Domain): LatticePoint[][] {
  const runs: LatticePoint[][] = [];
  for (let last = 0, first = 0; last < codes.length; last++) {
    if (codes[last + 1] === codes[last] + 1) continue;
    const [[x, y, s], [u, , t]] = [triangleOf(codes[first]), triangleOf(codes[last])];
    runs.push([
      [x + s, y],
      [u + 1, y],
      [u + t, y + 1],
      [x, y + 1],
    ]);
    first = last + 1;
  }
  return runs;
}

export function domainMarks(region: Domain): DrawingMark[] {
  const { mesh } = region;
  const [dark, light] = [0.45, 0.82].map((share) => mixColors("gray", "white", share));
  if (region.area > MOST_OUTLINED) {
    return [{ polygons: rowRuns(region), color: dark, outline: dark }, boundaryMark(region)];
  }
  const darks = Array.from(mesh.kinds.keys()).filter((i) => mesh.kinds[i] === 0);
  return [
    { polygons: rowRuns(region), color: light, outline: light, width: 0.5 },
    { polygons: darks.map((i) => cornersOf(mesh, i)), color: dark, outline: "none" },
    boundaryMark(region),
  ];
}

function contourMarks(region: Domain): DrawingMark[] {
  const steps = region.contours.flatMap(({ start, word }) => {
    const points = walk(start, word);
    return Array.from(word, (letter, k) => ({ letter, from: points[k], to: points[k + 1] }));
  });
  const outside = ({ from, to }: (typeof steps)[number]): number[] => {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const [left, right] = [
      [from[0] - dy, from[1] + dx + dy],
      [to[0] + dy, to[1] - dx - dy],
    ];
    const [x, y] = [0, 1].map((axis) => Math.floor((from[axis] + to[axis] + left[axis]) / 3));
    const t = from[0] + to[0] + left[0] - 3 * x - 1;
    return between(
      between(from, to),
      findTriangle(region.mesh, [x, y, t]) < 0 ? left : right,
      0.27,
    );
  };
  const arrows = ["blue", "red", "green"].map((color, axis) => ({
    arrows: steps
      .filter(({ letter }) => letter.toLowerCase() === "abc"[axis])
      .map(({ from, to }) => [from, to]),
    color,
    width: 3,
  }));
  return [
    ...arrows,
    { points: region.contours.map(({ start }) => start), color: "orange", size: 13, name: "start" },
    { text: steps.map(({ letter }) => letter), at: steps.map(outside), fit: 0.4, size: 18 },
  ];
}

/** With a second height where the contour does not come back to its first. */
export function contourHeightsOf(region: Domain): VertexHeight[] {
  const { heights, gap } = boundaryHeights(region.mesh, region.loops);
  const listed = listHeights(region, heights);
  return gap
    ? [
        ...listed,
        ...listHeights(
          region,
          heights.map((_, v) => (v === gap.vertex ? gap.height : UNKNOWN)),
        ),
      ]
    : listed;
}

function coordinateMarks({ vertices }: Domain): DrawingMark[] {
  const text = vertices.map((vertex) => vertex.join(",").replaceAll("-", "−"));
  return [
    { circles: vertices, radius: 0.3, color: "white" },
    { text, at: vertices, color: "black", fit: 0.6, size: 16 },
  ];
}

/**
 * A picture of a domain. Its triangles with t = 0 are dark, and the others light.
 *
 * @example
 * ```ts
 * domainDrawing("bccaBCCA", { show: "heights" }).title; // => "A domain of 6 triangles"
 * ```
 */
export function domainDrawing(source: DomainSource, options?: DomainDrawingOptions): Drawing {
  const region = readDomain(source, "domainDrawing: domain");
  const [{ show }, common] = readSketchOptions(options, "domainDrawing", ["show"]);
  const extras = {
    contour: () => contourMarks(region),
    heights: () => heightMarks(contourHeightsOf(region)),
    coordinates: () => coordinateMarks(region),
  };
  const choice =
    show && readChoice(show, "domainDrawing: show", ["contour", "heights", "coordinates"]);
  checkDrawable(region, "domainDrawing", choice ? MOST_LABELLED : undefined);
  return sketch([...domainMarks(region), ...(choice ? extras[choice]() : [])], {
    title: String(region),
    alt: `${region}, in two shades of gray${choice ? `, with its ${choice} written on it` : ""}.`,
    height: 320,
    ...common,
  });
}

export function showDomain(region: Domain): MimeBundle {
  return shown(region, String(region), () => domainDrawing(region));
}

export function showObstacle(region: Domain, obstacle: TilingObstacle): MimeBundle {
  const { reason, triangles, neighbours } = obstacle;
  const own = triangles[0][2];
  const marked = (): DrawingMark[] =>
    [triangles, neighbours].map((list, k) => ({
      polygons: list.map(triangleCorners),
      color: own === k ? "blue" : mixColors("orange", "white", 0.42),
      name: `${list.length} ${SHADES[own ^ k]}`,
    }));
  return shown(region, `No tiling. ${reason}`, () =>
    sketch([...domainMarks(region), ...(triangles.length > MOST_OUTLINED ? [] : marked())], {
      title: reason,
      alt: `${region}, with no tiling. ${reason}`,
      height: 340,
    }),
  );
}
