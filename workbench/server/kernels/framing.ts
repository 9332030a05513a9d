// https://jupyter-server.readthedocs.io/en/latest/developers/websocket-protocols.html
import { isJsonObject, type JsonObject } from "../../notebook/format.js";
import type { Channel, Message, RequestChannel } from "../../protocol/message.js";

/** A count, that many offsets, then the channel, four JSON parts and the buffers. */
export const BINARY_PROTOCOL = "v1.kernel.websocket.jupyter.org";

const WORD = 8;
const JSON_PARTS = ["header", "parent_header", "metadata", "content"] as const;
const REQUEST_CHANNELS: unknown[] = ["shell", "control", "stdin"];

/** A client that asks for no protocol gets JSON text, which has no room for buffers. */
export function encodeFrame(protocol: string, channel: Channel, message: Message): Buffer | string {
  if (protocol !== BINARY_PROTOCOL) {
    const { msg_id, msg_type } = message.header;
    return JSON.stringify({ ...message, channel, msg_id, msg_type, buffers: [] });
  }
  const texts = [channel, ...JSON_PARTS.map((part) => JSON.stringify(message[part]))];
  const parts = [...texts.map((text) => Buffer.from(text)), ...(message.buffers ?? [])];
  const table = Buffer.alloc(WORD * (parts.length + 2));
  table.writeBigUInt64LE(BigInt(parts.length + 1));
  let offset = table.length;
  for (let index = 0; index <= parts.length; index++) {
    table.writeBigUInt64LE(BigInt(offset), WORD * (index + 1));
    offset += parts[index]?.length ?? 0;
  }
  return Buffer.concat([table, ...parts]);
}

function decodeBinary(frame: Buffer): JsonObject {
  const word = (index: number): number => Number(frame.readBigUInt64LE(WORD * index));
  const parts: Buffer[] = [];
  for (let index = 1; index < word(0); index++)
    parts.push(frame.subarray(word(index), word(index + 1)));
  const json = JSON_PARTS.map((name, index) => [name, JSON.parse(String(parts[index + 1]))]);
  return { ...Object.fromEntries(json), channel: String(parts[0]), buffers: parts.slice(5) };
}

/** Throws on a frame that is not a request. */
export function decodeFrame(protocol: string, frame: Buffer): [RequestChannel, Message] {
  const fields: JsonObject =
    protocol === BINARY_PROTOCOL
      ? decodeBinary(frame)
      : { ...JSON.parse(String(frame)), buffers: [] };
  const { channel = "shell", header, parent_header, metadata, content, buffers } = fields;
  if (!REQUEST_CHANNELS.includes(channel) || !isJsonObject(header) || !isJsonObject(content)) {
    throw new Error("Not a request to a kernel.");
  }
  const message = {
    header,
    parent_header: parent_header ?? {},
    metadata: metadata ?? {},
    content,
    buffers,
  };
  return [channel as RequestChannel, message as unknown as Message];
}
