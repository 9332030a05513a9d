// These tests install from the npm registry, and one needs Debian's Jupyter.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { readNotebook } from "../../workbench/notebook/read.js";
import { execute, root } from "../support/cli.js";
import { figuresOf, outputsOf } from "../support/course.js";
import { scratchFolder, writeFiles } from "../support/folders.js";
import { jupyterWithKernel } from "../support/jupyter.js";
import { connectKernel, startLab } from "../support/lab.js";

const INSTALL_MS = 900_000;
const LESSON = "notebooks/02-newton-polygons.ipynb";
const QUIETLY = ["--no-audit", "--no-fund", "--prefer-offline"];

async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await execute(command, args, { cwd });
  expect(status, (stdout + stderr).slice(-3000)).toBe(0);
  return stdout;
}

/** The sources as they are now, committed or not, in a repository of their own. */
async function gitUrl() {
  const folder = scratchFolder();
  const filter = (path) => !["node_modules", "dist", ".git"].includes(basename(path));
  cpSync(root, folder, { recursive: true, filter });
  await succeed(folder, "git", "init");
  await succeed(folder, "git", "add", ".");
  await succeed(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "commit",
    "-m",
    "Test",
  );
  return `git+${pathToFileURL(folder)}`;
}

async function installLocally(source) {
  const folder = scratchFolder({ "package.json": "{}" });
  await succeed(folder, "npm", "install", source, ...QUIETLY);
  return { folder, script: join(folder, "node_modules/.bin/cahier") };
}

async function installGlobally(source) {
  const [folder, prefix] = [scratchFolder(), scratchFolder()];
  await succeed(folder, "npm", "install", "--global", "--prefix", prefix, source, ...QUIETLY);
  return { folder, script: join(prefix, "bin/cahier") };
}

async function expectCommandsToWork({ folder, script }) {
  await succeed(folder, script, "init");
  expect(await succeed(folder, script, "run", LESSON)).toContain(": ran in");
  await succeed(folder, script, "export", LESSON, "--to", "slides", "--output", "deck.html");
  const lab = await startLab({ root: folder, config: scratchFolder() }, { script });
  try {
    for (const path of ["/lab", "/static/lab.js", "/lab/api/settings", `/api/contents/${LESSON}`])
      expect((await lab.api("GET", path)).status, path).toBe(200);
    const kernel = await connectKernel(lab, (await lab.api("POST", "/api/kernels", {})).json.id);
    expect(await kernel.run('import { valuation } from "cahier"; valuation(48, 2)')).toBe("4");
    expect(await kernel.run("valuation()")).toContain("Expected 2 arguments");
  } finally {
    await lab.stop();
  }
}

let tarball;
beforeAll(async () => {
  const folder = scratchFolder();
  const [{ filename }] = JSON.parse(
    await succeed(root, "npm", "pack", "--json", "--pack-destination", folder),
  );
  tarball = join(folder, filename);
}, INSTALL_MS);

describe("the tarball, in an empty folder", () => {
  let installed;
  beforeAll(async () => void (installed = await installLocally(tarball)), INSTALL_MS);

  test("init, run, export and lab work, with none of JupyterLab's packages", async () => {
    await expectCommandsToWork(installed);
    expect(existsSync(join(installed.folder, "node_modules/@jupyterlab"))).toBe(false);
  });

  test("a plain Node script imports the library, with its types", async () => {
    const { folder } = installed;
    const script =
      'import { convexe_inf } from "cahier";\nconst hull = convexe_inf([[0, 0], [1, 5], [2, 0]]);\n';
    writeFiles(folder, {
      "a.mjs": `${script}console.log(JSON.stringify(hull));`,
      "a.mts": `${script}export const x: number = hull[0][0];\n// @ts-expect-error\nexport const y: string = hull[0][1];`,
    });
    expect(await succeed(folder, process.execPath, "a.mjs")).toBe("[[0,0],[2,0]]\n");
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    await succeed(
      folder,
      process.execPath,
      tsc,
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "a.mts",
    );
  });

  const chapterOne = readdirSync(join(root, "notebooks")).filter((name) => /^0[1-3]-/.test(name));
  test.each(chapterOne)("%s shows its formulas and pictures under stock tslab", async (name) => {
    const { folder, script } = installed;
    const { prefix, python } = await jupyterWithKernel();
    const tslab = join(dirname(script), "tslab");
    const argv = [process.execPath, tslab, "kernel", "--config-path", "{connection_file}"];
    writeFiles(prefix, {
      "share/jupyter/kernels/tslab/kernel.json": JSON.stringify({
        argv,
        display_name: "tslab",
        language: "typescript",
      }),
    });
    writeFiles(folder, { [name]: readFileSync(join(root, "notebooks", name)) });
    const flags = ["--execute", "--inplace", "--ExecutePreprocessor.kernel_name=tslab"];
    const { status, stderr } = await python(["-m", "nbconvert", ...flags, name], folder);
    expect(status, stderr).toBe(0);

    const [run, saved] = await Promise.all(
      [folder, join(root, "notebooks")].map((at) => readNotebook(join(at, name))),
    );
    const typeset = (notebook) =>
      outputsOf(notebook).filter(({ data }) => data?.["text/latex"] || data?.["text/markdown"]);
    // Only tslab sends a picture with no other MIME type beside it.
    expect(Object.keys(figuresOf(run)[0])).toEqual(["image/svg+xml"]);
    expect(outputsOf(run).filter((output) => output.name === "stderr")).toEqual([]);
    expect(figuresOf(run)).toHaveLength(figuresOf(saved).length);
    expect(typeset(run)).toHaveLength(typeset(saved).length);
  });
});

test.each([
  ["the tarball, globally", () => installGlobally(tarball)],
  ["a git URL, in an empty folder", async () => installLocally(await gitUrl())],
  ["a git URL, globally", async () => installGlobally(await gitUrl())],
])("%s", { timeout: INSTALL_MS }, async (_, install) => expectCommandsToWork(await install()));
