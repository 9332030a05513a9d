import { isBuiltin } from "node:module";
import { join } from "node:path";
import { builtPath, packageRoot } from "../../installation.js";
import { isFallbackPackage } from "../bundled-packages.js";
import { ts, type TS } from "./typescript.js";

// A cell's types pass to the next cell as declarations, and TypeScript will not name a type by a
// path through node_modules: it writes `any`. So the compiler sees that folder under another name.
const DISGUISE = "/node_modules~/";
const slashes = (path: string): string => path.replaceAll("\\", "/");
const disguise = (path: string): string => slashes(path).replaceAll("/node_modules/", DISGUISE);

export function reveal(path: string): string {
  return path.replaceAll(DISGUISE, "/node_modules/");
}

const libraryTypes = slashes(builtPath("types"));
const insideKernel = slashes(join(packageRoot, "index.ts"));

/** Whether a file is the user's own, rather than an installed package's. */
export function isUserFile(path: string): boolean {
  return !reveal(path).includes("/node_modules/") && !reveal(path).startsWith(`${libraryTypes}/`);
}

/** Finds the types of an import as the executor will find its code. */
export function resolveImport(
  specifier: string,
  importer: string,
  options: TS.CompilerOptions,
  host: TS.ModuleResolutionHost,
): TS.ResolvedModuleFull | undefined {
  if (isBuiltin(specifier)) return undefined; // @types/node declares these.
  const older = { ...options, moduleResolution: ts.ModuleResolutionKind.Node10 };
  const find = (name: string, from: string): TS.ResolvedModuleFull | undefined =>
    ts.resolveModuleName(reveal(name), from, options, host).resolvedModule ??
    ts.resolveModuleName(reveal(name), from, older, host).resolvedModule;
  const found =
    specifier === "cahier"
      ? find(`${libraryTypes}/index.js`, insideKernel)
      : (find(specifier, specifier === "tslab" ? insideKernel : reveal(importer)) ??
        (isFallbackPackage(specifier) ? find(specifier, insideKernel) : undefined));
  return found && { ...found, resolvedFileName: disguise(found.resolvedFileName) };
}
