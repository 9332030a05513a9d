import hljs from "highlight.js/lib/common";
import { escapeHtml } from "./html-text.js";

const MOST_CHARACTERS = 100_000;

/** Code as HTML: in colours when we know its language, and always as text. */
export function highlight(code: string, language: string): string {
  if (code.length > MOST_CHARACTERS || !hljs.getLanguage(language)) return escapeHtml(code);
  return hljs.highlight(code, { language, ignoreIllegals: true }).value;
}
