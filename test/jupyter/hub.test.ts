import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { WebSocket } from "ws";
import { cahierScript, root } from "../support/cli.js";
import { writeFiles } from "../support/folders.js";
import { jupyterWithKernel, PYTHON } from "../support/jupyter.js";
import { kernelOver } from "../support/lab.js";

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

const { prefix, env } = await jupyterWithKernel();
const [port, hubPort, proxyPort] = await freePorts(3);
const origin = `http://127.0.0.1:${port}`;
const admin = randomUUID();

// The documented configuration, with ports of our own and users that need no system account.
writeFiles(prefix, {
  "config.py": `
exec(open(${JSON.stringify(join(root, "docs/jupyterhub_config.py"))}).read())
c.JupyterHub.bind_url = "${origin}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:${hubPort}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:${proxyPort}"
c.JupyterHub.authenticator_class = "null"
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = ${JSON.stringify(join(prefix, "home", "{username}"))}
c.Spawner.env_keep = ["PATH", "LANG", "JUPYTER_PATH"]
c.Spawner.args.append("--allow-root")
c.JupyterHub.services = [{"name": "test", "admin": True, "api_token": "${admin}"}]
`,
});
mkdirSync(join(prefix, "bin"));
symlinkSync(cahierScript, join(prefix, "bin", "cahier"));
const PATH = [join(prefix, "bin"), dirname(process.execPath), "/usr/bin", "/bin"].join(":");
const hub = spawn(PYTHON, ["-B", "-m", "jupyterhub", "-f", "config.py"], {
  cwd: prefix,
  // Debian's proxy finds its modules there only under Debian's own Node.
  env: { ...env, PATH, NODE_PATH: "/usr/share/nodejs" },
  stdio: ["ignore", "ignore", "pipe"],
});
let log = "";
hub.stderr.on("data", (chunk) => (log += chunk));
const exited = once(hub, "exit");
afterAll(async () => {
  hub.kill("SIGTERM");
  await exited;
});

async function api(method, path, token = admin) {
  const response = await fetch(origin + path, {
    method,
    headers: { authorization: `token ${token}` },
  });
  return { status: response.status, json: await response.json().catch(() => undefined) };
}

async function logIn(name) {
  await api("POST", `/hub/api/users/${name}`);
  await api("POST", `/hub/api/users/${name}/server`);
  const isReady = async () =>
    (await api("GET", `/hub/api/users/${name}`)).json.servers[""]?.ready || log;
  await expect.poll(isReady, { timeout: 120_000, interval: 500 }).toBe(true);
  const { token } = (await api("POST", `/hub/api/users/${name}/tokens`)).json;
  const { json: kernel } = await api("POST", `/user/${name}/api/kernels`, token);
  expect(kernel.name).toBe("cahier");
  const url = `ws://127.0.0.1:${port}/user/${name}/api/kernels/${kernel.id}/channels`;
  return kernelOver(new WebSocket(url, { headers: { authorization: `token ${token}` } }));
}

test("two users of JupyterHub each get the course and a kernel of their own", async () => {
  await expect.poll(() => log, { timeout: 90_000 }).toContain("JupyterHub is now running");
  const [first, second] = await Promise.all([logIn("student1"), logIn("student2")]);
  const cell = (n) =>
    `import { polynomial } from "cahier"; const mine = polynomial("(X + 1)^${n}"); mine`;
  expect(await first.run(cell(2))).toBe("X^2 + 2*X + 1");
  expect(await second.run(cell(3))).toBe("X^3 + 3*X^2 + 3*X + 1");
  expect(await first.run("mine.degree")).toBe("2");
  expect(await second.run("process.cwd()")).toContain(join("student2", "cahier"));
  const has = (folder) => existsSync(join(prefix, "home", "student1", "cahier", folder));
  expect(["notebooks", "exercises", "solutions"].map(has)).toEqual([true, true, false]);
  for (const { socket } of [first, second]) socket.close();
});
