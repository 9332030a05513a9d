// Fertile zones and seeds, in colour.
import type { Displayable } from "../../display/displayable.js";
import type { Drawing } from "../../display/figures/drawing.js";
import { gallery } from "../../display/figures/gallery.js";
import type { DrawingMark } from "../../display/figures/marks.js";
import type { MimeBundle } from "../../display/host.js";
import { markdown } from "../../display/text/markdown.js";
import { counted, superscript } from "../../display/text/wording.js";
import { spaceOf } from "../cubes.js";
import { type Domain, type DomainSource, readDomain } from "../domains/domain.js";
import { requireTiling } from "../obstacle.js";
import { type Stage, stagesOf } from "../seeds.js";
import { extremeLevels, hasHoles, sidesOf, stacksOf } from "../stacks.js";
import { Tiling } from "../tiling.js";
import { FORCED, solidVertices, splitOf, zonesOf } from "../zones.js";
import { MOST_TRIANGLES_IN_ALL } from "./galleries.js";
import { cubeFinder, lozengeMarks, pale, tinted } from "./lozenge-marks.js";
import {
  boundaryMark,
  checkDrawable,
  dotMarks,
  MOST_LABELLED,
  readSketchOptions,
  shown,
  sketch,
  type SketchOptions,
} from "./sketch.js";

const HUES = ["blue", "orange", "green", "purple", "red", "sky"];
const MOST_STAGES = 24;

/** The colour of the k-th zone, or of the seeds of order k. */
export const hueOf = (k: number): string => HUES[k % HUES.length];

/**
 * The maximal tiling, with each fertile zone in a colour, the forced lozenges pale, and a dot on
 * each solid vertex.
 *
 * @example
 * ```ts
 * zonesDrawing("ccaaCCCCbbAAccBB").title; // => "1 fertile zone and 4 forced lozenges"
 * ```
 */
export function zonesDrawing(source: DomainSource, options?: SketchOptions): Drawing {
  const region = readDomain(source, "zonesDrawing: domain");
  const [, common] = readSketchOptions(options, "zonesDrawing");
  checkDrawable(region, "zonesDrawing");
  requireTiling(region, "zonesDrawing");
  const { zoneOf } = splitOf(region)!;
  const [zones, stacks] = [zonesOf(region), stacksOf(region)];
  const full = new Tiling(region, sidesOf(stacks, extremeLevels(stacks, 1)));
  const paints = [pale("forced"), ...HUES.map((hue) => tinted(hue))];
  const marks: DrawingMark[] = [
    ...lozengeMarks(full, paints, (dark) => 1 + (zoneOf[dark] % HUES.length)),
    boundaryMark(region, 1.6),
    ...zones.map((zone) => boundaryMark(zone, 3.5)),
  ];
  if (region.area <= MOST_LABELLED && !hasHoles(stacks)) {
    marks.push(
      ...dotMarks(solidVertices(region), "red", "solid vertex", region.area > 150 ? 5 : 8),
    );
  }
  const forced = zoneOf.filter((zone) => zone === FORCED).length / 2;
  const title = `${counted(zones.length, "fertile zone")} and ${counted(forced, "forced lozenge")}`;
  return sketch(marks, { title, alt: `${title}. Each zone has its own colour.`, ...common });
}

export function showZones(region: Domain): Displayable | MimeBundle {
  if (!splitOf(region))
    return markdown`
This domain has no tiling, and so no fertile zone.
    `;
  return shown(region, counted(zonesOf(region).length, "fertile zone"), () => zonesDrawing(region));
}

/** The tiling Dᵏ, with its cubes in the colour of their order, and a dot on each seed of order k. */
function stageMarks(region: Domain, stages: readonly Stage[], k: number): DrawingMark[] {
  const tiling = new Tiling(region, sidesOf(stacksOf(region), stages[k].levels));
  const cubeOf = cubeFinder(tiling);
  const isNamed = stages.length <= HUES.length + 1;
  const name = (order: number): string | undefined => (isNamed ? `order ${order}` : undefined);
  const paints = [
    pale(),
    ...stages.slice(0, k).map((_, order) => tinted(hueOf(order), name(order))),
  ];
  const paintOf = (dark: number): number => {
    const [stack, level] = cubeOf(dark);
    return stages.findIndex(({ levels }) => levels[stack] > level);
  };
  const seeds = stages[k].seeds.map(({ seed }) => seed.vertex);
  return [
    ...lozengeMarks(tiling, paints, paintOf),
    boundaryMark(region, 1.6),
    { circles: seeds, radius: 0.3, color: hueOf(k), outline: "white", width: 1.5 },
  ];
}

function stagesGallery(region: Domain, stages: Stage[]): Displayable {
  const captions = stages.map(({ seeds }, k) =>
    seeds.length > 0
      ? `D${superscript(k)}: ${counted(seeds.length, "seed")}`
      : `D${superscript(k)}: full`,
  );
  return gallery(
    stages.map((_, k) => sketch(stageMarks(region, stages, k))),
    {
      title: "Filling the seeds, one order after another",
      alt: `The stages from the minimal to the maximal tiling, with a colour for each order: ${captions.join("; ")}.`,
      captions,
      ...(stages.length <= 5 && {
        columns: stages.length,
        width: Math.max(640, 200 * stages.length),
      }),
    },
  );
}

export function showStages(region: Domain): Displayable {
  if (!splitOf(region))
    return markdown`
This domain has no tiling.
    `;
  const stages = stagesOf(spaceOf(region, "fillingStages"), "fillingStages");
  if (stages.length > MOST_STAGES || stages.length * region.area > MOST_TRIANGLES_IN_ALL) {
    return markdown`The ${stages.length} stages of this domain are too much to draw together.`;
  }
  return stagesGallery(region, stages);
}
