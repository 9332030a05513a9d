import { readFileSync, statSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import type * as TS from "@tslab/typescript-for-tslab";
import envPaths from "env-paths";
import { writeFileAtomic } from "../../files/atomic-write.js";

export type { TS };
export type TypeScript = typeof TS;

export const requireFromTslab: NodeJS.Require = createRequire(
  createRequire(import.meta.url).resolve("tslab"),
);
export const typescriptPath: string = requireFromTslab.resolve("@tslab/typescript-for-tslab");

// Compiling TypeScript's 9 MB is much of a kernel's start, so V8's bytecode is kept between runs.
const cachePath = join(
  envPaths("cahier", { suffix: "" }).cache,
  `typescript-${statSync(typescriptPath).size}-${cachedDataVersionTag()}.bytecode`,
);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

const script = new Script(
  `(function (module, require, __filename, __dirname) {${readFileSync(typescriptPath, "utf8")}\n})`,
  { filename: typescriptPath, cachedData: readCache() },
);
const loaded = { exports: {} };
script.runInThisContext()(loaded, requireFromTslab, typescriptPath, dirname(typescriptPath));

/** The TypeScript that tslab bundles. */
export const ts = loaded.exports as TypeScript;

/** To be called after a first cell, when the functions that cells need have been compiled. */
export async function saveBytecode(): Promise<void> {
  if (script.cachedDataRejected === false) return;
  try {
    await mkdir(dirname(cachePath), { recursive: true });
    await writeFileAtomic(cachePath, script.createCachedData());
  } catch {
    // With a read-only home, the next start is only slower.
  }
}
