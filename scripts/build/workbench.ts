import { build } from "esbuild";
import type { Part } from "./part.js";

export const workbench: Part = {
  name: "workbench",
  sources: ["workbench"],
  async build(outdir) {
    await build({
      entryPoints: {
        cli: "workbench/cli/main.ts",
        kernel: "workbench/kernel/main.ts",
        compiler: "workbench/kernel/compiler/worker.ts",
        executor: "workbench/kernel/executor/main.ts",
        relay: "workbench/kernel/executor/relay.ts",
        transpile: "workbench/kernel/executor/transpile.ts",
      },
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
