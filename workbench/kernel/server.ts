import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Publisher, Reply, Router, type Socket } from "zeromq";
import { address, type Connection, type PortName } from "../protocol/connection.js";
import { createMessage, type Message } from "../protocol/message.js";
import { SignedSocket, type Envelope } from "../protocol/signed-socket.js";
import { kernelInfo, Requests } from "./requests.js";
import type { Session } from "./session.js";
import { plainError } from "./traceback.js";

/** How long the rest of a Run All may take to arrive, before a failed cell's reply goes out. */
const STRAGGLER_MS = 25;

interface Queued extends Envelope {
  aborted: boolean;
}

/** The kernel's side of Jupyter's five sockets. */
export class KernelServer {
  private readonly id = randomUUID();
  private readonly requests: Requests;
  private readonly queue: Queued[] = [];
  private readonly shell: SignedSocket;
  private readonly control: SignedSocket;
  private readonly iopub: SignedSocket;
  // Cells ask for no input, but clients connect to this one all the same.
  private readonly stdin = new Router();
  private readonly heartbeat = new Reply();

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
    private readonly exit: () => void,
  ) {
    this.requests = new Requests(session);
    this.shell = new SignedSocket(new Router({ handover: true }), connection);
    this.control = new SignedSocket(new Router({ handover: true }), connection);
    // With no high-water mark, a slow reader loses nothing.
    this.iopub = new SignedSocket(new Publisher({ sendHighWaterMark: 0 }), connection);
  }

  /** Starts to serve, and gives the connection with the ports that were bound. */
  async listen(): Promise<Connection> {
    const bound = { ...this.connection };
    const bind = async (port: PortName, socket: Socket): Promise<void> => {
      await socket.bind(address(this.connection, port));
      bound[port] ||= Number(socket.lastEndpoint!.split(":").at(-1));
    };
    await Promise.all([
      bind("shell_port", this.shell.socket),
      bind("control_port", this.control.socket),
      bind("iopub_port", this.iopub.socket),
      bind("stdin_port", this.stdin),
      bind("hb_port", this.heartbeat),
    ]);
    void this.iopub.send(createMessage(this.id, "status", { execution_state: "starting" }));
    void Promise.all([this.serveShell(), this.serveControl(), this.echoHeartbeat()]);
    return bound;
  }

  private async echoHeartbeat(): Promise<void> {
    for await (const frames of this.heartbeat) await this.heartbeat.send(frames);
  }

  private async serveControl(): Promise<void> {
    for await (const request of this.control) {
      const type = request.message.header.msg_type;
      if (type === "shutdown_request") await this.shutDown(this.control, request);
      if (type === "kernel_info_request") await this.reply(this.control, request, kernelInfo());
      if (type === "interrupt_request") {
        this.session.interrupt();
        await this.reply(this.control, request, {});
      }
    }
  }

  private async serveShell(): Promise<void> {
    for await (const request of this.shell) {
      if (this.queue.push({ ...request, aborted: false }) === 1) void this.drainQueue();
    }
  }

  private async drainQueue(): Promise<void> {
    for (; this.queue.length > 0; this.queue.shift()) {
      const request = this.queue[0];
      if (request.message.header.msg_type === "shutdown_request")
        await this.shutDown(this.shell, request);
      this.publish(request.message, "status", { execution_state: "busy" });
      const content = await this.answer(request);
      if (content) await this.reply(this.shell, request, content);
      this.publish(request.message, "status", { execution_state: "idle" });
    }
  }

  private async answer({ message, aborted }: Queued): Promise<object | undefined> {
    const { header, content } = message;
    const executes = header.msg_type === "execute_request";
    if (executes && aborted)
      return { status: "aborted", execution_count: this.requests.executionCount };
    const reply = await this.requests
      .answer(header.msg_type, content, (type, published) => this.publish(message, type, published))
      .catch((error: Error) => ({ status: "error", ...plainError(error.name, error.message) }));
    const failed = reply && "status" in reply && reply.status === "error";
    if (executes && failed && content.stop_on_error !== false && !content.silent)
      await this.abortQueued();
    return reply;
  }

  /** Comes before the failed cell's reply, so that a cell sent after that reply always runs. */
  private async abortQueued(): Promise<void> {
    for (let seen = 0; seen < this.queue.length; await sleep(STRAGGLER_MS))
      seen = this.queue.length;
    for (const request of this.queue) request.aborted = true;
  }

  private async shutDown(socket: SignedSocket, request: Envelope): Promise<void> {
    await this.reply(socket, request, { restart: request.message.content.restart === true });
    await sleep(STRAGGLER_MS); // ZeroMQ writes from a thread of its own.
    this.exit();
  }

  private publish(request: Message, type: string, content: object): void {
    void this.iopub.send(createMessage(this.id, type, content, request.header), [
      Buffer.from(type),
    ]);
  }

  private reply(
    socket: SignedSocket,
    { route, message }: Envelope,
    content: object,
  ): Promise<void> {
    const type = message.header.msg_type.replace(/_request$/, "_reply");
    return socket.send(
      createMessage(this.id, type, { status: "ok", ...content }, message.header),
      route,
    );
  }
}
