import { readOptions, wrongType } from "../../arguments/read.js";
import { layOutCanvas } from "../layout/canvas.js";
import { startPage, trimPage, type Page } from "../layout/page.js";
import { COLORS } from "./colors.js";
import { toFloat } from "./coordinates.js";
import { Figure, FIGURE_KEYS, readFigureOptions, type FigureOptions } from "./figure.js";
import type { DrawingMark } from "./marks.js";
import { FLAT_MARKS, readMarks } from "./read-marks.js";
import type { MarkSeries } from "./series.js";

/** Marks with no axes, at the same scale in both directions, y upwards. */
export class Drawing extends Figure {
  constructor(options: FigureOptions, series: readonly MarkSeries[]) {
    super("Drawing", options, series);
  }

  protected layOut(): Page {
    const { page, free } = startPage(this.options, this.series);
    const { frames, spareHeight } = layOutCanvas(
      [this.series],
      free,
      this.options.height === undefined,
    );
    return { ...trimPage(page, spareHeight), frames: [{ layers: frames[0] }] };
  }
}

function readInset(value: unknown, place: string): readonly MarkSeries[] {
  if (!(value instanceof Drawing)) throw wrongType(place, "a drawing", value);
  return value.series;
}

function withDrawingStyle(series: MarkSeries): MarkSeries {
  if (
    !series.paths.every((path) =>
      path.every((at) => Number.isFinite(toFloat(at[0]) + toFloat(at[1]))),
    )
  ) {
    throw new RangeError(`${series.place} has a coordinate too large to draw.`);
  }
  if (series.kind === "polygons" || series.kind === "circles") {
    const outline = series.color === "none" ? COLORS.ink : COLORS.black;
    return { color: COLORS.sky, outline, opacity: 1, ...series };
  }
  return { color: COLORS.ink, side: "center", ...series };
}

/**
 * A picture with no axes, from the marks `points`, `line`, `curve`, `segments`, `arrows`,
 * `polygon`, `polygons`, `circles`, `text`, and `inset`, which places another drawing in it.
 *
 * @example
 * ```ts
 * const triangle = drawing({ polygon: [[0, 0], [2, 0], [1, 2]], color: "orange" });
 * const pair = drawing([
 *   { arrows: [[[0, 0], [3, 0]]], gap: 0.8 },
 *   { inset: triangle, at: [0, 0], size: 1 },
 *   { inset: triangle, at: [3, 0], size: 1.5 },
 * ], { title: "A triangle grows" });
 * pair.data.length; // => 3
 * ```
 */
export function drawing(
  marks: DrawingMark | readonly DrawingMark[],
  options?: FigureOptions,
): Drawing {
  const read = readOptions(options, "drawing: options", FIGURE_KEYS);
  const keys = [...FLAT_MARKS, "inset"] as const;
  const series = readMarks(marks, "drawing", { keys, dimension: 2, readInset });
  return new Drawing(readFigureOptions(read, "drawing"), series.map(withDrawingStyle));
}
