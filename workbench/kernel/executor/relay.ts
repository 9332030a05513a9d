// The executor's second thread. It stays free while a cell computes: it carries the cell's output,
// breaks its loops, and watches its memory.
import { Session } from "node:inspector";
import { Socket } from "node:net";
import { createInterface } from "node:readline";
import { parentPort, workerData } from "node:worker_threads";
import { killProcessTree } from "../process-tree.js";
import type { FromExecutor, ToExecutor } from "./messages.js";
import { Slot, Stop, type RelayData } from "./shared-state.js";

const PATIENCE_MS = 50;
const MEMORY_POLL_MS = 50;

const { shared, memoryLimitMb }: RelayData = workerData;
const cells = parentPort!;
const kernel = new Socket({ fd: 3 });
const end = (): void => killProcessTree(process.pid);

async function terminateRunningCode(): Promise<void> {
  const session = new Session();
  session.connectToMainThread();
  await new Promise((resolve) => session.post("Runtime.terminateExecution", resolve));
  session.disconnect();
}

/** Asks the main thread to stop, and breaks whatever keeps it from hearing. */
async function stop(): Promise<void> {
  Atomics.store(shared, Slot.stop, Stop.requested);
  while (Atomics.load(shared, Slot.stop) === Stop.requested) {
    cells.postMessage({ type: "stop" } satisfies ToExecutor);
    await Atomics.waitAsync(shared, Slot.stop, Stop.requested, PATIENCE_MS).value;
    if (Atomics.load(shared, Slot.shield) !== 0) continue;
    if (
      Atomics.compareExchange(shared, Slot.stop, Stop.requested, Stop.terminating) ===
      Stop.requested
    ) {
      await terminateRunningCode();
      Atomics.store(shared, Slot.stop, Stop.requested);
    }
  }
}

let delivery = Promise.resolve();
createInterface({ input: kernel })
  .on("line", (line) => {
    const message: ToExecutor = JSON.parse(line);
    // In order, so that a Stop never reaches a cell that was sent after it.
    delivery = delivery.then(() => (message.type === "stop" ? stop() : cells.postMessage(message)));
  })
  .on("error", end);
kernel.on("close", end);

cells.on("message", (line: string) => {
  kernel.write(`${line}\n`, () => {
    Atomics.sub(shared, Slot.backlog, line.length);
    Atomics.notify(shared, Slot.backlog);
  });
});

// V8's own limit does not count typed arrays, and is slow to give up.
const watch = setInterval(() => {
  if (process.memoryUsage.rss() <= memoryLimitMb * 2 ** 20) return;
  clearInterval(watch);
  kernel.write(`${JSON.stringify({ type: "out-of-memory" } satisfies FromExecutor)}\n`, end);
}, MEMORY_POLL_MS);
