import { realpath, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { explainingFileErrors } from "../files/file-error.js";
import { UserError } from "../user-error.js";
import { ServedFolder } from "./contents/served-folder.js";
import { openBrowser } from "./open-browser.js";
import { configFolder } from "./preferences/config-folder.js";
import { startServer } from "./server.js";

export interface LabOptions {
  port: number;
  browser: boolean;
  open?: string;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

async function openFolder(folder: string): Promise<ServedFolder> {
  const root = await explainingFileErrors(folder, "read", () => realpath(folder));
  if (!(await stat(root)).isDirectory()) {
    throw new UserError(
      `${folder} is a file, not a folder. To open it: cahier lab --open "${folder}"`,
    );
  }
  return new ServedFolder(root);
}

/** The page that shows `file`, named from the served folder or else from the current one. */
async function pageOf(served: ServedFolder, file: string): Promise<string> {
  const real = await explainingFileErrors(file, "read", () =>
    realpath(resolve(served.root, file)).catch(() => realpath(file)),
  );
  const path = served.pathOf(real);
  if (path === undefined)
    throw new UserError(`${file} is outside the served folder, ${served.root}.`);
  return `/lab/tree/${path.split("/").map(encodeURIComponent).join("/")}`;
}

/** Serves the lab until Ctrl-C or File › Shut Down. */
export async function serve(folder: string, { port, browser, open }: LabOptions): Promise<void> {
  const served = await openFolder(folder);
  const page = open === undefined ? "/lab" : await pageOf(served, open);
  let onQuit!: () => void;
  const quit = new Promise<void>((resolve) => (onQuit = resolve));
  const server = await startServer({ served, port, configFolder: configFolder(), onQuit });
  // npm forwards the Ctrl-C that we also get from the terminal, so one signal may come twice.
  for (const signal of STOP_SIGNALS) process.on(signal, onQuit);

  const url = `${server.origin}${page}?token=${server.token}`;
  if (port !== 0 && server.port !== port) console.log(`Port ${port} is busy.`);
  console.log(`Cahier is serving ${served.root} at\n\n  ${url}\n\nPress Ctrl-C to stop.`);
  if (browser) {
    openBrowser(url, () => console.log("No browser could be opened. Paste the address into one."));
  }

  await quit;
  await server.close();
}
