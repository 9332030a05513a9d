import { describe, expect, test } from "vitest";
import { useKernel } from "../support/kernel.js";

const { run, value } = useKernel();

describe("cells behave as one program", () => {
  test.each([
    [
      "a function sees a later assignment",
      ["let m = 1; function getm() { return m }", "m = 5; getm()"],
      "5",
    ],
    [
      "a cell sees a function's assignment",
      ["let n = 0; const up = () => n++", "up(); up(); n"],
      "2",
    ],
    [
      "a caller sees a new definition",
      [
        "function f() { return 1 }\nfunction g() { return f() }",
        "function f() { return 2 }",
        "g()",
      ],
      "2",
    ],
    ["shorthand properties", ["const a = 1", "({ a })"], "{ a: 1 }"],
    ["a bare object", ["const a = 1, b = 2", "{ a, b }"], "{ a: 1, b: 2 }"],
    [
      "destructuring",
      [
        "const pt = { x: 3, y: 4, z: 5 }",
        "const { x: px, y = 0, ...others } = pt, [u, , ...vs] = [1, 2, 3]",
        "[px, y, others, u, vs]",
      ],
      "[ 3, 4, { z: 5 }, 1, [ 3 ] ]",
    ],
    [
      "for await alone",
      ["let total = 0", "for await (const k of [1, 2]) total += k", "total"],
      "3",
    ],
    [
      "await in a declaration",
      ["const late = await Promise.resolve(7)", "late + await late"],
      "14",
    ],
    [
      "functions are hoisted",
      ["const early = later(); function later() { return 9 }", "early"],
      "9",
    ],
    [
      "imports are hoisted",
      ['const base = basename("a/b"); import { basename } from "node:path"', "base"],
      "'b'",
    ],
    [
      "var leaves its block",
      [
        "for (var i = 0; i < 3; i++) { var [j] = [i], unset }\nfor (var key in { p: 1 });",
        "[i, j, unset, key]",
      ],
      "[ 3, 2, undefined, 'p' ]",
    ],
    ["let stays in its block", ["const inner = 1", "{ let inner = 2; inner++; }", "inner"], "1"],
    [
      "each turn of a loop has its binding",
      ["const fs = []; for (let k = 0; k < 2; k++) fs.push(() => k)", "fs.map((f) => f())"],
      "[ 0, 1 ]",
    ],
    [
      "classes",
      [
        "class A { #x = 1; static made = new A(); get x() { return this.#x } }",
        "class B extends A {}",
        "[new B().x, A.made instanceof A, B.name]",
      ],
      "[ 1, true, 'B' ]",
    ],
    [
      "generators",
      [
        "function* two() { yield 1; yield 2 }\nasync function* wait() { yield await 3 }",
        "[...two(), (await wait().next()).value]",
      ],
      "[ 1, 2, 3 ]",
    ],
    [
      "enums and namespaces",
      [
        "enum E { A, B }\nconst enum C { Z = 9 }\nnamespace N { export const k = 2 }",
        "1",
        "[E.B, C.Z, N.k]",
      ],
      "[ 1, 9, 2 ]",
    ],
    [
      "types and overloads",
      [
        "interface P { x: number }\ntype Q<T> = T[]\nfunction o(x: string): string\nfunction o(x: number): number\nfunction o(x) { return x }",
        "const q: Q<P> = [{ x: o(1) }]; o('s').length + q[0].x",
      ],
      "2",
    ],
    [
      "export is allowed",
      [
        "export const e1 = 1; export function e2() { return 2 }\nexport default class E3 {}\nexport { e1 as e4 }",
        "[e1, e2(), E3.name]",
      ],
      "[ 1, 2, 'E3' ]",
    ],
    [
      "a class expression with private parts",
      ["const Box = class { private v = 1; get() { return this.v } }", "new Box().get()"],
      "1",
    ],
    [
      "names beyond ASCII, and with underscores",
      ["const été = 1, π = 3, __x = 4, $ = 5", "été + π + __x + $"],
      "13",
    ],
    [
      "an array that starts empty",
      ["const grown = []; grown.push(1)", "grown.push('a'); grown"],
      "[ 1, 'a' ]",
    ],
    [
      "Node 20's array methods have types",
      ["[3, 1].toSorted((a, b) => a - b).with(0, 7).toReversed().findLast((x) => x > 3)"],
      "7",
    ],
    [
      "declare global",
      [
        "declare global { interface Array<T> { second(): T } }\nArray.prototype.second = function () { return this[1] }",
        "1",
        "const two = [1, 2].second(); delete Array.prototype.second; two",
      ],
      "2",
    ],
    [
      "a loop and a function share a variable",
      [
        "let sum = 0.5; const peek = () => sum, bump = () => sum++",
        "const seen = []; for (const k of [1, 2]) { sum += k; bump(); seen.push(peek(), { sum }.sum); }",
        "[seen, sum]",
      ],
      "[ [ 2.5, 2.5, 5.5, 5.5 ], 5.5 ]",
    ],
    [
      "a function reads what a loop assigns",
      [
        "let mass = 0; const weigh = () => mass",
        "const weights = []; for (const k of [1, 2]) { mass += k / 2; weights.push(weigh()); }",
        "[weights, mass]",
      ],
      "[ [ 0.5, 1.5 ], 1.5 ]",
    ],
    [
      "a closure made in a loop sees later cells",
      [
        "let level = 0, read; for (const k of [1]) { level += k; read = () => level }",
        "level = 7; read()",
      ],
      "7",
    ],
    [
      "a default in a pattern is no assignment",
      ["let d = 0; for (const k of [4]) { [d = 1] = [k]; ({ k: d = 2 } = { k: d + 1 }); }", "d"],
      "5",
    ],
    [
      "a loop's own variable hides the cell's",
      ["let hid = 1", "for (const k of [1]) { hid += k; { let hid = 5; hid += k; } }", "hid"],
      "2",
    ],
    [
      "a loop that swaps, waits and breaks out",
      [
        "let p = 1, q = 2",
        "try { while (true) { p = p + await q; [p, q] = [q, p]; ({ p } = { p: p * 2 }); if (q > 5) throw 0 } } catch {}",
        "[p, q]",
      ],
      "[ 6, 7 ]",
    ],
    ["a comment at the end", ["1 + 1 // two"], "2"],
    [
      "labelled loops that wait",
      [
        "let turns = 0; outer: for (const a of [1, 2]) for (;;) { turns += await a; continue outer }",
        "turns",
      ],
      "3",
    ],
    [
      "the order of tasks",
      [
        "const order = []; const task = (async () => { await 0; order.push(1); await 0; order.push(3) })(); await Promise.resolve().then(() => order.push(2)).then(() => order.push(4)); order",
      ],
      "[ 1, 2, 3, 4 ]",
    ],
  ])("%s", async (_name, cells, expected) => {
    expect(await value(...cells)).toBe(expected);
  });

  test("an earlier cell's variable is a plain property, which V8 can inline", async () => {
    const described = "'value' in Object.getOwnPropertyDescriptor(globalThis, 'square')";
    expect(await value("function square(x: number) { return x * x }", described)).toBe("true");
  });

  test("code is strict", async () => {
    expect((await run("(Object.freeze({ a: 1 }) as any).a = 2")).error.ename).toBe("TypeError");
  });

  test("a constant stays constant in later cells", async () => {
    await value("const fixed = 1");
    expect((await run("fixed = 2")).traceback).toContain("Declare fixed with let");
  });
});

