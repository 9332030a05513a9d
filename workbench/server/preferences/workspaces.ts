import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Router } from "express";
import { writeOutputFile } from "../../files/atomic-write.js";
import { isJsonObject } from "../../notebook/format.js";
import { bodyOf } from "../http-error.js";
import { digest } from "./config-folder.js";

/** The open tabs and panels. They name files, so each served folder has its own. */
export function workspaceRoutes(folder: string, servedRoot: string): Router {
  const fileOf = (id: string): string => join(folder, `${digest(`${servedRoot}\0${id}`)}.json`);

  async function load(id: string): Promise<object> {
    const data: unknown = await readFile(fileOf(id), "utf8")
      .then(JSON.parse)
      .catch(() => undefined);
    return { data: isJsonObject(data) ? data : {}, metadata: { id } };
  }

  const router = Router();
  router.get("/lab/api/workspaces", async (_, response) => {
    response.json({ workspaces: { ids: ["default"], values: [await load("default")] } });
  });
  router
    .route("/lab/api/workspaces/:id")
    .get(async ({ params }, response) => {
      response.json(await load(params.id));
    })
    .put(async (request, response) => {
      await writeOutputFile(fileOf(request.params.id), JSON.stringify(bodyOf(request).data ?? {}));
      response.status(204).end();
    });
  return router;
}
