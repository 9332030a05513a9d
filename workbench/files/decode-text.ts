import { UserError } from "../user-error.js";

function detectEncoding([first, second]: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero half of its first, ASCII, character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

/** Reads the line ends of Windows, also converted twice, and of the old Mac OS. */
export function withUnixLineEnds(text: string): string {
  return text.replace(/\r{1,3}\n|\r/g, "\n");
}

/** UTF-8 or UTF-16 as text, without its byte-order mark. A legacy code page is not guessed. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    // Streaming forgives a last character that was cut, which the caller's parser explains better.
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    const before = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1)[0];
    const line = before.split("\n").length;
    throw new UserError(
      `${name}: line ${line} is not UTF-8 or UTF-16 text. If an editor saved it, save it again as UTF-8.`,
    );
  }
  return text.replace(/^\ufeff+/, "");
}
