import { ts, type TS } from "./typescript.js";

export function isPropertyOrLabel(node: TS.Identifier): boolean {
  const parent = node.parent as TS.Node &
    Partial<Record<"name" | "propertyName" | "label", TS.Node>>;
  if (parent.propertyName === node || parent.label === node) return true;
  return (
    parent.name === node &&
    (ts.isPropertyAccessExpression(parent) ||
      ts.isMetaProperty(parent) ||
      ts.isClassElement(parent) ||
      (ts.isObjectLiteralElement(parent) && !ts.isShorthandPropertyAssignment(parent)))
  );
}

/** As in `{ x }`, where one word is both a property and a variable. */
export function isShorthand(node: TS.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node;
  return (
    ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    parent.name === node &&
    !parent.propertyName &&
    !parent.dotDotDotToken
  );
}
