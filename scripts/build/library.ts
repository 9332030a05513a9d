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
