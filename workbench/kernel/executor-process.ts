import { spawn, type ChildProcess } from "node:child_process";
import { EventEmitter } from "node:events";
import { totalmem } from "node:os";
import { createInterface } from "node:readline";
import type { Duplex } from "node:stream";
import { builtPath } from "../installation.js";
import type { FromExecutor, ToExecutor } from "./executor/messages.js";
import { killProcessTree } from "./process-tree.js";
import { plainError, type CellError } from "./traceback.js";

interface ExecutorEvents {
  message: [message: Exclude<FromExecutor, { type: "out-of-memory" }>];
  /** Written straight to a standard stream, as a program started by a cell does. */
  text: [name: "stdout" | "stderr", text: string];
  death: [cause: CellError];
}

const LOST = "The kernel is ready again, but its variables are gone: run the cells above again.";
const V8_GIVES_UP = /\s*(<--- Last few GCs|FATAL ERROR:|#\s+# Fatal|# Fatal)/;

function memoryLimitMb(): number {
  const chosen = Math.floor(Number(process.env.CAHIER_MEMORY_MB));
  return chosen > 0 ? Math.max(128, chosen) : Math.min(4096, Math.floor(totalmem() / 2 ** 21));
}

/** The kernel's handle on the process that runs cells. */
export class ExecutorProcess extends EventEmitter<ExecutorEvents> {
  private readonly child: ChildProcess;
  private readonly channel: Duplex;
  private readonly limit = memoryLimitMb();
  private cause?: CellError;

  constructor() {
    super();
    // Breaking a loop inside a timer skips Node's bookkeeping, which it would take for corruption.
    const flags = [`--max-old-space-size=${this.limit}`, "--no-force-async-hooks-checks"];
    this.child = spawn(
      process.execPath,
      [...flags, builtPath("workbench", "executor.js"), String(this.limit)],
      {
        stdio: ["ignore", "pipe", "pipe", "overlapped"],
        // Its own group is out of reach of a terminal's Ctrl-C, and can be ended as a whole.
        detached: process.platform !== "win32",
        windowsHide: true,
      },
    );
    this.channel = this.child.stdio[3] as Duplex;
    createInterface({ input: this.channel })
      .on("line", (line) => this.receive(line))
      .on("error", () => {}); // Its exit follows, and says more.
    for (const name of ["stdout", "stderr"] as const) {
      this.child[name]!.setEncoding("utf8").on("data", (text: string) => {
        if (name === "stderr" && V8_GIVES_UP.test(text)) this.cause ??= this.outOfMemory();
        if (!this.cause) this.emit("text", name, text);
      });
    }
    this.child.once("exit", (status, signal) => {
      if (process.platform !== "win32") killProcessTree(this.child.pid!);
      const crash = plainError(
        "Crash",
        `The process that runs cells ended (${signal ?? `status ${status}`}). ${LOST}`,
      );
      // Its last words may still be in the pipes.
      setTimeout(() => this.emit("death", this.cause ?? crash), 20);
    });
  }

  send(message: ToExecutor): void {
    this.channel.write(`${JSON.stringify(message)}\n`);
  }

  /** The last resort, when Stop cannot get through. */
  kill(): void {
    this.cause ??= plainError("Interrupted", `The cell could only be stopped by force. ${LOST}`);
    killProcessTree(this.child.pid!);
  }

  private outOfMemory(): CellError {
    const cause = `The cell ran out of memory: the limit is ${this.limit} MB, and an array cannot grow without end.`;
    return plainError("OutOfMemory", `${cause} ${LOST}`);
  }

  private receive(line: string): void {
    let message: FromExecutor;
    try {
      message = JSON.parse(line);
    } catch {
      return; // The executor died in the middle of a line.
    }
    if (message.type === "out-of-memory") this.cause ??= this.outOfMemory();
    else this.emit("message", message);
  }
}
