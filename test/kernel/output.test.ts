import { describe, expect, test } from "vitest";
import { MAX_DISPLAYS, MAX_LINES } from "../../workbench/kernel/output-budget.js";
import { useKernel } from "../support/kernel.js";

const kernel = useKernel();
const { run, value } = kernel;

describe("the last value", () => {
  test("is an execute_result, after what was printed", async () => {
    const { outputs, reply } = await run("console.log('a'); console.error('b'); 6n * 7n");
    expect(outputs).toEqual([
      { output_type: "stream", name: "stdout", text: "a\n" },
      { output_type: "stream", name: "stderr", text: "b\n" },
      {
        output_type: "execute_result",
        data: { "text/plain": "42n" },
        metadata: {},
        execution_count: reply.execution_count,
      },
    ]);
  });

  test.each([
    ["undefined", undefined],
    ["const quiet = 1", undefined],
    ["1; enum Last { A }", undefined],
    ["", undefined],
    ["null", "null"],
    ["0;", "0"],
    ["quiet.toFixed(), 2", "2"],
    ["'one\\ntwo'", "one\ntwo"],
    ["Promise.resolve(1)", "Promise { 1 }"],
  ])("of %j is %j", async (code, shown) => {
    expect(await value(code)).toBe(shown);
  });

  test("is abridged when it is a wall of digits", async () => {
    expect(await value("10n ** 20000n")).toMatch(/^10+…0+n \(20001 digits/);
  });

  test("shows its own bundle", async () => {
    const bundle =
      "{ 'text/latex': '$x$', 'image/png': new Uint8Array([1]), 'application/json': { a: [1] } }";
    const { outputs } = await run(
      `({ async [Symbol.for("Jupyter.display")]() { return ${bundle} } })`,
    );
    expect(outputs[0].data).toEqual({
      "text/latex": "$x$",
      "image/png": "AQ==",
      "application/json": { a: [1] },
      "text/plain": expect.any(String),
    });
  });
});

describe("displays", () => {
  test("tslab's work, and one can be updated from a later cell", async () => {
    const first = await kernel.client.execute(
      'import * as tslab from "tslab"; tslab.display.html("<b>x</b>"); const shown = tslab.newDisplay(); shown.text("1")',
    );
    expect((await run('shown.markdown("2")')).outputs).toEqual([]);
    expect(first.outputs.map((output) => output.data)).toEqual([
      { "text/html": "<b>x</b>" },
      { "text/markdown": "2" },
    ]);
    expect(await value("tslab.versions.typescript")).toBe("'5.0.4'");
  });

  test("a flood of updates ends on the last", async () => {
    const { outputs } = await run(
      "const bar = tslab.newDisplay(); for (let i = 0; i <= 20000; i++) bar.text(String(i))",
    );
    expect(outputs.map((output) => output.data)).toEqual([{ "text/plain": "20000" }]);
  });

  test("console.clear() clears", async () => {
    expect((await run("console.log('old'); console.clear(); console.log('new')")).stdout).toBe(
      "new\n",
    );
  });
});

describe("much output", () => {
  test("10,000 lines arrive whole", async () => {
    const { stdout, stderr } = await run("for (let i = 0; i < 10000; i++) console.log(i)");
    expect(stdout).toBe(Array.from({ length: 10000 }, (_, i) => `${i}\n`).join(""));
    expect(stderr).toBe("");
  });

  test("thousands of messages, across cells, arrive in order", async () => {
    for (let round = 0; round < 3; round++) {
      const { outputs } = await run("for (let i = 0; i < 1500; i++) tslab.display.text(String(i))");
      expect(outputs.map((output) => Number(output.data["text/plain"]))).toEqual([
        ...Array(1500).keys(),
      ]);
    }
  });

  test("endless printing is cut off with a note, and can be stopped", async () => {
    const cut = kernel.broadcast("stream", "Output cut off");
    const running = run("while (true) console.log('again')");
    await cut;
    kernel.client.kernel.interrupt();
    const { stdout, error } = await running;
    expect(stdout).toBe("again\n".repeat(MAX_LINES));
    expect(error.ename).toBe("Interrupted");
    expect((await run("console.log('next')")).stdout).toBe("next\n");
  });

  test("one endless line and endless displays are cut off too", async () => {
    expect((await run("process.stdout.write('x'.repeat(5e6))")).stderr).toContain("cut off");
    const { outputs } = await run("for (let i = 0; i < 5000; i++) tslab.display.text('x')");
    expect(outputs).toHaveLength(MAX_DISPLAYS + 1);
  });

  test("a program started by a cell prints in it", async () => {
    const code = `require("child_process").execFileSync(process.execPath, ["-p", "'é'"], { stdio: "inherit" }); void 0`;
    expect((await run(code)).stdout).toBe("é\n");
  });
});
