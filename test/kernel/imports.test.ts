import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../support/folders.js";
import { useKernel } from "../support/kernel.js";

const manifest = (fields) => JSON.stringify({ version: "1.0.0", ...fields });
const kernel = useKernel({
  files: {
    "node_modules/old/package.json": manifest({ main: "main.js" }),
    "node_modules/old/main.js":
      "module.exports = Object.assign(() => 'called', { half: (x) => x / 2 })",
    "node_modules/modern/package.json": manifest({
      type: "module",
      exports: { types: "./i.d.ts", import: "./i.js" },
    }),
    "node_modules/modern/i.js": "export const make = () => ({ size: 3 })",
    "node_modules/modern/i.d.ts": 'export function make(): import("./inner.js").Made',
    "node_modules/modern/inner.d.ts": "export interface Made { size: number }",
    "node_modules/slow/package.json": manifest({ type: "module", exports: "./i.js" }),
    "node_modules/slow/i.js": "export default await Promise.resolve('awaited')",
    "data.json": '\ufeff{ "answer": 42 }',
    "lib/index.ts":
      'export * from "./counter.js";\nexport const here = import.meta.url.endsWith("index.ts")',
    "lib/counter.ts": "export let count = 0;\nexport function bump(): void { count++ }",
    "plain.mjs": 'import { polynomial } from "cahier"; export default polynomial("x^3").degree',
    "waits.ts": "export const late = await Promise.resolve(1)",
  },
});
const { run, value } = kernel;
const errorOf = async (code) => (await run(code)).traceback;

describe("from a folder where they are not installed", () => {
  test("cahier imports, with types that last into later cells", async () => {
    await value('import { polynomial } from "cahier"', 'const f = polynomial("x^2 - 1")');
    expect(await value("f.degree")).toBe("2");
    expect(await errorOf("f.degre")).toContain("Did you mean 'degree'");
  });

  test("so does mathjs", async () => {
    await value('import { complex } from "mathjs"', "const z = complex(1, 2)");
    expect(await value("z.im")).toBe("2");
    expect(await errorOf("z.imaginary")).toContain("does not exist");
  });

  test("and tslab, and Node's own modules", async () => {
    expect(await errorOf('import { display } from "tslab"; display.html(1)')).toContain(
      "not assignable",
    );
    expect(
      await value(
        'import path from "path"; import * as os from "node:os"; path.extname("a.b") + typeof os.EOL',
      ),
    ).toBe("'.bstring'");
    expect(
      await value('(await import("cahier")).polynomial === require("cahier").polynomial'),
    ).toBe("true");
  });
});

describe("the user's packages", () => {
  test("CommonJS, with no types", async () => {
    expect(await value('import old, { half } from "old"; [old(), half(4)]')).toBe(
      "[ 'called', 2 ]",
    );
  });

  test("an ES module, with types that it does not export by name", async () => {
    expect(await value('import { make } from "modern"', "const made = make()", "made.size")).toBe(
      "3",
    );
    expect(await errorOf("made.colour")).toContain("does not exist");
  });

  test("an ES module that awaits", async () => {
    expect(await value('import slow from "slow"; slow')).toBe("'awaited'");
  });

  test("one that is installed after a failed import", async () => {
    expect(await errorOf('import { one } from "later"')).toContain("npm install");
    writeFiles(kernel.folder, { "node_modules/later/index.js": "exports.one = 1" });
    expect(await value('import { one } from "later"; one')).toBe("1");
  });
});

describe("the user's files", () => {
  test("a folder's index, live bindings, JSON and JavaScript", async () => {
    expect(await value('import { count, bump, here } from "./lib"', "bump(); [count, here]")).toBe(
      "[ 1, true ]",
    );
    expect(await value('import * as same from "./lib/counter.ts"; same.count')).toBe("1");
    expect(
      await value(
        'import data from "./data.json"; import degree from "./plain.mjs"; data.answer + degree',
      ),
    ).toBe("45");
  });

  test("a failed import works once the file is there, and so do later cells", async () => {
    const cell = 'import { greet } from "./added"; greet()';
    expect(await errorOf(cell)).toContain("Cannot find module");
    writeFiles(kernel.folder, { "added.ts": "export const greet = () => 'hello'" });
    expect(await value(cell)).toBe("'hello'");
    expect(await value("1 + 1")).toBe("2");
  });

  test("an edit shows at the next import, through other files too", async () => {
    writeFiles(kernel.folder, {
      "outer.ts": 'export { v } from "./inner"',
      "inner.ts": "export const v = 1",
    });
    expect(await value('import { v } from "./outer"; v.toFixed(1)')).toBe("'1.0'");
    writeFiles(kernel.folder, { "inner.ts": "export const v = 'text'" });
    expect(await value('import { v } from "./outer"; v.toUpperCase()')).toBe("'TEXT'");
  });

  test("their errors name the file and the line", async () => {
    writeFiles(kernel.folder, {
      "sub/typed.ts": "\nexport const n: number = 'x'",
      "throws.ts":
        "type T = 1;\n\nexport function fail(): never {\n  throw new Error('inside');\n}",
    });
    expect(await errorOf('import { n } from "./sub/typed"')).toContain(
      `${join("sub", "typed.ts")}, line 2`,
    );
    expect(await errorOf('import { fail } from "./throws"; fail()')).toContain(
      "throws.ts, line 4, in fail",
    );
    expect(await errorOf('import { late } from "./waits"')).toContain("await outside any function");
  });

  test("tslab's module cells", async () => {
    const module = (n) => `/** @module shapes */\nexport const sides = ${n};`;
    expect(await value(module(3), 'import { sides } from "./shapes"; sides')).toBe("3");
    expect(await value(module("'four'"), 'import { sides } from "./shapes"; sides.length')).toBe(
      "4",
    );
  });
});

test("code that only a loose compiler accepts runs, as under tslab", async () => {
  expect(
    await value(
      "function twice(x) { return 2 * x }\nlet nothing: number = null; twice(new Map([[1, 2]]).get(1))",
    ),
  ).toBe("4");
});
