import { randomBytes } from "node:crypto";
import { open, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { HttpError } from "../http-error.js";
import type { Place } from "./served-folder.js";

const LAST_CHUNK = -1;

/** Large uploads come in chunks 1, 2, … and −1. The file gets its name only once it is whole. */
export class Uploads {
  private readonly pending = new Map<string, { temporary: string; next: number }>();

  /** Returns the file on disk that now holds the chunks. */
  async append({ path, target }: Place, chunk: unknown, bytes: Uint8Array): Promise<string> {
    if (chunk === 1) {
      await this.abandon(target);
      const temporary = join(dirname(target), `.cahier-${randomBytes(6).toString("hex")}.tmp`);
      this.pending.set(target, { temporary, next: 1 });
    }
    const upload = this.pending.get(target);
    try {
      if (!upload || (chunk !== upload.next++ && chunk !== LAST_CHUNK)) {
        throw new HttpError(400, `A part of ${path} is missing. Upload it again.`);
      }
      const file = await open(upload.temporary, chunk === 1 ? "wx" : "a");
      try {
        await file.writeFile(bytes);
        if (chunk === LAST_CHUNK) await file.sync();
      } finally {
        await file.close();
      }
      if (chunk !== LAST_CHUNK) return upload.temporary;
      await rename(upload.temporary, target);
      this.pending.delete(target);
      return target;
    } catch (error) {
      await this.abandon(target);
      throw error;
    }
  }

  async abandonAll(): Promise<void> {
    await Promise.all(Array.from(this.pending.keys(), (target) => this.abandon(target)));
  }

  private async abandon(target: string): Promise<void> {
    const upload = this.pending.get(target);
    this.pending.delete(target);
    if (upload) await rm(upload.temporary, { force: true });
  }
}
