// Brings the figures of an exported page or deck to life.
import Plotly from "plotly.js-dist";
import { FigureView, type FigureEnvironment } from "../lab/figure/figure-view.js";
import { readFigure } from "../lab/figure/figure.js";

const USUAL_WIDTH = 680;

const environment: FigureEnvironment = {
  loadPlotly: async () => Plotly,
  theme: () => ({
    isDark: false,
    magnification: 1,
    fontFamily: getComputedStyle(document.body).fontFamily,
  }),
};

for (const saved of document.querySelectorAll(".figure > script")) {
  const figure = readFigure(JSON.parse(saved.textContent));
  const host = Object.assign(document.createElement("div"), { className: "live" });
  host.style.setProperty("--figure-width", `${Number(figure.layout.width) || USUAL_WIDTH}px`);
  saved.after(host);
  void new FigureView(host, environment).show(figure, "Figure");
}
