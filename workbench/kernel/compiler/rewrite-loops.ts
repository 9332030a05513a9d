import type MagicString from "magic-string";
import { CELL } from "../runtime-names.js";
import { HIDDEN_PREFIX } from "../scope.js";
import { isPropertyOrLabel, isShorthand } from "./identifiers.js";
import { ts, type TS } from "./typescript.js";

function identifiersOutsideFunctions(node: TS.Node, found: TS.Identifier[] = []): TS.Identifier[] {
  if (ts.isIdentifier(node) && !isPropertyOrLabel(node)) found.push(node);
  else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) found.push(node.name!);
  else if (!ts.isFunctionLike(node) && !ts.isClassLike(node)) {
    node.forEachChild((child) => void identifiersOutsideFunctions(child, found));
  }
  return found;
}

function isAssignedInLoop(node: TS.Identifier): boolean {
  const { parent } = node;
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return false;
  const { kind } = parent.operatorToken;
  const inLoop = ts.findAncestor(parent, (outer) => ts.isIterationStatement(outer, false));
  return kind >= FirstAssignment && kind <= LastAssignment && inLoop !== undefined;
}

/** A name that is declared in the statement may be a local one; a call would get a `this`. */
function forbidsBox(node: TS.Identifier): boolean {
  const parent = node.parent as TS.Node & Partial<Record<"name" | "expression" | "tag", TS.Node>>;
  if (ts.isCallExpression(parent)) return parent.expression === node;
  return parent.tag === node || (parent.name === node && !ts.isShorthandPropertyAssignment(parent));
}

/**
 * V8 allocates each float that is stored in a global, but overwrites one in an object's field. So
 * while a loop at the top of a cell runs, the variables that it assigns live in boxes.
 */
export function boxLoopVariables(file: TS.SourceFile, code: MagicString): void {
  for (const statement of file.statements) {
    if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) continue;
    const uses = identifiersOutsideFunctions(statement);
    const assigned = new Set(uses.filter(isAssignedInLoop).map(({ text }) => text));
    for (const { text } of uses.filter(forbidsBox)) assigned.delete(text);
    for (const name of assigned) {
      if (name in globalThis) continue;
      const box = `${HIDDEN_PREFIX}_box_${name}`;
      for (const use of uses.filter(({ text }) => text === name)) {
        code.update(use.getStart(), use.end, `${isShorthand(use) ? `${name}: ` : ""}${box}.value`);
      }
      code.prependRight(statement.getStart(), `{ const ${box} = ${CELL}.box("${name}");`);
      code.appendLeft(statement.end, `${CELL}.unbox("${name}"); }`);
    }
  }
}
