import { writeOutputFile } from "../files/atomic-write.js";
import { refuseLarger } from "../files/read-file.js";
import { isJsonObject, type JsonObject, type Notebook } from "./format.js";
import { mapMultilineText, splitLines } from "./multiline.js";
import { MAX_NOTEBOOK_BYTES } from "./read.js";

/** Jupyter's layout, except that a list of numbers takes one line: figures hold thousands. */
function layOut(value: unknown, indent: string): string {
  const inner = `${indent} `;
  const block = (open: string, items: string[], close: string): string =>
    `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
  if (Array.isArray(value) && value.some((item) => typeof item !== "number" && item !== null)) {
    return block(
      "[",
      value.map((item) => layOut(item, inner)),
      "]",
    );
  }
  if (isJsonObject(value)) {
    const keys = Object.keys(value)
      .filter((key) => value[key] !== undefined)
      .sort();
    const fields = keys.map((key) => `${JSON.stringify(key)}: ${layOut(value[key], inner)}`);
    return fields.length === 0 ? "{}" : block("{", fields, "}");
  }
  return JSON.stringify(value) ?? "null";
}

export function serializeNotebook(notebook: Notebook): string {
  const cells = notebook.cells.map((cell) =>
    mapMultilineText({ ...cell } as JsonObject, splitLines),
  );
  return `${layOut({ ...notebook, cells }, "")}\n`;
}

export async function writeNotebook(path: string, notebook: Notebook): Promise<void> {
  const text = serializeNotebook(notebook);
  // What could not be opened again must not replace what can.
  refuseLarger(Buffer.byteLength(text), MAX_NOTEBOOK_BYTES, `With its outputs, ${path}`);
  await writeOutputFile(path, text);
}
