import { rmSync } from "node:fs";
import { copyFile, mkdir, mkdtemp, readdir, readFile, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import type { KernelOptions } from "../client/kernel-process.js";
import { isCodeCell, type Notebook } from "../notebook/format.js";

const MOST_COMPANION_BYTES = 16 * 2 ** 20;

/** The teacher's tokens and keys stay out of a submission's environment. */
const PASSED_VARIABLES =
  /^(PATH|HOME|LANG|TZ|XDG_CACHE_HOME|SystemRoot|USERPROFILE|LOCALAPPDATA)$/i;

const inUse = new Set<string>();
process.on("exit", () =>
  inUse.forEach((folder) => rmSync(folder, { recursive: true, force: true })),
);

/** The files beside a notebook that its code names in quotes, directly or through one another. */
export async function companionFiles(notebook: Notebook, path: string): Promise<string[]> {
  const entries = await readdir(dirname(path), { withFileTypes: true });
  const unnamed = new Set(
    entries
      .filter((entry) => entry.isFile() && !/\.ipynb$/i.test(entry.name))
      .map(({ name }) => name),
  );
  const texts = notebook.cells.filter(isCodeCell).map(({ source }) => source);
  const found: string[] = [];
  for (const text of texts) {
    const quoted = new Set(text.match(/(?<=["'`])[^"'`\n]{1,200}(?=["'`])/g));
    for (const name of unnamed) {
      const stem = name.replace(/\.[cm]?[jt]s$/, "");
      if (![name, `./${name}`, `./${stem}`, `./${stem}.js`].some((form) => quoted.has(form)))
        continue;
      unnamed.delete(name);
      const file = join(dirname(path), name);
      if ((await stat(file)).size > MOST_COMPANION_BYTES) continue;
      found.push(file);
      if (stem !== name) texts.push(await readFile(file, "utf8"));
    }
  }
  return found;
}

/** Runs `work` for a kernel in a new folder, which holds copies of `files` and is then removed. */
export async function inScratchFolder<T>(
  files: string[],
  memoryMb: number,
  work: (kernel: KernelOptions) => Promise<T>,
): Promise<T> {
  const base = await mkdtemp(join(tmpdir(), "cahier-marking-"));
  inUse.add(base);
  try {
    const cwd = join(base, "work");
    await mkdir(cwd);
    for (const file of files) await copyFile(file, join(cwd, basename(file)));
    const inherited = Object.entries(process.env).filter(([name]) => PASSED_VARIABLES.test(name));
    const own = { TMPDIR: base, TEMP: base, TMP: base, CAHIER_MEMORY_MB: String(memoryMb) };
    return await work({ cwd, env: { ...Object.fromEntries(inherited), ...own } });
  } finally {
    await rm(base, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});
    inUse.delete(base);
  }
}
