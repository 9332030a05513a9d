import type { JsonObject } from "../../notebook/format.js";

export interface FigureTheme {
  isDark: boolean;
  fontFamily: string;
  /** How much larger than usual to show a figure, if there is room: more than 1 on a projector. */
  magnification: number;
}

const TRANSPARENT = "rgba(0,0,0,0)";
const LIGHT = {
  text: "#212121",
  line: "#757575",
  grid: "#e6e6e6",
  panel: "#ffffff",
  rail: "#e0e0e0",
};
const DARK = {
  text: "#eeeeee",
  line: "#9e9e9e",
  grid: "#383838",
  panel: "#212121",
  rail: "#4a4a4a",
};
const ACCENT = "#2196f3";

/** A figure with a background or a template of its own chose its colours to go with it. */
function hasOwnLook(layout: JsonObject): boolean {
  const background = String(layout.paper_bgcolor ?? TRANSPARENT).replaceAll(" ", "");
  return layout.template !== undefined || ![TRANSPARENT, "transparent"].includes(background);
}

/** The theme as a Plotly template: defaults, which yield to whatever the figure sets. */
function template({ isDark, fontFamily }: FigureTheme): JsonObject {
  const { text, line, grid, panel, rail } = isDark ? DARK : LIGHT;
  const axis = { gridcolor: grid, linecolor: line, zerolinecolor: line, tickcolor: line };
  const spaceAxis = { ...axis, showbackground: false, spikecolor: line };
  return {
    layout: {
      paper_bgcolor: TRANSPARENT,
      plot_bgcolor: TRANSPARENT,
      font: { color: text, family: fontFamily },
      xaxis: { ...axis, automargin: true },
      yaxis: { ...axis, automargin: true },
      scene: { xaxis: spaceAxis, yaxis: spaceAxis, zaxis: spaceAxis },
      legend: { bgcolor: TRANSPARENT },
      hoverlabel: { bgcolor: panel, bordercolor: line, font: { color: text, family: fontFamily } },
      modebar: { bgcolor: TRANSPARENT, color: line, activecolor: ACCENT },
      annotationdefaults: { arrowcolor: text },
      shapedefaults: { line: { color: line } },
      sliderdefaults: { bgcolor: rail, activebgcolor: ACCENT, bordercolor: line, tickcolor: line },
      // Plotly's colour for a button under the pointer is fixed and pale, so its text stays dark.
      updatemenudefaults: { bgcolor: LIGHT.rail, bordercolor: line, font: { color: LIGHT.text } },
    },
  };
}

/** What to set on a figure's layout so that it follows the theme. */
export function themeLayout(layout: JsonObject, theme: FigureTheme): JsonObject {
  return hasOwnLook(layout) ? {} : { template: template(theme) };
}
