import { readBoolean } from "../../arguments/read.js";
import type { Displayable } from "../../display/displayable.js";
import { mixColors } from "../../display/figures/colors.js";
import { type Drawing, drawing } from "../../display/figures/drawing.js";
import type { FigureOptions } from "../../display/figures/figure.js";
import type { DrawingMark } from "../../display/figures/marks.js";
import { markdown } from "../../display/text/markdown.js";
import { counted } from "../../display/text/wording.js";
import { cMinimalTiling, type CubePoset, spaceOf } from "../cubes.js";
import { type Domain, type DomainSource, readDomain } from "../domains/domain.js";
import { pointOf } from "../domains/mesh.js";
import { latticeOf, type TilingLattice } from "../lattice.js";
import { requireTiling } from "../obstacle.js";
import { stagesOf } from "../seeds.js";
import { levelsOf, stacksOf } from "../stacks.js";
import type { Tiling } from "../tiling.js";
import { pileMarks } from "./lozenge-marks.js";
import { placesOf, ranksOf } from "./ranked-layout.js";
import { boundaryMark, onPage, readSketchOptions, sketch, type SketchOptions } from "./sketch.js";
import { hueOf } from "./structure-figures.js";

const MOST_NODES = 1500;
const MOST_PICTURES = 110;
const MOST_PICTURED_TRIANGLES = 8000;
const WIDEST = 860;
const TALLEST = 480;
/** In pixels, for a picture and its margin. The figure grows rather than make them too small. */
const SMALLEST_NODE = 48;
const LARGEST_NODE = 110;

export interface HasseOptions extends SketchOptions {
  /** Whether each fundamental interval gets a colour. */
  intervals?: boolean;
}

interface Diagram {
  covers: readonly (readonly [number, number])[];
  /** For each node, a number that is higher if it should be drawn higher. */
  hints: number[];
  /** Left out when the nodes are too many, and are then dots. */
  pictures?: Drawing[];
  /** Sets of nodes, whose edges take a colour. */
  groups?: { name: string; nodes: Set<number> }[];
}

function picturesOf(
  count: number,
  region: Domain,
  tilingAt: (node: number) => Tiling,
  upright?: boolean,
): Drawing[] | undefined {
  if (count > MOST_PICTURES || count * region.area > MOST_PICTURED_TRIANGLES) return undefined;
  return Array.from({ length: count }, (_, node) =>
    sketch([...pileMarks(tilingAt(node)), boundaryMark(region, 1.4)], { upright }),
  );
}

/** The order runs from left to right, since a screen is wide. */
function drawDiagram(
  { covers, hints, pictures, groups = [] }: Diagram,
  options: FigureOptions,
): Drawing {
  const ranks = ranksOf(hints.length, covers);
  const places = placesOf(ranks, covers, hints);
  const [columns, rows] = [Math.max(...ranks) + 1, 2 * Math.max(...places) + 1];
  const least = pictures ? SMALLEST_NODE : 0;
  const pitch = Math.max(least, Math.min(LARGEST_NODE, TALLEST / rows));
  const stride = Math.max(1.2 * least, Math.min(1.7 * LARGEST_NODE, WIDEST / columns));
  const size = Math.min(0.9 * pitch, 0.74 * stride);
  const at = ranks.map((rank, node) => [rank * stride, places[node] * pitch]);
  const links = (kept: typeof covers): number[][][] =>
    kept.map(([low, high]) => [at[low], at[high]]);
  const groupOf = ([low, high]: readonly number[]): number =>
    groups.findIndex(({ nodes }) => nodes.has(low) && nodes.has(high));
  const edges = [-1, ...groups.keys()].map((k): DrawingMark => {
    const pairs = links(covers.filter((cover) => groupOf(cover) === k));
    const style = k < 0 ? { width: 1.3 } : { color: hueOf(k), width: 2.5, name: groups[k].name };
    if (pictures) return { arrows: pairs, gap: 0.52 * size, ...style };
    return { segments: pairs, ...style, ...(k < 0 && { width: 0.6, opacity: 0.45 }) };
  });
  const halos = groups.map(({ nodes }, k) => ({
    circles: [...nodes].map((node) => at[node]),
    radius: 0.56 * size,
    color: mixColors(hueOf(k), "white", 0.2),
    opacity: 0.35,
    outline: "none",
  }));
  const nodes: DrawingMark[] = pictures
    ? [...halos, ...pictures.map((inset, node) => ({ inset, at: at[node], size }))]
    : [{ points: at, color: "blue", size: Math.min(7, Math.max(3.5, size)) }];
  return drawing([...edges, ...nodes], {
    width: Math.min(4000, Math.max(400, Math.ceil((columns - 1) * stride + size + 40))),
    height: Math.min(4000, Math.max(160, Math.ceil(rows * pitch + (groups.length > 0 ? 75 : 50)))),
    ...options,
  });
}

