import { rmSync } from "node:fs";
import { copyFile, lstat, mkdir, mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { ResilientKernel } from "./resilient-kernel.js";

/** A compiler's memory creeps up with use, so a desk is replaced now and then. */
const MOST_USES = 50;
const WORK = "work";
const REMOVE_ALL = { recursive: true, force: true, maxRetries: 5 };

/** The teacher's tokens and keys stay out of a submission's environment. */
const PASSED_VARIABLES =
  /^(PATH|HOME|LANG|TZ|XDG_CACHE_HOME|SystemRoot|USERPROFILE|LOCALAPPDATA)$/i;

const inUse = new Set<string>();
process.on("exit", () => inUse.forEach((folder) => rmSync(folder, REMOVE_ALL)));

/** Changes if either folder is replaced, or its permissions are. */
async function identityOf(base: string): Promise<string> {
  const statuses = await Promise.all([base, join(base, WORK)].map((path) => lstat(path)));
  return statuses.map(({ ino, birthtimeMs, mode }) => [ino, birthtimeMs, mode]).join();
}

/**
 * A scratch folder and a kernel, for one submission at a time. Each finds the folder empty and runs
 * in a new process. Only the compiler is kept: starting it takes most of a submission's time.
 */
export class Desk {
  private uses = 0;

  static async open(memoryMb: number): Promise<Desk> {
    const base = await mkdtemp(join(tmpdir(), "cahier-marking-"));
    inUse.add(base);
    const cwd = join(base, WORK);
    await mkdir(cwd);
    const inherited = Object.entries(process.env).filter(([name]) => PASSED_VARIABLES.test(name));
    const own = { TMPDIR: base, TEMP: base, TMP: base, CAHIER_MEMORY_MB: String(memoryMb) };
    const kernel = new ResilientKernel({ cwd, env: { ...Object.fromEntries(inherited), ...own } });
    return new Desk(base, await identityOf(base), kernel);
  }

  private constructor(
    private readonly base: string,
    private readonly identity: string,
    readonly kernel: ResilientKernel,
  ) {}

  async furnish(files: string[]): Promise<void> {
    for (const file of files) await copyFile(file, join(this.base, WORK, basename(file)));
  }

  /** Removes all that a submission left, and tells whether the desk can serve another. */
  async clear(): Promise<boolean> {
    if (++this.uses >= MOST_USES) return false;
    try {
      await this.kernel.startAfresh();
      if ((await identityOf(this.base)) !== this.identity) return false;
      const work = join(this.base, WORK);
      for (const folder of [work, this.base]) {
        const paths = (await readdir(folder)).map((name) => join(folder, name));
        for (const path of paths) if (path !== work) await rm(path, REMOVE_ALL);
      }
      return true;
    } catch {
      return false;
    }
  }

  async close(): Promise<void> {
    await this.kernel.close();
    await rm(this.base, REMOVE_ALL).catch(() => {});
    inUse.delete(this.base);
  }
}
