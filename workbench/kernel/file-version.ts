import { statSync } from "node:fs";

/** A text that changes whenever the file does; `undefined` when there is no file. */
export function fileVersion(path: string): string | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    return status?.isFile() ? `${status.mtimeMs}:${status.ctimeMs}:${status.size}` : undefined;
  } catch {
    return undefined;
  }
}
