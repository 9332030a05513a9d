import { inspect, type InspectOptions } from "node:util";
import { isJsonObject, type MimeBundle } from "../../notebook/format.js";
import { isJsonMime } from "../../notebook/multiline.js";

const DISPLAY = Symbol.for("Jupyter.display");
const MAX_RESULT_CHARACTERS = 200_000;

export const INSPECT_OPTIONS: InspectOptions = { depth: 4, breakLength: 100 };

function abridgeInteger(digits: string): string {
  return `${digits.slice(0, 60)}…${digits.slice(-60)}n (${digits.length} digits; console.log prints all)`;
}

/** A value as text. A string of several lines is shown as it would print. */
export function formatValue(value: unknown): string {
  const full =
    typeof value === "string" && value.includes("\n") ? value : inspect(value, INSPECT_OPTIONS);
  const text = full.replace(/\b(\d+)n\b/g, (whole, digits: string) =>
    digits.length > 10_000 ? abridgeInteger(digits) : whole,
  );
  const cut = text.length - MAX_RESULT_CHARACTERS;
  return cut > 0 ? `${text.slice(0, MAX_RESULT_CHARACTERS)}… ${cut} more characters` : text;
}

/** A bundle as the protocol wants it: bytes in base64, JSON as a value, the rest as text. */
export function cleanBundle(bundle: unknown): MimeBundle {
  if (!isJsonObject(bundle)) {
    throw new TypeError(
      `A display must be an object of data by MIME type, not ${inspect(bundle)}.`,
    );
  }
  const clean = (mime: string, data: unknown): unknown => {
    if (isJsonMime(mime)) return JSON.parse(typeof data === "string" ? data : JSON.stringify(data));
    return data instanceof Uint8Array ? Buffer.from(data).toString("base64") : String(data);
  };
  const entries = Object.entries(bundle).filter(([, data]) => data !== undefined);
  return Object.fromEntries(entries.map(([mime, data]) => [mime, clean(mime, data)]));
}

/** How a cell's last value shows itself. */
export async function resultBundle(value: unknown): Promise<MimeBundle> {
  const method = (value as Record<symbol, unknown> | null)?.[DISPLAY];
  const own = typeof method === "function" ? await method.call(value) : undefined;
  const bundle = cleanBundle(own ?? {});
  return { ...bundle, "text/plain": bundle["text/plain"] ?? formatValue(value) };
}
