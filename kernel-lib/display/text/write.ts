// How any value is written inside a table, a formula or a sentence.
import { isPlainObject, literal } from "../../arguments/literal.js";
import { abridgeInteger, abridgeIntegerLatex, abridgeList } from "../abridge.js";
import { escapeLatex, escapeMarkdown, inlineLatex } from "./escape.js";

const MOST_ITEMS = 24;
const MOST_CHARACTERS = 400;
const DEEPEST = 4;

function hasLatex(value: unknown): value is { toLatex(): string } {
  return typeof (value as { toLatex?: unknown } | null | undefined)?.toLatex === "function";
}

export function holdsLatex(value: unknown, depth = 0): boolean {
  if (!Array.isArray(value)) return hasLatex(value);
  return depth < DEEPEST && value.some((item) => holdsLatex(item, depth + 1));
}

export function writeText(value: unknown, depth = 0): string {
  if (typeof value === "string") return value;
  if (typeof value === "bigint") return abridgeInteger(value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (value === undefined) return "";
  if (value === null) return "none";
  if (depth > DEEPEST) return "…";
  const inner = (item: unknown): string => writeText(item, depth + 1);
  if (Array.isArray(value)) {
    return `[${abridgeList(value, MOST_ITEMS, inner, (count) => `… ${count} more …`).join(", ")}]`;
  }
  if (!isPlainObject(value)) return literal(value, MOST_CHARACTERS);
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${inner(item)}`);
  return `{ ${fields.join(", ")} }`;
}

export function writeLatex(value: unknown, depth = 0): string {
  if (hasLatex(value)) return value.toLatex();
  if (typeof value === "bigint") return abridgeIntegerLatex(value);
  if (typeof value === "number" && !Number.isNaN(value)) {
    return String(value)
      .replace(/e\+?(.+)/, " \\times 10^{$1}")
      .replace("Infinity", "\\infty");
  }
  if (!Array.isArray(value) || depth > DEEPEST) return escapeLatex(writeText(value, depth));
  // After a space, MathJax would set a bare minus as a subtraction.
  const inner = (item: unknown): string => writeLatex(item, depth + 1).replace(/^-/, "{-}");
  return `\\left[${abridgeList(value, MOST_ITEMS, inner, () => "\\ldots").join(",\\ ")}\\right]`;
}

export function writeMarkdown(value: unknown): string {
  return holdsLatex(value) ? inlineLatex(writeLatex(value)) : escapeMarkdown(writeText(value));
}
