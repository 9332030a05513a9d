// What can be drawn over a tiling.
import type { DrawingMark } from "../../display/figures/marks.js";
import { spaceOf } from "../cubes.js";
import type { Domain } from "../domains/domain.js";
import { pointOf, triangleOf } from "../domains/mesh.js";
import { maximalTiling, minimalTiling } from "../extremes.js";
import { flippableVertices } from "../flips.js";
import { heightsOf, listHeights } from "../heights.js";
import { levelsOf } from "../stacks.js";
import type { Tiling } from "../tiling.js";
import { between, cornersOf, dotMarks, heightMarks, lozengeCorners } from "./sketch.js";

const ELLIPSE_PIECES = 120;

export function darksOf({ domain: { mesh } }: Tiling): number[] {
  return Array.from(mesh.kinds.keys()).filter((i) => mesh.kinds[i] === 0);
}

/** A height has the same colour in all the tilings of a domain. */
export function tilingHeightMarks({ domain, sides }: Tiling, caller: string): DrawingMark[] {
  const [own, low, high] = [sides, minimalTiling(domain)!.sides, maximalTiling(domain)!.sides].map(
    (tiling) => heightsOf(domain, tiling, caller),
  );
  return heightMarks(listHeights(domain, own), [Math.min(...low), Math.max(...high)]);
}

export function holeMarks({ mesh, loops }: Domain): DrawingMark[] {
  const holes = loops.filter(({ isHole }) => isHole);
  const polygons = holes.map(({ vertices }) => vertices.map((vertex) => pointOf(mesh, vertex)));
  return holes.length === 0 ? [] : [{ polygons, color: "black" }];
}

export function flipMarks(tiling: Tiling): DrawingMark[] {
  const [up, down] = [flippableVertices(tiling, "up"), flippableVertices(tiling, "down")];
  const size = tiling.domain.area > 400 ? 5 : 10;
  return [
    ...dotMarks(up, "green", "a cube can be added", size),
    ...dotMarks(down, "red", "a cube can be removed", size),
  ];
}

export function pathMarks(tiling: Tiling): DrawingMark[] {
  const {
    domain: { mesh, area },
    sides,
  } = tiling;
  const middle = (triangle: number): number[] => {
    const [from, to] = cornersOf(mesh, triangle);
    return between(from, to);
  };
  const crossed = darksOf(tiling).filter((dark) => sides[dark] !== 0);
  const segments = crossed.map((dark) => [
    middle(dark),
    middle(mesh.across[3 * dark + sides[dark]]),
  ]);
  const ends = (kind: number): number[][] =>
    Array.from(mesh.kinds.keys())
      .filter((i) => mesh.kinds[i] === kind && mesh.across[3 * i] < 0)
      .map(middle);
  const scale = area > 400 ? 0.5 : 1;
  return [
    { segments, color: "red", width: 4 * scale },
    { points: ends(0), color: "red", size: 11 * scale, name: "start" },
    { points: ends(1), color: "blue", size: 10 * scale, symbol: "square", name: "end" },
  ];
}

export function stackMarks(tiling: Tiling, caller: string): DrawingMark[] {
  const { mesh } = tiling.domain;
  const { floorAt, stacks } = spaceOf(tiling.domain, caller);
  const levels = levelsOf(stacks, tiling.sides);
  const tops = darksOf(tiling).filter((dark) => tiling.sides[dark] === 0);
  const text = tops.map(
    (dark) => floorAt(mesh.vertexOf[3 * dark])[0] + levels[stacks.stackAt[3 * dark]],
  );
  const at = tops.map((dark) => {
    const [top, , bottom] = lozengeCorners(triangleOf(mesh.codes[dark]), 0);
    return between(top, bottom);
  });
  return [{ text, at, color: "black", fit: 0.7, size: 20 }];
}

/** The ellipse that reaches as far as the hexagon in x, in y and in x + y. */
export function ellipseMarks({ mesh, loops, area }: Domain, caller: string): DrawingMark[] {
  const outline = loops[0]?.vertices.map((vertex) => pointOf(mesh, vertex)) ?? [];
  const [[x, p], [y, q], [sum, r]] = [
    [1, 0],
    [0, 1],
    [1, 1],
  ].map(([u, v]) => {
    const values = outline.map((point) => u * point[0] + v * point[1]).sort((s, t) => s - t);
    return [(values.at(-1)! + values[0]) / 2, (values.at(-1)! - values[0]) / 2];
  });
  const [a, b, c] = [p + r - q, p + q - r, q + r - p];
  if (sum !== x + y || area !== 2 * (a * b + b * c + c * a)) {
    throw new RangeError(`${caller}: show: "arctic" needs a tiling of a hexagon.`);
  }
  const phase = Math.acos((r * r - p * p - q * q) / (2 * p * q));
  const line = Array.from({ length: ELLIPSE_PIECES + 1 }, (_, k) => {
    const angle = (2 * Math.PI * k) / ELLIPSE_PIECES;
    return [x + p * Math.cos(angle), y + q * Math.cos(angle - phase)];
  });
  return [
    { line, color: "white", width: 4.5 },
    { line, color: "red", width: 2.5 },
  ];
}
