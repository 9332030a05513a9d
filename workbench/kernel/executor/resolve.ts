import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolve as resolveAsImport } from "import-meta-resolve";
import { builtPath } from "../../installation.js";
import { isFallbackPackage } from "../bundled-packages.js";

const ENDINGS = [".ts", ".tsx", ".js", ".json"];

export function isPath(specifier: string): boolean {
  return /^\.\.?([/\\]|$)/.test(specifier) || isAbsolute(specifier);
}

/** The files that a path may mean, in the order in which the compiler tries them. */
function candidates(path: string): string[] {
  return [
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    path,
    ...ENDINGS.map((ending) => path + ending),
    ...ENDINGS.map((ending) => join(path, `index${ending}`)),
  ];
}

/** The file that an import means. `exists` also knows the modules that cells have defined. */
export function resolveModule(
  specifier: string,
  importer: string,
  exists: (path: string) => boolean,
): string {
  if (specifier === "cahier") return builtPath("library", "index.js");
  if (specifier.startsWith("file:")) return fileURLToPath(specifier);
  const own = isPath(specifier) && candidates(resolve(dirname(importer), specifier)).find(exists);
  if (own) return own;
  try {
    return createRequire(importer).resolve(specifier);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_PACKAGE_PATH_NOT_EXPORTED") {
      // A package that offers itself to `import` only.
      return fileURLToPath(resolveAsImport(specifier, pathToFileURL(importer).href));
    }
    if (isFallbackPackage(specifier)) return createRequire(import.meta.url).resolve(specifier);
    throw error;
  }
}