function drawLattice(
  { tilings, covers }: TilingLattice,
  intervals: boolean,
  { upright, ...options }: SketchOptions,
): Drawing {
  const { domain } = tilings[0];
  const stacks = stacksOf(domain);
  const all = tilings.map(({ sides }) => levelsOf(stacks, sides));
  const leanings = stacks.corners.map((corner) => {
    if (corner < 0) return 0;
    const [x, y] = onPage(pointOf(domain.mesh, domain.mesh.vertexOf[corner]));
    return y + x / 10;
  });
  const hints = all.map((levels) =>
    levels.reduce((sum, level, stack) => sum + level * leanings[stack], 0),
  );
  const stages = intervals ? stagesOf(spaceOf(domain, "hasseDiagram"), "hasseDiagram") : [];
  const groups = stages.slice(1).map(({ levels: top }, k) => {
    const isInside = (node: number): boolean =>
      all[node].every((level, stack) => stages[k].levels[stack] <= level && level <= top[stack]);
    return { name: `filling order ${k}`, nodes: new Set([...all.keys()].filter(isInside)) };
  });
  const pictures = picturesOf(tilings.length, domain, (node) => tilings[node], upright);
  const title = `${counted(tilings.length, "tiling")} and ${counted(covers.length, "flip")}`;
  const alt = `A Hasse diagram of ${title}. From left to right, each edge adds a cube.`;
  return drawDiagram({ covers, hints, pictures, groups }, { title, alt, ...options });
}

/**
 * The lattice of tilings, from the minimal one on the left to the maximal one on the right. Each
 * node is a small picture of its tiling, or a dot if there are more than about a hundred.
 *
 * @example
 * ```ts
 * hasseDiagram("BaCbCbAccB", { intervals: true }).title; // => "5 tilings and 5 flips"
 * ```
 */
export function hasseDiagram(source: DomainSource, options?: HasseOptions): Drawing {
  const region = readDomain(source, "hasseDiagram: domain");
  const [{ intervals = false }, common] = readSketchOptions(options, "hasseDiagram", ["intervals"]);
  requireTiling(region, "hasseDiagram");
  const lattice = latticeOf(region, "cubes", "hasseDiagram", MOST_NODES);
  return drawLattice(lattice, readBoolean(intervals, "hasseDiagram: intervals"), common);
}

export function showLattice(lattice: TilingLattice): Displayable {
  const { tilings, covers } = lattice;
  if (tilings.length > 0 && tilings.length <= MOST_NODES) return drawLattice(lattice, false, {});
  return markdown`A lattice of ${tilings.length} tilings and ${covers.length} flips.`;
}

export function showCubePoset(region: Domain, { cubes, covers }: CubePoset): Displayable {
  const title = `The poset of ${counted(cubes.length, "cube")}`;
  if (cubes.length === 0 || cubes.length > MOST_NODES) return markdown`${title}.`;
  const pictures = picturesOf(cubes.length, region, (node) => cMinimalTiling(region, cubes[node]));
  const hints = cubes.map(([a, b, c]) => a - 0.6 * b - 0.4 * c);
  const alt = `${title}. Each is drawn with all the cubes that it rests on, and has edges from those that it touches.`;
  return drawDiagram({ covers, hints, pictures }, { title, alt });
}
