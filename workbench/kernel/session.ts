import { once } from "node:events";
import type { MimeBundle } from "../notebook/format.js";
import { CompilerThread } from "./compiler-thread.js";
import type { Compiled } from "./compiler/compiler.js";
import { ExecutorProcess } from "./executor-process.js";
import type { Outcome } from "./executor/messages.js";
import type { OutputBatch } from "./output-batch.js";
import { OutputBudget } from "./output-budget.js";
import { Scope } from "./scope.js";
import { interruption, plainError, type CellError } from "./traceback.js";

const SLOW_STOP_MS = 2_000;
const FORCED_STOP_MS = 15_000;

const SLOW_STOP_NOTE =
  "The cell is inside one long operation, and will stop when that ends. " +
  "Press Stop again to end it now, which loses the variables.\n";

export interface CellResult {
  result?: MimeBundle;
  error?: CellError;
}

interface Running {
  finish(outcome: Outcome): void;
  stopTimers: NodeJS.Timeout[];
  slowToStop: boolean;
}

/** The cells' shared state: their types here, their values in the executor. */
export class Session {
  readonly compiler = new CompilerThread();
  scope = new Scope();
  /** How many times the executor has died, and the variables with it. */
  losses = 0;
  private executor = this.startExecutor();
  /** By the number of the run, since a timer may print long after its cell has ended. */
  private readonly outputs: OutputBatch[] = [];
  private directText = new OutputBudget();
  private compiling?: AbortController;
  private running?: Running;

  async execute(source: string, label: string, output: OutputBatch): Promise<CellResult> {
    const { scope } = this;
    const compiled = await this.compile(source, label);
    // The executor died meanwhile, and the names that the cell was checked against went with it.
    if (scope !== this.scope) return this.execute(source, label, output);
    if (compiled.kind === "error") return { error: compiled.error };
    if (compiled.kind === "module") {
      scope.modules.set(compiled.path, source);
      this.executor.send({ type: "module", path: compiled.path, source });
    }
    if (compiled.kind !== "script") return {};

    const cell = this.outputs.push(output) - 1;
    this.directText = new OutputBudget();
    const { unreached, ...result } = await new Promise<Outcome>((finish) => {
      this.running = { finish, stopTimers: [], slowToStop: false };
      this.executor.send({ type: "run", cell, label, source, script: compiled.script });
    });
    scope.commit(compiled, unreached);
    // What a program started by the cell wrote comes by another pipe, within this turn.
    await new Promise(setImmediate);
    return result;
  }

  interrupt(): void {
    this.compiling?.abort();
    const { running, executor } = this;
    if (running?.slowToStop) return executor.kill();
    executor.send({ type: "stop" });
    if (!running || running.stopTimers.length > 0) return;
    const explain = (): void => {
      running.slowToStop = true;
      this.outputs.at(-1)!.add({ type: "stream", name: "stderr", text: SLOW_STOP_NOTE });
    };
    running.stopTimers = [
      setTimeout(explain, SLOW_STOP_MS),
      setTimeout(() => executor.kill(), FORCED_STOP_MS),
    ];
  }

  /** Forgets every cell, in a new process. The compiler stays, and so stays warm. */
  async startAfresh(): Promise<void> {
    const dead = once(this.executor, "death");
    this.outputs.length = 0;
    this.executor.kill();
    await dead;
  }

  close(): void {
    this.executor.kill();
  }

  private async compile(source: string, label: string): Promise<Compiled> {
    this.compiling = new AbortController();
    const { signal } = this.compiling;
    try {
      return await this.compiler.call("compile", [this.scope.summary(), source, label], signal);
    } catch (error) {
      const failure = plainError(
        "CompilerError",
        `The cell could not be compiled: ${(error as Error).message}`,
      );
      return { kind: "error", error: signal.aborted ? interruption() : failure };
    } finally {
      this.compiling = undefined;
    }
  }

  private finish(outcome: Outcome): void {
    this.running?.stopTimers.forEach(clearTimeout);
    this.running?.finish(outcome);
    this.running = undefined;
  }

  private startExecutor(): ExecutorProcess {
    return new ExecutorProcess()
      .on("message", (message) => {
        if (message.type !== "done") this.outputs[message.cell]?.add(message);
        else
          this.finish({
            result: message.result,
            error: message.error,
            unreached: message.unreached,
          });
      })
      .on("text", (name, text) => {
        for (const output of this.directText.admit({ type: "stream", name, text }))
          this.outputs.at(-1)?.add(output);
      })
      .once("death", (error) => {
        this.losses++;
        this.scope = new Scope();
        this.executor = this.startExecutor();
        if (this.running) this.finish({ error, unreached: [] });
        else this.outputs.at(-1)?.add({ type: "error", error });
      });
  }
}
