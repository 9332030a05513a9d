// A scene as a still picture: a parallel projection, painted from back to front.
import { COLORS } from "../figures/colors.js";
import type { Vector } from "../figures/coordinates.js";
import type { MarkSeries } from "../figures/series.js";
import { linearTicks, TICK_SIZE, type Tick } from "../layout/axis.js";
import { centerOf, type Box } from "../layout/geometry.js";
import { placeLabels, type LabelRequest } from "../layout/labels.js";
import { joinNeighbours, type Layer } from "../layout/layers.js";
import { areaStyle, dotStyle, lineStyle, textStyle } from "../layout/styles.js";
import { floatPaths, surfacesOf, type Point3 } from "./solids.js";

export interface Space {
  bounds: [number, number][];
  proportions: number[];
  /** The direction of the viewer. */
  eye: Point3;
  /** Left out when there are no axes. */
  labels?: string[];
}

const dot = (a: Point3, b: Point3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function unit(vector: Point3): Point3 {
  return vector.map((x) => x / Math.hypot(...vector));
}

export function spaceTicks({ bounds, proportions }: Space, axis: number): Tick[] {
  const [least, most] = bounds[axis];
  const isWhole = most - least >= 2 || bounds[axis].every(Number.isInteger);
  return linearTicks([least, most], Math.max(1, 4 * proportions[axis]), isWhole);
}

interface Camera {
  project(point: Point3): Vector;
  nearness(points: readonly Point3[]): number;
}

function cameraFor(
  { bounds, proportions, eye }: Space,
  points: Point3[],
  box: Box,
  margin: number,
): Camera {
  const toward = unit(eye);
  const right = toward[0] === 0 && toward[1] === 0 ? [1, 0, 0] : unit([-toward[1], toward[0], 0]);
  const down = [
    toward[2] * right[1],
    -toward[2] * right[0],
    toward[1] * right[0] - toward[0] * right[1],
  ];
  const inCube = (point: Point3): Point3 =>
    bounds.map(([least, most], k) => ((point[k] - least) / (most - least)) * proportions[k]);
  const [xs, ys] = [right, down].map((direction) => {
    const values = points.map((point) => dot(inCube(point), direction));
    return [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), values[0] ?? 0));
  });
  const fit = (length: number, [from, to]: number[]): number =>
    (length - 2 * margin) / Math.max(to - from, 0.1);
  const scale = Math.min(fit(box.width, xs), fit(box.height, ys));
  const [x, y] = centerOf(box);
  return {
    project: (point) => [
      x + scale * (dot(inCube(point), right) - (xs[0] + xs[1]) / 2),
      y + scale * (dot(inCube(point), down) - (ys[0] + ys[1]) / 2),
    ],
    nearness: (face) =>
      face.reduce((sum, point) => sum + dot(inCube(point), toward), 0) / face.length,
  };
}

/** Three arms from the lowest corner, with their ticks and names. */
function axisMarks(space: Space): MarkSeries[] {
  const { bounds, labels } = space;
  if (!labels) return [];
  const origin = bounds.map(([least]) => least);
  const place = "scene: axes";
  return bounds.flatMap(([least, most], axis): MarkSeries[] => {
    const end = origin.with(axis, most + 0.14 * (most - least));
    const ticks = spaceTicks(space, axis).filter(({ value }) => value > least);
    const at = ticks.map(({ value }) => origin.with(axis, value));
    return [
      { place, kind: "line", paths: [[origin, end]], width: 1, labels: ["", labels[axis]] },
      { place, kind: "points", paths: [at], size: 3, color: COLORS.ink },
      {
        place,
        kind: "text",
        paths: [at],
        size: TICK_SIZE - 1,
        labels: ticks.map(({ text }) => text),
      },
    ];
  });
}

export function projectScene(marks: readonly MarkSeries[], space: Space, box: Box): Layer[] {
  const all = [...axisMarks(space), ...marks];
  const surfaces = surfacesOf(marks);
  const corners = [...all.flatMap(floatPaths), ...surfaces.flatMap(({ faces }) => faces)].flat();
  const { project, nearness } = cameraFor(
    space,
    corners,
    box,
    all.some(({ labels }) => labels) ? 24 : 8,
  );
  const pieces: { layer: Layer; nearness: number }[] = [];
  const add = (style: Layer["style"], path: Point3[], lift = 0): void => {
    pieces.push({
      layer: { style, paths: [path.map(project)], texts: [""] },
      nearness: nearness(path) + lift,
    });
  };
  for (const { series, color, faces, outward } of surfaces) {
    if (outward && series.opacity === 1 && dot(outward, space.eye) <= 0) continue;
    const style = areaStyle({ ...series, color });
    // What lies on or behind a see-through face stays crisp.
    for (const face of faces) add(style, face, style.opacity < 1 ? -4 : 0);
  }
  const requests: LabelRequest[] = [];
  for (const series of all) {
    const paths = floatPaths(series);
    if (series.kind === "line" || series.kind === "segments") {
      for (const path of paths)
        path.slice(1).forEach((to, k) => add(lineStyle(series), [path[k], to]));
    }
    if (series.kind === "points" || series.markers) {
      const style = dotStyle(series);
      for (const point of paths[0]) add(style, [point], 0.02);
    }
    series.labels?.forEach((text, k) => {
      const at = project(labelPoint(series, paths, k));
      if (text) requests.push({ text, at, style: textStyle(series), side: "auto", clearance: 6 });
    });
  }
  const layers = joinNeighbours(
    pieces.sort((a, b) => a.nearness - b.nearness).map(({ layer }) => layer),
  );
  return [...layers, ...placeLabels(requests, layers, box)];
}

export function labelPoint({ kind }: MarkSeries, paths: Point3[][], index: number): Point3 {
  if (kind !== "segments") return paths[0][index];
  const [from, to] = paths[index];
  return from.map((x, k) => (x + to[k]) / 2);
}
