import { plainError } from "../kernel/traceback.js";
import {
  isCodeCell,
  type Cell,
  type CodeCell,
  type ErrorOutput,
  type Notebook,
  type Output,
} from "../notebook/format.js";
import { KERNELSPEC, LANGUAGE_INFO } from "../protocol/kernelspec.js";
import { KernelClient, type Execution } from "./kernel-client.js";

export interface RunOptions {
  cwd: string;
  /** For each cell. */
  timeoutSeconds?: number;
  allowErrors?: boolean;
  onProgress?(done: number, total: number): void;
}

export interface CellFailure {
  /** Among all the cells, from 1. */
  position: number;
  error: ErrorOutput;
}

export function timeoutError(seconds: number): ErrorOutput {
  return {
    output_type: "error",
    ...plainError("Timeout", `The cell was stopped after ${seconds} s.`),
  };
}

function hasTag(cell: Cell, tag: string): boolean {
  return Array.isArray(cell.metadata.tags) && cell.metadata.tags.includes(tag);
}

function shownOutputs({ outputs, reply, timedOut }: Execution, timeoutSeconds: number): Output[] {
  const pages = ((reply.payload ?? []) as { data: Record<string, unknown> }[]).map(
    ({ data }): Output => ({ output_type: "display_data", data, metadata: {} }),
  );
  const explain = (output: Output): Output =>
    timedOut && output.output_type === "error" && output.ename === "Interrupted"
      ? timeoutError(timeoutSeconds)
      : output;
  return [...outputs.map(explain), ...pages];
}

/**
 * Runs a notebook in a fresh kernel, and gives a copy with the new outputs. It honours Jupyter's
 * cell tags `skip-execution` and `raises-exception`.
 */
export async function runNotebook(
  notebook: Notebook,
  { cwd, timeoutSeconds = Infinity, allowErrors = false, onProgress }: RunOptions,
): Promise<{ notebook: Notebook; failures: CellFailure[] }> {
  const isRun = (cell: Cell): cell is CodeCell =>
    isCodeCell(cell) && !hasTag(cell, "skip-execution");
  const toRun = notebook.cells.filter(isRun).filter((cell) => cell.source.trim() !== "");
  const executions = new Map<Cell, Execution>();
  const client = await KernelClient.start({ cwd });
  try {
    await client.ready();
    for (const cell of toRun) {
      onProgress?.(executions.size, toRun.length);
      const execution = await client.execute(cell.source, timeoutSeconds);
      executions.set(cell, execution);
      if (execution.error && !allowErrors && !hasTag(cell, "raises-exception")) break;
    }
  } finally {
    await client.shutdown();
  }

  const failures: CellFailure[] = [];
  const cells = notebook.cells.map((cell, index): Cell => {
    if (!isRun(cell)) return cell;
    const execution = executions.get(cell);
    const outputs = execution ? shownOutputs(execution, timeoutSeconds) : [];
    const error = outputs.find((output) => output.output_type === "error");
    if (error && !hasTag(cell, "raises-exception")) failures.push({ position: index + 1, error });
    return {
      ...cell,
      outputs,
      execution_count: (execution?.reply.execution_count as number) ?? null,
    };
  });
  const metadata = { ...notebook.metadata, kernelspec: KERNELSPEC, language_info: LANGUAGE_INFO };
  return { notebook: { ...notebook, metadata, cells }, failures };
}
