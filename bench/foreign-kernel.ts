import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Dealer } from "zeromq";
import { address, type Connection } from "../workbench/protocol/connection.js";
import { createMessage } from "../workbench/protocol/message.js";
import { SignedSocket } from "../workbench/protocol/signed-socket.js";

export interface TimedKernel {
  /** Resolves at the cell's reply, with the seconds that it took. */
  run(code: string): Promise<number>;
  stop(): Promise<void>;
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** Starts any kernel as Jupyter would, so that ours and its peers are timed alike. */
export async function launch([command, ...args]: string[], cwd: string): Promise<TimedKernel> {
  const [shell_port, control_port, iopub_port, stdin_port, hb_port] = await freePorts(5);
  const connection: Connection = {
    ...{ shell_port, control_port, iopub_port, stdin_port, hb_port },
    ...{ transport: "tcp", ip: "127.0.0.1", key: randomUUID(), signature_scheme: "hmac-sha256" },
  };
  const folder = mkdtempSync(join(tmpdir(), "cahier-bench-"));
  const file = join(folder, "connection.json");
  writeFileSync(file, JSON.stringify(connection));
  const child = spawn(command, [...args, file], { cwd, stdio: "ignore" });
  const dealer = new Dealer({ linger: 0, reconnectInterval: 5 });
  dealer.connect(address(connection, "shell_port"));
  const shell = new SignedSocket(dealer, connection);
  const replies = shell[Symbol.asyncIterator]();
  return {
    async run(code) {
      const start = performance.now();
      await shell.send(createMessage("bench", "execute_request", { code, silent: false }));
      const { content } = (await replies.next()).value.message;
      if (content.status !== "ok")
        throw new Error(`${command} failed on ${code}: ${content.evalue}`);
      return (performance.now() - start) / 1000;
    },
    async stop() {
      dealer.close();
      child.kill();
      await once(child, "exit");
      rmSync(folder, { recursive: true });
    },
  };
}
