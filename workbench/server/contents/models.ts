// https://jupyter-server.readthedocs.io/en/latest/developers/contents.html#filesystem-entities
import { access, constants, readdir, stat } from "node:fs/promises";
import { lookup } from "mime-types";
import { decodeText } from "../../files/decode-text.js";
import { explainingFileErrors } from "../../files/file-error.js";
import { readFileUpTo } from "../../files/read-file.js";
import { MAX_NOTEBOOK_BYTES } from "../../notebook/read.js";
import { HttpError } from "../http-error.js";
import type { Place, ServedFolder } from "./served-folder.js";

export interface ContentsModel {
  name: string;
  path: string;
  type: "directory" | "notebook" | "file";
  writable: boolean;
  created: string;
  last_modified: string;
  size: number | null;
  mimetype: string | null;
  format: "json" | "text" | "base64" | null;
  content: unknown;
}

export function mimeTypeOf(name: string): string | null {
  // The registered meaning of `.ts` is a video stream.
  return /\.[cm]?ts$/i.test(name) ? "text/plain" : lookup(name) || null;
}

/** A file or a folder, without its content. */
export async function describe({ name, path, target }: Place): Promise<ContentsModel> {
  const status = await explainingFileErrors(path, "read", () => stat(target));
  if (!status.isFile() && !status.isDirectory()) {
    throw new HttpError(400, `${path} is neither a file nor a folder.`);
  }
  const type = status.isDirectory() ? "directory" : /\.ipynb$/i.test(name) ? "notebook" : "file";
  return {
    name,
    path,
    type,
    writable: await access(target, constants.W_OK).then(
      () => true,
      () => false,
    ),
    created: status.birthtime.toISOString(),
    last_modified: status.mtime.toISOString(),
    size: type === "directory" ? null : status.size,
    mimetype: type === "file" ? mimeTypeOf(name) : null,
    format: null,
    content: null,
  };
}

export function isHidden(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/** What a folder holds, less what is hidden, unreadable, or a link that leads out. */
export async function list(served: ServedFolder, folder: Place): Promise<ContentsModel[]> {
  const names = await explainingFileErrors(folder.path, "read", () => readdir(folder.target));
  const isPackage = names.includes("package.json");
  const shown = names.filter((name) => !isHidden(name) && !(isPackage && name === "dist"));
  const models = await Promise.allSettled(
    shown.map(async (name) => describe(await served.child(folder, name))),
  );
  return models.flatMap((model) => (model.status === "fulfilled" ? [model.value] : []));
}

/** A file as text, or as base64 when that is asked for, or nothing is and it is not text. */
export async function fileContent(
  { path, target }: Place,
  format: unknown,
): Promise<Pick<ContentsModel, "format" | "content">> {
  const bytes = await readFileUpTo(target, MAX_NOTEBOOK_BYTES, path);
  if (format !== "base64") {
    try {
      return { format: "text", content: decodeText(bytes, path) };
    } catch (error) {
      if (format === "text") throw error;
    }
  }
  return { format: "base64", content: bytes.toString("base64") };
}
