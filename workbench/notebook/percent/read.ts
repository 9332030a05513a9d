import { parse } from "yaml";
import { decodeText, withUnixLineEnds } from "../../files/decode-text.js";
import { readFileUpTo } from "../../files/read-file.js";
import { KERNELSPEC } from "../../protocol/kernelspec.js";
import { UserError } from "../../user-error.js";
import { isJsonObject, type JsonObject, type Notebook } from "../format.js";
import { MAX_NOTEBOOK_BYTES, normalizeNotebook, refuseMergeConflict } from "../read.js";
import { ENDING_OPTION, uncomment, unescapeLine, withoutBlankEnd } from "./lines.js";
import { MARKER, readMarker, type Marker } from "./marker.js";

const FENCE = /^\s*\/\/\s*---\s*$/;

/** The notebook's metadata, and the number of lines that it takes. */
function readHeader(lines: string[], name: string): [metadata: JsonObject, length: number] {
  const start = lines.findIndex((line) => line.trim() !== "" && !line.startsWith("#!"));
  const end = lines.findIndex((line, k) => k > start && (FENCE.test(line) || MARKER.test(line)));
  if (end < 0 || !FENCE.test(lines[start]) || !FENCE.test(lines[end])) return [{}, 0];
  const yaml = lines
    .slice(start + 1, end)
    .map(unescapeLine)
    .map(uncomment);
  // Otherwise it is a comment between two rules, and belongs to the first cell.
  if (!yaml.some((line) => line.startsWith("jupyter:"))) return [{}, 0];
  try {
    const { jupyter, ...others } = parse(yaml.join("\n"), { logLevel: "error" });
    // An alias may make a cycle, which JSON refuses.
    const metadata = JSON.stringify({ ...others, ...(isJsonObject(jupyter) && jupyter) });
    return [JSON.parse(metadata), end + 1];
  } catch (error) {
    const line = (error as { linePos?: [{ line: number }] }).linePos?.[0].line ?? 0;
    throw new UserError(`${name}, line ${start + 1 + line}: the header is not valid YAML.`);
  }
}

function cellOf({ type, metadata }: Marker, body: string[]): JsonObject {
  const lines = withoutBlankEnd(body).map(unescapeLine);
  if (type !== "code")
    return { cell_type: type, metadata, source: lines.map(uncomment).join("\n") };
  const { [ENDING_OPTION]: ending, ...others } = metadata;
  const isEnding = typeof ending === "string" && ending.trim() === "";
  const source = lines.join("\n") + (isEnding ? ending : "");
  return { cell_type: type, metadata: isEnding ? others : metadata, source };
}

/** A notebook from text in jupytext's percent format. */
export function parsePercent(text: string, name: string): Notebook {
  if (text.trim() === "") throw new UserError(`${name} is empty.`);
  if (text.includes("\0")) throw new UserError(`${name} is not a text file.`);
  if (/^\s*\{\s*"(cells|metadata|nbformat)"/.test(text))
    throw new UserError(`${name} holds a notebook's JSON. Give it a name that ends in .ipynb.`);
  refuseMergeConflict(text, name);
  const lines = withUnixLineEnds(text).split("\n");
  const [metadata, headerLength] = readHeader(lines, name);
  const starts = lines.flatMap((line, k) => (k >= headerLength && MARKER.test(line) ? k : []));
  const cells = starts.map((start, k) =>
    cellOf(
      readMarker(lines[start], `${name}, line ${start + 1}`),
      lines.slice(start + 1, starts[k + 1]),
    ),
  );
  const preamble = lines.slice(headerLength, starts[0]);
  const first = preamble.findIndex((line) => line.trim() !== "");
  if (first >= 0) cells.unshift(cellOf({ type: "code", metadata: {} }, preamble.slice(first)));
  const kernel = metadata.language_info ? {} : { kernelspec: KERNELSPEC };
  return normalizeNotebook({ metadata: { ...kernel, ...metadata }, cells }, name);
}

export async function readPercent(path: string): Promise<Notebook> {
  return parsePercent(decodeText(await readFileUpTo(path, MAX_NOTEBOOK_BYTES), path), path);
}