describe("declaring again", () => {
  const kinds = {
    "const thing = 1": "number",
    "let thing = 'a'": "string",
    "var thing = 1n": "bigint",
    "function thing() {}": "function",
    "class thing {}": "function",
    "enum thing { A }": "object",
    'import { sep as thing } from "node:path"': "string",
  };
  test.each(Object.keys(kinds))("any kind can follow %s", async (first) => {
    for (const [second, type] of Object.entries(kinds)) {
      expect(await value(first, `${second}; typeof thing`)).toBe(`'${type}'`);
    }
  });

  test("the new type holds, and a declaration with no value resets", async () => {
    expect(await value("let t = 1", "let t = 'abc'", "t.length")).toBe("3");
    expect(await value("let t: number", "String(t)")).toBe("'undefined'");
    expect(await value("enum Colour { Red }", "enum Colour { Blue }", "Colour")).toBe(
      "{ '0': 'Blue', Blue: 0 }",
    );
  });

  test("a copy of a function keeps its type", async () => {
    expect(
      await value(
        "function h() { return 'old' }",
        "const kept = h",
        "const h = 5",
        "kept().length + h",
      ),
    ).toBe("8");
    expect((await run("kept().toFixed()")).error.evalue).toContain("toFixed");
  });

  test("a platform name can be taken without harm to libraries", async () => {
    await value("class Map { size = -1 }\nconst process = 'mine', { URL } = { URL: 2 }");
    expect(await value("[new Map().size, { process, URL }, { Map: 1 }.Map]")).toBe(
      "[ -1, { process: 'mine', URL: 2 }, 1 ]",
    );
    expect(await value("[new globalThis.Map().size, typeof globalThis.process]")).toBe(
      "[ 0, 'object' ]",
    );
  });
});

describe("a cell that fails", () => {
  test("with a type error does not run, and changes nothing", async () => {
    await value("let safe = 1");
    const failed = await run(
      "console.log('ran'); safe = 2; const fresh = 1; const bad: string = 3",
    );
    expect(failed.outputs.map((output) => output.output_type)).toEqual(["error"]);
    expect(await value("safe")).toBe("1");
    expect((await run("fresh")).error.evalue).toContain("Cannot find name 'fresh'");
  });

  test("half-way keeps what it declared before, and the old values and types of the rest", async () => {
    await value("const older = 'text'");
    await run(
      "const first = 1; JSON.parse('{'); const older = 2, last = 3; function lifted() { return 4 }",
    );
    expect(await value("[first, older.length, lifted()]")).toBe("[ 1, 4, 4 ]");
    expect((await run("last")).error.evalue).toContain("Cannot find name 'last'");
  });

  test("by reading a variable too early says so", async () => {
    const { error } = await run("const peek = () => notYet; peek(); const notYet = 1");
    expect(error).toMatchObject({
      ename: "ReferenceError",
      evalue: expect.stringContaining("notYet"),
    });
  });
});
