import { once } from "node:events";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createMessage } from "../../workbench/protocol/message.js";
import {
  BINARY_PROTOCOL,
  decodeFrame,
  encodeFrame,
} from "../../workbench/server/kernels/framing.js";
import { connectKernel, makeSite, startLab, type Lab } from "../support/lab.js";

const site = makeSite({ "week 1/a.txt": "" });
let lab: Lab;
beforeAll(async () => {
  lab = await startLab(site);
});
afterAll(async () => {
  await lab.stop();
  site.remove();
});

async function openSession(server: Lab, path: string) {
  const { json } = await server.api("POST", "/api/sessions", { path, kernel: { name: "cahier" } });
  const client = await connectKernel(server, json.kernel.id);
  return {
    id: json.id,
    kernel: json.kernel.id,
    client,
    pid: Number(await client.run("process.pid")),
  };
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

const expectEnded = (pid: number) =>
  expect.poll(() => isAlive(pid), { timeout: 60_000 }).toBe(false);

test("a session keeps its kernel, in the notebook's folder, until it is closed", async () => {
  const { id, kernel, client, pid } = await openSession(lab, "week 1/n.ipynb");
  const folder = JSON.stringify(join(site.root, "week 1"));
  expect(await client.run(`const here = process.cwd() === ${folder}; here`)).toBe("true");

  await lab.api("PATCH", `/api/sessions/${id}`, { path: "week 1/m.ipynb" });
  const again = await openSession(lab, "week 1/m.ipynb");
  expect([again.id, again.kernel, await again.client.run("here")]).toEqual([id, kernel, "true"]);
  const replies = client.received.filter(({ msg_type }) => msg_type === "execute_reply");
  expect(replies).toHaveLength(2);

  await lab.api("DELETE", `/api/sessions/${id}`);
  await expectEnded(pid);
  expect((await lab.api("GET", "/api/kernels")).json).toEqual([]);
});

test("a kernel is interrupted, restarted, and revived after a crash, on one socket", async () => {
  const { kernel, client, pid } = await openSession(lab, "n.ipynb");
  await client.run("const kept = 7");
  const loop = client.run('console.log("looping"); while (true) {}');
  await client.next(({ msg_type }) => msg_type === "stream");
  expect((await lab.api("GET", `/api/kernels/${kernel}`)).json.execution_state).toBe("busy");
  await lab.api("POST", `/api/kernels/${kernel}/interrupt`);
  expect(await loop).toMatch(/^error/);
  expect(await client.run("kept")).toBe("7");

  await lab.api("POST", `/api/kernels/${kernel}/restart`);
  await expectEnded(pid);
  expect(await client.run("kept")).toMatch(/^error/);

  // Cells run in a child of the kernel.
  process.kill(Number(await client.run("process.ppid")), "SIGKILL");
  await client.next(({ content }) => content.execution_state === "restarting");
  expect(await client.run("6 * 7")).toBe("42");

  client.socket.send("not a message");
  expect((await once(client.socket, "close"))[0]).toBe(1007);
  await lab.api("DELETE", `/api/kernels/${kernel}`);
  expect((await lab.api("GET", "/api/sessions")).json).toEqual([]);
});

test("a page closed while its kernel starts leaves no kernel", async () => {
  const count = async () => (await lab.api("GET", "/api/kernels")).json.length;
  const page = new AbortController();
  const options = { method: "POST", body: '{ "path": "gone.ipynb" }', signal: page.signal };
  const request = fetch(`${lab.url.origin}/api/sessions?token=${lab.token}`, options);
  await expect.poll(count, { interval: 1, timeout: 60_000 }).toBe(1);
  page.abort();
  await expect(request).rejects.toThrow();
  await expect.poll(count, { timeout: 60_000 }).toBe(0);
});

test("another language's kernel is refused by name", async () => {
  const { status, json } = await lab.api("POST", "/api/kernels", { name: "python3" });
  expect([status, json.message]).toEqual([400, expect.stringContaining("python3")]);
});

test.each(["SIGINT", "SIGKILL"] as const)(
  "%s leaves no kernel behind, even a busy one",
  async (signal) => {
    const doomed = await startLab(site);
    onTestFinished(doomed.stop);
    const { client, pid } = await openSession(doomed, "n.ipynb");
    client.run('console.log("looping"); while (true) {}').catch(() => {});
    await client.next(({ msg_type }) => msg_type === "stream");
    doomed.child.kill(signal);
    await doomed.exited;
    await expectEnded(pid);
  },
);

test("binary frames keep text and buffers, and a cut one is refused", () => {
  const message = {
    ...createMessage("s", "comm_msg", { text: "ℚ" }),
    buffers: [Buffer.from([1, 2])],
  };
  const frame = encodeFrame(BINARY_PROTOCOL, "shell", message) as Buffer;
  expect(decodeFrame(BINARY_PROTOCOL, frame)).toEqual(["shell", message]);
  expect(() => decodeFrame(BINARY_PROTOCOL, frame.subarray(0, 20))).toThrow();
});
