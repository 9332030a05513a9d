import { KernelClient } from "../client/kernel-client.js";
import type { KernelOptions } from "../client/kernel-process.js";
import { timeoutError } from "../client/run-notebook.js";
import { plainError } from "../kernel/traceback.js";
import type { ErrorOutput, Output } from "../notebook/format.js";

export interface CellRun {
  outputs: Output[];
  error?: ErrorOutput;
}

const AFRESH_LIMIT_MS = 10_000;

const KERNEL_ENDED: ErrorOutput = {
  output_type: "error",
  ...plainError("Crash", "The cell ended the kernel."),
};

/** A kernel that, when a cell destroys its variables, gets them back from the cells that worked. */
export class ResilientKernel {
  private client?: KernelClient;
  private losses = 0;
  private mustReplay = false;
  private kept: { source: string; seconds: number }[] = [];

  constructor(private readonly options: KernelOptions) {}

  /** With `keep`, the cell defines things that later cells may need. */
  async run(source: string, seconds: number, keep: boolean): Promise<CellRun> {
    await this.replay();
    const run = await this.attempt(source, seconds);
    if (keep && !this.mustReplay && run.error?.ename !== "Timeout")
      this.kept.push({ source, seconds });
    return run;
  }

  /** Ends the process that ran the cells, and forgets them. It fails if the kernel is not sound. */
  async startAfresh(): Promise<void> {
    [this.kept, this.mustReplay] = [[], false];
    const { client } = this;
    if (!client) return;
    const lastResort = setTimeout(() => void client.shutdown(), AFRESH_LIMIT_MS);
    const reply = await client.startAfresh().finally(() => clearTimeout(lastResort));
    this.losses = reply.cahier_losses as number;
  }

  async close(): Promise<void> {
    await this.client?.shutdown();
  }

  private async replay(): Promise<void> {
    while (this.mustReplay) {
      this.mustReplay = false;
      for (const cell of this.kept) {
        await this.attempt(cell.source, cell.seconds);
        if (!this.mustReplay) continue;
        this.kept = this.kept.filter((other) => other !== cell);
        break;
      }
    }
  }

  private async attempt(source: string, seconds: number): Promise<CellRun> {
    if (!this.client) {
      this.client = await KernelClient.start(this.options);
      this.losses = 0;
      await this.client.ready();
    }
    const { client } = this;
    // A cell may freeze the kernel itself, which then hears no Stop.
    const lastResort = setTimeout(
      () => void client.shutdown(),
      Math.min(2 ** 31 - 1, (seconds + 30) * 1000),
    );
    try {
      const execution = await client.execute(source, seconds);
      // What one cell leaves running must not fall on the next exercise.
      await client.stopBackground();
      this.mustReplay = execution.reply.cahier_losses !== this.losses;
      this.losses = execution.reply.cahier_losses as number;
      return {
        outputs: execution.outputs,
        error: execution.timedOut ? timeoutError(seconds) : execution.error,
      };
    } catch (error) {
      if (client.kernel.alive) throw error;
      this.client = undefined;
      this.mustReplay = true;
      return { outputs: [], error: KERNEL_ENDED };
    } finally {
      clearTimeout(lastResort);
    }
  }
}
