import { userInfo } from "node:os";
import express, { Router } from "express";
import { builtPath, packageVersion } from "../installation.js";
import { pathParameter } from "./http-error.js";

/** What JupyterLab reads at start. The token is not among it: the page lives on its cookie. */
const PAGE_CONFIG = {
  appName: "Cahier",
  appNamespace: "lab",
  appUrl: "/lab",
  baseUrl: "/",
  settingsUrl: "/lab/api/settings",
  themesUrl: "/lab/api/themes",
  translationsApiUrl: "/lab/api/translations",
  treeUrl: "/lab/tree",
  workspace: "default",
  appendToken: false,
  terminalsAvailable: false,
  quitButton: true,
};

function page(config: object): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Cahier</title>
<link rel="icon" href="/static/icon.svg">
<link rel="stylesheet" href="/static/lab.css">
<script id="jupyter-config-data" type="application/json">${JSON.stringify(config).replaceAll("<", "\\u003c")}</script>
<script type="module" src="/static/lab.js"></script>
</head>
<body class="jp-ThemedContainer">
<div id="cahier-loading"><img src="/static/icon.svg" alt="">Opening Cahier…</div>
</body>
</html>
`;
}

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    return "user"; // A container's user may have no name.
  }
}

/** JupyterLab's page and files, and the answers that it needs to start. */
export function interfaceRoutes(): Router {
  const router = Router();
  const appVersion = packageVersion();
  router.get("/", (_, response) => response.redirect("/lab"));
  for (const [prefix, mode] of [
    ["/lab", "multiple-document"],
    ["/doc", "single-document"],
  ]) {
    router.get([prefix, `${prefix}/tree{/*path}`], (request, response) => {
      response.send(page({ ...PAGE_CONFIG, appVersion, mode, treePath: pathParameter(request) }));
    });
  }
  router.use("/static", express.static(builtPath("lab", "static"), { cacheControl: false }));
  router.use(
    "/lab/api/themes",
    express.static(builtPath("lab", "themes"), { cacheControl: false }),
  );

  const name = userName();
  const answers: Record<string, object> = {
    "/api": { version: appVersion },
    "/api/me": {
      identity: { username: name, name, display_name: name, initials: name[0], color: null },
      permissions: {},
    },
    "/lab/api/translations": {
      data: { en: { displayName: "English", nativeName: "English" } },
      message: "",
    },
    "/lab/api/translations/:locale": { data: {}, message: "" },
  };
  for (const [path, answer] of Object.entries(answers)) {
    router.get(path, (_, response) => void response.json(answer));
  }
  return router;
}
