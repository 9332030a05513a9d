// Usage: kernel.js CONNECTION_FILE, as Jupyter starts it; or kernel.js --stdio, as Cahier does.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Connection } from "../protocol/connection.js";
import { Session } from "./session.js";

const PARENT_POLL_MS = 1000;

const DEFAULTS: Connection = {
  transport: "tcp",
  ip: "127.0.0.1",
  key: "",
  signature_scheme: "hmac-sha256",
  shell_port: 0,
  control_port: 0,
  iopub_port: 0,
  stdin_port: 0,
  hb_port: 0,
};

const argument = process.argv[2];
if (!argument) {
  console.error("This is Cahier's kernel, which Jupyter starts with a connection file.");
  process.exit(2);
}

// First, since loading the compiler is the longest part of the start.
const session = new Session();

function exit(): void {
  session.close();
  process.exit(0);
}

/** Our own launcher writes the key to standard input, which closes when the launcher dies. */
async function readFromLauncher(): Promise<string> {
  const [line] = await once(createInterface({ input: process.stdin }).on("close", exit), "line");
  return line;
}

/** Jupyter sets this variable for a kernel that is to end with it. */
function followJupyter(): void {
  if (!process.env.JPY_PARENT_PID) return;
  const parent = process.ppid;
  setInterval(() => {
    try {
      process.kill(parent, 0);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ESRCH") exit();
    }
  }, PARENT_POLL_MS);
}

process.on("SIGINT", () => session.interrupt());
process.on("SIGTERM", exit);

const launched = argument === "--stdio";
const given = launched ? await readFromLauncher() : readFileSync(argument, "utf8");
const { KernelServer } = await import("./server.js");
const bound = await new KernelServer({ ...DEFAULTS, ...JSON.parse(given) }, session, exit).listen();
if (launched) console.log(JSON.stringify({ ...bound, key: undefined }));
else followJupyter();
