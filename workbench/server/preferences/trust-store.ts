import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { writeOutputFile } from "../../files/atomic-write.js";
import { digest } from "./config-folder.js";

/** For each notebook, the digest of the last version whose outputs were all this user's own. */
export class TrustStore {
  constructor(private readonly folder: string) {}

  async isTrusted(file: string, content: Uint8Array): Promise<boolean> {
    return (await readFile(this.recordOf(file), "utf8").catch(() => "")) === digest(content);
  }

  /** Never fails: without its record a notebook is only untrusted, and its save has succeeded. */
  async remember(file: string, content: string): Promise<void> {
    await writeOutputFile(this.recordOf(file), digest(content)).catch(() => {});
  }

  private recordOf(file: string): string {
    return join(this.folder, digest(file));
  }
}
