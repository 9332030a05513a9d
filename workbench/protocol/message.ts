// https://jupyter-client.readthedocs.io/en/latest/messaging.html
import { randomUUID } from "node:crypto";
import type { JsonObject } from "../notebook/format.js";

export const PROTOCOL_VERSION = "5.3";

export type RequestChannel = "shell" | "control" | "stdin";
export type Channel = RequestChannel | "iopub";

export interface Header {
  msg_id: string;
  msg_type: string;
  session: string;
  username: string;
  date: string;
  version: string;
}

export interface Message {
  header: Header;
  parent_header: Partial<Header>;
  metadata: JsonObject;
  content: JsonObject;
  buffers?: Uint8Array[];
}

export function createMessage(
  session: string,
  type: string,
  content: object,
  parent: Partial<Header> = {},
): Message {
  return {
    header: {
      msg_id: randomUUID(),
      msg_type: type,
      session,
      username: "cahier",
      date: new Date().toISOString(),
      version: PROTOCOL_VERSION,
    },
    parent_header: parent,
    metadata: {},
    content: content as JsonObject,
  };
}
