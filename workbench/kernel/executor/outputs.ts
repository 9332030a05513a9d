import { Console } from "node:console";
import type { MimeBundle } from "../../notebook/format.js";
import { OutputBudget } from "../output-budget.js";
import { cleanBundle, formatValue, INSPECT_OPTIONS } from "./bundles.js";
import { send } from "./channel.js";
import type { CellOutput } from "./messages.js";

/** A run of a cell, as the owner of output: its timers may print long after it has ended. */
export interface Owner {
  cell: number;
  budget: OutputBudget;
}

export function createOwner(cell: number): Owner {
  return { cell, budget: new OutputBudget() };
}

/** Output goes to the cell whose timer is running, or else to the latest cell. */
export const owners: { latest: Owner; timer?: Owner } = { latest: createOwner(0) };

export function emit(output: CellOutput, owner: Owner = owners.timer ?? owners.latest): void {
  for (const admitted of owner.budget.admit(output)) send({ ...admitted, cell: owner.cell });
}

/** What the library looks for: see `Host` in its display folder. */
export const host = {
  display: (bundle: MimeBundle, id?: string): void =>
    emit({ type: "display", data: cleanBundle(bundle), id }),
  update: (bundle: MimeBundle, id: string): void =>
    emit({ type: "update", data: cleanBundle(bundle), id }),
  format: formatValue,
  warn: (text: string): void =>
    emit({ type: "stream", name: "stderr", text: text.replace(/\n?$/, "\n") }),
};

/** Sends the console and the standard streams to the notebook. */
export function captureOutput(): void {
  for (const name of ["stdout", "stderr"] as const) {
    const decoder = new TextDecoder();
    // Not a real stream: Stop could leave one in the middle of a write, stuck for good.
    process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const text = typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
      emit({ type: "stream", name, text });
      const callback = rest.at(-1);
      if (typeof callback === "function") process.nextTick(callback);
      return true;
    };
  }
  const { stdout, stderr } = process;
  const ours = new Console({
    stdout,
    stderr,
    ignoreErrors: false,
    inspectOptions: INSPECT_OPTIONS,
  });
  Object.assign(console, ours, { clear: () => emit({ type: "clear" }) });
  Object.defineProperty(globalThis, Symbol.for("cahier.host"), { value: Object.freeze(host) });
}
