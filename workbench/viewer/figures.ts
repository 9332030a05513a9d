// Brings the figures of an exported page or deck to life.
import Plotly from "plotly.js-dist";
import { FigureView, type FigureEnvironment } from "../lab/figure/figure-view.js";
import { readFigure } from "../lab/figure/figure.js";

const environment: FigureEnvironment = {
  loadPlotly: async () => Plotly,
  theme: () => ({
    isDark: false,
    magnification: 1,
    fontFamily: getComputedStyle(document.body).fontFamily,
  }),
};

for (const saved of document.querySelectorAll(".figure > script")) {
  const host = Object.assign(document.createElement("div"), { className: "live" });
  saved.after(host);
  void new FigureView(host, environment).show(readFigure(JSON.parse(saved.textContent)), "Figure");
}
