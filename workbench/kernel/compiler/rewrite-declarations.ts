import type MagicString from "magic-string";
import { CELL } from "../runtime-names.js";
import { ts, type TS } from "./typescript.js";

/** The name that a variable has at run time. */
type Rename = (name: string) => string;

function boundNames(name: TS.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((item) => (ts.isBindingElement(item) ? boundNames(item.name) : []));
}

function listedNames(list: TS.VariableDeclarationList): string[] {
  return list.declarations.flatMap(({ name }) => boundNames(name));
}

/** The `var` declarations below a statement that belong to the cell's own scope. */
function nestedVars(
  node: TS.Node,
  found: TS.VariableDeclarationList[] = [],
): TS.VariableDeclarationList[] {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return found;
  if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped))
    found.push(node);
  node.forEachChild((child) => void nestedVars(child, found));
  return found;
}

/** What an import binds, as pairs of a local name and an export, with `*` for the whole module. */
function importBindings({ importClause }: TS.ImportDeclaration): [string, string][] {
  const { name, namedBindings } = importClause ?? {};
  const bindings: [string, string][] = name ? [[name.text, "default"]] : [];
  if (!namedBindings) return bindings;
  if (ts.isNamespaceImport(namedBindings)) return [...bindings, [namedBindings.name.text, "*"]];
  for (const item of namedBindings.elements) {
    bindings.push([item.name.text, (item.propertyName ?? item.name).text]);
  }
  return bindings;
}

export function declaredNames(statement: TS.Statement): string[] {
  if (ts.isImportDeclaration(statement)) return importBindings(statement).map(([local]) => local);
  if (ts.isVariableStatement(statement)) return listedNames(statement.declarationList);
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
    return statement.name ? [statement.name.text] : [];
  }
  return nestedVars(statement).flatMap(listedNames);
}

function removeExportKeywords(statement: TS.Statement, code: MagicString): void {
  for (const modifier of (ts.canHaveModifiers(statement) && statement.modifiers) || []) {
    if (modifier.kind !== ts.SyntaxKind.AsyncKeyword)
      code.update(modifier.getStart(), modifier.end, "");
  }
}

function toAssignments(list: TS.VariableDeclarationList, code: MagicString): void {
  const inStatement = ts.isVariableStatement(list.parent);
  code.update(list.getStart(), list.declarations.pos, inStatement ? "(" : "");
  if (inStatement) code.appendLeft(list.end, ")");
}

/**
 * Turns each declaration at the top of a cell into an assignment to a global. All cells then share
 * one scope at full speed, and any name can be declared again, as any kind of thing.
 */
export function rewriteDeclarations(file: TS.SourceFile, code: MagicString, rename: Rename): void {
  const seen = new Set<string>();
  let firstToRun: number | undefined;
  for (const statement of file.statements) {
    const [start, end] = [statement.getStart(), statement.end];
    const names = declaredNames(statement);
    const runtimeNames = JSON.stringify(names.map(rename));
    removeExportKeywords(statement, code);

    if (ts.isExportDeclaration(statement)) {
      code.overwrite(start, end, ";");
    } else if (ts.isExportAssignment(statement)) {
      code.update(start, statement.expression.pos, "void 0,");
    } else if (ts.isImportDeclaration(statement)) {
      const bindings = importBindings(statement).map(([local, from]) => [rename(local), from]);
      const call = `${statement.moduleSpecifier.getText()}, ${JSON.stringify(bindings)}`;
      code.overwrite(start, end, `await ${CELL}.import(${call});`);
    } else if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
      code.prependRight(start, statement.name ? `${rename(statement.name.text)} = ` : "void ");
      code.appendLeft(end, ";");
    } else if (ts.isVariableStatement(statement)) {
      for (const { name, initializer } of statement.declarationList.declarations) {
        if (!initializer && !seen.has(name.getText())) code.appendLeft(name.end, " = void 0");
      }
      toAssignments(statement.declarationList, code);
    } else if (names.length > 0) {
      for (const list of nestedVars(statement)) toAssignments(list, code);
      code.prepend(`${CELL}.hoist(${runtimeNames});`);
    }

    if (names.length > 0) code.appendLeft(end, `${CELL}.reached(${runtimeNames});`);
    for (const name of names) seen.add(name);
    const hoisted = ts.isImportDeclaration(statement) || ts.isFunctionDeclaration(statement);
    if (!hoisted) firstToRun ??= start;
    else if (firstToRun !== undefined) code.move(start, end, firstToRun);
  }
}
