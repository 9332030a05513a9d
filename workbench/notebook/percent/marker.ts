// The line that opens a cell in jupytext's percent format: // %% Title [markdown] key=JSON
// https://jupytext.readthedocs.io/en/latest/formats-scripts.html#the-percent-format
import JSON5 from "json5";
import { UserError } from "../../user-error.js";
import { isJsonObject, type Cell, type JsonObject } from "../format.js";

export interface Marker {
  type: Cell["cell_type"];
  metadata: JsonObject;
}

export const MARKER = /^\s*\/\/\s*%%(%*)(?=$|[\s[])(.*)$/s;

const KEY = /^[A-Za-z_][\w.]*$/;
const PLAIN_TITLE = /^[\p{L}\p{N}]([\p{L}\p{N} .,:'?!-]*[\p{L}\p{N}.?!])?$/u;
const TYPE = /\[(markdown|md|raw)\]/i;
const PYTHON_WORDS: JsonObject = { True: "true", False: "false", None: "null" };
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[[\]{}]|\s+|[^\s"'[\]{}]+/sy;

/** On one line, and spaced as jupytext does, so that passing through it changes no line. */
function jsonText(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(,?)\n */g, (_, comma) => comma && ", ")
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

export function writeMarker({ type, metadata }: Marker): string {
  const { title, ...untitled } = metadata;
  const hasTitle = typeof title === "string" && PLAIN_TITLE.test(title);
  const rest = hasTitle ? untitled : metadata;
  const options = Object.keys(rest).every((key) => KEY.test(key))
    ? Object.entries(rest).map(([key, value]) => `${key}=${jsonText(value)}`)
    : [jsonText(rest)];
  return ["// %%", hasTitle && title, type !== "code" && `[${type}]`, ...options]
    .filter(Boolean)
    .join(" ");
}

/** The value at the start of `text`, as JSON or as Python writes it, and what follows it. */
function takeValue(text: string): [value: unknown, rest: string] {
  let [json, depth, end] = ["", 0, 0];
  do {
    TOKEN.lastIndex = end;
    const token = TOKEN.exec(text)?.[0];
    if (token === undefined) throw new SyntaxError("It is not closed.");
    end += token.length;
    depth += "[{".includes(token) ? 1 : "]}".includes(token) ? -1 : 0;
    json += /^["']/.test(token)
      ? token.replace(/[\u2028\u2029]/g, (separator) => jsonText(separator).slice(1, -1))
      : token.replace(/\b(True|False|None)\b/g, (word) => String(PYTHON_WORDS[word]));
  } while (depth > 0);
  return [JSON5.parse(json), text.slice(end).trim()];
}

function readOptions(options: string, place: string): JsonObject {
  const entries: [string, unknown][] = [];
  for (let rest = options; rest !== "";) {
    const [assignment = "", key] = /^([\w.@/-]+)\s*=\s*/.exec(rest) ?? [];
    try {
      const [value, after] = takeValue(rest.slice(assignment.length));
      if (key) entries.push([key, value]);
      else if (isJsonObject(value)) entries.push(...Object.entries(value));
      else throw new SyntaxError("It has no name.");
      rest = after;
    } catch {
      throw new UserError(
        `${place}: the cell's options cannot be read from ${rest.slice(0, 40)}. Write each as name=JSON, such as tags=["demo"].`,
      );
    }
  }
  return Object.fromEntries(entries);
}

export function readMarker(line: string, place: string): Marker {
  const [, depth, text] = MARKER.exec(line)!;
  // A space before = keeps "Case n = 2" a title.
  const optionsAt = text.search(/(?<=^|[\s\]])([A-Za-z_][\w.@/-]*=|\{\s*["'}])/);
  const head = optionsAt < 0 ? text : text.slice(0, optionsAt);
  const named = TYPE.exec(head)?.[1].toLowerCase();
  const title = head.replace(TYPE, "").trim();
  return {
    type: named === undefined ? "code" : named === "raw" ? "raw" : "markdown",
    metadata: {
      ...(title && { title }),
      ...(depth && { cell_depth: depth.length }),
      ...readOptions(text.slice(head.length).trim(), place),
    },
  };
}
