import { createServer } from "node:http";
import { join } from "node:path";
import express, { type RequestHandler } from "express";
import { MAX_NOTEBOOK_BYTES } from "../notebook/read.js";
import { Contents } from "./contents/contents.js";
import { contentsRoutes } from "./contents/routes.js";
import type { ServedFolder } from "./contents/served-folder.js";
import { exportRoutes } from "./export.js";
import { Gate } from "./gate.js";
import { answerError, HttpError } from "./http-error.js";
import { interfaceRoutes } from "./interface.js";
import { kernelRoutes } from "./kernels/routes.js";
import { Sessions } from "./kernels/sessions.js";
import { listenFrom, LOOPBACK } from "./listen.js";
import { settingsRoutes } from "./preferences/settings.js";
import { TrustStore } from "./preferences/trust-store.js";
import { workspaceRoutes } from "./preferences/workspaces.js";
import { acceptWebSockets } from "./websockets.js";

export interface ServerOptions {
  served: ServedFolder;
  port: number;
  configFolder: string;
  /** Called when the user chooses File › Shut Down. */
  onQuit(): void;
}

export interface LabServer {
  origin: string;
  port: number;
  token: string;
  /** Resolves when every kernel has ended. */
  close(): Promise<void>;
}

/** Room for the largest file in base64. */
const MAX_BODY_BYTES = MAX_NOTEBOOK_BYTES * 1.5;

const commonHeaders: RequestHandler = (_, response, next) => {
  response.set({
    "Cache-Control": "private, no-cache",
    "Content-Security-Policy": "frame-ancestors 'self'; base-uri 'none'; form-action 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
  });
  next();
};

export async function startServer(options: ServerOptions): Promise<LabServer> {
  const { served, configFolder, onQuit } = options;
  const gate = new Gate();
  const contents = new Contents(served, new TrustStore(join(configFolder, "trust")));
  const running = new Sessions(served);

  const app = express().disable("x-powered-by");
  app.use(commonHeaders, gate.middleware);
  app.use(express.json({ limit: MAX_BODY_BYTES, type: () => true }));
  app.use(
    interfaceRoutes(),
    contentsRoutes(contents),
    exportRoutes(served),
    kernelRoutes(running),
    await settingsRoutes(join(configFolder, "settings")),
    workspaceRoutes(join(configFolder, "workspaces"), served.root),
  );
  app.get("/logout", gate.logOut);
  app.post("/api/shutdown", (_, response) => void response.once("close", onQuit).json({}));
  app.use(({ path }) => {
    throw new HttpError(404, `There is nothing at ${path}.`);
  });
  app.use(answerError);

  const server = createServer(app);
  const sockets = acceptWebSockets(server, gate, running);
  const port = await listenFrom(server, options.port);
  return {
    origin: `http://${LOOPBACK}:${port}`,
    port,
    token: gate.token,
    async close() {
      server.close();
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await Promise.all([running.closeAll(), contents.uploads.abandonAll()]);
    },
  };
}
