import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { UserError } from "../user-error.js";
import { errorCode } from "./http-error.js";

export const LOOPBACK = "127.0.0.1";
export const HIGHEST_PORT = 65535;
const FIRST_UNPRIVILEGED_PORT = 1024;

/** Listens on the first free port from `first` up, and returns it. For 0, the system chooses. */
export async function listenFrom(server: Server, first: number): Promise<number> {
  for (let port = first; port <= HIGHEST_PORT; port++) {
    try {
      await once(server.listen(port, LOOPBACK), "listening");
      return (server.address() as AddressInfo).port;
    } catch (error) {
      const code = errorCode(error);
      if (code === "EACCES" && port < FIRST_UNPRIVILEGED_PORT) {
        throw new UserError(
          `Port ${port} is reserved. Choose one from ${FIRST_UNPRIVILEGED_PORT} up.`,
        );
      }
      // Windows sets whole ranges aside, and answers EACCES for them.
      if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    }
  }
  throw new UserError(`Every port from ${first} up is busy. Try --port 0.`);
}
