import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { builtPath } from "../installation.js";
import type { CellRenderer } from "./cells.js";
import { formulaStyles } from "./formulas.js";
import { escapeHtml } from "./html-text.js";

export type DocumentKind = "page" | "slides";

export interface DocumentParts {
  title: string;
  body: string;
  kind: DocumentKind;
  /** What rendered the body, and so knows whether it has formulas and figures. */
  renderer?: CellRenderer;
  /** The address of a script or style sheet that pages share. Without it, each goes inside. */
  share?(asset: string): string;
}

const FORMULA_STYLES = "formulas.css";

export function assetText(name: string): string {
  return name === FORMULA_STYLES
    ? formulaStyles()
    : readFileSync(builtPath("viewer", name), "utf8");
}

interface Script {
  element: string;
  /** What the page's policy must list for it to run. */
  source: string;
}

function inlineScript(name: string): Script {
  // Inside a script element, these would end it or keep it from ending.
  const code = assetText(name).replace(/<(?=\/script|!--)/gi, "\\x3c");
  const hash = createHash("sha256").update(code).digest("base64");
  return { element: `<script>${code}</script>`, source: `'sha256-${hash}'` };
}

/** An HTML file that needs no network, and lets no script run but its own. */
export function htmlDocument({ title, body, kind, renderer, share }: DocumentParts): string {
  const styles = [...(renderer?.prose.hasFormulas ? [FORMULA_STYLES] : []), `${kind}.css`].map(
    (name) =>
      share ? `<link rel="stylesheet" href="${share(name)}">` : `<style>${assetText(name)}</style>`,
  );
  const scripts = [
    ...(renderer?.hasFigures ? ["figures.js"] : []),
    ...(kind === "slides" ? ["slides.js"] : []),
  ].map((name): Script =>
    share
      ? { element: `<script src="${share(name)}"></script>`, source: "'self'" }
      : inlineScript(name),
  );
  const sources = new Set(scripts.map(({ source }) => source));
  // Plotly's 3-D engine compiles its drawing commands.
  if (renderer?.hasFigures) sources.add("'unsafe-eval'");
  const policy = [
    "default-src 'none'",
    `script-src ${[...sources].join(" ") || "'none'"}`,
    `style-src 'unsafe-inline'${share ? " 'self'" : ""}`,
    "img-src data: blob:",
    "font-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title>
${styles.join("\n")}
</head>
<body>
${body}
${scripts.map(({ element }) => element).join("\n")}
</body>
</html>
`;
}
