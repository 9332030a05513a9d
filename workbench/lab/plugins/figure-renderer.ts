import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { IThemeManager } from "@jupyterlab/apputils";
import { IRenderMimeRegistry, type IRenderMime } from "@jupyterlab/rendermime";
import { Widget } from "@lumino/widgets";
import { FigureView } from "../figure/figure-view.js";
import { PLOTLY_MIME_TYPE, readFigure } from "../figure/figure.js";
import type { FigureTheme } from "../figure/theme.js";
import { withoutOutsideReferences } from "../figure/untrusted.js";

const RANK_BEFORE_HTML = 2;
const PRESENTATION_MAGNIFICATION = 1.3;

const views = new Set<FigureView>();

function currentTheme(): FigureTheme {
  const style = getComputedStyle(document.documentElement);
  const variable = (name: string): string => style.getPropertyValue(`--jp-${name}`).trim();
  const isDark = document.body.dataset.jpThemeLight === "false";
  const isPresenting = document.querySelector(".jp-LabShell.jp-mod-presentationMode") !== null;
  const magnification = isPresenting ? PRESENTATION_MAGNIFICATION : 1;
  return { isDark, fontFamily: variable("content-font-family"), magnification };
}

class FigureOutput extends Widget implements IRenderMime.IRenderer {
  private readonly view = new FigureView(this.node, {
    loadPlotly: async () => (await import("plotly.js-dist")).default,
    theme: currentTheme,
  });

  constructor() {
    super();
    this.addClass("cahier-Figure");
    this.node.dataset.mimeType = PLOTLY_MIME_TYPE;
    views.add(this.view);
  }

  renderModel({ data, trusted }: IRenderMime.IMimeModel): Promise<void> {
    const saved = data[PLOTLY_MIME_TYPE];
    const figure = readFigure(trusted ? saved : withoutOutsideReferences(saved));
    return this.view.show(figure, String(data["text/plain"] ?? "Figure"));
  }

  override dispose(): void {
    views.delete(this.view);
    this.view.dispose();
    super.dispose();
  }

  protected override onAfterAttach(): void {
    void this.view.refresh();
  }
}

export const figureRenderer: JupyterFrontEndPlugin<void> = {
  id: "cahier:figure-renderer",
  description: "Draws Plotly figures in the colours of the theme.",
  autoStart: true,
  requires: [IRenderMimeRegistry, IThemeManager],
  activate(_, registry: IRenderMimeRegistry, themes: IThemeManager) {
    registry.addFactory(
      { safe: true, mimeTypes: [PLOTLY_MIME_TYPE], createRenderer: () => new FigureOutput() },
      RANK_BEFORE_HTML,
    );
    // JupyterLab hides the page until the next frame, and a hidden figure is not redrawn.
    const refreshAll = (): void => views.forEach((view) => void view.refresh());
    themes.themeChanged.connect(() =>
      requestAnimationFrame(() => requestAnimationFrame(refreshAll)),
    );
  },
};
