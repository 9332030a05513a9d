import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { build } from "esbuild";
import type { Part } from "./part.js";

/** One file with the parts of its dependencies that it uses, so that importing it is quick. */
export const library: Part = {
  name: "library",
  sources: ["kernel-lib"],
  async build(outdir) {
    await build({
      entryPoints: ["kernel-lib/index.ts"],
      outdir,
      bundle: true,
      format: "esm",
      platform: "browser",
      target: "es2023",
      logLevel: "warning",
    });
  },
};

export const types: Part = {
  name: "types",
  sources: ["kernel-lib", "tsconfig.base.json"],
  async build(outdir) {
    const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
    // `npm run typecheck` does the checking; a student need not wait for it.
    const flags = ["-p", "kernel-lib", "--emitDeclarationOnly", "--noCheck", "--outDir", outdir];
    const [status] = await once(
      spawn(process.execPath, [tsc, ...flags], { stdio: "inherit" }),
      "exit",
    );
    if (status !== 0) throw new Error("The library's declarations could not be emitted.");
  },
};
