// Numbers in sentences and captions. Figures take plain text, so small digits are Unicode's.
import { abridgeInteger } from "../abridge.js";

/** `1,234,567`. */
export function grouped(count: number | bigint): string {
  return count.toLocaleString("en-US");
}

/** "1 cube", "2 cubes". */
export function counted(count: number | bigint, noun: string, plural = `${noun}s`): string {
  const digits = count < 1e15 ? grouped(count) : abridgeInteger(BigInt(count));
  return `${digits} ${Number(count) === 1 ? noun : plural}`;
}

/** Lowers the digits of a text. */
export function subscript(text: string | number): string {
  return String(text).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

/** Raises the digits of a text, and its minus. */
export function superscript(text: string | number): string {
  return String(text).replace(/[\d-]/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻");
}
