import type { MimeBundle } from "../../notebook/format.js";
import type { CellError } from "../traceback.js";

/** One step of a source map, and what to add to the line that it gives. */
export interface MapStep {
  mappings: string;
  lineShift: number;
}

export interface CellScript {
  /** An async function expression, which returns `[value]` when the cell ends with one. */
  code: string;
  /** The globals that it assigns. */
  names: string[];
  /** Applied in order, they lead from `code` to the cell as typed. */
  maps: MapStep[];
}

export type ToExecutor =
  | { type: "run"; cell: number; label: string; source: string; script: CellScript }
  | { type: "module"; path: string; source: string }
  | { type: "stop" };

export type CellOutput =
  | { type: "stream"; name: "stdout" | "stderr"; text: string }
  | { type: "display"; data: MimeBundle; id?: string }
  | { type: "update"; data: MimeBundle; id: string }
  | { type: "clear" }
  | { type: "error"; error: CellError };

export interface Outcome {
  result?: MimeBundle;
  error?: CellError;
  /** Names whose declarations the cell did not get to. */
  unreached: string[];
}

export type FromExecutor =
  | ({ cell: number } & CellOutput)
  | ({ type: "done"; cell: number } & Outcome)
  | { type: "out-of-memory" };
