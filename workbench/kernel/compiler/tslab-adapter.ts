// Every use of tslab's internals, and of its TypeScript's, is in this file.
import { Module, createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Tslab from "tslab/dist/converter.js";
import type { CodeMetadata } from "tslab/dist/metadata.js";
import { FileChanges } from "./file-changes.js";
import { adjustPlatformTypes } from "./platform-types.js";
import { isUserFile, resolveImport, reveal } from "./resolution.js";
import { requireFromTslab, ts, typescriptPath, type TS } from "./typescript.js";

type Host = TS.WatchCompilerHostOfFilesAndCompilerOptions<TS.BuilderProgram>;

/** The line that the converter puts before a cell, to make it a module. */
const CELL_PREFIX_LENGTH: number = `export {};${ts.sys.newLine}`.length;

const isConverterFile = (path: string): boolean => /\/__(tslab__\.ts|prev__\.d\.ts)$/.test(path);

// TypeScript's exports cannot be reassigned, so tslab is given a copy that we can adjust.
const typescriptForTslab = { ...ts, __esModule: true };
requireFromTslab.cache[typescriptPath] = Object.assign(new Module(typescriptPath), {
  exports: typescriptForTslab,
  loaded: true,
});
const tslab: typeof Tslab = requireFromTslab("./converter.js");

function compilerOptions(stock: TS.CompilerOptions): TS.CompilerOptions {
  const nodeTypes = createRequire(import.meta.url).resolve("@types/node/package.json");
  // Null checks stay off, as in tslab, so that notebooks written for it run.
  return {
    ...stock,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
    typeRoots: [dirname(dirname(nodeTypes))],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: ["node"],
    allowImportingTsExtensions: true,
    checkJs: false,
    disableTopLevelAwait: false,
    preserveConstEnums: true,
    sourceMap: true,
  };
}

/** tslab's converter: a program of one cell, inside the scope of the earlier cells' declarations. */
export class Converter {
  private readonly converter: Tslab.Converter;
  private readonly changes = new FileChanges();
  private modules = new Map<string, string>();
  private program!: TS.Program;
  private resolveAgain = false;

  constructor() {
    typescriptForTslab.createWatchCompilerHost = ((
      roots: string[],
      options: TS.CompilerOptions,
      system: TS.System,
    ) => this.createHost(roots, compilerOptions(options), system)) as never;
    this.converter = tslab.createConverter();
  }

  /** Takes in the files that changed, and looks for imports afresh in the next call. */
  refreshFiles(): void {
    this.changes.poll();
    this.resolveAgain = true;
  }

  /** Replaces the modules that exist only in memory. */
  setModules(modules: Map<string, string>): void {
    const before = this.modules;
    this.modules = modules;
    for (const path of new Set([...before.keys(), ...modules.keys()])) {
      if (before.get(path) !== modules.get(path)) this.changes.touch(path);
    }
  }

  /** The program and the cell's file, for a cell that follows `declarations`. */
  load(declarations: string, source: string): { program: TS.Program; cell: TS.SourceFile } {
    // `convert` would build the program twice, and emit code that we do not run.
    this.converter.inspect(declarations, source, -CELL_PREFIX_LENGTH);
    const cell = this.program.getSourceFile("__tslab__.ts")!;
    return { program: this.program, cell };
  }

  inspect(declarations: string, source: string, cursor: number): TS.QuickInfo | undefined {
    return this.converter.inspect(declarations, source, cursor);
  }

  complete(declarations: string, source: string, cursor: number): Tslab.CompletionInfo {
    return this.converter.complete(declarations, source, cursor);
  }

  private createHost(roots: string[], options: TS.CompilerOptions, system: TS.System): Host {
    const ignore = (): void => {};
    const host: Host = ts.createWatchCompilerHost(
      roots,
      options,
      system,
      undefined,
      ignore,
      ignore,
    );
    host.fileExists = (path) => this.modules.has(path) || ts.sys.fileExists(reveal(path));
    host.directoryExists = (path) => ts.sys.directoryExists(reveal(`${path}/`));
    host.readFile = (path) => {
      if (isConverterFile(path)) return system.readFile(path);
      const text = this.modules.get(path) ?? ts.sys.readFile(reveal(path));
      return text && adjustPlatformTypes(path, text);
    };
    // Files are polled and no folder is watched, so TypeScript never sets the second timer that
    // tslab's one-slot `setTimeout` cannot hold.
    host.watchFile = (path, notify) =>
      isConverterFile(path) ? system.watchFile!(path, notify) : this.changes.watch(path, notify);
    host.watchDirectory = () => ({ close: ignore });
    host.resolveModuleNameLiterals = (literals, importer) =>
      literals.map(({ text }) => ({
        resolvedModule: resolveImport(text, importer, options, host),
      }));
    host.hasInvalidatedResolutions = (path) => this.resolveAgain && isUserFile(path);
    // Hashing is for skipping unchanged files; a cell that is run again must be checked again.
    let version = 0;
    host.createHash = () => String(version++);
    // A builder that tracks what to emit again would double the cost of a cell.
    host.createProgram = (rootNames, settings, compilerHost, previous) => {
      const builder = ts.createAbstractBuilder(rootNames, settings, compilerHost, previous);
      this.program = builder.getProgram();
      // The converter expects files that are already bound.
      this.program.getTypeChecker();
      this.resolveAgain = false;
      return builder;
    };
    return host;
  }
}

/** A cell's syntax tree, with its syntax errors and the names that it declares. */
export function parseCell(
  source: string,
  fileName = "cell.ts",
): {
  file: TS.SourceFile;
  errors: TS.DiagnosticWithLocation[];
  names: string[];
} {
  const file = ts.createSourceFile(fileName, source, {
    languageVersion: ts.ScriptTarget.ES2022,
    setExternalModuleIndicator: (parsed) =>
      Object.assign(parsed, { externalModuleIndicator: true }),
  });
  (ts as unknown as Internals).bindSourceFile(file, { target: ts.ScriptTarget.ES2022 });
  const { parseDiagnostics, locals } = file as unknown as BoundFile;
  // `declare global` and `declare module "x"` have made-up keys.
  const names = [...locals.keys()]
    .filter((key) => !/^(__global$|")/.test(String(key)))
    .map(ts.unescapeLeadingUnderscores);
  return { file, errors: parseDiagnostics, names };
}

/** A file's JavaScript, source map and declarations. A type that cannot be named becomes `any`. */
export function emitCell(
  program: TS.Program,
  cell: TS.SourceFile,
): Record<"js" | "map" | "ts", string> {
  const files = { js: "", map: "", ts: "" };
  const keep: TS.WriteFileCallback = (name, text) => {
    files[name.slice(name.lastIndexOf(".") + 1) as keyof typeof files] = text;
  };
  const emit = program.emit as (...parameters: unknown[]) => unknown;
  const forceDeclarations = true;
  emit(cell, keep, undefined, false, undefined, forceDeclarations);
  return files;
}

/** Whether a name, in a tree from `parseCell`, is that of a block's or a function's own variable. */
export function isLocal(name: TS.Identifier): boolean {
  const declares = (node: TS.Node): boolean =>
    !ts.isSourceFile(node) && !!(node as Partial<BoundFile>).locals?.has(name.escapedText);
  return ts.findAncestor(name, declares) !== undefined;
}

export function isAssigned(node: TS.Node): boolean {
  return (ts as unknown as Internals).isAssignmentTarget(node);
}

export function tokenAt(file: TS.SourceFile, position: number): TS.Node {
  return (ts as unknown as Internals).getTokenAtPosition(file, position);
}

/** tslab's tags in a cell's first comment: `@module name`, `@jsx` and `@browser`. */
export function cellTags(source: string): CodeMetadata {
  return requireFromTslab("./metadata.js").getCodeMetadata(source);
}

interface Internals {
  isAssignmentTarget(node: TS.Node): boolean;
  bindSourceFile(file: TS.SourceFile, options: TS.CompilerOptions): void;
  getTokenAtPosition(file: TS.SourceFile, position: number): TS.Node;
}

interface BoundFile {
  parseDiagnostics: TS.DiagnosticWithLocation[];
  locals: Map<TS.__String, TS.Symbol>;
}
