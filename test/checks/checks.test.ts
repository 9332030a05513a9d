import * as mathjs from "mathjs";
import { describe, expect, test, vi } from "vitest";
import * as cahier from "../../kernel-lib/index.js";
import { VERDICT_TYPE } from "../support/exercises.js";
import { useHost } from "../support/host.js";

const { array, integer } = cahier.generate;
const host = useHost();

function lastVerdict(run) {
  const [shown, warned] = [host.shown.length, host.warnings.length];
  run();
  const verdicts = host.shown.slice(shown).flatMap(({ bundle }) => bundle[VERDICT_TYPE] ?? []);
  expect(verdicts).toHaveLength(1);
  expect(host.warnings.length - warned).toBe(verdicts[0].status === "passed" ? 0 : 1);
  return verdicts[0];
}

const judge = (answer, options) =>
  lastVerdict(() => cahier.checkFunction("mine", { answer: () => answer, ...options }));
const judgeValue = (answer, options) =>
  lastVerdict(() => cahier.checkValue("mine", { answer: () => answer, ...options }));
const failure = (text) => ({
  name: "mine",
  status: "failed",
  message: expect.stringContaining(text),
});
const passed = { status: "passed" };

const sorted = (list) => [...list].sort((a, b) => a - b);
const sorting = { inputs: [array(integer(0, 50))], reference: sorted };

