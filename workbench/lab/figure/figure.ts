// This folder knows nothing of JupyterLab: exported pages draw their figures with it too.
import { isJsonObject, type JsonObject } from "../../notebook/format.js";

export const PLOTLY_MIME_TYPE = "application/vnd.plotly.v1+json";

export interface Figure {
  data: JsonObject[];
  layout: JsonObject;
  frames: JsonObject[];
  config: JsonObject;
}

const WEBGL_TRACE = /3d$|gl$|^(surface|isosurface|volume|cone|streamtube|splom|parcoords)$/;

export function objectOrEmpty(value: unknown): JsonObject {
  return isJsonObject(value) ? value : {};
}

/** The value of a Plotly output, with its missing or malformed parts left empty. */
export function readFigure(value: unknown): Figure {
  const objects = (list: unknown): JsonObject[] =>
    Array.isArray(list) ? list.filter(isJsonObject) : [];
  const { data, layout, frames, config } = objectOrEmpty(value);
  return {
    data: objects(data),
    layout: objectOrEmpty(layout),
    frames: objects(frames),
    config: objectOrEmpty(config),
  };
}

export function usesWebGl({ data }: Figure): boolean {
  return data.some(({ type }) => WEBGL_TRACE.test(String(type)));
}

export function textAlternative({ layout }: Figure): string | undefined {
  const { alt } = objectOrEmpty(layout.meta);
  return typeof alt === "string" ? alt : undefined;
}
