import { Router, type Request, type RequestHandler, type Response } from "express";
import { explainingFileErrors } from "../../files/file-error.js";
import { bodyOf, HttpError, pathParameter, textField } from "../http-error.js";
import type { Contents } from "./contents.js";
import { describe, mimeTypeOf } from "./models.js";
import { exists, type Place } from "./served-folder.js";

/** A served page runs no script and reaches no other address, but finds its pictures and styles. */
const FILE_POLICY = [
  "sandbox allow-same-origin allow-downloads",
  "default-src 'none'",
  "img-src 'self' data:",
  "media-src 'self' data:",
  "font-src 'self' data:",
  "style-src 'self' 'unsafe-inline'",
  "frame-ancestors 'self'",
].join("; ");

type Handler = (place: Place, request: Request, response: Response) => Promise<unknown>;

export function contentsRoutes(contents: Contents): Router {
  const { served, checkpoints } = contents;
  const router = Router();

  const at =
    (handle: Handler): RequestHandler =>
    async (request, response) => {
      const place = await served.locate(pathParameter(request));
      const verb = request.method === "GET" ? "read" : "written";
      const result = await explainingFileErrors(place.path || "The folder", verb, () =>
        handle(place, request, response),
      );
      if (result === undefined) response.status(204).end();
      else response.json(result);
    };

  /** A user's folder may be named `checkpoints` too. */
  const unlessFolder: RequestHandler = async (request, _response, next) => {
    const model = await describe(await served.locate(pathParameter(request))).catch(
      () => undefined,
    );
    next(model?.type === "directory" ? "route" : undefined);
  };

  router
    .route("/api/contents/*path/checkpoints")
    .all(unlessFolder)
    .get(at((file) => checkpoints.list(file)))
    .post(
      at((file, _, response) => {
        response.status(201);
        return checkpoints.create(file);
      }),
    );
  router
    .route("/api/contents/*path/checkpoints/:id")
    .all(unlessFolder)
    .post(at((file, { params }) => checkpoints.restore(file, String(params.id))))
    .delete(at((file, { params }) => checkpoints.delete(file, String(params.id))));

  router
    .route("/api/contents{/*path}")
    .get(at((place, { query }) => contents.get(place, query)))
    .put(
      at(async (place, request, response) => {
        response.status((await exists(place.entry)) ? 200 : 201);
        return contents.save(place, bodyOf(request));
      }),
    )
    .post(
      at(async (folder, request, response) => {
        const body = bodyOf(request);
        response.status(201);
        if (!body.copy_from) return contents.createUntitled(folder, body);
        return contents.copy(await served.locate(textField(body, "copy_from")), folder);
      }),
    )
    .patch(
      at(async (place, request) =>
        contents.rename(place, await served.locate(textField(bodyOf(request), "path"))),
      ),
    )
    .delete(at((place) => contents.delete(place)));

  router.get("/files/*path", async (request, response) => {
    const place = await served.locate(pathParameter(request));
    if ((await describe(place)).type === "directory") {
      throw new HttpError(400, `${place.path} is a folder, not a file.`);
    }
    const type = mimeTypeOf(place.name) ?? "application/octet-stream";
    if (request.query.download) response.attachment(place.name);
    // A browser's PDF viewer is a sandbox already, and does not start inside another.
    if (type !== "application/pdf") response.set("Content-Security-Policy", FILE_POLICY);
    response.type(type).sendFile(place.target, { dotfiles: "allow", cacheControl: false });
  });
  return router;
}
