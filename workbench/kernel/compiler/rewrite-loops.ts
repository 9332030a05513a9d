import type MagicString from "magic-string";
import { CELL } from "../runtime-names.js";
import { HIDDEN_PREFIX } from "../scope.js";
import { isPropertyOrLabel } from "./identifiers.js";
import { isAssigned, isLocal } from "./tslab-adapter.js";
import { ts, type TS } from "./typescript.js";

/** The places below a node that name a variable of the cells' shared scope. */
function sharedUses(node: TS.Node, found: TS.Identifier[] = []): TS.Identifier[] {
  if (ts.isIdentifier(node) && !isPropertyOrLabel(node) && !isLocal(node)) found.push(node);
  node.forEachChild((child) => void sharedUses(child, found));
  return found;
}

function isInFunction(node: TS.Node): boolean {
  return !!ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) || ts.isClassLike(outer));
}

function isInLoop(node: TS.Node): boolean {
  return !!ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false));
}

/** As in `x = …` or `x += …`, whose value is the variable's new one. */
function isPlainTarget(use: TS.Identifier): boolean {
  const { parent } = use;
  // In `[x = 1] = list`, what looks like an assignment is a default.
  return ts.isBinaryExpression(parent) && parent.left === use && !isAssigned(parent);
}

/** The shared variables that a call to one of this cell's functions could change. */
export function assignedByFunctions(file: TS.SourceFile): string[] {
  return sharedUses(file)
    .filter((use) => isAssigned(use) && isInFunction(use))
    .map(({ text }) => text);
}

/**
 * V8 allocates each float that is stored in a global. So a loop at the top of a cell works on a
 * local copy of each variable that only it assigns, and writes it through to a box, where V8
 * overwrites floats in place. Other code reads the box, and Stop finds it up to date.
 */
export function localizeLoopVariables(
  file: TS.SourceFile,
  code: MagicString,
  volatile: Set<string>,
): void {
  for (const statement of file.statements) {
    const uses = sharedUses(statement);
    const candidates = uses
      .filter((use) => isAssigned(use) && isInLoop(use))
      .map(({ text }) => text);
    for (const name of new Set(candidates)) {
      const own = uses.filter(({ text }) => text === name);
      const writes = own.filter(isAssigned);
      const isDeclaredHere = own.some(
        (use) =>
          (use.parent as TS.NamedDeclaration).name === use &&
          !ts.isShorthandPropertyAssignment(use.parent),
      );
      if (name in globalThis || volatile.has(name) || isDeclaredHere) continue;
      if (own.some(isInFunction) || !writes.every(isPlainTarget)) continue;
      const box = `${HIDDEN_PREFIX}_box_${name}`;
      for (const write of writes) code.appendRight(write.getStart(), `${box}.value = `);
      code.prependRight(
        statement.getStart(),
        `{ const ${box} = ${CELL}.box("${name}"); let ${name} = ${box}.value;`,
      );
      code.appendLeft(statement.end, `${CELL}.unbox("${name}"); }`);
    }
  }
}
