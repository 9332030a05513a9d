import { inspect } from "node:util";
import { afterEach, describe, expect, test, vi } from "vitest";
import { abridgeInteger, abridgeList } from "../../kernel-lib/display/abridge.js";
import { showAs } from "../../kernel-lib/display/displayable.js";
import {
  display,
  formula,
  fraction,
  markdown,
  plot,
  polynomial,
  progress,
  table,
  withProgress,
} from "../../kernel-lib/index.js";
import { useHost } from "../support/host.js";

const bundleOf = (value) => value[Symbol.for("Jupyter.display")]();

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("a value that shows itself", () => {
  const list = () => showAs([1, 2], (items) => table(items));

  test("stays plain data", () => {
    expect(list()).toStrictEqual([1, 2]);
    expect(inspect({ list: list() })).toBe("{ list: [ 1, 2 ] }");
    expect(bundleOf(list())["text/plain"]).toBe("1\n2");
  });

  test("prints on one line inside another", () => {
    expect(inspect([plot([[0, 0]], { title: "A" }), formula("x"), table([1])])).toBe(
      "[ [Plot: A], x, [Table of 1 rows] ]",
    );
  });

  test("is sent to stock tslab only as the last value itself", () => {
    const raw = vi.fn();
    vi.stubGlobal("__tslab__", { require: () => ({ newDisplay: () => ({ raw }) }) });
    inspect([list(), formula("x")]);
    expect(raw).not.toHaveBeenCalled();
    for (const value of [plot([[0, 0]]), formula("x"), list()]) expect(inspect(value)).toBe("");
    expect(raw.mock.calls.map(([type]) => type)).toEqual([
      "image/svg+xml",
      "text/latex",
      "text/markdown",
    ]);
  });
});

test("long integers and lists keep their ends", () => {
  expect(abridgeInteger(-(10n ** 50n) - 7n)).toBe("-100000000000…000000000007 (51 digits)");
  expect(abridgeList([..."abcdefg"], 4, (x, k) => x + k, String)).toEqual([
    "a0",
    "b1",
    "c2",
    "3",
    "g6",
  ]);
});

describe("tables and formulas", () => {
  test("typeset mathematics and align numbers", () => {
    const { source } = table([[1n, fraction(1, 2), formula`|x| < 1`]], {
      columns: ["n", "a", "b"],
    });
    expect(source).toBe(
      "| n | a | b |\n| --: | --: | :-- |\n| 1 | $\\frac{1}{2}$ | $\\vert x\\vert \\lt 1$ |",
    );
    expect(table([-1, fraction(1, 2)]).source).toContain("| --: |\n| $-1$ |");
    expect(formula`${[1, -2]}`.toLatex()).toContain("1,\\ {-}2");
  });

  test("keep text as text", () => {
    const text = "<b>*a*</b> | $x$ \\(y\\) [l](http://e.org) `c`\n# d";
    for (const { source } of [table([[text]], { title: text }), markdown`${text}`]) {
      expect(source.replace(/<\/?span>|<br>|&#\d+;|^\*\*|\*\*$|^\| | \|$/gm, "")).not.toMatch(
        /[<*|$\\[`#]|:\//,
      );
    }
    expect(formula`${"50% of {a}"}`.toLatex()).toBe("{\\text{50}\\%\\text{ of }\\{\\text{a}\\}}");
  });

  test("say what they leave out", () => {
    const long = table(Array.from({ length: 1000 }, (_, n) => ({ n })));
    expect(long.rows).toHaveLength(1000);
    expect(String(long).split("\n").slice(-2)).toEqual(["999", "30 of 1000 rows are shown."]);
  });

  test("take values inside a sentence", () => {
    expect(markdown`It is ${[polynomial("X")]}.`.source).toBe("It is $\\left[X\\right]$.");
  });
});

describe("in a kernel", () => {
  const host = useHost();
  const texts = () => [...host.shown, ...host.updates].map(({ bundle }) => bundle["text/plain"]);
  const wait = (ms) => vi.setSystemTime(Date.now() + ms);

  test("a display is updated in place", () => {
    const handle = display("a");
    handle.update([1]);
    handle.remove();
    expect(texts()).toEqual(["a", "[1]", undefined]);
    expect(new Set([...host.shown, ...host.updates].map(({ id }) => id)).size).toBe(1);
  });

  test("quick work shows no progress", () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    for (const ms of progress([300, 300, 300])) wait(ms);
    expect(texts()).toEqual([]);
  });

  test("slow work is shown a few times a second, then removed, even if it throws", () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const work = (bar) => {
      for (let k = 0; k < 300; k++, bar.advance()) wait(10);
      throw new Error("the end");
    };
    expect(() => withProgress("Work", 300, work)).toThrow("the end");
    expect(texts()[0]).toBe("Work  ███████░░░░░░░░░░░░░  100 of 300  (1 s)");
    expect(texts()).toHaveLength(12);
    expect(host.updates.at(-1).bundle).toEqual({});
  });

  test("inner work gets a line only when it is slow itself", () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    for (const ms of progress([600, 600, 1500], "Outer")) {
      withProgress("Inner", undefined, (bar) => (bar.note(() => "pairs"), wait(ms), bar.advance()));
    }
    expect(host.shown).toHaveLength(1);
    expect(texts()[0]).not.toContain("Inner");
    expect(texts()[1]).toMatch(/^Outer .* 2 of 3 .*\n {2}Inner {2}1 {2}pairs {2}\(1 s\)$/);
  });
});

test("progress is silent outside a kernel", () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const log = vi.spyOn(console, "log");
  for (const ms of progress([5000, 5000])) vi.setSystemTime(Date.now() + ms);
  expect(log).not.toHaveBeenCalled();
  log.mockRestore();
});
