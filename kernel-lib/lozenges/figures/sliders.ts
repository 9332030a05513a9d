import type { Integer } from "../../arguments/read.js";
import type { Displayable } from "../../display/displayable.js";
import type { Drawing } from "../../display/figures/drawing.js";
import type { DrawingMark } from "../../display/figures/marks.js";
import { type Slider, slider } from "../../display/figures/slider.js";
import { markdown } from "../../display/text/markdown.js";
import { counted } from "../../display/text/wording.js";
import { uniformLevels } from "../coupling.js";
import { type DomainSource, readDomain } from "../domains/domain.js";
import { findTriangle, pointOf } from "../domains/mesh.js";
import { requireTiling } from "../obstacle.js";
import { readSeed } from "../random.js";
import { levelsOf, sidesOf, stacksOf, stacksWithoutHoles } from "../stacks.js";
import { BARE, readSense, stepsOf, type ThurstonOptions } from "../thurston.js";
import { sharedSide, type Tiling } from "../tiling.js";
import { writePoint } from "../wording.js";
import { contourHeightsOf, domainMarks } from "./domain-figures.js";
import { MOST_TRIANGLES_IN_ALL } from "./galleries.js";
import { cubeFinder, lozengeMarks, pale, sunlit, tinted } from "./lozenge-marks.js";
import {
  boundaryMark,
  checkDrawable,
  heightMarks,
  lozengeCorners,
  readSketchOptions,
  sketch,
  type SketchOptions,
} from "./sketch.js";

const MOST_STEPS = 300;
const LARGEST_FOR_THURSTON = 220;
const LARGEST_FOR_COUPLING = 1400;

/**
 * Thurston's algorithm, one lozenge at a time. On a domain with no tiling, it ends on the lozenge
 * that cannot be laid.
 *
 * @example
 * ```ts
 * thurstonSlider(hexagon(2, 2, 2)).steps.length; // => 13
 * ```
 */
export function thurstonSlider(
  source: DomainSource,
  options?: SketchOptions & ThurstonOptions,
): Slider {
  const region = readDomain(source, "thurstonSlider: domain");
  const [{ tiling }, { upright, ...common }] = readSketchOptions(options, "thurstonSlider", [
    "tiling",
  ]);
  checkDrawable(region, "thurstonSlider", LARGEST_FOR_THURSTON);
  const sense = readSense(tiling, "thurstonSlider");
  const steps = stepsOf(region, sense, "thurstonSlider");
  const known = contourHeightsOf(region);
  const values = [
    ...known.map(({ height }) => height),
    ...steps.map(({ height }) => height - 2 * sense),
  ];
  const range = [Math.min(...values), Math.max(...values)];
  const sides = new Uint8Array(region.area).fill(BARE);
  const frame = (title: string, marks: DrawingMark[]): Drawing => {
    const laid = lozengeMarks({ domain: region, sides }, [sunlit()], (dark) =>
      sides[dark] === BARE ? -1 : 0,
    );
    return sketch([...domainMarks(region), ...laid, ...marks, ...heightMarks(known, range)], {
      title,
      upright,
    });
  };
  const frames = [frame("The contour gives the heights on the boundary.", [])];
  for (const { vertex, height, lozenge, obstacle } of steps) {
    const corners = lozenge ? lozengeCorners(lozenge[0], sharedSide(lozenge)) : [];
    if (lozenge && !obstacle) {
      sides[findTriangle(region.mesh, lozenge[0])] = sharedSide(lozenge);
      corners.forEach((corner, k) => {
        if (known.some((item) => `${item.vertex}` === `${corner}`)) return;
        known.push({ vertex: corner, height: height + 1 - sense - [0, 1, 2, 1][k] });
      });
    }
    const chosen = `The ${sense === 1 ? "highest" : "lowest"} vertex left has the height ${height}.`;
    const outcome = obstacle
      ? `${obstacle} So there is no tiling.`
      : "A short diagonal ends there.";
    frames.push(
      frame(`${lozenge ? chosen : ""} ${outcome}`.trim().replaceAll("-", "−"), [
        {
          polygons: [corners],
          color: obstacle ? "red" : "none",
          opacity: obstacle ? 0.35 : 1,
          outline: "red",
          width: 3.5,
        },
        { circles: [vertex], radius: 0.31, color: "red", outline: "none" },
      ]),
    );
  }
  const end = steps.at(-1)?.obstacle ?? `It lays ${counted(steps.length, "lozenge")}.`;
  return slider(frames, {
    title: `Thurston's algorithm, for the ${sense === 1 ? "minimal" : "maximal"} tiling`,
    alt: `The steps of Thurston's algorithm, with the heights that are known at each. ${end}`,
    height: 400,
    ...common,
  });
}

