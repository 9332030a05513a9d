import type MagicString from "magic-string";
import { HIDDEN_PREFIX } from "../scope.js";
import { RUNTIME, SHADOW_MARK } from "../runtime-names.js";
import { isPropertyOrLabel, isShorthand } from "./identifiers.js";
import { ts, type TS } from "./typescript.js";

function awaitsDirectly(node: TS.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  if (ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) return true;
  return node.forEachChild(awaitsDirectly) ?? false;
}

/** Code that was waiting when Stop came never resumes. No extra turn changes the order of tasks. */
function guardAwait(node: TS.AwaitExpression, code: MagicString): void {
  code.prependRight(node.getStart(), `(${RUNTIME}.resumes(${RUNTIME}.stops, `);
  code.appendLeft(node.end, `) ? ${RUNTIME}.awaited() : await ${RUNTIME}.never())`);
}

/** Also ends a loop that resumes through a `catch` or a `for await`. */
function guardLoop(loop: TS.IterationStatement, code: MagicString): void {
  const stops = `${HIDDEN_PREFIX}_stops`;
  const check = `if (${stops} !== ${RUNTIME}.stops) await ${RUNTIME}.never();`;
  code.prependRight(loop.statement.getStart(), `{ ${check}`);
  code.appendLeft(loop.statement.end, "}");
  let labelled: TS.Node = loop;
  while (ts.isLabeledStatement(labelled.parent)) labelled = labelled.parent;
  code.prependRight(labelled.getStart(), `{ const ${stops} = ${RUNTIME}.stops;`);
  code.appendLeft(labelled.end, "}");
}

/** Makes waiting code stoppable, routes `import()` through the kernel, and marks shadowed names. */
export function rewriteExpressions(
  file: TS.SourceFile,
  code: MagicString,
  shadowed: Set<string>,
): void {
  const visit = (node: TS.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    // Children go first, so that the text added around a node encloses theirs.
    node.forEachChild(visit);
    if (ts.isAwaitExpression(node)) {
      guardAwait(node, code);
    } else if (ts.isIterationStatement(node, false) && awaitsDirectly(node)) {
      guardLoop(node, code);
    } else if (node.kind === ts.SyntaxKind.ImportKeyword) {
      code.update(node.getStart(), node.end, `${RUNTIME}.import`);
    } else if (ts.isIdentifier(node) && shadowed.has(node.text) && !isPropertyOrLabel(node)) {
      code.appendLeft(node.end, (isShorthand(node) ? `: ${node.text}` : "") + SHADOW_MARK);
    }
  };
  visit(file);
}
