import { readBoolean, readOptions, readSmallInteger } from "../../arguments/read.js";
import { canvasScale, contentAspect, paintCanvas } from "../layout/canvas.js";
import { layOutChart } from "../layout/chart.js";
import type { Box } from "../layout/geometry.js";
import { mergeLayers, type Layer } from "../layout/layers.js";
import { startPage, type Axes, type Note, type Page } from "../layout/page.js";
import { lineHeight, wrap } from "../layout/text-metrics.js";
import { Figure, FIGURE_KEYS, readFigureOptions, type FigureOptions } from "./figure.js";
import type { Label } from "./marks.js";
import { describePanels, readCaptions, readPanels, type Panel } from "./panels.js";
import { Plot } from "./plot.js";

/** The options of `gallery`. */
export interface GalleryOptions extends FigureOptions {
  /** One for each figure. By default, their titles. */
  captions?: readonly Label[];
  columns?: number;
  /** Whether a unit has the same length in all the drawings, as it does by default. */
  sameScale?: boolean;
}

const MOST_FIGURES = 400;
const MOST_PLOTS = 12;
const CAPTION_SIZE = 13;
const GUTTER = 10;
const LEAST_PLOT_HEIGHT = 175;
const LEAST_DRAWING_HEIGHT = 44;

/** Plots or drawings in a grid. */
export class Gallery extends Figure {
  constructor(
    options: FigureOptions,
    readonly figures: readonly Panel[],
    readonly captions: readonly string[],
    private readonly columns: number | undefined,
    private readonly sameScale: boolean,
  ) {
    super(
      "Gallery",
      options,
      figures.flatMap(({ series }) => series),
    );
  }

  protected override describe(): string {
    return describePanels("picture", this.captions);
  }

  protected layOut(): Page {
    const { page, free } = startPage(this.options, this.series);
    const { cells, captions, bottom } = this.grid(free);
    const scales = this.figures.map((figure, k) =>
      figure instanceof Plot ? Infinity : canvasScale(figure.series, cells[k]),
    );
    const axes: Axes[] = [];
    const layers = this.figures.flatMap((figure, k): Layer[] => {
      if (!(figure instanceof Plot)) {
        return paintCanvas(
          figure.series,
          cells[k],
          this.sameScale ? Math.min(...scales) : scales[k],
        );
      }
      const chart = layOutChart([figure.series], figure.axes, cells[k], axes.length);
      axes.push(chart.axes);
      return chart.frames[0];
    });
    const height = this.options.height ?? Math.ceil(Math.max(bottom, page.legend.bottom));
    return { ...page, height, axes, notes: captions, frames: [{ layers: mergeLayers(layers) }] };
  }

  /** The grid with the largest pictures. It grows downwards rather than make them too small. */
  private grid(free: Box): { cells: Box[]; captions: Note[]; bottom: number } {
    const count = this.figures.length;
    const hasPlots = this.figures.some((figure) => figure instanceof Plot);
    const aspect = hasPlots ? 0.8 : contentAspect(this.figures.map(({ series }) => series));
    const least = hasPlots ? LEAST_PLOT_HEIGHT : LEAST_DRAWING_HEIGHT;
    const tryColumns = (columns: number): Grid => {
      const width = free.width / columns - GUTTER;
      const lines = this.captions.map((caption) => wrap(caption, width, CAPTION_SIZE, 3));
      const text = Math.max(0, ...lines.map(({ length }) => length)) * lineHeight(CAPTION_SIZE);
      const room = free.height / Math.ceil(count / columns) - text - GUTTER;
      const natural = hasPlots ? Math.max(least, width * aspect) : width * aspect;
      const grown = this.options.height === undefined ? Math.max(room, least) : Math.max(room, 8);
      const isCut = lines.some((caption) => caption.at(-1)?.endsWith("…"));
      const score =
        Math.min(room, width * aspect) * (isCut ? 0.5 : 1) * (count % columns ? 0.9 : 1);
      return { columns, width, height: Math.min(grown, Math.max(natural, 24)), lines, text, score };
    };
    const most = Math.max(1, Math.min(count, Math.floor(free.width / (hasPlots ? 200 : 48))));
    const choices = this.columns ? [this.columns] : Array.from({ length: most }, (_, k) => k + 1);
    const { columns, width, height, lines, text } = choices
      .map(tryColumns)
      .reduce((best, grid) => (grid.score > best.score ? grid : best));
    const pitch = height + text + GUTTER;
    // A plot's caption goes above it, since its axis has a label below.
    const cells = this.figures.map((_, k) => ({
      left: free.left + (k % columns) * (width + GUTTER) + GUTTER / 2,
      top: free.top + Math.floor(k / columns) * pitch + (hasPlots ? text : 0),
      width,
      height,
    }));
    const captions = cells.map(({ left, top }, k) => ({
      lines: lines[k],
      size: CAPTION_SIZE,
      x: left + width / 2 + (hasPlots ? 18 : 0),
      top: hasPlots ? top - text : top + height + 1,
    }));
    return { cells, captions, bottom: free.top + Math.ceil(count / columns) * pitch + 4 };
  }
}

interface Grid {
  columns: number;
  width: number;
  height: number;
  /** Each caption's lines, and the height of the longest. */
  lines: string[][];
  text: number;
  score: number;
}

/**
 * Drawings or plots side by side, each with its title as a caption.
 *
 * @example
 * ```ts
 * const boxes = [1, 2, 3].map((n) =>
 *   drawing({ polygon: [[0, 0], [n, 0], [n, 1], [0, 1]] }, { title: `${n} × 1` }),
 * );
 * gallery(boxes, { title: "Three boxes" }).captions; // => ["1 × 1", "2 × 1", "3 × 1"]
 * ```
 */
export function gallery(figures: readonly Figure[], options?: GalleryOptions): Gallery {
  const keys = [...FIGURE_KEYS, "captions", "columns", "sameScale"] as const;
  const read = readOptions(options, "gallery: options", keys);
  const panels = readPanels(figures, "gallery: figures", MOST_FIGURES);
  if (panels.filter((panel) => panel instanceof Plot).length > MOST_PLOTS) {
    throw new RangeError(`gallery: figures has more than ${MOST_PLOTS} plots. Try a slider.`);
  }
  return new Gallery(
    readFigureOptions(read, "gallery"),
    panels,
    readCaptions(read.captions, "gallery: captions", panels),
    read.columns === undefined
      ? undefined
      : readSmallInteger(read.columns, "gallery: columns", { min: 1, max: 30 }),
    readBoolean(read.sameScale ?? true, "gallery: sameScale"),
  );
}
