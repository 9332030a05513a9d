import { createHmac, timingSafeEqual } from "node:crypto";
import type { Readable, Socket, Writable } from "zeromq";
import { isJsonObject } from "../notebook/format.js";
import type { Connection } from "./connection.js";
import type { Message } from "./message.js";

const DELIMITER = Buffer.from("<IDS|MSG>");

export interface Envelope {
  /** Where a router sends the reply. */
  route: Buffer[];
  message: Message;
}

/** A ZeroMQ socket that carries signed Jupyter messages. */
export class SignedSocket {
  private sending: Promise<void> = Promise.resolve();

  constructor(
    readonly socket: Socket,
    private readonly connection: Connection,
  ) {}

  /** Queues a message: ZeroMQ refuses a send while another is under way. */
  send(message: Message, route: Buffer[] = []): Promise<void> {
    const { header, parent_header, metadata, content, buffers = [] } = message;
    const parts = [header, parent_header, metadata, content].map((part) =>
      Buffer.from(JSON.stringify(part ?? {})),
    );
    const frames = [...route, DELIMITER, this.sign(parts), ...parts, ...buffers];
    this.sending = this.sending
      .then(() => (this.socket as Socket & Writable).send(frames as Buffer[]))
      .catch((error) => {
        if (!this.socket.closed) console.error(`A ${header.msg_type} could not be sent: ${error}`);
      });
    return this.sending;
  }

  /** Messages until the socket closes. Those that are malformed or wrongly signed are dropped. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Envelope> {
    for await (const frames of this.socket as Socket & Readable) {
      const envelope = this.decode(frames);
      if (envelope) yield envelope;
    }
  }

  private sign(parts: Buffer[]): Buffer {
    const { key, signature_scheme } = this.connection;
    if (!key) return Buffer.alloc(0);
    const hmac = createHmac(signature_scheme.replace("hmac-", ""), key);
    for (const part of parts) hmac.update(part);
    return Buffer.from(hmac.digest("hex"));
  }

  private decode(frames: Buffer[]): Envelope | undefined {
    const start = frames.findIndex((frame) => frame.equals(DELIMITER));
    if (start < 0 || frames.length < start + 6) return undefined;
    const parts = frames.slice(start + 2, start + 6);
    const [given, expected] = [frames[start + 1], this.sign(parts)];
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
    try {
      const [header, parent_header, metadata, content] = parts.map((part) =>
        JSON.parse(String(part)),
      );
      if (typeof header.msg_type !== "string" || !isJsonObject(content)) return undefined;
      const message = {
        header,
        parent_header,
        metadata,
        content,
        buffers: frames.slice(start + 6),
      };
      return { route: frames.slice(0, start), message };
    } catch {
      return undefined;
    }
  }
}
