import { describe, expect, test } from "vitest";
import { useKernel } from "../support/kernel.js";

const kernel = useKernel();
const { run, value } = kernel;

describe("an error", () => {
  test("is one error message, with the student's lines and none of ours", async () => {
    const defined = await run(
      "interface Unused {\n  x: 1\n}\nfunction explode(n: number) {\n  throw new RangeError('too big')\n}",
    );
    const { outputs, reply, traceback } = await run(
      "// first\nawait 1\n\nconst r = [1].map((n) => explode(n))",
    );
    expect(outputs).toMatchObject([
      { output_type: "error", ename: "RangeError", evalue: "too big" },
    ]);
    expect(reply).toMatchObject({ status: "error", ename: "RangeError" });
    expect(traceback.split("\n")).toEqual([
      "RangeError: too big",
      `  Cell [${defined.reply.execution_count}], line 5, in explode`,
      "      throw new RangeError('too big')",
      "            ~",
      `  Cell [${reply.execution_count}], line 4`,
      "    const r = [1].map((n) => explode(n))",
      "                             ~",
    ]);
  });

  test("from the library shows the student's call alone", async () => {
    const { traceback } = await run('import { polynomial } from "cahier"\npolynomial("X +")');
    expect(traceback).toContain('line 2\n    polynomial("X +")');
    expect(traceback).not.toMatch(/\.js|node:/);
  });

  test("that is caught and printed has the student's lines too", async () => {
    const { stdout } = await run(
      "type T = 1\ntry { JSON.parse('{') } catch (e) { console.log(e.stack) }",
    );
    expect(stdout).toMatch(/^SyntaxError: .*\n {4}at \(Cell \[\d+\], line 2\)\n$/);
  });

  test("of type or syntax marks its place", async () => {
    expect((await run("1\nconst wrong: string = 3")).traceback).toContain(
      "line 2\n    const wrong: string = 3\n          ~~~~~",
    );
    expect((await run("1\nconst open = (1 + ;")).traceback).toMatch(/^SyntaxError: .*\n.*line 2/);
  });

  test.each([
    ["throw 'text'", "text"],
    ["throw null", "null"],
    ["throw { code: 1 }", "{ code: 1 }"],
    ["await Promise.reject(new Error('late'))", "late"],
    ["Promise.reject(new Error('unheard')); 1", "unheard"],
    ["await new Promise(() => setTimeout(() => { throw new Error('timer') }))", "timer"],
    ["({ [Symbol.for('Jupyter.display')]() { throw new Error('no picture') } })", "no picture"],
    ["throw new Proxy({}, { getPrototypeOf() { throw 1 } })", "a value that cannot be shown"],
  ])("is reported for %s, and the next cell runs at once", async (code, message) => {
    expect((await run(code)).error.evalue).toBe(message);
    expect(await value("1 + 1")).toBe("2");
  });

  test("in a timer goes to the cell that set it, once, and spares the running cell", async () => {
    const setter = await kernel.client.execute(
      "let armed = false; setInterval(() => { if (armed) throw new Error('tick') }, 1); 0",
    );
    expect(
      await value("armed = true; await new Promise((done) => setTimeout(done, 30)); 'fine'"),
    ).toBe("'fine'");
    await expect
      .poll(() => setter.outputs.filter((output) => output.evalue === "tick").length)
      .toBe(1);
  });

  test("from an endless recursion is short", async () => {
    const { traceback } = await run("function down(n) { return down(n + 1) + 1 }\ndown(0)");
    expect(traceback).toContain("base case");
    expect(traceback.split("\n").length).toBeLessThan(10);
  });
});

describe("hints", () => {
  test.each([
    ["2n + 1", "do not mix"],
    ["const big: bigint = 3", "do not mix"],
    ["((n: bigint) => n)(3)", "do not mix"],
    ["const list: bigint[] = [1n]; list[0] === 1", "do not mix"],
    ["let acc = 1n; acc *= 2", "do not mix"],
    ["const loose: any = 1n; loose + 1", "do not mix"],
    ["[2n, 1n].sort((a: any, b: any) => a - b)", "Number(a - b)"],
    ["2n ^ 10", "A power is written **"],
    ["const base: any = 2n; base ^ 10", "A power is written **"],
    ["X^2 + 1", "in quotes"],
    ["factor('X^2 - 1')", 'import { factor } from "cahier"'],
    ["cahier.factor('X')", 'import * as cahier from "cahier"'],
    ["sqrt(2)", "Math.sqrt"],
    ["print(1)", "console.log"],
    ['import "./absent"; import { x } from "./absent"', "notebook's folder"],
  ])("%s", async (code, hint) => {
    expect((await run(code)).traceback.split("Hint: ")[1]).toContain(hint);
  });

  test("a valid xor gets none, nor does an unrelated error", async () => {
    expect(await value("2 ^ 10")).toBe("8");
    expect((await run("const s: string = 2 ^ 3")).traceback).not.toContain("Hint");
  });

  test("with the library imported as a namespace, the hint uses it", async () => {
    await value('import * as lib from "cahier"');
    expect((await run("factor('X')")).traceback).toContain("lib.factor");
  });
});
