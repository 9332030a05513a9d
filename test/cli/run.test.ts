import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jupyterDataFolder } from "../../workbench/cli/install-kernel.js";
import { readNotebook } from "../../workbench/notebook/read.js";
import { cahier, notebookJson } from "../support/cli.js";
import { scratchFolder } from "../support/folders.js";

const shown = ({ outputs }) =>
  outputs.map((output) => output.data?.["text/plain"] ?? output.text ?? output.ename);

test("runs each notebook in a fresh kernel, in its own folder, and saves outputs that repeat", async () => {
  const first = notebookJson(
    ['import { n } from "./n"; console.log(n); (globalThis as any).left = 1', "", "n + 1"],
    {
      kernelspec: { name: "tslab", display_name: "TypeScript" },
    },
  );
  const folder = scratchFolder({
    "à b/1.ipynb": first,
    "à b/n.ts": "export const n = 41",
    "2.ipynb": notebookJson(["'left' in globalThis"]),
  });
  expect((await cahier(folder, "run", "à b/1.ipynb", "2.ipynb", "--in-place")).status).toBe(0);
  const saved = await readNotebook(join(folder, "à b/1.ipynb"));
  expect(saved.cells.map(shown)).toEqual([["41\n", "1"], [], ["42"]]);
  expect(saved.cells.map((cell) => cell.execution_count)).toEqual([1, null, 2]);
  expect(saved.metadata.kernelspec.name).toBe("cahier");
  expect((await readNotebook(join(folder, "2.ipynb"))).cells.map(shown)).toEqual([["false"]]);

  await cahier(folder, "run", "à b/1.ipynb", "--output", "new/again.ipynb");
  expect(readFileSync(join(folder, "new/again.ipynb"))).toEqual(
    readFileSync(join(folder, "à b/1.ipynb")),
  );
});

test("an error gives status 1, shows its line, and leaves the file as it was", async () => {
  const source = notebookJson(["1", "throw new Error('boom')", "3"]);
  const folder = scratchFolder({ "a.ipynb": source });
  const { status, stderr } = await cahier(folder, "run", "a.ipynb", "--in-place");
  expect(status).toBe(1);
  expect(stderr).toContain("a.ipynb, cell 2:\nError: boom\n  Cell [2], line 1");
  expect(readFileSync(join(folder, "a.ipynb"), "utf8")).toBe(source);
});

test("--allow-errors goes on, also past a cell that --timeout stopped", async () => {
  const folder = scratchFolder({ "a.ipynb": notebookJson(["let n = 3; while (true) {}", "n"]) });
  const { status } = await cahier(
    folder,
    "run",
    "a.ipynb",
    "--in-place",
    "--allow-errors",
    "--timeout",
    "3",
  );
  expect(status).toBe(0);
  expect((await readNotebook(join(folder, "a.ipynb"))).cells.map(shown)).toEqual([
    ["Timeout"],
    ["3"],
  ]);
});

test.each([
  [
    ["run", "python.ipynb", "--in-place"],
    "cahier: python.ipynb is a Python notebook; Cahier runs TypeScript.\n",
  ],
  [["run", "absent.ipynb"], "absent.ipynb cannot be read"],
  [["run", "a", "b", "--output", "c"], "--output takes one notebook"],
  [["run", "a", "--output", "c", "--in-place"], "cannot be used with"],
  [["run", "a", "--timeout", "soon"], "number above 0"],
  [["run"], "missing required argument"],
  [["rnu"], "Did you mean run?"],
])("%j gives status 2", async (args, message) => {
  const python = notebookJson(["print(1)"], {
    kernelspec: { name: "python3", language: "python" },
  });
  const folder = scratchFolder({ "python.ipynb": python });
  expect(await cahier(folder, ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(folder, "python.ipynb"), "utf8")).toBe(python);
});

test("install-kernel writes a kernelspec that needs no PATH", async () => {
  const folder = scratchFolder();
  expect((await cahier(folder, "install-kernel", "--prefix", "my env")).status).toBe(0);
  const spec = JSON.parse(
    readFileSync(join(folder, "my env/share/jupyter/kernels/cahier/kernel.json"), "utf8"),
  );
  expect(spec).toMatchObject({
    language: "typescript",
    argv: [process.execPath, expect.any(String), "{connection_file}"],
  });
});

test.each([
  ["linux", {}, ["home", ".local", "share", "jupyter"]],
  ["darwin", {}, ["home", "Library", "Jupyter"]],
  ["win32", { APPDATA: "roaming" }, ["roaming", "jupyter"]],
  ["darwin", { JUPYTER_DATA_DIR: "chosen" }, ["chosen"]],
])("with no prefix, on %s with %j", (platform, env, path) => {
  expect(jupyterDataFolder(platform, env, "home")).toBe(join(...path));
});
