import { wrongType } from "../../arguments/read.js";
import type { Displayable } from "../../display/displayable.js";
import { drawing } from "../../display/figures/drawing.js";
import { type Gallery, gallery } from "../../display/figures/gallery.js";
import type { Label } from "../../display/figures/marks.js";
import { markdown } from "../../display/text/markdown.js";
import { table } from "../../display/text/table.js";
import { counted } from "../../display/text/wording.js";
import { countUpTo } from "../count.js";
import type { Domain } from "../domains/domain.js";
import { pileTiling } from "../partitions/piles.js";
import { weightOf } from "../partitions/read.js";
import { readTiling, type Tiling } from "../tiling.js";
import { pale, sunlit } from "./lozenge-marks.js";
import { readSketchOptions, sketch } from "./sketch.js";
import { TILING_KEYS, type TilingDrawingOptions, tilingMarks } from "./tiling-figures.js";

const MOST_PICTURES = 400;
export const MOST_TRIANGLES_IN_ALL = 100_000;
/** What a lazy list shows of itself. */
const PREVIEW = { pictures: 24, triangles: 6000, squares: 150 };

export interface TilingGalleryOptions extends TilingDrawingOptions {
  /** One for each tiling. */
  captions?: readonly Label[];
  columns?: number;
  /** With `false`, each tiling is as large as its place allows. */
  sameScale?: boolean;
}

function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) >= count) break;
  return first;
}

function readTilings(items: unknown, place: string, most: number): Tiling[] {
  if (typeof items !== "object" || items === null || !(Symbol.iterator in items)) {
    throw wrongType(place, "a list of tilings", items);
  }
  const list: Tiling[] = [];
  let area = 0;
  for (const item of items as Iterable<unknown>) {
    const tiling = readTiling(item, `${place}[${list.length}]`);
    area += tiling.domain.area;
    if (list.push(tiling.copy()) > most || area > MOST_TRIANGLES_IN_ALL) {
      throw new RangeError(
        `${place} are too many to draw: the limits are ${most} tilings, and ` +
          `${MOST_TRIANGLES_IN_ALL} triangles in all.`,
      );
    }
  }
  return list;
}

/**
 * Tilings side by side.
 *
 * @example
 * ```ts
 * tilingGallery(tilings(hexagon(2, 2, 2)), { style: "pile" }).title; // => "20 tilings"
 * ```
 */
export function tilingGallery(tilings: Iterable<Tiling>, options?: TilingGalleryOptions): Gallery {
  const keys = [...TILING_KEYS, "captions", "columns", "sameScale"] as const;
  const [own, { upright, ...common }] = readSketchOptions(options, "tilingGallery", keys);
  const list = readTilings(tilings, "tilingGallery: tilings", MOST_PICTURES);
  const { captions, columns, sameScale } = own;
  const isSlight = list.length <= 3 && !own.show && list.every(({ domain }) => domain.area <= 30);
  const title = counted(list.length, "tiling");
  const alt = `${title} side by side, shaded as cubes${captions ? `: ${captions.join?.("; ")}` : ""}.`;
  return gallery(
    list.map((tiling) => sketch(tilingMarks(tiling, own, "tilingGallery"), { upright })),
    { title, alt, captions, columns, sameScale, ...(isSlight && { height: 240 }), ...common },
  );
}

export function showTilings(region: Domain, tilings: Iterable<Tiling>): Displayable {
  const most = Math.min(PREVIEW.pictures, Math.floor(PREVIEW.triangles / region.area));
  if (most === 0) return markdown`The tilings of a domain of ${region.area} triangles, one by one.`;
  const count = countUpTo(region, 10n ** 12n, "tilings");
  if (count === 0n)
    return markdown`
This domain has no tiling.
    `;
  const first = firstOf(tilings, most);
  const title =
    count === BigInt(first.length)
      ? count === 1n
        ? "The only tiling"
        : `All ${count} tilings`
      : `The first ${first.length} of ${count?.toLocaleString("en-US") ?? "more than 10¹²"} tilings`;
  return tilingGallery(first, { title, style: region.holes > 0 ? "shaded" : "pile" });
}

function previewOf<T>(items: Iterable<T>, noun: string, weight: number): [T[], string] {
  const first = firstOf(items, PREVIEW.pictures + 1);
  const start =
    first.length > PREVIEW.pictures
      ? `The first ${PREVIEW.pictures} ${noun}s`
      : counted(first.length, noun);
  return [first.slice(0, PREVIEW.pictures), `${start} of ${weight} under the limit`];
}

/** Ferrers diagrams, each inside that of the limit. */
export function showPartitions(
  partitions: Iterable<number[]>,
  weight: number,
  limit: number[],
): Displayable {
  const [first, title] = previewOf(partitions, "partition", weight);
  const captions = first.map((parts) => parts.filter((part) => part > 0).join(", ") || "0");
  if (first.length === 0 || weightOf(limit) > PREVIEW.squares) return table(captions, { title });
  const squares = (parts: readonly number[]): number[][][] =>
    parts.flatMap((length, i) =>
      Array.from({ length }, (_, j) => [
        [j, -i],
        [j + 1, -i],
        [j + 1, -i - 1],
        [j, -i - 1],
      ]),
    );
  const { shades, outline } = pale();
  const diagrams = first.map((parts) =>
    drawing([
      { polygons: squares(limit), color: shades[0], outline },
      { polygons: squares(parts), color: sunlit().shades[1] },
    ]),
  );
  return gallery(diagrams, {
    title,
    captions,
    ...(first.length <= 7 && { columns: first.length }),
    // A few small diagrams would be blown up to fill the figure.
    ...(first.length <= 3 && { height: Math.min(340, 160 + 20 * limit.length) }),
  });
}

/** Piles of cubes, in the smallest box that holds the limit. */
export function showPlanePartitions(
  partitions: Iterable<number[][]>,
  weight: number,
  limit: number[][],
): Displayable {
  const [first, title] = previewOf(partitions, "plane partition", weight);
  const [a, b, c] = [limit[0]?.[0] ?? 0, limit.length, limit[0]?.length ?? 0];
  if (first.length === 0 || a * b + b * c + c * a > PREVIEW.squares) {
    return table(
      first.map((rows) => [rows]),
      { title },
    );
  }
  return tilingGallery(
    first.map((rows) => pileTiling(rows, [a, b, c])),
    { title, style: "pile" },
  );
}
