import { Router } from "express";
import { kernelJson, KERNELSPEC } from "../../protocol/kernelspec.js";
import { bodyOf } from "../http-error.js";
import type { Session, Sessions } from "./sessions.js";

function sessionModel(session: Session): object {
  return { ...session, kernel: session.kernel.model() };
}

export function kernelRoutes(running: Sessions): Router {
  const router = Router();
  router.get("/api/kernelspecs", (_, response) => {
    const { name } = KERNELSPEC;
    const spec = { name, spec: kernelJson(), resources: { "logo-svg": "/static/icon.svg" } };
    response.json({ default: name, kernelspecs: { [name]: spec } });
  });

  router
    .route("/api/kernels")
    .get((_, response) => {
      response.json([...running.kernels.values()].map((kernel) => kernel.model()));
    })
    .post(async (request, response) => {
      const kernel = await running.startKernel(bodyOf(request));
      await kernel.started();
      response.status(201).json(kernel.model());
    });
  router
    .route("/api/kernels/:id")
    .get(({ params }, response) => {
      response.json(running.kernel(params.id).model());
    })
    .delete(async ({ params }, response) => {
      await running.kernel(params.id).shutdown();
      response.status(204).end();
    });
  router.post("/api/kernels/:id/interrupt", async ({ params }, response) => {
    await running.kernel(params.id).interrupt();
    response.status(204).end();
  });
  router.post("/api/kernels/:id/restart", async ({ params }, response) => {
    await running.kernel(params.id).restart();
    response.json(running.kernel(params.id).model());
  });

  router
    .route("/api/sessions")
    .get((_, response) => {
      response.json([...running.sessions.values()].map(sessionModel));
    })
    .post(async (request, response) => {
      const known = new Set(running.sessions.values());
      const session = await running.open(bodyOf(request));
      await session.kernel.started();
      // JupyterLab starts under a made-up path, so a page reloaded meanwhile never finds this one.
      if (request.socket.destroyed && !known.has(session)) return running.close(session.id);
      response.status(201).json(sessionModel(session));
    });
  router
    .route("/api/sessions/:id")
    .get(({ params }, response) => {
      response.json(sessionModel(running.session(params.id)));
    })
    .patch(async (request, response) => {
      response.json(sessionModel(await running.update(request.params.id, bodyOf(request))));
    })
    .delete(async ({ params }, response) => {
      await running.close(params.id);
      response.status(204).end();
    });
  return router;
}
