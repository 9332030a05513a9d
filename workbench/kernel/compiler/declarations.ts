import type { Declaration } from "../scope.js";
import { ts, type TS } from "./typescript.js";

function imported({ importClause, moduleSpecifier }: TS.ImportDeclaration): Declaration[] {
  if (!importClause) return [];
  const { name, namedBindings } = importClause;
  const from = ` from ${moduleSpecifier.getText()};`;
  const binding = ({ text }: TS.Identifier, before: string, after: string): Declaration => ({
    name: text,
    before: `import ${importClause.isTypeOnly ? "type " : ""}${before}`,
    after: after + from,
    isValue: true,
    isType: true,
  });
  const found = name ? [binding(name, "", "")] : [];
  if (!namedBindings) return found;
  if (ts.isNamespaceImport(namedBindings))
    return [...found, binding(namedBindings.name, "* as ", "")];
  for (const { isTypeOnly, propertyName, name } of namedBindings.elements) {
    found.push(
      binding(name, `{ ${isTypeOnly ? "type " : ""}${(propertyName ?? name).text} as `, " }"),
    );
  }
  return found;
}

function documentation(node: TS.Node): string {
  return node.getSourceFile().text.slice(node.pos, node.getStart());
}

function variables(statement: TS.VariableStatement): Declaration[] {
  const list = statement.declarationList;
  const keyword = list.flags & ts.NodeFlags.Const ? "const" : "let";
  return list.declarations.map(({ name, end }) => ({
    name: name.getText(),
    before: `${documentation(statement)}declare ${keyword} `,
    after: `${statement.getSourceFile().text.slice(name.end, end)};`,
    isValue: true,
    isType: false,
  }));
}

function named(statement: TS.Statement): Declaration[] {
  const { name } = statement as TS.DeclarationStatement;
  if (!name) return [];
  const { text } = statement.getSourceFile();
  const onlyType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  const keywords = text.slice(statement.getStart(), name.getStart());
  // Each `declare global` adds to the others, so it collides with nothing.
  const adds = (statement.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
  const declaration = {
    name: name.getText(),
    before:
      documentation(statement) + keywords.replace(/^export (default )?(declare )?/, "declare "),
    after: text.slice(name.end, statement.end),
    isValue: !adds && !onlyType,
    isType: !adds && !ts.isFunctionDeclaration(statement),
  };
  return [declaration];
}

/** Splits a cell's declaration file by name, so that a later cell can replace any one of them. */
export function splitDeclarations(text: string, names: string[]): Declaration[] {
  const file = ts.createSourceFile("cell.d.ts", text, ts.ScriptTarget.ES2022, true);
  const found = file.statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) return imported(statement);
    return ts.isVariableStatement(statement) ? variables(statement) : named(statement);
  });
  // TypeScript emits no declaration for a `var` inside a block or a loop.
  const missing = names.filter((name) => !found.some((known) => known.name === name));
  const untyped = { before: "declare let ", after: ": any;", isValue: true, isType: false };
  return [...found, ...missing.map((name) => ({ name, ...untyped }))];
}
