import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Router, type Request } from "express";
import JSON5 from "json5";
import { writeOutputFile } from "../../files/atomic-write.js";
import { decodeText } from "../../files/decode-text.js";
import { builtPath } from "../../installation.js";
import { isJsonObject, type JsonObject } from "../../notebook/format.js";
import { bodyOf, HttpError, pathParameter, textField } from "../http-error.js";

function parseSettings(raw: string): JsonObject | undefined {
  try {
    const settings: unknown = JSON5.parse(raw);
    return isJsonObject(settings) ? settings : undefined;
  } catch {
    return undefined;
  }
}

/** JupyterLab's settings, one JSON5 file a plugin, laid out as JupyterLab's own are. */
export async function settingsRoutes(folder: string): Promise<Router> {
  const plugins = new Map<string, JsonObject>(
    Object.entries(JSON.parse(await readFile(builtPath("lab", "schemas.json"), "utf8"))),
  );
  const fileOf = (id: string): string =>
    join(folder, `${id.replace(":", "/")}.jupyterlab-settings`);

  function pluginId(request: Request): string {
    const id = pathParameter(request);
    if (!plugins.has(id)) throw new HttpError(404, `There are no settings named ${id}.`);
    return id;
  }

  async function load(id: string): Promise<JsonObject> {
    const raw = await readFile(fileOf(id))
      .then((bytes) => decodeText(bytes, id))
      .catch(() => "{}");
    const settings = parseSettings(raw);
    if (!settings) console.error(`cahier: ${fileOf(id)} is not a JSON object, and is ignored.`);
    return { id, ...plugins.get(id), raw: settings ? raw : "{}", settings: settings ?? {} };
  }

  const router = Router();
  router.get("/lab/api/settings", async ({ query }, response) => {
    const describe = query.ids_only === "true" ? (id: string) => ({ id }) : load;
    response.json({
      settings: await Promise.all([...plugins.keys()].map(async (id) => describe(id))),
    });
  });
  router
    .route("/lab/api/settings/*path")
    .get(async (request, response) => {
      response.json(await load(pluginId(request)));
    })
    .put(async (request, response) => {
      const file = fileOf(pluginId(request));
      const raw = textField(bodyOf(request), "raw");
      if (!parseSettings(raw)) throw new HttpError(400, "Settings must be a JSON object.");
      await writeOutputFile(file, raw);
      response.status(204).end();
    });
  return router;
}
