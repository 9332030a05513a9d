import { spawn, type ChildProcessByStdio } from "node:child_process";
import { randomBytes, randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { Dealer, Subscriber } from "zeromq";
import { address, type Connection } from "../protocol/connection.js";
import { kernelScript } from "../protocol/kernelspec.js";
import {
  createMessage,
  type Channel,
  type Message,
  type RequestChannel,
} from "../protocol/message.js";
import { SignedSocket } from "../protocol/signed-socket.js";

export interface KernelOptions {
  cwd: string;
  /** The whole environment; by default, this process's. */
  env?: NodeJS.ProcessEnv;
}

interface KernelEvents {
  message: [channel: Channel, message: Message];
  exit: [];
}

type Child = ChildProcessByStdio<Writable, Readable, null>;

const HANDSHAKE_INTERVAL_MS = 25;
const SHUTDOWN_GRACE_MS = 2000;

/** The kernel picks its own ports, so none can be taken in between, and the key is in no file. */
async function exchangeConnection(child: Child): Promise<Connection> {
  const key = randomBytes(32).toString("hex");
  child.stdin.on("error", () => {}); // Its exit says more than a broken pipe does.
  child.stdin.write(`${JSON.stringify({ key })}\n`);
  const lines = createInterface({ input: child.stdout });
  return new Promise((resolve, reject) => {
    lines.once("line", (line) => resolve({ ...JSON.parse(line), key }));
    child.once("error", reject);
    child.once("exit", (status) =>
      reject(new Error(`The kernel did not start (status ${status}).`)),
    );
  });
}

/** A kernel in a child process. It ends by itself when this process does, however that happens. */
export class KernelProcess extends EventEmitter<KernelEvents> {
  readonly session: string = randomUUID();
  alive = true;
  private readonly sockets: Record<Channel, SignedSocket>;

  /** Resolves once the kernel's broadcasts arrive, so that no output is missed. */
  static async start({ cwd, env }: KernelOptions): Promise<KernelProcess> {
    const child = spawn(process.execPath, [kernelScript(), "--stdio"], {
      cwd,
      env,
      stdio: ["pipe", "pipe", "inherit"],
      windowsHide: true,
    });
    const kernel = new KernelProcess(child, await exchangeConnection(child));
    await kernel.handshake();
    return kernel;
  }

  private constructor(
    private readonly child: Child,
    readonly connection: Connection,
  ) {
    super();
    const open = (channel: Channel): SignedSocket => {
      const socket =
        channel === "iopub"
          ? new Subscriber({ linger: 0, receiveHighWaterMark: 0 })
          : new Dealer({ linger: 0, routingId: this.session });
      if (socket instanceof Subscriber) socket.subscribe();
      socket.connect(address(connection, `${channel}_port`));
      const signed = new SignedSocket(socket, connection);
      void this.relay(channel, signed);
      return signed;
    };
    this.sockets = {
      shell: open("shell"),
      control: open("control"),
      stdin: open("stdin"),
      iopub: open("iopub"),
    };
    child.once("exit", () => {
      this.alive = false;
      for (const { socket } of Object.values(this.sockets)) socket.close();
      this.emit("exit");
    });
  }

  get pid(): number {
    return this.child.pid!;
  }

  send(channel: RequestChannel, message: Message): void {
    if (this.alive) void this.sockets[channel].send(message);
  }

  interrupt(): void {
    this.send("control", createMessage(this.session, "interrupt_request", {}));
  }

  /** Resolves when the process has ended. */
  async shutdown(): Promise<void> {
    if (!this.alive) return;
    const timer = setTimeout(() => this.child.kill("SIGKILL"), SHUTDOWN_GRACE_MS);
    this.child.stdin.end();
    await once(this, "exit");
    clearTimeout(timer);
  }

  private async relay(channel: Channel, socket: SignedSocket): Promise<void> {
    for await (const { message } of socket) this.emit("message", channel, message);
  }

  private async handshake(): Promise<void> {
    const ask = (): void =>
      this.send("shell", createMessage(this.session, "kernel_info_request", {}));
    const timer = setInterval(ask, HANDSHAKE_INTERVAL_MS);
    await new Promise<void>((resolve, reject) => {
      const listen = (channel: Channel): void => {
        if (channel !== "iopub") return;
        this.off("message", listen);
        resolve();
      };
      this.on("message", listen);
      this.once("exit", () => reject(new Error("The kernel ended while it was starting.")));
      ask();
    }).finally(() => clearInterval(timer));
  }
}
