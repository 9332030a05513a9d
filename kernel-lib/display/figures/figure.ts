import { readSmallInteger } from "../../arguments/read.js";
import { abridgeList } from "../abridge.js";
import { Displayable } from "../displayable.js";
import type { MimeBundle } from "../host.js";
import type { Page } from "../layout/page.js";
import { renderPlotly } from "../render/plotly.js";
import { renderSvg } from "../render/svg.js";
import { writePosition } from "./coordinates.js";
import { readWords } from "./read-marks.js";
import { dataOf, type MarkData, type MarkSeries } from "./series.js";

/** What every figure takes. */
export interface FigureOptions {
  /** In a gallery or a slider, a figure's title is its caption. */
  title?: string;
  /** What the figure shows, for a reader who cannot see it. By default, a list of its marks. */
  alt?: string;
  /** In pixels; 640 by default. */
  width?: number;
  /** In pixels; about 380 by default. */
  height?: number;
}

export const FIGURE_KEYS = ["title", "alt", "width", "height"] as const;

export function readFigureOptions(options: FigureOptions, caller: string): FigureOptions {
  const pixels = (key: "width" | "height"): number | undefined =>
    options[key] === undefined
      ? undefined
      : readSmallInteger(options[key], `${caller}: ${key}`, { min: 160, max: 4000 });
  return {
    title: readWords(options.title, `${caller}: title`),
    alt: readWords(options.alt, `${caller}: alt`),
    width: pixels("width"),
    height: pixels("height"),
  };
}

/** A picture, which shows itself as Plotly's JSON, as SVG and as text. */
export abstract class Figure extends Displayable {
  constructor(
    /** "Plot", "Drawing"…: what an untitled figure is called. */
    private readonly noun: string,
    readonly options: FigureOptions,
    readonly series: readonly MarkSeries[],
  ) {
    super();
  }

  get title(): string {
    return this.options.title ?? "";
  }

  /** The text alternative. */
  get alt(): string {
    return this.options.alt ?? this.describe();
  }

  /** What each mark shows. */
  get data(): MarkData[] {
    return this.series.map(dataOf);
  }

  protected abstract layOut(): Page;

  protected describe(): string {
    return describeSeries(this.series);
  }

  protected toPlotly(page: Page): object {
    return renderPlotly(page, this.alt);
  }

  /** A picture that stands alone, to save in a file for instance. */
  toSvg(): string {
    return renderSvg(this.layOut(), this.title || this.noun, this.alt);
  }

  toBundle(): MimeBundle {
    const page = this.layOut();
    return {
      "application/vnd.plotly.v1+json": this.toPlotly(page),
      "image/svg+xml": renderSvg(page, this.title || this.noun, this.alt),
      "text/plain": this.toString(),
    };
  }

  protected override summary(): string {
    return `[${this.noun}${this.title && `: ${this.title}`}]`;
  }

  override toString(): string {
    return `${this.summary()}\n${this.alt}`;
  }
}

function describeOne({ kind, name, paths, labels = [], slope }: MarkSeries): string {
  const list = (items: readonly string[]): string =>
    abridgeList(items, 10, String, () => "…").join(", ");
  const points = (): string => abridgeList(paths[0], 10, writePosition, () => "…").join(", ");
  const what = ((): string => {
    if (kind === "text") return `the text ${list(labels)}`;
    if (kind === "inset") return "a small drawing";
    if (kind === "slope") return `the line of slope ${slope} through ${points()}`;
    if (kind === "line") return `a line through ${points() || "no point"}`;
    if (kind === "points" || kind === "bars") return `${kind} at ${points() || "no place"}`;
    const { length } = kind === "circles" || kind === "cubes" ? paths[0] : paths;
    return `${length} ${length === 1 ? kind.slice(0, -1) : kind}`;
  })();
  return name ? `${name}: ${what}` : what;
}

export function describeSeries(series: readonly MarkSeries[]): string {
  if (series.length === 0) return "It is empty.";
  return `It shows ${abridgeList(series, 8, describeOne, (count) => `${count} more marks`).join("; ")}.`;
}
