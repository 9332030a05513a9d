import { ts, type TS } from "./typescript.js";

export type Documentation = Record<"text/plain" | "text/markdown", string>;

function describeTag({ name, text }: TS.JSDocTagInfo): string {
  const body = ts.displayPartsToString(text);
  return name === "example" ? `Example:\n\n${body}` : `@${name} ${body}`;
}

/** A signature with its TSDoc; nothing for a name that the compiler does not know. */
export function describeSymbol(info: TS.QuickInfo | undefined): Documentation | undefined {
  const signature = ts
    .displayPartsToString(info?.displayParts)
    .replace(/^\(alias\) /, "")
    .replace(/\nimport \S+$/, "");
  if (!info || signature === "" || signature === "any") return undefined;
  const prose = [
    ts.displayPartsToString(info.documentation),
    ...(info.tags ?? []).map(describeTag),
  ];
  const paragraphs = (...parts: string[]): string => parts.filter(Boolean).join("\n\n");
  return {
    "text/plain": paragraphs(signature, ...prose)
      .replace(/^```.*\n?/gm, "")
      .trimEnd(),
    "text/markdown": paragraphs(`\`\`\`ts\n${signature}\n\`\`\``, ...prose),
  };
}

/** The end of the function's name, in the innermost call whose arguments hold the cursor. */
export function calleeAround(node: TS.Node, cursor: number): number | undefined {
  if (cursor < node.pos || cursor > node.end) return undefined;
  const inner = node.forEachChild((child) => calleeAround(child, cursor));
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
  return inner ?? (isCall && cursor > node.expression.end ? node.expression.end : undefined);
}
