import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./cli.js";

/** The paths of the notebooks in one of the course's folders. */
export function courseNotebooks(folder) {
  const names = readdirSync(join(root, folder)).filter((name) => name.endsWith(".ipynb"));
  return names.sort().map((name) => join(root, folder, name));
}

export function outputsOf({ cells }) {
  return cells.flatMap(({ outputs }) => outputs ?? []);
}

/** The MIME bundles of a notebook's figures. */
export function figuresOf(notebook) {
  return outputsOf(notebook).flatMap(({ data }) => (data?.["image/svg+xml"] ? data : []));
}
