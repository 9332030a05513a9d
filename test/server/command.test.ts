import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { createServer } from "node:http";
import { afterEach, beforeEach, expect, onTestFinished, test } from "vitest";
import { listenFrom } from "../../workbench/server/listen.js";
import { openerFor } from "../../workbench/server/open-browser.js";
import { cahierScript } from "../support/cli.js";
import { codeCell, makeSite, notebookOf, startLab, type Site } from "../support/lab.js";

const THEME = "/lab/api/settings/@jupyterlab/apputils-extension:themes";
let site: Site;
beforeEach(() => {
  site = makeSite({ "leçon #1.ipynb": notebookOf([]), "a.txt": "first" });
});
afterEach(() => site.remove());

test.each([
  [["missing"], "missing cannot be read: there is no such file or folder"],
  [["a.txt"], "a.txt is a file, not a folder"],
  [["--open", "b.ipynb"], "b.ipynb cannot be read"],
  [["--open", "../outside"], "outside the served folder"],
  [["--port", "http"], "A port is a whole number"],
  [["--port", "65536"], "A port is a whole number"],
])("cahier lab %j is a wrong call", (args, message) => {
  const { status, stderr } = spawnSync(process.execPath, [cahierScript, "lab", ...args], {
    cwd: site.root,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("the address leads to the file to open, and Shut Down ends the command", async () => {
  const lab = await startLab(site, {
    flags: ["--port", "0", "--no-browser", "--open", "leçon #1.ipynb"],
  });
  expect(lab.url.pathname).toBe("/lab/tree/le%C3%A7on%20%231.ipynb");
  await lab.api("POST", "/api/shutdown");
  expect(await lab.exited).toEqual([0, null]);
});

test("it listens on loopback only, and moves on from a busy port", async () => {
  const busy = createServer();
  const port = await listenFrom(busy, 0);
  onTestFinished(() => void busy.close());
  expect(busy.address()).toMatchObject({ address: "127.0.0.1" });
  const lab = await startLab(site, { flags: ["--port", String(port), "--no-browser"] });
  await lab.stop();
  expect(Number(lab.url.port)).toBeGreaterThan(port);
  expect(lab.output()).toContain(`Port ${port} is busy.`);
});

test("settings, the layout and checkpoints survive a restart, and the token does not", async () => {
  const raw = '{ /* mine */ theme: "JupyterLab Dark" }';
  const first = await startLab(site);
  await first.api("PUT", THEME, { raw });
  expect((await first.api("PUT", THEME, { raw: "{" })).status).toBe(400);
  await first.api("PUT", "/lab/api/workspaces/default", { data: { tabs: 2 } });
  const checkpoint = (await first.api("POST", "/api/contents/a.txt/checkpoints")).json;
  await first.stop();

  const second = await startLab(site);
  onTestFinished(second.stop);
  expect(second.token).not.toBe(first.token);
  expect((await second.api("GET", THEME)).json).toMatchObject({
    raw,
    settings: { theme: "JupyterLab Dark" },
  });
  expect((await second.api("GET", "/lab/api/workspaces/default")).json.data).toEqual({ tabs: 2 });
  expect((await second.api("GET", "/api/contents/a.txt/checkpoints")).json).toEqual([checkpoint]);

  writeFileSync(
    join(site.config, "settings/@jupyterlab/apputils-extension/themes.jupyterlab-settings"),
    "{",
  );
  expect((await second.api("GET", THEME)).json).toMatchObject({ raw: "{}", settings: {} });
});

test.skipIf(process.platform === "win32")(
  "a write that fails halfway leaves the old file whole",
  async () => {
    // A limit on the size of files stops a write in the middle, as a full disk does.
    const launcher = ["sh", "-c", 'ulimit -f 64 && exec "$@"', "sh"];
    const lab = await startLab(site, { launcher });
    onTestFinished(lab.stop);
    const before = readdirSync(site.root);
    const content = notebookOf([codeCell("x".repeat(1e6))]);
    const { json } = await lab.api("PUT", "/api/contents/a.txt", { type: "notebook", content });
    expect(json.message).toContain("a.txt cannot be written");
    expect(readFileSync(join(site.root, "a.txt"), "utf8")).toBe("first");
    expect(readdirSync(site.root)).toEqual(before);
  },
);

test.runIf(process.platform === "linux")(
  "the browser gets the token through a private file",
  async () => {
    const record = join(site.outside, "opened");
    writeFileSync(join(site.outside, "xdg-open"), `#!/bin/sh\nprintf %s "$*" > "${record}"\n`);
    chmodSync(join(site.outside, "xdg-open"), 0o755);
    const env = {
      DISPLAY: ":0",
      WSL_DISTRO_NAME: "",
      PATH: site.outside + delimiter + process.env.PATH,
    };
    const lab = await startLab(site, { flags: ["--port", "0"], env });
    onTestFinished(lab.stop);
    await expect.poll(() => readFileSync(record, "utf8"), { timeout: 60_000 }).toMatch(/\.html$/);
    const page = readFileSync(record, "utf8");
    expect(page).not.toContain(lab.token);
    expect(readFileSync(page, "utf8")).toContain(`url=${lab.url}`);
    expect(statSync(dirname(page)).mode & 0o077).toBe(0);
    await lab.stop();
    expect(existsSync(dirname(page))).toBe(false);
  },
);

test("each system has its way to open a browser, and a headless one has none", () => {
  const url = "http://127.0.0.1:8888/lab?token=abc";
  expect(openerFor(url, "darwin", {})).toMatchObject({
    args: ["-"],
    input: `open location "${url}"\n`,
  });
  expect(openerFor(url, "win32", {})?.command).toBe("rundll32.exe");
  expect(openerFor(url, "linux", { WSL_DISTRO_NAME: "Ubuntu" })?.command).toBe("rundll32.exe");
  expect(openerFor(url, "linux", {})).toBeUndefined();
});