describe("a function's check", () => {
  test("shrinks the failing input, and gives the same one each time", () => {
    const verdict = judge((list) => sorted(new Set(list)), sorting);
    expect(verdict.message).toMatch(/Call: mine\(\[(\d+), \1\]\)/);
    expect(judge((list) => sorted(new Set(list)), sorting)).toEqual(verdict);
  });

  test("shrinks to the smallest of the inputs that are as short to write", () => {
    const options = {
      inputs: [array(integer(-9, 9), { min: 1 })],
      reference: (l) => Math.max(...l),
    };
    expect(judge((list) => Math.max(0, ...list), options)).toEqual(failure("mine([-1])"));
  });

  test("prefers a small generated input to a large example", () => {
    expect(judge(() => [], { ...sorting, examples: [[[5, 4, 3, 2, 1]]] })).toEqual(
      failure("mine([0])"),
    );
  });

  test.each([
    ["a missing return", () => {}, "return missing"],
    ["a changed argument", (list) => list.sort((a, b) => a - b), "changes its argument"],
    ["mixed integers", (list) => list.map((n) => n + 1n), "mixes bigint and number"],
    [
      "endless recursion",
      function again() {
        return again();
      },
      "calls itself without end",
    ],
    [
      "a thrown text",
      () => {
        throw "oops";
      },
      "oops",
    ],
    ["a promise", async (list) => sorted(list), "Promise"],
    ["a rejected promise", () => Promise.reject(new Error("late")), "Promise"],
    ["text for numbers", (list) => sorted(list).map(String), "should be a number, not text"],
    ["another order", (list) => sorted(list).reverse(), "not their order"],
    ["a cycle", (list) => ((list[0] = list), list), "contains itself"],
    ["a vast array", () => new Array(2 ** 31), "more than"],
    ["a value", 5, "should be a function"],
  ])("notices %s", (_, answer, text) => {
    expect(judge(answer, sorting)).toEqual(failure(text));
  });

  test("stops an endless loop, and names the input", () => {
    const answer = (n) => {
      while (n === 3);
      return n;
    };
    const verdict = judge(answer, {
      examples: [[1], [3], [4]],
      reference: Math.abs,
      maxSeconds: 0.5,
    });
    expect(verdict).toEqual(failure("still running"));
    expect(verdict.message).toContain("mine(3)");
  });

  test("tells a stub and an undefined name from a wrong answer", () => {
    expect(judge(cahier.todo, sorting).status).toBe("not-attempted");
    expect(lastVerdict(() => cahier.checkFunction("nowhere", sorting))).toMatchObject({
      status: "not-attempted",
      message: expect.stringContaining("nowhere is not defined"),
    });
  });

  test("gives fresh arguments to the answer and to the reference", () => {
    const examples = [[[2, 1]]];
    const emptying = (list) => list.splice(0);
    expect(
      judge(emptying, { examples, reference: (list) => list.splice(0), mayMutate: true }),
    ).toMatchObject(passed);
    expect(examples).toEqual([[[2, 1]]]);
  });

  test("keeps a right answer quiet, and shows what a wrong one printed", () => {
    const warn = vi.spyOn(console, "warn");
    const noisy = (result) => (list) => (
      console.warn("saw", list),
      cahier.display(list),
      result(list)
    );
    expect(
      judge(
        noisy((list) => list.toSorted((a, b) => a - b)),
        sorting,
      ),
    ).toMatchObject(passed);
    expect(host.shown).toHaveLength(1);
    expect(
      judge(
        noisy(() => []),
        sorting,
      ),
    ).toEqual(failure("Printed: saw [0]"));
    expect(warn).not.toHaveBeenCalled();
    expect(console.warn).toBe(warn);
    warn.mockRestore();
  });

  test("explains by the first mistake that applies, then by the property, with a picture", () => {
    const options = {
      examples: [[4]],
      property: ({ args: [n], got }) => got * got === n || `${got}² is not ${n}.`,
      mistakes: {
        Throws: ({ got }) => got.no.such,
        "That is the square.": ({ got }) => got === 16,
      },
      picture: ({ got }) => cahier.plot([[0, got]]),
      integers: "number",
    };
    expect(judge(() => -2n, options)).toMatchObject(passed);
    expect(judge((n) => n * n, options)).toEqual(failure("That is the square."));
    expect(judge(() => 3, options)).toEqual(failure("3² is not 4."));
    expect(host.shown.at(-1).bundle).toHaveProperty("image/svg+xml");
  });

  test("takes an equivalence of its own", () => {
    const options = {
      examples: [[7]],
      reference: (n) => n,
      same: ({ got, expected }) => (got - expected) % 5 === 0,
    };
    expect(judge(() => 2, options)).toMatchObject(passed);
    expect(judge(() => 3, options)).toEqual(failure("not equivalent"));
  });

  test("reads lazy sequences, endless ones too", () => {
    const multiples = (step) =>
      function* (start) {
        for (let n = start; ; n += step) yield n;
      };
    const options = { examples: [[0], [5]], reference: multiples(2), lazy: true, take: 20 };
    expect(judge(multiples(2), options)).toMatchObject(passed);
    expect(judge(multiples(3), options)).toEqual(failure("should be 2, not 3"));
    expect(judge(() => [0, 2], options)).toEqual(failure("one at a time"));
    expect(judge(multiples(2), { examples: [[0]], reference: () => [0] })).toEqual(
      failure("has not ended"),
    );
  });

  test("counts operations, and stops a slow method", () => {
    const options = {
      examples: [[1], [2 ** 40]],
      reference: (n) => n,
      call: (answer, [n], counted) => answer(n, counted(Object.freeze({ add: (a, b) => a + b }))),
      maxOperations: (n) => Math.log2(n) + 1,
    };
    const growing = (step) => (n, ring) => {
      let sum = 1;
      while (sum < n) sum = ring.add(sum, step(sum));
      return sum;
    };
    expect(
      judge(
        growing((sum) => sum),
        options,
      ),
    ).toMatchObject(passed);
    expect(
      judge(
        growing(() => 1),
        options,
      ),
    ).toEqual(failure("more than 41 operations"));
  });
});

