import type { Channel } from "./message.js";

export type PortName = `${Channel | "hb"}_port`;

/** A Jupyter connection file. */
export interface Connection extends Record<PortName, number> {
  transport: string;
  ip: string;
  key: string;
  signature_scheme: string;
}

/** Port 0 asks the system for a free one. */
export function address(connection: Connection, port: PortName): string {
  const { transport, ip } = connection;
  return transport === "ipc"
    ? `ipc://${ip}-${connection[port]}`
    : `tcp://${ip}:${connection[port] || "*"}`;
}
