// Plotly runs no script from a figure, but a figure can make it fetch or link to any address.
import { isJsonObject } from "../../notebook/format.js";
import { objectOrEmpty } from "./figure.js";

/** Attributes that hold an address, also as a path such as `images[0].source`. */
const FETCHING_ATTRIBUTE = /(^|\.)(source|geojson|(geo|map|mapbox)\d*)($|[.[])/;
const FETCHING_TRACE = /^(scattergeo|choropleth|(scatter|choropleth|density)map(box)?)$/;
const TAG_WITH_ATTRIBUTES = /<(a|span|b|i|em|strong|s|u|sub|sup)\s[^<>]*>/gi;
const PLAIN_STYLE = /^<\w+\s+style=(["'])([\w\s:;#.,%-]|rgba?\([\d\s.,]*\))*\1\s*>$/;
const HARMLESS_CONFIG = ["displayModeBar", "modeBarButtonsToRemove", "scrollZoom", "staticPlot"];

function isEmbeddedImage(value: unknown): boolean {
  return typeof value === "string" && value.startsWith("data:image/");
}

/** `isCall` is true in the arguments of a slider or a button, where a string can name an attribute. */
function clean(value: unknown, isCall: boolean): unknown {
  if (typeof value === "string") {
    if (FETCHING_TRACE.test(value) || (isCall && FETCHING_ATTRIBUTE.test(value))) return "";
    return value.replace(TAG_WITH_ATTRIBUTES, (tag, name) =>
      PLAIN_STYLE.test(tag) ? tag : `<${name.replace(/^a$/i, "span")}>`,
    );
  }
  if (Array.isArray(value)) return value.map((item) => clean(item, isCall));
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key, item]) => !FETCHING_ATTRIBUTE.test(key) || isEmbeddedImage(item))
      .map(([key, item]) => [key, clean(item, isCall || key.startsWith("args"))]),
  );
}

/** Someone else's figure, less its links, remote images and maps. */
export function withoutOutsideReferences(figure: unknown): unknown {
  const { config, ...drawing } = objectOrEmpty(figure);
  const kept = Object.entries(objectOrEmpty(config)).filter(([key]) =>
    HARMLESS_CONFIG.includes(key),
  );
  return clean({ ...drawing, config: Object.fromEntries(kept) }, false);
}
