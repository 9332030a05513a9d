import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, normalize } from "node:path";
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import { compileFunction } from "node:vm";
import { decodeText } from "../../files/decode-text.js";
import { builtPath } from "../../installation.js";
import { fileVersion } from "../file-version.js";
import { shielded } from "./channel.js";
import { isPath, resolveModule } from "./resolve.js";
import { registerSource } from "./stack.js";
import type * as Transpile from "./transpile.js";
import { createTslabModule } from "./tslab-module.js";

export type Exports = Record<string, unknown>;

interface UserModule {
  exports: unknown;
  version: string | undefined;
  loaded: boolean;
  importers: Set<string>;
}

const nodeRequire = createRequire(import.meta.url);
const notebook = join(process.cwd(), "notebook.ts");
const cellModules = new Map<string, string>();
const userModules = new Map<string, UserModule>();
let tslab: object | undefined;

const versionOf = (path: string): string | undefined => cellModules.get(path) ?? fileVersion(path);

function resolveFrom(importer: string, specifier: string): string {
  return resolveModule(specifier, importer, (path) => versionOf(path) !== undefined);
}

function evaluate(path: string, module: UserModule): void {
  const source = cellModules.get(path) ?? decodeText(readFileSync(path), path);
  if (path.endsWith(".json")) {
    module.exports = JSON.parse(source);
    return;
  }
  const { transpile } = shielded<typeof Transpile>(() =>
    nodeRequire(builtPath("workbench", "transpile.js")),
  );
  const { code, mappings } = transpile(source, path);
  registerSource(path, source, [{ mappings, lineShift: 0 }]);
  const scope = {
    exports: module.exports,
    require: requireFrom(path),
    module,
    __filename: path,
    __dirname: dirname(path),
  };
  compileUserFile(code, Object.keys(scope), path).apply(module.exports, Object.values(scope));
}

function compileUserFile(
  code: string,
  parameters: string[],
  path: string,
): ReturnType<typeof compileFunction> {
  try {
    return compileFunction(code, parameters, { filename: path });
  } catch (error) {
    if (!/\bawait\b/.test(code)) throw error;
    const advice = "Put it in an async function, and await that function in the cell.";
    throw new SyntaxError(`${path} has an await outside any function. ${advice}`, { cause: error });
  }
}

function loadUserModule(path: string, importer: string): unknown {
  let module = userModules.get(path);
  if (!module) {
    module = { exports: {}, version: versionOf(path), loaded: false, importers: new Set() };
    userModules.set(path, module);
    evaluate(path, module);
    module.loaded = true;
  }
  module.importers.add(importer);
  return module.exports;
}

function load(specifier: string, importer: string): unknown {
  if (isBuiltin(specifier)) return nodeRequire(specifier);
  if (specifier === "tslab")
    return (tslab ??= createTslabModule(nodeRequire("tslab/package.json").version));
  const path = resolveFrom(importer, specifier);
  // Node would never finish loading an ES module that Stop had cut short.
  if (specifier === "cahier") return shielded(() => nodeRequire(path));
  const isOwn =
    isPath(specifier) &&
    /\.([cm]?[jt]s|tsx|json)$/.test(path) &&
    !/[/\\]node_modules[/\\]/.test(path);
  return isOwn || /\.[cm]?ts$/.test(path) ? loadUserModule(path, importer) : nodeRequire(path);
}

function requireFrom(importer: string): NodeJS.Require {
  const resolve = (specifier: string): string => resolveFrom(importer, specifier);
  return Object.assign((specifier: string) => load(specifier, importer), nodeRequire, { resolve });
}

export const requireFromCell: NodeJS.Require = requireFrom(notebook);

/** A module as `import` sees it: CommonJS exports are also the default export. */
function asNamespace(exports: unknown): Exports {
  if (types.isModuleNamespaceObject(exports) || (exports as Exports | null)?.__esModule)
    return exports as Exports;
  const inherited = Object.create(Object(exports));
  const own = typeof exports === "object" && exports !== null ? Object.keys(exports) : [];
  for (const name of own) {
    Object.defineProperty(inherited, name, {
      get: () => (exports as Exports)[name],
      enumerable: true,
      configurable: true,
    });
  }
  return Object.defineProperty(inherited, "default", { value: exports, enumerable: true });
}

export async function importFromCell(specifier: string): Promise<Exports> {
  try {
    return asNamespace(load(specifier, notebook));
  } catch (error) {
    const waits = (error as NodeJS.ErrnoException | null)?.code === "ERR_REQUIRE_ASYNC_MODULE";
    if (!waits || isPath(specifier)) throw error;
    return import(pathToFileURL(resolveFrom(notebook, specifier)).href);
  }
}

export function defineModule(path: string, source: string): void {
  cellModules.set(normalize(path), source);
}

/** Forgets the files that were edited or did not finish loading, and those that import them. */
export function forgetStaleModules(): void {
  const stale = new Set<string>();
  for (const [path, { loaded, version }] of userModules) {
    if (!loaded || version !== versionOf(path)) stale.add(path);
  }
  for (const path of stale) {
    for (const importer of userModules.get(path)?.importers ?? []) stale.add(importer);
    userModules.delete(path);
  }
}

/** After Stop, Node's cache may hold a package that is only half loaded. */
export function forgetUnfinishedPackages(): void {
  for (const [path, module] of Object.entries(nodeRequire.cache)) {
    if (!module?.loaded) delete nodeRequire.cache[path];
  }
}
