import type { CellScript } from "../executor/messages.js";
import { mayChange } from "../bundled-packages.js";
import { HIDDEN_PREFIX, type Declaration, type NameFacts, type ScopeSummary } from "../scope.js";
import type { CellError } from "../traceback.js";
import { toCellScript } from "./cell-script.js";
import { splitDeclarations } from "./declarations.js";
import { describeDiagnostics } from "./diagnostics.js";
import { calleeAround, describeSymbol, type Documentation } from "./documentation.js";
import { isUserFile } from "./resolution.js";
import { cellTags, Converter, emitCell, parseCell } from "./tslab-adapter.js";
import { ts, type TS } from "./typescript.js";

export type Compiled =
  | { kind: "error"; error: CellError }
  | { kind: "script"; script: CellScript; declarations: Declaration[]; facts: NameFacts }
  | { kind: "module"; path: string }
  | { kind: "nothing" };

export interface Completions {
  matches: string[];
  start: number;
  end: number;
}

export type Completeness =
  { status: "complete" | "invalid" } | { status: "incomplete"; indent: string };

/** As in a console, a cell such as `{ a, b }` is an object rather than a block. */
function parenthesizeObject(source: string): string {
  if (!/^\s*\{[^;]*\}\s*$/.test(source)) return source;
  return parseCell(`(${source})`).errors.length === 0 ? `(${source})` : source;
}

/** Type checking, completion and inspection of a cell. It keeps no state about earlier cells. */
export class Compiler {
  private readonly converter = new Converter();
  private readonly exports = new Map<string, string[]>();

  compile(scope: ScopeSummary, typed: string, label: string): Compiled {
    const tags = cellTags(typed);
    if (tags.mode === "browser") return { kind: "nothing" };
    if (tags.module)
      return this.compileModule(scope, typed, tags.module + (tags.jsx ? ".tsx" : ".ts"));

    const source = parenthesizeObject(typed);
    const { file, errors, names } = parseCell(source);
    if (errors.length > 0) {
      return this.refuse("SyntaxError", errors, { file, label, hiddenLines: 0 }, "");
    }
    // Only what is exported gets a declaration, and keeps its import.
    const exported = names.map((name, index) => `${name} as ${HIDDEN_PREFIX}_${index}`);
    this.prepare(scope, source);
    const { program, cell } = this.converter.load(
      scope.declarations,
      `${source}\n;export { ${exported} };`,
    );
    const problems = findProblems(program, cell);
    if (problems.length > 0) {
      const place = { file: cell, label, hiddenLines: 1 };
      return this.refuse("TypeError", problems, place, scope.declarations + source);
    }
    const emitted = emitCell(program, cell);
    const last = file.statements.findLast((statement) => !ts.isEmptyStatement(statement));
    const endsWithValue = last !== undefined && ts.isExpressionStatement(last);
    return {
      kind: "script",
      declarations: splitDeclarations(emitted.ts, names),
      ...toCellScript({ ...emitted, endsWithValue }, scope),
    };
  }

  complete(scope: ScopeSummary, source: string, cursor: number): Completions {
    this.prepare(scope, source);
    const { candidates, start, end } = this.converter.complete(scope.declarations, source, cursor);
    return {
      matches: [...new Set(candidates)].filter((name) => !name.startsWith(HIDDEN_PREFIX)),
      start,
      end,
    };
  }

  /** What is under the cursor, or else the function whose call the cursor is in. */
  inspect(scope: ScopeSummary, source: string, cursor: number): Documentation | undefined {
    this.prepare(scope, source);
    const at = (position: number | undefined): Documentation | undefined =>
      position === undefined
        ? undefined
        : describeSymbol(this.converter.inspect(scope.declarations, source, position));
    return (
      at(cursor) ??
      at(calleeAround(parseCell(source).file, source.slice(0, cursor).trimEnd().length))
    );
  }

  /** The documentation of a name, which may be the library's even if it was not imported. */
  document(scope: ScopeSummary, name: string): Documentation | undefined {
    const own = this.inspect(scope, name, name.length);
    if (own || !this.exportsOf("cahier").includes(name)) return own;
    const source = `import { ${name} } from "cahier"; ${name}`;
    return this.inspect(scope, source, source.length);
  }

  isComplete(source: string): Completeness {
    const [error] = parseCell(source).errors;
    if (!error) return { status: "complete" };
    const unfinished =
      error.start + error.length >= source.trimEnd().length &&
      !/string literal/.test(String(error.messageText));
    if (!unfinished || (error.length > 0 && /^[)\]}]/.test(source.slice(error.start))))
      return { status: "invalid" };
    const line = source.slice(source.lastIndexOf("\n") + 1);
    return {
      status: "incomplete",
      indent: /^\s*/.exec(line)![0] + (/[([{]\s*$/.test(line) ? "  " : ""),
    };
  }

  private compileModule(scope: ScopeSummary, source: string, fileName: string): Compiled {
    const path = `${process.cwd().replaceAll("\\", "/").replace(/\/$/, "")}/${fileName}`;
    const importer = `import "./${fileName}";`;
    this.prepare({ ...scope, modules: [...scope.modules, [path, source]] }, importer);
    const { program, cell } = this.converter.load("", importer);
    const problems = findProblems(program, cell);
    if (problems.length === 0) return { kind: "module", path };
    return this.refuse(
      "TypeError",
      problems,
      { file: cell, label: fileName, hiddenLines: 1 },
      source,
    );
  }

  private prepare(scope: ScopeSummary, source: string): void {
    this.converter.setModules(new Map(scope.modules));
    // Until a cell imports it again, a file's old code runs, so its old types stay.
    const { importedFiles } = ts.preProcessFile(source);
    if (importedFiles.some(({ fileName }) => mayChange(fileName))) this.converter.refreshFiles();
  }

  private refuse(
    name: "SyntaxError" | "TypeError",
    diagnostics: TS.DiagnosticWithLocation[],
    cell: { file: TS.SourceFile; label: string; hiddenLines: number },
    codeSoFar: string,
  ): Compiled {
    const exportsOf = (module: string): string[] => this.exportsOf(module);
    return {
      kind: "error",
      error: describeDiagnostics(diagnostics, { name, cell, codeSoFar, exportsOf }),
    };
  }

  private exportsOf(module: string): string[] {
    if (!this.exports.has(module)) {
      const { candidates } = this.converter.complete(
        "",
        `import {} from "${module}";`,
        "import {".length,
      );
      this.exports.set(module, candidates);
    }
    return this.exports.get(module)!;
  }
}

/** The errors of a cell and of the user's TypeScript files that it imports, at any depth. */
function findProblems(program: TS.Program, cell: TS.SourceFile): TS.DiagnosticWithLocation[] {
  const checker = program.getTypeChecker();
  const files = new Set([cell]);
  for (const file of files) {
    for (const statement of file.statements) {
      if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
      const specifier = statement.moduleSpecifier;
      const imported = specifier && checker.getSymbolAtLocation(specifier)?.valueDeclaration;
      if (
        imported &&
        ts.isSourceFile(imported) &&
        !imported.isDeclarationFile &&
        isUserFile(imported.fileName)
      ) {
        files.add(imported);
      }
    }
  }
  return [...files].flatMap((file) => {
    const syntax = program.getSyntacticDiagnostics(file);
    const all = syntax.length > 0 ? syntax : program.getSemanticDiagnostics(file);
    return all.filter((found): found is TS.DiagnosticWithLocation => found.file !== undefined);
  });
}
