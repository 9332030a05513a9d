import { channels } from "../figures/colors.js";
import { escapeMarkup } from "../text/escape.js";

declare function btoa(bytes: string): string;

export type Json = Record<string, unknown>;

/** A notebook's file gives each item of an array a line, so longer arrays are packed. */
const MOST_PLAIN_ITEMS = 48;

/** Plotly reads tags, entities, `$…$` and `%{…}` in its texts. */
export function plotlyText(text: string): string {
  return escapeMarkup(text).replaceAll("$", "&#36;").replaceAll("%{", "&#37;{");
}

export function plotlyColor(color: string, opacity = 1): string {
  if (color === "none") return "rgba(0,0,0,0)";
  return opacity === 1 ? color : `rgba(${channels(color).join(",")},${opacity})`;
}

function packed(dtype: string, { buffer }: { buffer: ArrayBufferLike }): Json {
  let bytes = "";
  for (const byte of new Uint8Array(buffer)) bytes += String.fromCharCode(byte);
  return { dtype, bdata: btoa(bytes) };
}

/** Numbers, each within `tolerance`, in the shortest form. NaN breaks a line. */
export function plotlyNumbers(values: readonly number[], tolerance: number): unknown {
  if (values.length <= MOST_PLAIN_ITEMS)
    return values.map((value) => (Number.isNaN(value) ? null : value));
  if (values.every((value) => Number.isInteger(value) && Math.abs(value) < 2 ** 15)) {
    return packed("i2", Int16Array.from(values));
  }
  return values.some((value) => Math.abs(Math.fround(value) - value) > tolerance)
    ? packed("f8", Float64Array.from(values))
    : packed("f4", Float32Array.from(values));
}
