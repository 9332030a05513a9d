import { JupyterLab } from "@jupyterlab/application";
import { IConnectionStatus, IServiceManager } from "@jupyterlab/services";
import { PluginRegistry, type IPlugin } from "@lumino/coreutils";
import { jupyterLabPlugins } from "./extensions.js";
import { branding } from "./plugins/branding.js";
import { cellExecutor, foreignNotebooks } from "./plugins/execution.js";
import { exportMenu } from "./plugins/export-menu.js";
import { figureRenderer } from "./plugins/figure-renderer.js";
import { svgRenderer } from "./plugins/svg-renderer.js";
import { workarounds } from "./plugins/workarounds.js";
import "./styles.js";

/** The cookie has taken over; the token must not stay in the history or on a projector. */
function forgetToken(): void {
  const url = new URL(location.href);
  url.searchParams.delete("token");
  history.replaceState(null, "", url);
}

forgetToken();
const ownPlugins = [
  branding,
  cellExecutor,
  exportMenu,
  foreignNotebooks,
  figureRenderer,
  svgRenderer,
  workarounds,
];
const pluginRegistry = new PluginRegistry();
pluginRegistry.registerPlugins([
  ...jupyterLabPlugins,
  ...(ownPlugins as IPlugin<unknown, unknown>[]),
]);
const lab = new JupyterLab({
  pluginRegistry,
  serviceManager: await pluginRegistry.resolveRequiredService(IServiceManager),
  connectionStatus: await pluginRegistry.resolveRequiredService(IConnectionStatus),
  mimeExtensions: [],
});
// JupyterLab's usual handle, for the browser's console and for tests.
Object.assign(window, { jupyterapp: lab });
await lab.start({ bubblingKeydown: true });
await lab.restored;
document.getElementById("cahier-loading")?.remove();
