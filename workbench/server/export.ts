import { dirname, parse } from "node:path";
import { Router } from "express";
import { normalizeNotebook } from "../notebook/read.js";
import type { ServedFolder } from "./contents/served-folder.js";
import { bodyOf, pathParameter } from "./http-error.js";

/** Exports a notebook as the page holds it, saved or not. Its path tells where its pictures are. */
export function exportRoutes(served: ServedFolder): Router {
  return Router().post("/api/export/*path", async (request, response) => {
    const { name, entry } = await served.locate(pathParameter(request));
    const { content, to, hideCode } = bodyOf(request);
    const { exportNotebook } = await import("../export/export-notebook.js");
    const warnings: string[] = [];
    const html = exportNotebook(normalizeNotebook(content, name), {
      kind: to === "slides" ? "slides" : "page",
      name: parse(name).name,
      hideCode: hideCode === true,
      folder: dirname(entry),
      mayRead: (path) => served.pathOf(path) !== undefined,
      warn: (message) => warnings.push(message),
    });
    response.json({ html, warnings });
  });
}
