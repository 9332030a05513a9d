import { decodeText } from "../files/decode-text.js";
import { readFileUpTo, refuseLarger } from "../files/read-file.js";
import { UserError } from "../user-error.js";
import type { Notebook } from "./format.js";
import { normalizeNotebook } from "./normalize.js";

export { normalizeNotebook };

export const MAX_NOTEBOOK_BYTES = 64 * 2 ** 20;

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

export function refuseMergeConflict(text: string, name: string): void {
  const conflict = text.search(/^(<{7}|>{7})(\s|$)/m);
  if (conflict < 0) return;
  throw new UserError(
    `${name} has merge-conflict markers at line ${lineAt(text, conflict)}. Resolve the conflict first.`,
  );
}

/** The likely reason why a file is not JSON, as the end of a sentence about it. */
function diagnose(text: string, error: Error): string {
  const content = text.trim();
  if (/^\0*$/.test(content)) return "is empty. A download or a save may have failed.";
  if (content.startsWith("<")) {
    return "is a web page, not a notebook. Download the raw file instead of saving the page.";
  }
  if (content.startsWith("version https://git-lfs")) {
    return "is a Git LFS pointer. Fetch the notebook with: git lfs pull";
  }
  if (!content.startsWith("{")) return "is not a notebook: it does not hold JSON.";
  const position = Number(/position (\d+)/.exec(error.message)?.[1]);
  if (error.message.includes("end of JSON") || position >= text.trimEnd().length) {
    return "is truncated: it ends in the middle. A download or a copy may have been cut short.";
  }
  const place = Number.isNaN(position) ? "" : ` at line ${lineAt(text, position)}`;
  return `is not valid JSON${place}. It may have been edited by hand.`;
}

/** A notebook from a file's bytes. A `UserError` gives `name` and the likely cause in one line. */
export function parseNotebook(bytes: Uint8Array, name: string): Notebook {
  refuseLarger(bytes.length, MAX_NOTEBOOK_BYTES, name);
  const signature = Buffer.from(bytes.subarray(0, 4)).toString("latin1");
  if (signature === "%PDF") throw new UserError(`${name} is a PDF file, not a notebook.`);
  if (signature === "PK\x03\x04") throw new UserError(`${name} is a zip archive. Unpack it first.`);
  const text = decodeText(bytes, name);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    refuseMergeConflict(text, name);
    throw new UserError(`${name} ${diagnose(text, error as Error)}`);
  }
  return normalizeNotebook(json, name);
}

export async function readNotebook(path: string, name = path): Promise<Notebook> {
  return parseNotebook(await readFileUpTo(path, MAX_NOTEBOOK_BYTES, name), name);
}
