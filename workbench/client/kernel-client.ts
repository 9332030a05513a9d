import type { ErrorOutput, JsonObject, Output } from "../notebook/format.js";
import { createMessage, type Channel, type Message } from "../protocol/message.js";
import { KernelProcess, type KernelOptions } from "./kernel-process.js";
import { OutputList, type Displays } from "./output-list.js";

const REPEAT_STOP_MS = 2_500;

export interface Execution {
  readonly reply: JsonObject;
  /** A cell's timers may still add to these after it has ended. */
  readonly outputs: Output[];
  /** The first error among the outputs. */
  readonly error: ErrorOutput | undefined;
  readonly timedOut: boolean;
}

interface Pending {
  reply?: JsonObject;
  idle: boolean;
  settle(reply: JsonObject | Error): void;
}

/** Runs cells in a kernel of its own, with no interface. */
export class KernelClient {
  private readonly pending = new Map<string, Pending>();
  private readonly lists = new Map<string, OutputList>();
  private readonly displays: Displays = new Map();

  static async start(options: KernelOptions): Promise<KernelClient> {
    return new KernelClient(await KernelProcess.start(options));
  }

  private constructor(readonly kernel: KernelProcess) {
    kernel.on("message", (channel, message) => this.receive(channel, message));
    kernel.once("exit", () => {
      for (const { settle } of this.pending.values()) settle(new Error("The kernel ended."));
    });
  }

  /** The reply to a request, once all that the request printed has come too. */
  request(type: string, content: JsonObject, list?: OutputList): Promise<JsonObject> {
    if (!this.kernel.alive) return Promise.reject(new Error("The kernel ended."));
    const message = createMessage(this.kernel.session, type, content);
    const id = message.header.msg_id;
    if (list) this.lists.set(id, list);
    return new Promise((resolve, reject) => {
      const settle = (reply: JsonObject | Error): void => {
        this.pending.delete(id);
        if (reply instanceof Error) reject(reply);
        else resolve(reply);
      };
      this.pending.set(id, { idle: false, settle });
      this.kernel.send("shell", message);
    });
  }

  /** Past the time limit the cell is stopped, by force if need be. The kernel stays usable. */
  async execute(code: string, timeoutSeconds = Infinity): Promise<Execution> {
    const list = new OutputList(this.displays);
    let timedOut = false;
    let timer: NodeJS.Timeout | undefined;
    const stop = (): void => {
      timedOut = true;
      this.kernel.interrupt();
      timer = setTimeout(stop, REPEAT_STOP_MS);
    };
    // A longer delay than 2³¹ ms would overflow, and fire at once.
    if (timeoutSeconds * 1000 < 2 ** 31) timer = setTimeout(stop, timeoutSeconds * 1000);
    const content = {
      code,
      silent: false,
      store_history: true,
      allow_stdin: false,
      stop_on_error: false,
    };
    const reply = await this.request("execute_request", content, list).finally(() =>
      clearTimeout(timer),
    );
    return {
      reply,
      timedOut: timedOut && reply.status !== "ok",
      get outputs(): Output[] {
        return list.outputs;
      },
      get error(): ErrorOutput | undefined {
        return list.outputs.find((output) => output.output_type === "error");
      },
    };
  }

  /** Resolves once the kernel can compile, so that its start counts against no time limit. */
  async ready(): Promise<void> {
    await this.request("execute_request", { code: "", silent: true });
  }

  /** Ends the timers and the waiting code that earlier cells have left behind. */
  async stopBackground(): Promise<void> {
    const replied = new Promise<void>((resolve) => {
      const listen = (channel: Channel): void => {
        if (channel === "control") done();
      };
      const done = (): void => {
        this.kernel.off("message", listen).off("exit", done);
        resolve();
      };
      this.kernel.on("message", listen).on("exit", done);
    });
    this.kernel.interrupt();
    if (this.kernel.alive) await replied;
  }

  /** Like a restart, but quicker: only the process that runs cells is replaced. */
  async startAfresh(): Promise<JsonObject> {
    const reply = await this.request("cahier_afresh_request", {});
    this.lists.clear();
    this.displays.clear();
    return reply;
  }

  shutdown(): Promise<void> {
    return this.kernel.shutdown();
  }

  private receive(channel: Channel, message: Message): void {
    const id = message.parent_header.msg_id ?? "";
    if (channel === "iopub") this.lists.get(id)?.take(message);
    const pending = this.pending.get(id);
    if (!pending) return;
    if (channel === "shell") pending.reply = message.content;
    pending.idle ||= message.content.execution_state === "idle";
    if (pending.reply && pending.idle) pending.settle(pending.reply);
  }
}
