import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./cli.js";

/** The paths of the notebooks in one of the course's folders. */
export function courseNotebooks(folder) {
  const names = readdirSync(join(root, folder)).filter((name) => name.endsWith(".ipynb"));
  return names.sort().map((name) => join(root, folder, name));
}
