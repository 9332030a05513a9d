import { randomBytes } from "node:crypto";
import { access, constants, mkdir, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { explainingFileErrors } from "./file-error.js";

/** On Windows, a virus scanner or an indexer often holds a file for a moment. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(from, to);
    } catch (error) {
      const held = ["EPERM", "EBUSY", "EACCES"].includes((error as NodeJS.ErrnoException).code!);
      if (process.platform !== "win32" || !held || attempt === 8) throw error;
      await sleep(attempt * 30);
    }
  }
}

/** Replaces a file in one step: after a kill or on a full disk, the old one is whole. */
export async function writeFileAtomic(path: string, data: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  if (existing) await access(target, constants.W_OK);
  const temporary = join(dirname(target), `.cahier-${randomBytes(6).toString("hex")}.tmp`);
  try {
    const file = await open(temporary, "wx");
    try {
      // Some shared drives have no modes; the content matters more.
      if (existing) await file.chmod(existing.mode).catch(() => {});
      await file.writeFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** Writes a command's output atomically, making its folder, with a failure told in one line. */
export function writeOutputFile(path: string, data: string | Uint8Array): Promise<void> {
  return explainingFileErrors(path, "written", async () => {
    const existing = await stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) {
      // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
      const device = await open(path, "w");
      return device.writeFile(data).finally(() => device.close());
    }
    await mkdir(dirname(path), { recursive: true });
    await writeFileAtomic(path, data);
  });
}

/** Fails now, as `writeOutputFile` would after long work. */
export function assertWritable(path: string): Promise<void> {
  return explainingFileErrors(path, "written", async () => {
    if (await stat(path).catch(() => undefined)) return (await open(path, "a")).close();
    await mkdir(dirname(path), { recursive: true });
    await access(dirname(path), constants.W_OK);
  });
}
