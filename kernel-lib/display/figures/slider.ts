import { readOptions, readSmallInteger } from "../../arguments/read.js";
import { layOutCanvas } from "../layout/canvas.js";
import { layOutChart } from "../layout/chart.js";
import { DEFAULT_HEIGHT, startPage, trimPage, type Page } from "../layout/page.js";
import { lineHeight, wrap } from "../layout/text-metrics.js";
import { Figure, FIGURE_KEYS, readFigureOptions, type FigureOptions } from "./figure.js";
import type { Label } from "./marks.js";
import { describePanels, readCaptions, readPanels, type Panel } from "./panels.js";
import { Plot } from "./plot.js";

/** The options of `slider`. */
export interface SliderOptions extends FigureOptions {
  /** One for each step. By default, their titles. */
  captions?: readonly Label[];
  /** The index of the step that is shown where a slider cannot be, as in print. By default, the last. */
  still?: number;
  /** The number of the first step: 1 by default. */
  first?: number;
}

const MOST_STEPS = 300;
const CAPTION_SIZE = 14;

/** Plots or drawings that share one frame, shown one at a time. */
export class Slider extends Figure {
  constructor(
    options: FigureOptions,
    readonly steps: readonly Panel[],
    readonly captions: readonly string[],
    private readonly still: number,
    private readonly first = 1,
  ) {
    super("Slider", options, steps[still].series);
  }

  protected override describe(): string {
    return describePanels("step", this.captions);
  }

  protected layOut(): Page {
    const steps = this.steps.map(({ series }) => series);
    const height = this.options.height ?? DEFAULT_HEIGHT - 10;
    const { page, free } = startPage({ ...this.options, height }, steps.flat());
    const lines = this.captions.map((caption) => wrap(caption, free.width - 16, CAPTION_SIZE, 3));
    const band = Math.max(...lines.map(({ length }) => length)) * lineHeight(CAPTION_SIZE) + 4;
    const box = { ...free, height: free.height - band };
    const [first] = this.steps;
    const { frames, axes, spareHeight } =
      first instanceof Plot
        ? { ...layOutChart(steps, first.axes, box), spareHeight: 0 }
        : { ...layOutCanvas(steps, box, this.options.height === undefined), axes: undefined };
    const trimmed = trimPage(page, spareHeight);
    const top = box.top + box.height - (page.height - trimmed.height) + 4;
    return {
      ...trimmed,
      axes: axes ? [axes] : [],
      still: this.still,
      first: this.first,
      frames: frames.map((layers, k) => ({
        layers,
        caption: { lines: lines[k], size: CAPTION_SIZE, x: free.left + free.width / 2, top },
      })),
    };
  }
}

/**
 * A slider through plots, or through drawings, each with its title as a caption. It still works in
 * a saved notebook. The steps share one scale, and plots take the axis options of the first.
 *
 * @example
 * ```ts
 * const walk = [[0, 0], [1, 2], [2, 1], [3, 3]];
 * const steps = walk.map((_, k) =>
 *   plot([{ points: walk }, { line: walk.slice(0, k + 1) }], { title: `After ${k} moves` }),
 * );
 * slider(steps, { title: "A walk" }).steps.length; // => 4
 * ```
 */
export function slider(steps: readonly Figure[], options?: SliderOptions): Slider {
  const read = readOptions(options, "slider: options", [
    ...FIGURE_KEYS,
    "captions",
    "still",
    "first",
  ]);
  const panels = readPanels(steps, "slider: steps", MOST_STEPS);
  if (panels.length === 0) throw new RangeError("slider: steps is empty.");
  const frameOf = (panel: Panel): string =>
    panel instanceof Plot ? `${panel.axes.x.isLog} ${panel.axes.y.isLog}` : "drawing";
  const odd = panels.findIndex((panel) => frameOf(panel) !== frameOf(panels[0]));
  if (odd >= 0) {
    throw new TypeError(
      `slider: steps[${odd}] is not of the same kind as steps[0]. ` +
        "The steps must all be drawings, or all plots with the same xLog and yLog.",
    );
  }
  const last = panels.length - 1;
  return new Slider(
    readFigureOptions(read, "slider"),
    panels,
    readCaptions(read.captions, "slider: captions", panels),
    readSmallInteger(read.still ?? last, "slider: still", { min: 0, max: last }),
    readSmallInteger(read.first ?? 1, "slider: first"),
  );
}
