import {
  outOfRange,
  readArray,
  readBoolean,
  readNumber,
  readOptions,
} from "../../arguments/read.js";
import { COLORS } from "../figures/colors.js";
import type { Position } from "../figures/coordinates.js";
import { Figure, FIGURE_KEYS, readFigureOptions, type FigureOptions } from "../figures/figure.js";
import type { SceneMark } from "../figures/marks.js";
import { readMarks, readWords } from "../figures/read-marks.js";
import { withSeriesColors, type MarkSeries } from "../figures/series.js";
import { startPage, type Page } from "../layout/page.js";
import { renderPlotlyScene } from "./plotly-scene.js";
import { projectScene, type Space } from "./projection.js";
import { boundsOf, proportionsOf } from "./solids.js";

/** The options of `scene`. */
export interface SceneOptions extends FigureOptions {
  xLabel?: string;
  yLabel?: string;
  zLabel?: string;
  /** By default, a scene has axes unless it has cubes. */
  axes?: boolean;
  /** The direction `[x, y, z]` from which the scene is first seen, z being up. */
  eye?: readonly number[];
}

/** Marks in space, which the reader can turn. */
export class Scene extends Figure {
  constructor(
    options: FigureOptions,
    series: readonly MarkSeries[],
    private readonly space: Space,
  ) {
    super("Scene", options, series);
  }

  protected layOut(): Page {
    const { page, free } = startPage(this.options, this.series);
    return { ...page, frames: [{ layers: projectScene(this.series, this.space, free) }] };
  }

  protected override toPlotly(page: Page): object {
    const { box, isRow } = page.legend;
    return renderPlotlyScene(
      this.series,
      this.space,
      page,
      box.top + (isRow ? box.height : 0),
      this.alt,
    );
  }
}

function withSceneStyle(series: MarkSeries): MarkSeries {
  if (series.kind === "cubes") return { outline: COLORS.black, opacity: 1, ...series };
  return series.kind === "faces" ? { opacity: 0.3, ...series } : series;
}

/**
 * A picture in space, from a list of points `[x, y, z]` or from the marks `points`, `line`,
 * `segments`, `faces` and `cubes`. Where it cannot be turned, it shows as a projection.
 *
 * @example
 * ```ts
 * const corner = scene({ cubes: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]] }, { title: "Four cubes" });
 * corner.alt; // => "It shows 4 cubes."
 * ```
 */
export function scene(
  marks: SceneMark | readonly SceneMark[] | readonly Position[],
  options?: SceneOptions,
): Scene {
  const labelKeys = ["xLabel", "yLabel", "zLabel"] as const;
  const read = readOptions(options, "scene: options", [
    ...FIGURE_KEYS,
    ...labelKeys,
    "axes",
    "eye",
  ]);
  const keys = ["points", "line", "segments", "faces", "cubes"] as const;
  const series = withSeriesColors(readMarks(marks, "scene", { keys, dimension: 3 })).map(
    withSceneStyle,
  );
  const hasCubes = series.some(({ kind }) => kind === "cubes");
  const eye = readArray(read.eye ?? [1.6, 1, 0.9], "scene: eye", readNumber, { length: 3 });
  if (eye.every((x) => x === 0)) throw outOfRange("scene: eye", "a direction", eye);
  const labels = labelKeys.map((key) => readWords(read[key], `scene: ${key}`) ?? key[0]);
  const bounds = boundsOf(series);
  if (!bounds.every(([least, most]) => Number.isFinite(most - least))) {
    throw new RangeError("scene: marks have a coordinate too large to draw.");
  }
  return new Scene(readFigureOptions(read, "scene"), series, {
    bounds,
    proportions: proportionsOf(bounds, hasCubes),
    eye,
    labels: readBoolean(read.axes ?? !hasCubes, "scene: axes") ? labels : undefined,
  });
}
