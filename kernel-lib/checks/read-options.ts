import { isPlainObject } from "../arguments/literal.js";
import {
  outOfRange,
  readArray,
  readNumber,
  readBoolean,
  readChoice,
  readFunction,
  readOptions,
  readSmallInteger,
  readText,
  wrongType,
} from "../arguments/read.js";
import { readInputs } from "./generate.js";

type Reader = (value: unknown, place: string) => unknown;

const anyValue: Reader = (value) => value;

const JUDGING: Record<string, Reader> = {
  title: readText,
  answer: readFunction,
  anyOrder: readBoolean,
  same: readFunction,
  property: readFunction,
  mistakes: (value, place) => {
    if (!isPlainObject(value)) throw wrongType(place, 'an object { "explanation": test }', value);
    for (const test of Object.values(value)) readFunction(test, `${place}: each test`);
  },
  errors: (value, place) => {
    if (
      !isPlainObject(value) ||
      !Object.values(value).every((pattern) => pattern instanceof RegExp)
    ) {
      throw wrongType(place, 'an object { "explanation": /pattern/ }', value);
    }
  },
  maxSeconds: (value, place) => {
    const seconds = readNumber(value, place);
    if (seconds <= 0 || seconds > 3600) throw outOfRange(place, "above 0 and at most 3600", value);
  },
  picture: readFunction,
  integers: (value, place) => readChoice(value, place, ["number", "bigint"]),
  forbidden: (value, place) => readArray(value, place, readFunction),
};

const READERS: Record<string, Record<string, Reader>> = {
  checkValue: { expected: anyValue, ...JUDGING },
  checkFunction: {
    examples: (value, place) =>
      readArray(value, place, (args, at) =>
        readArray(args, `${at}, a list of arguments,`, anyValue),
      ),
    inputs: readInputs,
    runs: (value, place) => readSmallInteger(value, place, { min: 1, max: 100_000 }),
    seed: readSmallInteger,
    reference: readFunction,
    ...JUDGING,
    mayMutate: readBoolean,
    lazy: readBoolean,
    take: (value, place) => readSmallInteger(value, place, { min: 1 }),
    call: readFunction,
    maxOperations: readFunction,
  },
};

/** A faulty check is its author's error, so unlike a faulty answer, it throws. */
export function validateCheck(
  caller: "checkValue" | "checkFunction",
  name: unknown,
  options: unknown,
): void {
  if (typeof name !== "string" || name === "") {
    throw wrongType(`${caller}: name`, "the answer's name in quotes", name);
  }
  const readers = READERS[caller];
  const given = readOptions(
    options as Record<string, unknown>,
    `${caller}: options`,
    Object.keys(readers),
  );
  for (const [key, value] of Object.entries(given)) {
    if (value !== undefined) readers[key](value, `${caller}: ${key}`);
  }
  const refuse = (need: string): TypeError => new TypeError(`${caller}: options needs ${need}.`);
  const standard = caller === "checkValue" ? "expected" : "reference";
  if (given[standard] === undefined && (!given.property || given.same)) {
    throw refuse(
      given.same
        ? `${standard}, for same to compare with`
        : `${standard} or property, or it could not fail`,
    );
  }
  if (caller === "checkFunction" && !given.inputs && !(given.examples as unknown[])?.length) {
    throw refuse("examples or inputs, or it could not fail");
  }
  if (given.maxOperations && !given.call) throw refuse("call, to count what maxOperations limits");
}
