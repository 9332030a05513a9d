import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { describe, expect, test } from "vitest";
import { Dealer, Request } from "zeromq";
import { KernelClient } from "../../workbench/client/kernel-client.js";
import { address } from "../../workbench/protocol/connection.js";
import { kernelScript } from "../../workbench/protocol/kernelspec.js";
import { createMessage } from "../../workbench/protocol/message.js";
import { SignedSocket } from "../../workbench/protocol/signed-socket.js";
import { isRunning, summarize, useKernel } from "../support/kernel.js";

const kernel = useKernel();
const { run, value } = kernel;
const request = (type, content) => kernel.client.request(`${type}_request`, content);
const atEnd = (code) => ({ code, cursor_pos: [...code].length });

describe("help", () => {
  test("completion knows earlier cells, and counts code points", async () => {
    await value("const rectangle = { width: 1, height: 2 }");
    expect(await request("complete", atEnd("'🙂'; rectangle.wi"))).toMatchObject({
      matches: ["width"],
      cursor_start: 15,
      cursor_end: 17,
    });
    expect((await request("complete", atEnd("rectan"))).matches[0]).toBe("rectangle");
    expect(
      (await request("complete", { code: 'import { polyn } from "cahier"', cursor_pos: 14 }))
        .matches,
    ).toContain("polynomial");
  });

  test("inspection gives the documentation, also from inside a call", async () => {
    await value("/** Twice as much. */\nfunction double(x: number) { return 2 * x }");
    for (const code of ["double", "double(", "1 + double(3, "]) {
      const { data } = await request("inspect", atEnd(code));
      expect(data["text/plain"]).toBe("function double(x: number): number\n\nTwice as much.");
    }
    expect((await request("inspect", atEnd("unheardOf"))).found).toBe(false);
  });

  test.each([
    ["double?", "Twice as much."],
    [" ?Math.max ", "larger"],
    ["process.cwd?", "current working"],
    ["polynomial?", "Example"],
    ["unheardOf?", "Nothing is named unheardOf"],
  ])("%s pages", async (code, text) => {
    expect((await run(code)).reply.payload).toMatchObject([
      { source: "page", data: { "text/plain": expect.stringContaining(text) } },
    ]);
  });

  test.each([
    ["f(1)", "complete"],
    ["function f() {", "incomplete"],
    ["[1,", "incomplete"],
    ["`open", "incomplete"],
    ["1 +* 2", "invalid"],
    ["f(1))", "invalid"],
    ["'open", "invalid"],
  ])("%s is %s", async (code, status) => {
    expect((await request("is_complete", { code })).status).toBe(status);
  });
});

describe("execution", () => {
  test("history holds inputs and results, but not silent ones", async () => {
    const { reply } = await run("20 + 1");
    await request("execute", { code: "22", silent: true });
    const line = reply.execution_count;
    expect(
      (await request("history", { hist_access_type: "tail", n: 1, output: true })).history,
    ).toEqual([[1, line, ["20 + 1", "21"]]]);
    expect(
      (await request("history", { hist_access_type: "search", pattern: "2? +*" })).history,
    ).toEqual([[1, line, "20 + 1"]]);
  });

  test("an error aborts the cells queued behind it, but not one sent after its reply", async () => {
    const fail = "await new Promise((done) => setTimeout(done, 100)); throw 1";
    const replies = await Promise.all([fail, "1", "2"].map((code) => request("execute", { code })));
    expect(replies.map(({ status }) => status)).toEqual(["error", "aborted", "aborted"]);
    await request("execute", { code: "throw 1" });
    expect((await request("execute", { code: "3" })).status).toBe("ok");
  });

  test("a message with a wrong signature is not run", async () => {
    const { connection } = kernel.client.kernel;
    const socket = new Dealer({ linger: 0 });
    socket.connect(address(connection, "shell_port"));
    const execute = (code) => createMessage("test", "execute_request", { code });
    await value("let heard = []");
    await socket.send(["not", "a message"]);
    await new SignedSocket(socket, { ...connection, key: "wrong" }).send(
      execute("heard.push('forged')"),
    );
    await new SignedSocket(socket, connection).send(execute("heard.push('signed')"));
    await socket.receive();
    socket.close();
    expect(await value("heard")).toBe("[ 'signed' ]");
  });

  test("the heartbeat answers while a cell computes", async () => {
    const started = kernel.broadcast("stream");
    const running = run("console.log('go'); while (true) {}");
    await started;
    const socket = new Request({ linger: 0 });
    socket.connect(address(kernel.client.kernel.connection, "hb_port"));
    await socket.send("ping");
    expect(String(await socket.receive())).toBe("ping");
    socket.close();
    kernel.client.kernel.interrupt();
    await running;
  });
});

describe("no process is left", () => {
  test("when the kernel is killed during an endless loop", async () => {
    const client = await KernelClient.start({ cwd: kernel.folder });
    const executor = Number(summarize(await client.execute("process.pid")).value);
    await client.execute("setTimeout(() => { while (true) {} }, 200); 0");
    await new Promise((done) => setTimeout(done, 300));
    process.kill(client.kernel.pid, "SIGKILL");
    await expect.poll(() => isRunning(executor), { timeout: 20_000 }).toBe(false);
  });

  test("when its launcher goes away", async () => {
    const child = spawn(process.execPath, [kernelScript(), "--stdio"]);
    child.stdin.write('{ "key": "k" }\n');
    await once(createInterface({ input: child.stdout }), "line");
    child.stdin.destroy();
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});
