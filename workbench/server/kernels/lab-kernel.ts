import { randomUUID } from "node:crypto";
import type { WebSocket } from "ws";
import { KernelProcess } from "../../client/kernel-process.js";
import { KERNELSPEC } from "../../protocol/kernelspec.js";
import { createMessage, type Channel, type Message } from "../../protocol/message.js";
import { HttpError } from "../http-error.js";
import { decodeFrame, encodeFrame } from "./framing.js";

const INVALID_DATA = 1007;

export interface KernelModel {
  id: string;
  name: string;
  execution_state: string;
  last_activity: string;
  connections: number;
}

/** A kernel as the browser knows it: one id and its sockets, across restarts of the process. */
export class LabKernel {
  readonly id: string = randomUUID();
  /** Each socket, with the session of its requests: replies go only to who asked. */
  private readonly clients = new Map<WebSocket, string | undefined>();
  /** Requests wait on this, in order, so none is lost during a restart. */
  private process: Promise<KernelProcess | undefined>;
  private state = "starting";
  private lastActivity = new Date();
  private isEnded = false;
  private failure = "The kernel was shut down.";

  constructor(
    private readonly findFolder: () => Promise<string>,
    private readonly onEnd: () => void,
  ) {
    this.process = this.launch();
  }

  model(): KernelModel {
    return {
      id: this.id,
      name: KERNELSPEC.name,
      execution_state: this.state,
      last_activity: this.lastActivity.toISOString(),
      connections: this.clients.size,
    };
  }

  connect(socket: WebSocket): void {
    this.clients.set(socket, undefined);
    socket.on("close", () => this.clients.delete(socket));
    socket.on("message", (frame: Buffer) => {
      try {
        const [channel, message] = decodeFrame(socket.protocol, frame);
        this.clients.set(socket, message.header.session);
        void this.process.then((process) => process?.send(channel, message));
      } catch {
        socket.close(INVALID_DATA, "Not a Jupyter message.");
      }
    });
    // A page reloaded during a long cell must show that the kernel is busy.
    if (this.state === "busy")
      socket.send(encodeFrame(socket.protocol, "iopub", this.status("busy")));
  }

  /** Rejects with the reason if the kernel could not start, for the browser to show. */
  async started(): Promise<void> {
    if (!(await this.process)) throw new HttpError(503, this.failure);
  }

  async interrupt(): Promise<void> {
    (await this.process)?.interrupt();
  }

  async restart(): Promise<void> {
    this.process = this.stop().then(() => (this.isEnded ? undefined : this.launch()));
    await this.started();
  }

  async shutdown(): Promise<void> {
    this.isEnded = true;
    this.onEnd();
    await this.stop();
    this.relay("iopub", this.status("dead"));
    for (const socket of this.clients.keys()) socket.close(1000);
  }

  private async stop(): Promise<void> {
    const process = await this.process;
    process?.removeAllListeners("message").off("exit", this.revive);
    await process?.shutdown();
  }

  private async launch(): Promise<KernelProcess | undefined> {
    this.state = "starting";
    try {
      const process = await KernelProcess.start({ cwd: await this.findFolder() });
      process.on("message", (channel, message) => this.relay(channel, message));
      process.on("exit", this.revive);
      this.state = "idle";
      return process;
    } catch (error) {
      this.failure = `${(error as Error).message} The lab's terminal may say why.`;
      void this.shutdown();
      return undefined;
    }
  }

  /** The browser takes a "restarting" that it did not ask for as a crash, and tells the user. */
  private readonly revive = (): void => {
    if (this.isEnded) return;
    this.relay("iopub", this.status("restarting"));
    this.restart().catch(() => {}); // The browser then hears that it is dead.
  };

  private status(state: string): Message {
    return createMessage(this.id, "status", { execution_state: state });
  }

  private relay(channel: Channel, message: Message): void {
    const { header, parent_header: parent, content } = message;
    this.lastActivity = new Date();
    // Other requests are answered in passing, even while a cell runs.
    if (header.msg_type === "status" && parent.msg_type === "execute_request") {
      this.state = String(content.execution_state);
    }
    for (const [socket, session] of this.clients) {
      if (channel !== "iopub" && session !== parent.session) continue;
      socket.send(encodeFrame(socket.protocol, channel, message));
    }
  }
}
