import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const cahierScript = fileURLToPath(new URL("../../bin/cahier.js", import.meta.url));

export function execute(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export function cahier(cwd, ...args) {
  return execute(process.execPath, [cahierScript, ...args], { cwd });
}

/** A notebook's JSON, in which a string stands for a code cell. */
export function notebookJson(cells, metadata = {}) {
  const code = (source) => ({
    cell_type: "code",
    source,
    metadata: {},
    outputs: [],
    execution_count: null,
  });
  return JSON.stringify({
    nbformat: 4,
    nbformat_minor: 4,
    metadata,
    cells: cells.map((cell) => (typeof cell === "string" ? code(cell) : cell)),
  });
}
