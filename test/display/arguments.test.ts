import { expect, test } from "vitest";
import { literal } from "../../kernel-lib/arguments/literal.js";
import {
  readArray,
  readChoice,
  readCount,
  readInteger,
  readOptions,
  readSmallInteger,
} from "../../kernel-lib/arguments/read.js";

test("integers are numbers or bigints", () => {
  expect([readInteger(3, "f: n"), readInteger(2n ** 80n, "f: n")]).toEqual([3n, 2n ** 80n]);
  expect([readSmallInteger(-0, "f: n"), readCount(4n, "f: n", 4)]).toEqual([0, 4]);
});

test.each([
  [() => readInteger(2.5, "f: n"), "f: n must be an integer, but it is 2.5."],
  [() => readInteger("3", "f: n"), 'f: n must be an integer, but it is "3".'],
  [() => readInteger(undefined, "f: n"), "f: n must be an integer, but it is missing."],
  [() => readInteger(19 ** 19, "f: n"), "19n ** 19n"],
  [() => readCount(-1, "f: n", 9), "f: n must be at least 0, but it is -1."],
  [() => readCount(10n, "f: n", 9, "Try g."), "f: n must be at most 9, but it is 10n. Try g."],
  [
    () => readArray([1, [2]], "f: list", readInteger),
    "f: list[1] must be an integer, but it is [2].",
  ],
  [
    () => readArray([1], "f: list", readInteger, { length: 2 }),
    "f: list must have 2 items, but it has 1: [1].",
  ],
  [
    () => readOptions({ metod: 1 }, "f: options", ["method", "seed"]),
    'f: options has no "metod". It takes method and seed.',
  ],
  [
    () => readOptions("lex", "f: options", ["order"]),
    "f: options must be an object such as { order: … }",
  ],
  [
    () => readChoice("c", "f: method", ["a", "b"], "a"),
    'f: method must be "a" or "b", but it is "c".',
  ],
])("error %#", (read, message) => expect(read).toThrow(message));

test("any value can be quoted, briefly", () => {
  const cycle = [];
  cycle.push(cycle, cycle);
  expect(literal({ a: [1n, "x"], b: new Set([null]) })).toBe('{ a: [1n, "x"], b: Set [null] }');
  for (const long of [cycle, Array(1e6).fill([1, 2]), "x".repeat(1e6), 10n ** 5000n]) {
    expect(literal(long).length).toBeLessThan(200);
  }
});