export function showFlipPath(path: readonly Tiling[]): Displayable {
  const title = `A shortest path of ${counted(Math.max(0, path.length - 1), "flip")}`;
  if (
    path.length === 0 ||
    path.length > MOST_STEPS ||
    path.length * path[0].domain.area > MOST_TRIANGLES_IN_ALL / 4
  ) {
    return markdown`${title}. It is too long to draw.`;
  }
  const { domain } = path[0];
  const stacks = stacksOf(domain);
  const all = path.map(({ sides }) => levelsOf(stacks, sides));
  const frames = path.map((tiling, k) => {
    const moved = all[k].findIndex((level, stack) => k > 0 && level !== all[k - 1][stack]);
    const isAdded = moved > 0 && all[k][moved] > all[k - 1][moved];
    const cubeOf = cubeFinder(tiling);
    const marks: DrawingMark[] = lozengeMarks(tiling, [pale(), sunlit(), tinted("red")], (dark) => {
      const [stack, level] = cubeOf(dark);
      return isAdded && stack === moved ? 2 : Number(level >= 0);
    });
    marks.push(boundaryMark(domain, 1.6));
    if (moved < 0) return sketch(marks, { title: "The first tiling" });
    const vertex = pointOf(domain.mesh, domain.mesh.vertexOf[stacks.corners[moved]]);
    marks.push({ circles: [vertex], radius: 0.17, color: isAdded ? "white" : "red" });
    const place = writePoint(vertex).replaceAll("-", "−");
    return sketch(marks, {
      title: `Flip ${k}, at ${place}, ${isAdded ? "adds" : "removes"} a cube`,
    });
  });
  return slider(frames, {
    title,
    first: 0,
    alt: `${title}, with one cube added or removed at each step.`,
  });
}

/**
 * The last run of coupling from the past: the minimal and the maximal tilings toss the same coins
 * until they meet. The lozenges on which they agree are in colour.
 *
 * @example
 * ```ts
 * couplingSlider(hexagon(3, 3, 3), { seed: 1 }).captions[0]; // => "At the start, they are 27 cubes apart."
 * ```
 */
export function couplingSlider(
  source: DomainSource,
  options?: SketchOptions & { seed?: Integer },
): Slider {
  const region = readDomain(source, "couplingSlider: domain");
  const [{ seed }, { upright, ...common }] = readSketchOptions(options, "couplingSlider", ["seed"]);
  checkDrawable(region, "couplingSlider", LARGEST_FOR_COUPLING);
  requireTiling(region, "couplingSlider");
  const stacks = stacksWithoutHoles(region, "couplingSlider");
  let moments: { pair: Int32Array[]; done: number }[] = [];
  uniformLevels(stacks, readSeed(seed, "couplingSlider"), (low, high, done, total) => {
    if (done === 0) moments = [];
    const isKept = done === 0 || done === total || (done > 1 && Number.isInteger(Math.log2(done)));
    if (isKept) moments.push({ pair: [low, high], done });
  });
  const across = region.vertices.map(([x, y]) => (upright ? y : x + y / 2));
  const span = Math.ceil(Math.max(...across) - Math.min(...across)) + 2;
  const [dx, dy] = upright ? [span / 2, -span] : [span, 0];
  const frames = moments.map(({ pair, done }) => {
    const [low, high] = pair.map((levels) => sidesOf(stacks, levels));
    const marks = [low, high].flatMap((sides, k) =>
      [
        ...lozengeMarks({ domain: region, sides }, [pale(), sunlit()], (dark) =>
          Number(low[dark] === high[dark]),
        ),
        boundaryMark(region, 1.6),
      ].map((mark) => ({
        ...mark,
        polygons: mark.polygons.map((shape) => shape.map(([x, y]) => [x + k * dx, y + k * dy])),
      })),
    );
    const gap = pair[1].reduce((sum, level, stack) => sum + level - pair[0][stack], 0);
    const when = done === 0 ? "At the start" : `After ${counted(done, "sweep")}`;
    return sketch(marks, {
      title: `${when}, they ${gap > 0 ? `are ${counted(gap, "cube")} apart` : "are the same"}.`,
      upright,
    });
  });
  return slider(frames, {
    title: "Two tilings that toss the same coins",
    alt: "The minimal and the maximal tilings, side by side, grow more alike until they are the same.",
    still: frames.length >> 1,
    ...common,
  });
}
