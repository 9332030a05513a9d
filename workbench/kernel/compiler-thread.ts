import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { builtPath } from "../installation.js";
import type { Compiler } from "./compiler/compiler.js";
import type { CompilerCall } from "./compiler/worker.js";

/** The compiler, in a thread of its own, so that the kernel answers while a cell is checked. */
export class CompilerThread {
  private worker = this.start();

  /** One call at a time. After a failure or an abort, the next call finds a new compiler. */
  async call<Method extends keyof Compiler>(
    method: Method,
    parameters: Parameters<Compiler[Method]>,
    signal?: AbortSignal,
  ): Promise<ReturnType<Compiler[Method]>> {
    this.worker.postMessage({ method, parameters } satisfies CompilerCall);
    try {
      const [result] = await once(this.worker, "message", { signal });
      return result;
    } catch (error) {
      void this.worker.terminate();
      this.worker = this.start();
      throw error;
    }
  }

  private start(): Worker {
    // Parsing the platform's types makes much garbage; a larger nursery collects it less often.
    const resourceLimits = { maxYoungGenerationSizeMb: 96 };
    const worker = new Worker(builtPath("workbench", "compiler.js"), { resourceLimits });
    worker.on("error", (error) => console.error("The compiler failed:", error));
    return worker;
  }
}