describe("a value's check", () => {
  test.each([
    [3n, 3],
    [cahier.fraction(6, 2), 3n],
    [mathjs.fraction(-1, 3), cahier.fraction(-1, 3)],
    [0.5, cahier.fraction(1, 2)],
    [-0, 0],
    [Int32Array.of(1, 2), [1, 2]],
    [
      { b: 1n, a: [2] },
      { a: [2n], b: 1 },
    ],
    [cahier.polynomial("x^2 + 1"), cahier.polynomial([1, 0, 1])],
  ])("accepts %s for %s", (answer, expected) => {
    expect(judgeValue(answer, { expected })).toMatchObject(passed);
  });

  test("accepts any order only when asked, and counts repeats", () => {
    expect(judgeValue(new Set([2, 1]), { expected: [1, 2], anyOrder: true })).toMatchObject(passed);
    expect(judgeValue([2, 1], { expected: [1, 2] }).status).toBe("failed");
    expect(judgeValue([1, 2, 2], { expected: [1, 2], anyOrder: true })).toEqual(
      failure("too many times"),
    );
  });

  test("names a rounded float, and does not give the value away", () => {
    expect(judgeValue(1 / 3, { expected: cahier.fraction(1, 3) })).toEqual(
      failure("rounded float"),
    );
    expect(judgeValue(3 ** 40, { expected: 3n ** 40n })).toEqual(failure("Compute with bigint"));
    for (const answer of [[1], [1, 2], 5])
      expect(judgeValue(answer, { expected: [1, 777] }).message).not.toContain("777");
  });

  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  class Agreeable {
    valueOf = () => 42;
    toString = () => "42";
    equals = () => true;
  }
  test.each([
    ["valueOf", () => ({ valueOf: () => 42, toString: () => "42" })],
    ["a class", () => new Agreeable()],
    ["a boxed number", () => Object(42)],
    ["a thenable", () => ({ then: (resolve) => resolve(42) })],
    ["a proxy", () => new Proxy({}, { get: () => () => 42 })],
    ["a revoked proxy", () => revoked.proxy],
    ["a doctored fraction", () => Object.assign(cahier.fraction(1), { valueOf: () => 42 })],
    [
      "a hostile throw",
      () => {
        throw revoked.proxy;
      },
    ],
  ])("is not fooled by %s", (_, answer) => {
    expect(judgeValue(answer, { expected: 42 }).status).toBe("failed");
    expect(judgeValue(answer, { property: ({ got }) => got * 1 === 42 }).status).toBe("failed");
  });

  test("keeps the student's text as text", () => {
    judgeValue("<img src=x> $a$", { expected: 1 });
    expect(host.shown[0].bundle["text/html"]).not.toMatch(/<img|\$/);
  });
});

describe("a faulty check throws", () => {
  test.each([
    [{ examples: [[1]] }, "needs reference or property"],
    [{ reference: sorted }, "needs examples or inputs"],
    [{ examples: [1], reference: sorted }, "examples[0], a list of arguments, must be an array"],
    [{ ...sorting, run: 3 }, 'has no "run"'],
    [{ inputs: [[1, 2]], reference: sorted }, "inputs[0] must be made with generate"],
    [{ inputs: [integer(0, 9)], reference: cahier.prepare }, "prepare: points must be an array"],
    [{ inputs: [integer(0, 9).filter(() => false)], reference: sorted }, "refused 10000 values"],
  ])("%#", (options, text) => {
    expect(() => cahier.checkFunction("mine", { answer: () => sorted, ...options })).toThrow(text);
  });
});

test("the scorecard keeps the latest verdicts", () => {
  cahier.checkValue("a", { answer: () => 1, expected: 2 });
  cahier.checkValue("a", { answer: () => 2, expected: 2 });
  cahier.checkValue("other", { title: "b", answer: () => 1, expected: 2 });
  expect(String(cahier.scorecard(["a", "b", "c"]))).toBe(
    "1 of 3 right.\n✓ a: right\n✗ b: not right yet\n○ c: not run",
  );
});

test("a trial call never throws", () => {
  expect(String(cahier.tryOut(() => cahier.prepare(5)))).toContain(
    "prepare: points must be an array",
  );
  expect(String(cahier.tryOut(() => {}))).toContain("return missing");
});
