import type Plotly from "plotly.js-dist";
import type { Layout, PlotlyDataLayoutConfig } from "plotly.js-dist";
import { textAlternative, usesWebGl, type Figure } from "./figure.js";
import { themeLayout, type FigureTheme } from "./theme.js";

export interface FigureEnvironment {
  /** Called when the first figure is drawn: Plotly weighs several megabytes. */
  loadPlotly(): Promise<typeof Plotly>;
  theme(): FigureTheme;
}

const DEFAULT_HEIGHT = 450;
const CONFIG = { displaylogo: false, showSendToCloud: false, responsive: false };
/** With these, the toolbar would cover the title whenever a slider is dragged. */
const NEEDLESS_BUTTONS = ["select2d", "lasso2d", "zoomIn2d", "zoomOut2d", "autoScale2d"];

/** Browsers blank the oldest of more than 8 to 16 WebGL contexts, and a figure takes up to three. */
const MOST_WEBGL_FIGURES = 4;
/** The figures that hold contexts, least recently seen first. */
const webGlViews = new Set<FigureView>();

/** A Plotly figure in an element, kept in step with the element's width and with the theme. */
export class FigureView {
  private readonly frame = document.createElement("div");
  private readonly plot = document.createElement("div");
  private readonly observers: (ResizeObserver | IntersectionObserver)[];
  private plotly?: typeof Plotly;
  private figure?: Figure;
  private drawn?: { figure: Figure; look: string };
  private isNearScreen = false;
  private work: Promise<void> = Promise.resolve();

  constructor(
    private readonly host: HTMLElement,
    private readonly environment: FigureEnvironment,
  ) {
    host.role = "figure";
    // The drawing follows the width of its host, and must not push it.
    this.frame.style.cssText = "contain: inline-size; overflow: clip";
    this.frame.append(this.plot);
    host.append(this.frame);
    this.observers = [
      // Not at once: a change of size inside the callback is reported as an error.
      new ResizeObserver(() => requestAnimationFrame(() => void this.refresh())),
      new IntersectionObserver((entries) => {
        this.isNearScreen = entries.at(-1)!.isIntersecting;
        if (this.isNearScreen) void this.refresh();
      }),
    ];
    for (const observer of this.observers) observer.observe(host);
  }

  /** `description` is read out for a figure that carries no text alternative. */
  show(figure: Figure, description: string): Promise<void> {
    this.figure = figure;
    this.host.ariaLabel = textAlternative(figure) ?? description;
    this.reserveRoom(figure);
    return this.refresh();
  }

  /** Catches up with the figure, the width and the theme. Cheap when none has changed. */
  refresh(): Promise<void> {
    return this.enqueue(() => this.draw());
  }

  dispose(): void {
    this.figure = undefined;
    for (const observer of this.observers) observer.disconnect();
    void this.enqueue(() => this.erase());
  }

  /** Plotly's calls on one element must not overlap. */
  private enqueue(step: () => Promise<void> | void): Promise<void> {
    this.work = this.work.then(step).catch((error: Error) => {
      this.erase();
      this.figure = undefined;
      this.frame.style.height = "";
      this.plot.removeAttribute("style");
      this.plot.textContent = `This figure could not be drawn (${error.message}). ${this.host.ariaLabel}`;
    });
    return this.work;
  }

  private async draw(): Promise<void> {
    const { figure, host, plot } = this;
    if (!figure || host.clientWidth === 0) return;
    const size = this.reserveRoom(figure);
    if (usesWebGl(figure)) {
      if (!this.isNearScreen) return;
      this.claimWebGl();
    }
    const plotly = (this.plotly ??= await this.environment.loadPlotly());
    const fit = { ...themeLayout(figure.layout, this.environment.theme()), ...size };
    const look = JSON.stringify(fit);
    if (this.drawn?.figure === figure) {
      // A new layout alone keeps the slider's step, the zoom and the camera.
      if (this.drawn.look !== look) await plotly.relayout(plot, fit as Partial<Layout>);
    } else {
      this.clear();
      // Plotly writes into what it is given, and the original is what gets saved.
      const { data, layout, frames, config } = structuredClone(figure);
      const whole = {
        data,
        frames,
        layout: { ...layout, ...fit },
        config: { modeBarButtonsToRemove: NEEDLESS_BUTTONS, ...config, ...CONFIG },
      };
      await plotly.newPlot(plot, whole as PlotlyDataLayoutConfig);
    }
    this.drawn = { figure, look };
  }

  /**
   * Takes the figure's height before it is drawn, so that the page does not jump. A figure with a
   * width of its own placed its labels for that width, so it is scaled and not laid out anew.
   */
  private reserveRoom({ layout }: Figure): { width: number; height: number } {
    const { magnification } = this.environment.theme();
    const room = this.host.clientWidth || Infinity;
    const width = Number(layout.width) || Math.floor(room / magnification);
    const height = Number(layout.height) || DEFAULT_HEIGHT;
    const scale = Math.min(magnification, room / width || magnification);
    this.frame.style.height = `${Math.ceil(height * scale)}px`;
    this.plot.style.cssText = `width: max-content; transform-origin: 0 0; transform: scale(${scale})`;
    return { width, height };
  }

  private claimWebGl(): void {
    webGlViews.delete(this);
    webGlViews.add(this);
    for (const view of webGlViews) {
      if (webGlViews.size <= MOST_WEBGL_FIGURES) break;
      if (view.isNearScreen) continue;
      webGlViews.delete(view);
      void view.enqueue(() => view.erase());
    }
  }

  private erase(): void {
    this.clear();
    webGlViews.delete(this);
    this.drawn = undefined;
  }

  private clear(): void {
    const canvases = Array.from(this.plot.querySelectorAll("canvas"));
    this.plotly?.purge(this.plot);
    // Otherwise the contexts count until they are garbage-collected.
    for (const canvas of canvases) {
      canvas.getContext("webgl")?.getExtension("WEBGL_lose_context")?.loseContext();
    }
    this.plot.replaceChildren();
  }
}
