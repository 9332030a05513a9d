import { randomUUID } from "node:crypto";
import { LANGUAGE_INFO } from "../../protocol/kernelspec.js";
import { host } from "./outputs.js";

const MIME_TYPES = {
  javascript: "text/javascript",
  html: "text/html",
  markdown: "text/markdown",
  latex: "text/latex",
  svg: "image/svg+xml",
  png: "image/png",
  jpeg: "image/jpeg",
  gif: "image/gif",
  pdf: "application/pdf",
  text: "text/plain",
};

/** With an id, each call after the first replaces what the one before it showed. */
function createDisplay(id?: string): object {
  let shown = false;
  const raw = (mime: string, data: string | Uint8Array): void => {
    if (id && shown) host.update({ [mime]: data }, id);
    else host.display({ [mime]: data }, id);
    shown = true;
  };
  const methods = Object.entries(MIME_TYPES).map(([name, mime]) => [name, raw.bind(null, mime)]);
  return { ...Object.fromEntries(methods), raw };
}

/** What `import "tslab"` gives: tslab's public interface, on our kernel. */
export function createTslabModule(version: string): object {
  return {
    display: createDisplay(),
    newDisplay: () => createDisplay(randomUUID()),
    versions: { tslab: version, typescript: LANGUAGE_INFO.version, node: process.version },
  };
}
