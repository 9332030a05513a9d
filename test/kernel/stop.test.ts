import { describe, expect, test } from "vitest";
import { isRunning, useKernel } from "../support/kernel.js";

const kernel = useKernel({ env: { CAHIER_MEMORY_MB: "300" } });
const { run, value, stopped } = kernel;
const pause = "await new Promise((done) => setTimeout(done, 30))";

describe("Stop ends the loop and keeps the variables", () => {
  test.each([
    "while (true) turns++",
    "await 1; while (true) turns += 0.5",
    "while (true) { await 1; turns++ }",
    "while (true) { try { while (true) turns++ } catch {} }",
    "while (true) { await new Promise((done) => setTimeout(done, 1)); turns++ }",
    "while (true) { await require('fs/promises').stat('.'); turns++ }",
    "while (true) { try { await require('fs/promises').stat('absent') } catch { turns++ } }",
    "for await (const _ of require('timers/promises').setInterval(1)) turns++",
    "const again = async () => { await require('fs/promises').stat('.'); turns++; await again() }; await again()",
    "await new Promise(() => setInterval(() => turns++, 1))",
    "await new Promise(() => setTimeout(() => { while (true) turns++ }))",
    "await new Promise(() => setImmediate(() => { while (true) turns++ }))",
    "await new Promise(() => { const tick = () => { turns++; process.nextTick(tick) }; tick() })",
    "await new Promise(() => {})",
    "/(a+)+$/.test('a'.repeat(80) + 'b')",
    "({ [Symbol.for('Jupyter.display')]() { while (true) turns++ } })",
  ])("%s", async (loop) => {
    const { error } = await stopped(`let turns = 1; console.log("go"); ${loop}`);
    expect(error.evalue).toContain("Variables keep their values");
    const settles = `const before = turns; ${pause}; await new Promise(setImmediate); [before > 0, turns - before]`;
    expect(await value(settles)).toBe("[ true, 0 ]");
  });

  test("with nothing running, it harms nothing", async () => {
    await value("const calm = 1");
    kernel.client.kernel.interrupt();
    await kernel.client.request("kernel_info_request", {});
    await new Promise((done) => setTimeout(done, 100));
    expect(await value(`${pause}; calm`)).toBe("1");
  });

  test("an operation that cannot be broken is explained, and a second Stop ends it", async () => {
    const explained = kernel.broadcast("stream", "Press Stop again");
    const sleeper = `require("child_process").execFileSync(process.execPath, ["-e", "console.log('go', process.pid); setInterval(() => {}, 1e3)"], { stdio: "inherit" })`;
    const running = stopped(sleeper);
    await explained;
    kernel.client.kernel.interrupt();
    const { error, stdout } = await running;
    expect(error.evalue).toContain("by force");
    await expect.poll(() => isRunning(Number(stdout.split(" ")[1]))).toBe(false);
    expect(await value("1 + 1")).toBe("2");
  });
});

describe("the kernel outlives", () => {
  test("process.exit(), with its variables", async () => {
    const { error } = await run("const before = 1; process.exit(3)");
    expect(error.evalue).toContain("process.exit(3)");
    expect(await value("before")).toBe("1");
  });

  test.each([
    ["objects", "const hog = []; while (true) hog.push({ a: [1, 2, 3] })", "OutOfMemory"],
    ["one array", "const hog = []; while (true) hog.push(1)", "OutOfMemory"],
    [
      "typed arrays",
      "const hog = []; while (true) hog.push(new Uint8Array(1e7).fill(1))",
      "OutOfMemory",
    ],
    ["a kill", "process.kill(process.pid, 'SIGKILL')", "Crash"],
  ])("death by %s, and says that the variables are gone", async (_name, code, ename) => {
    await value("const lost = 1");
    const { outputs } = await run(code);
    expect(outputs).toMatchObject([
      { ename, evalue: expect.stringContaining("variables are gone") },
    ]);
    expect((await run("lost")).error.evalue).toContain("Cannot find name");
    expect(await value("2 + 2")).toBe("4");
  });
});
