// Takes the calls in the library's examples, and makes them again with one argument spoilt.
import { runInThisContext } from "node:vm";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { literal } from "../../kernel-lib/arguments/literal.js";
import { ownBundle } from "../../kernel-lib/display/displayable.js";
import * as library from "../../kernel-lib/index.js";
import { compilerOptions, publicNames } from "./public-names.js";

const WRONG = [
  undefined,
  null,
  NaN,
  1.5,
  -1,
  0,
  "",
  "oops?",
  [],
  [[]],
  [null],
  [[1], [2, 3]],
  {},
  () => {},
];
const HUGE = [1e9, 10n ** 30n];
const FROM_THE_ENGINE =
  /is not (a function|iterable|a constructor)|Cannot (read|set|destructure|convert|mix|use 'in')|cannot be converted to a BigInt|Invalid (typed )?(array|string|count)|Maximum (call|BigInt)|maximum size|^Division by zero|allocation failed|Reduce of empty|must be (non-negative|positive)$|timed out/;

/** It catches work that neither ends nor shows progress, and says nothing about speed. */
const HANG_MS = 60_000;
class ShowedProgress extends Error {}

const names = publicNames();
const isPublic = (type, key) =>
  names.some(({ name, methods }) => name === type && methods.includes(key));
const isClass = (value) => /^class\b/.test(Function.prototype.toString.call(value));
const isPlain = (value) => value?.constructor === Object;

/** The first call with the most arguments, for each function and each method of a result. */
async function exampleCalls() {
  const calls = new Map();
  const methods = new Map();
  const note = (name, call, args) => {
    if (args.length > (calls.get(name)?.args.length ?? 0)) calls.set(name, { name, call, args });
  };
  const noteMethods = (result) => {
    if (typeof result !== "object" || result === null || Array.isArray(result) || isPlain(result))
      return;
    methods.set(result.constructor, methods.get(result.constructor) ?? result);
  };
  const spies = Object.entries(library).map(([name, value]) =>
    typeof value !== "function" || isClass(value)
      ? value
      : (...args) => {
          const result = value(...args);
          note(name, value, args);
          noteMethods(result);
          return result;
        },
  );
  for (const code of names.flatMap((name) => [...name.examples, ...name.memberExamples])) {
    const { outputText } = ts.transpileModule(code, { compilerOptions });
    const body = `return (async () => {\n${outputText}\n})();`;
    await new Function("cahier", ...Object.keys(library), body)(library, ...spies);
  }
  for (const [{ prototype, name }, instance] of methods) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof value !== "function" || key === "constructor" || !isPublic(name, key)) continue;
      note(`${name}.${key}`, value.bind(instance), Array(Math.min(value.length, 2)).fill(1));
    }
  }
  return [...calls.values()];
}

function spoilt(args) {
  const values = [...WRONG, ...HUGE];
  return args.flatMap((arg, k) => [
    ...values.map((value) => args.with(k, value)),
    ...(k > 0 ? [args.with(k, args[k - 1]).with(k - 1, arg)] : []),
    ...(Array.isArray(arg) && arg.length > 0
      ? values.map((value) => args.with(k, arg.with(0, value)))
      : []),
    ...(isPlain(arg) ? Object.keys(arg) : []).flatMap((key) =>
      values.map((value) => args.with(k, { ...arg, [key]: value })),
    ),
  ]);
}

/** What went wrong, unless the call gave a value that shows, a message of ours, or progress. */
function faultOf(call, args) {
  const display = (bundle) => {
    if (/\(\d+ s\)$/.test(bundle["text/plain"])) throw new ShowedProgress();
  };
  vi.stubGlobal(Symbol.for("cahier.host"), { display, update() {}, warn() {}, format: String });
  vi.stubGlobal("attempt", () => ownBundle(call(...args)));
  try {
    runInThisContext("attempt()", { timeout: HANG_MS });
  } catch (error) {
    if (FROM_THE_ENGINE.test(error.message)) return error.message;
  }
}

vi.spyOn(console, "log").mockImplementation(() => {});
// The first passes on what a teacher's reference throws; the second runs for as long as it is told.
const LEFT_OUT = ["checkFunction", "measureCost"];
const calls = (await exampleCalls()).filter(({ name }) => !LEFT_OUT.includes(name));

test("the examples call most of the library", () => {
  expect(calls.length).toBeGreaterThan(150);
});

test("an error of JavaScript's own would be noticed", () => {
  expect(faultOf((list) => list.map(String), [3])).toMatch("is not a function");
});

test.each(calls)("$name explains a wrong argument", ({ name, call, args }) => {
  const faults = spoilt(args).flatMap((wrong) => {
    const fault = faultOf(call, wrong);
    return fault ? `${name}(${wrong.map((arg) => literal(arg, 40)).join(", ")}): ${fault}` : [];
  });
  expect(faults).toEqual([]);
});
