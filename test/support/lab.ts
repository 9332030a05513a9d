import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { request as httpRequest, type IncomingHttpHeaders } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { WebSocket } from "ws";
import { cahierScript } from "./cli.js";

/** A folder to serve, with a folder outside it and one for the settings. */
export function makeSite(files: Record<string, string | Uint8Array | object> = {}) {
  const base = realpathSync.native(mkdtempSync(join(tmpdir(), "cahier-lab-")));
  const [root, outside, config] = ["cours d'été", "outside", "config"].map((name) => {
    mkdirSync(join(base, name));
    return join(base, name);
  });
  const write = (path: string, content: string | Uint8Array | object) => {
    const isData = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), isData ? content : JSON.stringify(content));
  };
  for (const [path, content] of Object.entries(files)) write(path, content);
  const remove = () => rmSync(base, { recursive: true, force: true, maxRetries: 5 });
  return { root, outside, config, write, remove };
}

export type Site = ReturnType<typeof makeSite>;

export function notebookOf(cells: object[], metadata: object = {}) {
  const numbered = cells.map((cell, index) => ({ id: `c${index}`, metadata: {}, ...cell }));
  return { nbformat: 4, nbformat_minor: 5, metadata, cells: numbered };
}

export function codeCell(source: string, ...bundles: object[]) {
  const outputs = bundles.map((data) => ({ output_type: "display_data", data, metadata: {} }));
  return { cell_type: "code", source, execution_count: null, outputs };
}

export function textCell(source: string, metadata: object = {}) {
  return { cell_type: "markdown", source, metadata };
}

interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
  json: ReturnType<typeof JSON.parse>;
}

/** The built `cahier lab` in a process of its own. `launcher` is a command to start it through. */
export async function startLab(
  site: Site,
  {
    flags = ["--port", "0", "--no-browser"],
    env = {},
    launcher = [] as string[],
    script = cahierScript,
  } = {},
) {
  const [command, ...args] = [...launcher, process.execPath, script, "lab", site.root, ...flags];
  const child = spawn(command, args, {
    env: { ...process.env, CAHIER_CONFIG_DIR: site.config, ...env },
  });
  const exited = once(child, "exit");
  let output = "";
  const url = await new Promise<URL>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        const printed = /(http:\S+)\s/.exec((output += chunk));
        if (printed) resolve(new URL(printed[1]));
      });
    }
    void exited.then(() => reject(new Error(`The lab did not start: ${output}`)));
  });
  const token = url.searchParams.get("token")!;
  const authorization = `token ${token}`;

  /** Unlike `fetch`, this sends the path and the headers exactly as given. */
  const send = (method: string, path: string, headers: object, body?: unknown) =>
    new Promise<Answer>((resolve, reject) => {
      const options = { host: url.hostname, port: url.port, method, path, headers: { ...headers } };
      httpRequest({ ...options, agent: false }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        const isJson = response.headers["content-type"]?.startsWith("application/json");
        const { statusCode, headers } = response;
        resolve({ status: statusCode!, headers, text, json: isJson && JSON.parse(text) });
      })
        .on("error", reject)
        .end(body === undefined ? undefined : JSON.stringify(body));
    });

  return {
    url,
    token,
    child,
    exited,
    output: () => output,
    send,
    api: (method: string, path: string, body?: unknown) =>
      send(method, encodeURI(path), { authorization }, body),
    socket: (path: string, headers: object = { authorization }, protocols: string[] = []) =>
      new WebSocket(`ws://${url.host}${path}`, protocols, { headers: { ...headers } }),
    async stop() {
      child.kill("SIGINT");
      await exited;
    },
  };
}

export type Lab = Awaited<ReturnType<typeof startLab>>;

/** A client of a kernel's WebSocket, in plain JSON. */
export async function kernelOver(socket: WebSocket) {
  const session = randomUUID();
  const received: ReturnType<typeof JSON.parse>[] = [];
  socket.on("message", (frame) => received.push(JSON.parse(String(frame))));
  await once(socket, "open");

  async function next(matches: (message: (typeof received)[0]) => boolean) {
    while (!received.some(matches)) await once(socket, "message");
    return received.find(matches);
  }

  /** The text of the cell's result, or its error. */
  async function run(code: string): Promise<string> {
    const header = { msg_id: randomUUID(), msg_type: "execute_request", session, version: "5.3" };
    socket.send(
      JSON.stringify({
        channel: "shell",
        header,
        parent_header: {},
        metadata: {},
        content: { code },
      }),
    );
    const isOurs = (message) => message.parent_header.msg_id === header.msg_id;
    await next((message) => isOurs(message) && message.content.execution_state === "idle");
    const { content } = await next((message) => isOurs(message) && message.channel === "shell");
    const result = received.find((m) => isOurs(m) && m.msg_type === "execute_result");
    return content.status === "ok"
      ? result?.content.data["text/plain"]
      : `error: ${content.evalue}`;
  }

  return { socket, received, next, run };
}

export function connectKernel(lab: Lab, id: string) {
  return kernelOver(lab.socket(`/api/kernels/${id}/channels`));
}
