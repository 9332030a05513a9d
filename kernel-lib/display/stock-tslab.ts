import type { MimeBundle } from "./host.js";

interface TslabDisplay {
  raw(mimeType: string, content: string): void;
}

interface Tslab {
  require(name: "tslab"): { newDisplay(): TslabDisplay };
}

const RICHEST_FIRST = ["image/svg+xml", "text/markdown", "text/latex", "text/html", "text/plain"];

/**
 * Under the stock tslab kernel, a function that shows a bundle, then replaces it at each later
 * call. That kernel sends one MIME type at a time.
 */
export function stockTslabOutput(): ((bundle: MimeBundle) => void) | undefined {
  const tslab = (globalThis as { __tslab__?: Tslab }).__tslab__;
  const output = tslab?.require("tslab").newDisplay();
  if (!output) return undefined;
  return (bundle) => {
    const type = RICHEST_FIRST.find((candidate) => candidate in bundle) ?? "text/plain";
    output.raw(type, String(bundle[type] ?? ""));
  };
}
