import { readChoice, readOptions } from "../../arguments/read.js";
import type { Drawing } from "../../display/figures/drawing.js";
import { FIGURE_KEYS, type FigureOptions } from "../../display/figures/figure.js";
import type { DrawingMark } from "../../display/figures/marks.js";
import type { MimeBundle } from "../../display/host.js";
import { type Scene, scene } from "../../display/scenes/scene.js";
import { counted } from "../../display/text/wording.js";
import { checkCubeCount, slotsUnder, spaceOf } from "../cubes.js";
import { nextCorner } from "../domains/mesh.js";
import { levelsOf } from "../stacks.js";
import { readTiling, type Tiling } from "../tiling.js";
import { lozengeMarks, pale, pileMarks, plain, sunlit } from "./lozenge-marks.js";
import {
  darksOf,
  ellipseMarks,
  flipMarks,
  holeMarks,
  pathMarks,
  stackMarks,
  tilingHeightMarks,
} from "./overlays.js";
import {
  boundaryMark,
  checkDrawable,
  MOST_LABELLED,
  MOST_OUTLINED,
  readSketchOptions,
  shown,
  sketch,
  type SketchOptions,
} from "./sketch.js";

const MOST_CUBES_IN_SPACE = 70_000;

export interface TilingDrawingOptions extends SketchOptions {
  /**
   * `"shaded"` has a colour for each direction of lozenge. `"pile"` colours only the cubes, and
   * leaves the floor and the walls pale. `"plain"` has one colour.
   */
  style?: "shaded" | "pile" | "plain";
  /**
   * The heights, the vertices that can be flipped, the paths, the level of each top face, or a
   * hexagon's inscribed ellipse, outside which a large random tiling is frozen.
   */
  show?: "heights" | "flips" | "paths" | "stacks" | "arctic";
}

export const TILING_KEYS = ["style", "show"] as const;

/** `look` is as the user gave it. */
export function tilingMarks(
  tiling: Tiling,
  look: TilingDrawingOptions,
  caller: string,
): DrawingMark[] {
  const { domain } = tiling;
  const show =
    look.show &&
    readChoice(look.show, `${caller}: show`, ["heights", "flips", "paths", "stacks", "arctic"]);
  const usual = show === "stacks" ? "pile" : "shaded";
  const style = readChoice(look.style, `${caller}: style`, ["shaded", "pile", "plain"], usual);
  const hasLabels = show === "heights" || show === "stacks";
  checkDrawable(
    domain,
    caller,
    hasLabels ? MOST_LABELLED : show && show !== "arctic" ? MOST_OUTLINED : undefined,
  );
  const paint = style === "plain" ? plain("sky") : show === "paths" ? pale() : sunlit();
  const extras = {
    heights: () => tilingHeightMarks(tiling, caller),
    flips: () => flipMarks(tiling),
    paths: () => pathMarks(tiling),
    stacks: () => stackMarks(tiling, caller),
    arctic: () => ellipseMarks(domain, caller),
  };
  // Between pale lozenges, an empty hole would not stand out.
  const isPale = style === "pile" || show === "paths";
  return [
    ...(isPale ? holeMarks(domain) : []),
    ...(style === "pile" ? pileMarks(tiling) : lozengeMarks(tiling, [paint])),
    boundaryMark(domain, 1.6),
    ...(show ? extras[show]() : []),
  ];
}

/**
 * A picture of a tiling, shaded so that it looks like cubes.
 *
 * @example
 * ```ts
 * const tiling = pileTiling([[2, 1], [1]], [2, 2, 2]);
 * tilingDrawing(tiling, { style: "pile", show: "flips" }).title; // => "A tiling by 12 lozenges"
 * ```
 */
export function tilingDrawing(tiling: Tiling, options?: TilingDrawingOptions): Drawing {
  const kept = readTiling(tiling, "tilingDrawing: tiling").copy();
  const [look, common] = readSketchOptions(options, "tilingDrawing", TILING_KEYS);
  const { area } = kept.domain;
  const title = `A tiling by ${counted(area / 2, "lozenge")}`;
  return sketch(tilingMarks(kept, look, "tilingDrawing"), {
    title,
    alt: `${title}, which look like the faces of cubes${look.show ? `, with its ${look.show === "arctic" ? "inscribed ellipse" : look.show} marked` : ""}.`,
    ...(area > 1000 ? { height: 520 } : area <= 100 && { height: 320 }),
    ...common,
  });
}

export function showTiling(tiling: Tiling): MimeBundle {
  const text = `A tiling by ${counted(tiling.domain.area / 2, "lozenge")}`;
  return shown(tiling.domain, text, () => tilingDrawing(tiling));
}

/**
 * The cubes of a tiling in space, on the floor and the walls that the minimal tiling makes. It can
 * be turned with the mouse; from the direction (1, 1, 1), it is the tiling again.
 *
 * @example
 * ```ts
 * cubeScene(pileTiling([[2, 1], [1]], [2, 2, 2])).title; // => "A pile of 4 cubes"
 * ```
 */
export function cubeScene(tiling: Tiling, options?: FigureOptions): Scene {
  const { domain, sides } = readTiling(tiling, "cubeScene: tiling");
  const given = readOptions(options, "cubeScene: options", FIGURE_KEYS);
  checkDrawable(domain, "cubeScene", MOST_OUTLINED);
  const space = spaceOf(domain, "cubeScene");
  const { mesh, lowest, stackAt } = space.stacks;
  const levels = levelsOf(space.stacks, sides);
  checkCubeCount(levels, "cubeScene", MOST_CUBES_IN_SPACE);
  const standing = ([a, b, c]: readonly number[]): number[] => [b, c, a];
  const room = pale().shades.map((color, side) => {
    const bare = darksOf(tiling)
      .filter((dark) => lowest[dark] === side)
      .map((dark) => nextCorner(3 * dark + side))
      .filter((corner) => levels[stackAt[corner]] === 0);
    const faces = bare.map((corner) => {
      const low = space.floorAt(mesh.vertexOf[corner]);
      const moved = (...axes: number[]): number[] =>
        standing(low.map((x, axis) => x + Number(axes.includes((axis + 3 - side) % 3))));
      return [moved(), moved(1), moved(1, 2), moved(2)];
    });
    return { faces, color, outline: pale().outline, opacity: 1 };
  });
  const cubes = slotsUnder(space, levels).map(({ cube }) => standing(cube));
  const title = `A pile of ${counted(cubes.length, "cube")}`;
  return scene([...room, { cubes, color: "blue" }], {
    title,
    alt: `${title} in space, resting on a pale floor and against pale walls.`,
    height: 420,
    ...given,
    axes: false,
    eye: [1.5, 1, 0.85],
  });
}
