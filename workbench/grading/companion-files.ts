import { readdir, readFile, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { isCodeCell, type Notebook } from "../notebook/format.js";

const MOST_COMPANION_BYTES = 16 * 2 ** 20;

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
