import { build } from "esbuild";
import type { Part } from "./part.js";

export const workbench: Part = {
  name: "workbench",
  sources: ["workbench"],
  async build(outdir) {
    await build({
      entryPoints: { cli: "workbench/cli/main.ts" },
      outdir,
      bundle: true,
      splitting: true,
      packages: "external",
      format: "esm",
      platform: "node",
      target: "node20",
      logLevel: "warning",
    });
  },
};
