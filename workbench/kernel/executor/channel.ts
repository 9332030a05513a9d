import { Worker } from "node:worker_threads";
import { builtPath } from "../../installation.js";
import type { FromExecutor, ToExecutor } from "./messages.js";
import { Slot, Stop, type RelayData } from "./shared-state.js";

const MAX_BACKLOG = 2 ** 20;

const shared = new Int32Array(new SharedArrayBuffer(4 * Object.keys(Slot).length));
const workerData: RelayData = { shared, memoryLimitMb: Number(process.argv[2]) };
const relay = new Worker(builtPath("workbench", "relay.js"), { workerData, execArgv: [] });

/** Runs `work` out of reach of Stop. It must be our own code, and must end. */
export function shielded<T>(work: () => T): T {
  Atomics.add(shared, Slot.shield, 1);
  try {
    return work();
  } finally {
    Atomics.sub(shared, Slot.shield, 1);
  }
}

/** Sends at once, even from a busy loop, and waits when the kernel falls behind. */
export function send(message: FromExecutor): void {
  const line = JSON.stringify(message);
  // Counted after posting: if Stop falls in between, the count errs on the side of not waiting.
  relay.postMessage(line);
  let backlog = Atomics.add(shared, Slot.backlog, line.length) + line.length;
  while (backlog > MAX_BACKLOG) {
    Atomics.wait(shared, Slot.backlog, backlog, 100);
    backlog = Atomics.load(shared, Slot.backlog);
  }
}

export function receive(handle: (message: ToExecutor) => void): void {
  relay.on("message", (message: ToExecutor) => {
    if (message.type === "stop") {
      if (Atomics.compareExchange(shared, Slot.stop, Stop.requested, Stop.none) !== Stop.requested)
        return;
      Atomics.store(shared, Slot.shield, 0);
      Atomics.notify(shared, Slot.stop);
    }
    handle(message);
  });
}
