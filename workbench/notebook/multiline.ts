import { isJsonObject, type JsonObject } from "./format.js";

/** Converts one text field. `mime` is given when the field is an entry of a MIME bundle. */
type Convert = (value: unknown, mime?: string) => unknown;

function mapValues(object: JsonObject, map: (value: unknown, key: string) => unknown): JsonObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

export function isJsonMime(mime: string): boolean {
  return /^application\/(.*\+)?json$/.test(mime);
}

function mapBundle(bundle: unknown, convert: Convert): unknown {
  if (!isJsonObject(bundle)) return bundle;
  return mapValues(bundle, (value, mime) => (isJsonMime(mime) ? value : convert(value, mime)));
}

function mapOutput(output: unknown, convert: Convert): unknown {
  if (!isJsonObject(output)) return output;
  if (output.output_type === "stream") return { ...output, text: convert(output.text) };
  if (output.output_type === "display_data" || output.output_type === "execute_result") {
    return { ...output, data: mapBundle(output.data, convert) };
  }
  return output;
}

/** A copy of a cell, converting each field that nbformat allows as one string or as lines. */
export function mapMultilineText(cell: JsonObject, convert: Convert): JsonObject {
  if (!["code", "markdown", "raw"].includes(cell.cell_type as string)) return cell;
  return mapValues(cell, (value, key) => {
    if (key === "source") return convert(value);
    if (key === "outputs" && Array.isArray(value)) {
      return value.map((output) => mapOutput(output, convert));
    }
    if (key === "attachments" && isJsonObject(value)) {
      return mapValues(value, (bundle) => mapBundle(bundle, convert));
    }
    return value;
  });
}

export function joinLines(value: unknown): unknown {
  const isLines = Array.isArray(value) && value.every((line) => typeof line === "string");
  return isLines ? value.join("") : value;
}

/** Splits text as Jupyter does, for readable diffs. Base64 stays whole. */
export function splitLines(value: unknown, mime = "text/plain"): unknown {
  if (typeof value !== "string" || !/^text\/|^image\/svg|javascript$/.test(mime)) return value;
  return value.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
