import { writeFileAtomic } from "../../files/atomic-write.js";
import { readFileUpTo, refuseLarger } from "../../files/read-file.js";
import {
  isCodeCell,
  type Cell,
  type JsonObject,
  type Notebook,
  type Output,
} from "../../notebook/format.js";
import {
  MAX_NOTEBOOK_BYTES,
  normalizeNotebook,
  parseNotebook,
  readNotebook,
} from "../../notebook/read.js";
import { serializeNotebook } from "../../notebook/write.js";
import type { TrustStore } from "../preferences/trust-store.js";
import type { Place } from "./served-folder.js";

const KNOWN_CELL_TYPES = ["code", "markdown", "raw"];
const KNOWN_CELL_FIELDS = [
  "id",
  "cell_type",
  "metadata",
  "source",
  "attachments",
  "execution_count",
  "outputs",
];

/** The notebook for the browser, which obeys each cell's `trusted` flag: so we alone set it. */
export async function openNotebook({ path, target }: Place, trust: TrustStore): Promise<Notebook> {
  const bytes = await readFileUpTo(target, MAX_NOTEBOOK_BYTES, path);
  const notebook = parseNotebook(bytes, path);
  const trusted = await trust.isTrusted(target, bytes);
  for (const cell of notebook.cells) {
    delete cell.metadata.trusted;
    if (isCodeCell(cell)) cell.metadata.trusted = trusted;
  }
  return notebook;
}

/** What a finished progress bar leaves. */
function isBlank(output: Output): boolean {
  return output.output_type === "display_data" && Object.keys(output.data).length === 0;
}

/** JupyterLab drops the fields that it does not know, and makes an unknown kind of cell raw. */
function restoreUnknown(cell: Cell, before: Cell | undefined): Cell {
  if (!before) return cell;
  if (!KNOWN_CELL_TYPES.includes(before.cell_type) && cell.cell_type === "raw") {
    return { ...before, metadata: cell.metadata, ...(cell.source && { source: cell.source }) };
  }
  const unknown = Object.entries(before).filter(([key]) => !KNOWN_CELL_FIELDS.includes(key));
  return { ...Object.fromEntries(unknown), ...cell };
}

/** JupyterLab puts these in a notebook that has met no kernel. */
function withoutPlaceholders(metadata: JsonObject): JsonObject {
  const isPlaceholder = ([key, value]: [string, unknown]): boolean =>
    ["kernelspec", "language_info"].includes(key) && (value as JsonObject | null)?.name === "";
  return Object.fromEntries(Object.entries(metadata).filter((entry) => !isPlaceholder(entry)));
}

export async function saveNotebook(place: Place, json: unknown, trust: TrustStore): Promise<void> {
  const sent = normalizeNotebook(json, place.path);
  const before = await readNotebook(place.target).catch(() => undefined);
  const cellsBefore = new Map(before?.cells.map((cell) => [cell.id, cell]));
  let isTrusted = true;
  for (const cell of sent.cells) {
    if (isCodeCell(cell)) {
      cell.outputs = cell.outputs.filter((output) => !isBlank(output));
      if (cell.outputs.length > 0 && cell.metadata.trusted !== true) isTrusted = false;
    }
    delete cell.metadata.trusted;
  }
  const text = serializeNotebook({
    ...before,
    ...sent,
    metadata: withoutPlaceholders(sent.metadata),
    cells: sent.cells.map((cell) => restoreUnknown(cell, cellsBefore.get(cell.id))),
  });
  refuseLarger(Buffer.byteLength(text), MAX_NOTEBOOK_BYTES, `With its outputs, ${place.path}`);
  await writeFileAtomic(place.target, text);
  if (isTrusted) await trust.remember(place.target, text);
}
