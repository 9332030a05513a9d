import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { builtPath } from "../installation.js";
import type { CellRenderer } from "./cells.js";
import { formulaStyles } from "./formulas.js";
import { escapeHtml } from "./html-text.js";

export interface DocumentParts {
  title: string;
  body: string;
  kind: "page" | "slides";
  /** What rendered the body, and so knows whether it has formulas and figures. */
  renderer?: CellRenderer;
}

function asset(name: string): string {
  return readFileSync(builtPath("viewer", name), "utf8");
}

/** One HTML file that needs no other, and lets no script run but its own. */
export function htmlDocument({ title, body, kind, renderer }: DocumentParts): string {
  const styles = [renderer?.prose.hasFormulas ? formulaStyles() : "", asset(`${kind}.css`)];
  const names = [
    ...(renderer?.hasFigures ? ["figures.js"] : []),
    ...(kind === "slides" ? ["slides.js"] : []),
  ];
  // Inside a script element, these would end it or keep it from ending.
  const scripts = names.map((name) => asset(name).replace(/<(?=\/script|!--)/gi, "\\x3c"));
  const hashes = scripts.map(
    (script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  // Plotly's 3-D engine compiles its drawing commands.
  const allowed =
    [...hashes, ...(renderer?.hasFigures ? ["'unsafe-eval'"] : [])].join(" ") || "'none'";
  const policy = `default-src 'none'; script-src ${allowed}; style-src 'unsafe-inline'; img-src data: blob:; font-src data:; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title>
<style>${styles.join("\n")}</style>
</head>
<body>
${body}
${scripts.map((script) => `<script>${script}</script>`).join("\n")}
</body>
</html>
`;
}
