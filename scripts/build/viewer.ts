import { build } from "esbuild";
import type { Part } from "./part.js";

/** The scripts and styles that exported pages and decks carry inside them. */
export const viewer: Part = {
  name: "viewer",
  sources: ["workbench/viewer", "workbench/lab/figure"],
  async build(outdir) {
    await build({
      entryPoints: ["figures.ts", "slides.ts", "page.css", "slides.css"].map(
        (name) => `workbench/viewer/${name}`,
      ),
      outdir,
      bundle: true,
      minify: true,
      target: ["es2022", "chrome110", "firefox115", "safari16"],
      define: { global: "globalThis" },
      logLevel: "error",
    });
  },
};
