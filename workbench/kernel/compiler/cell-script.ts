import MagicString from "magic-string";
import type { CellScript } from "../executor/messages.js";
import { CELL, SHADOW_MARK } from "../runtime-names.js";
import type { NameFacts } from "../scope.js";
import { declaredNames, rewriteDeclarations } from "./rewrite-declarations.js";
import { rewriteExpressions } from "./rewrite-expressions.js";
import { assignedByFunctions, localizeLoopVariables } from "./rewrite-loops.js";
import { parseCell } from "./tslab-adapter.js";
import { ts } from "./typescript.js";

interface EmittedCell {
  js: string;
  map: string;
  endsWithValue: boolean;
}

/** Turns the module that TypeScript emitted for a cell into a function for the executor to call. */
export function toCellScript(
  { js, map, endsWithValue }: EmittedCell,
  before: NameFacts,
): { script: CellScript; facts: NameFacts } {
  const text = js.replace(/\/\/# sourceMappingURL=.*$/, "");
  const { file } = parseCell(text, "cell.js");
  const names = [...new Set(file.statements.flatMap(declaredNames))];
  const facts = {
    shadowed: names.filter((name) => name in globalThis),
    volatile: assignedByFunctions(file),
  };
  const shadowed = new Set([...before.shadowed, ...facts.shadowed]);
  const rename = (name: string): string => (shadowed.has(name) ? name + SHADOW_MARK : name);

  const code = new MagicString(text);
  rewriteExpressions(file, code, shadowed);
  localizeLoopVariables(file, code, new Set([...before.volatile, ...facts.volatile]));
  rewriteDeclarations(file, code, rename);
  const last = file.statements.findLast(ts.isExpressionStatement);
  if (endsWithValue && last) {
    // In an array, so that a promise is shown rather than awaited.
    code.prependRight(last.getStart(), "return [(");
    code.appendLeft(last.expression.end, ")]");
  }
  code.prepend(`(async (${CELL}) => { "use strict";\n`).append("\n})");

  // The converter's first line is not the user's.
  const typescript = { mappings: JSON.parse(map).mappings, lineShift: -1 };
  const maps = [
    { mappings: code.generateMap({ hires: "boundary" }).mappings, lineShift: 0 },
    typescript,
  ];
  return { script: { code: code.toString(), names: names.map(rename), maps }, facts };
}
