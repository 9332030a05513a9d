// Lozenges, shaded by their direction so that they look like the faces of cubes.
import { type Color, mixColors } from "../../display/figures/colors.js";
import { codeOf, triangleOf } from "../domains/mesh.js";
import { STEPS } from "../domains/words.js";
import { levelsOf, stacksOf } from "../stacks.js";
import type { Tiling } from "../tiling.js";
import { lineWidthFor, lozengeCorners, MOST_OUTLINED, type Point, type Shapes } from "./sketch.js";

/** The colours of the faces that look along a, b and c: the top, the left and the right. */
export interface Paint {
  shades: readonly string[];
  outline: string;
  /** In the legend. */
  name?: string;
}

/** Three hues, which also differ in lightness. */
export function sunlit(): Paint {
  const shades = [
    mixColors("orange", "white", 0.42),
    mixColors("sky", "blue", 0.3),
    mixColors("blue", "black", 0.5),
  ];
  return { shades, outline: mixColors("blue", "black", 0.8) };
}

export function tinted(color: Color, name?: string): Paint {
  const shades = [
    mixColors(color, "white", 0.62),
    mixColors(color, "white", 0.08),
    mixColors(color, "black", 0.36),
  ];
  return { shades, outline: mixColors(color, "black", 0.8), name };
}

/** For the floor and the walls. */
export function pale(name?: string): Paint {
  const shades = [0.86, 0.62, 0.36].map((share) => mixColors("gray", "white", share));
  return { shades, outline: mixColors("gray", "black", 0.12), name };
}

export function plain(color: Color): Paint {
  return { shades: Array(3).fill(mixColors(color, "white", 0.8)), outline: "black" };
}

/** Lozenges of one direction that follow each other in a line, as one parallelogram each. */
function strips(darks: readonly number[], side: number): Point[][] {
  const all = new Set(darks);
  const [dx, dy] = STEPS["abc"[(side + 1) % 3]];
  const shift = codeOf(dx, dy, 0) - codeOf(0, 0, 0);
  return darks
    .filter((code) => !all.has(code - shift))
    .map((first) => {
      let last = first;
      while (all.has(last + shift)) last += shift;
      const [start, end] = [first, last].map((code) => lozengeCorners(triangleOf(code), side));
      return [end[0], start[1], start[2], end[3]];
    });
}

/** `paintOf` is given the dark triangle of each lozenge, and gives an index in `paints`, or −1. */
export function lozengeMarks(
  { domain, sides }: Pick<Tiling, "domain" | "sides">,
  paints: readonly Paint[],
  paintOf: (dark: number) => number = () => 0,
): Shapes[] {
  const { codes, kinds } = domain.mesh;
  const groups = paints.map((): number[][] => [[], [], []]);
  codes.forEach((code, i) => kinds[i] === 0 && groups[paintOf(i)]?.[sides[i]].push(code));
  const isOutlined = domain.area <= MOST_OUTLINED;
  // Among small lozenges, strong lines would darken the picture.
  const contrast = !isOutlined ? 0 : domain.area > 2000 ? 0.3 : 1;
  return paints.flatMap(({ shades, outline, name }, paint) =>
    // The middle shade comes first, to stand for the three in a legend.
    [1, 0, 2].flatMap((side) => {
      const darks = groups[paint][side];
      if (darks.length === 0) return [];
      return {
        polygons: isOutlined
          ? darks.map((code) => lozengeCorners(triangleOf(code), side))
          : strips(darks, side),
        color: shades[side],
        outline: mixColors(shades[side], outline, contrast),
        width: lineWidthFor(domain),
        ...(name && { name }),
      };
    }),
  );
}

/** For the dark triangle of a lozenge, the cube that it is a face of: its stack, and its level or −1. */
export function cubeFinder({
  domain,
  sides,
}: Tiling): (dark: number) => [stack: number, level: number] {
  const stacks = stacksOf(domain);
  const levels = levelsOf(stacks, sides);
  return (dark) => {
    const stack = stacks.stackAt[3 * dark + sides[dark]];
    return [stack, levels[stack] - 1];
  };
}

/** Cubes in colour, on a pale floor and pale walls. */
export function pileMarks(tiling: Tiling): Shapes[] {
  const cubeOf = cubeFinder(tiling);
  return lozengeMarks(tiling, [pale(), sunlit()], (dark) => Number(cubeOf(dark)[1] >= 0));
}
