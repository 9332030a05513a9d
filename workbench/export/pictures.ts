import { readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { lookup } from "mime-types";
import { isJsonObject, type MimeBundle } from "../notebook/format.js";
import { dataUrl, svgUrl } from "./html-text.js";

export const PICTURE_TYPES = [
  "image/svg+xml",
  "image/png",
  "image/jpeg",
  "image/gif",
  "image/webp",
];

export interface PictureFiles {
  /** Where pictures' relative paths start. Without it, no file is read. */
  folder?: string;
  /** Given a path with no link in it. By default, any picture may be read. */
  mayRead?(path: string): boolean;
}

const MOST_BYTES = 16 * 2 ** 20;

export function pictureUrl(mime: string, data: string): string {
  return mime === "image/svg+xml" && data.includes("<") ? svgUrl(data) : dataUrl(mime, data);
}

function fromAttachment(bundle: unknown): string | undefined {
  if (!isJsonObject(bundle)) return undefined;
  const mime = PICTURE_TYPES.find((type) => typeof bundle[type] === "string");
  return mime && pictureUrl(mime, bundle[mime] as string);
}

function fromFile(name: string, { folder, mayRead }: PictureFiles): string | undefined {
  if (folder === undefined) return undefined;
  // The real name decides, so that a link called "a.png" cannot publish another kind of file.
  const path = realpathSync(resolve(folder, name));
  if (mayRead && !mayRead(path)) return undefined;
  const [mime, status] = [lookup(path) || "", statSync(path)];
  if (!PICTURE_TYPES.includes(mime) || !status.isFile() || status.size > MOST_BYTES)
    return undefined;
  return dataUrl(mime, readFileSync(path, "base64"));
}

/** The data of a picture that is inline, attached, or in a file at a relative path. */
export function embedPicture(
  source: string,
  attachments: Record<string, MimeBundle>,
  files: PictureFiles,
): string | undefined {
  if (source.startsWith("data:image/")) return source;
  try {
    if (source.startsWith("attachment:"))
      return fromAttachment(attachments[decodeURIComponent(source.slice("attachment:".length))]);
    const name = decodeURIComponent(source.replace(/[?#].*/, ""));
    return /^([a-z][\w+.-]*:|[/\\])/i.test(name) ? undefined : fromFile(name, files);
  } catch {
    return undefined;
  }
}
