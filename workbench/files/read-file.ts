import { readFile, stat } from "node:fs/promises";
import { UserError } from "../user-error.js";
import { explainingFileErrors } from "./file-error.js";

export function refuseLarger(bytes: number, limit: number, name: string): void {
  if (bytes <= limit) return;
  const megabytes = (size: number): number => Math.ceil(size / 2 ** 20);
  throw new UserError(`${name} has ${megabytes(bytes)} MB; the limit is ${megabytes(limit)} MB.`);
}

/** A regular file's bytes. Its size is checked before any is read. */
export function readFileUpTo(path: string, limit: number, name = path): Promise<Buffer> {
  return explainingFileErrors(name, "read", async () => {
    const status = await stat(path);
    if (!status.isFile()) {
      throw new UserError(`${name} is ${status.isDirectory() ? "a folder, " : ""}not a file.`);
    }
    refuseLarger(status.size, limit, name);
    return readFile(path);
  });
}
