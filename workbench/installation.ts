import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The package's folder. This module runs from `workbench/` in tests, and from `dist/workbench/`. */
export const packageRoot: string = fileURLToPath(
  new URL(/\/dist\/workbench\/[^/]+$/.test(import.meta.url) ? "../.." : "..", import.meta.url),
);

/** A path inside the build's output. */
export function builtPath(...segments: string[]): string {
  return join(packageRoot, "dist", ...segments);
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version;
}
