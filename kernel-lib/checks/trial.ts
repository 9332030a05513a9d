// One call of an answer, and what is wrong with it, if anything.
import { literal } from "../arguments/literal.js";
import { describeDifference } from "./difference.js";
import type { Anything, FunctionCheck, Trial } from "./options.js";
import type { Fact } from "./panel.js";
import { quietly } from "./quiet.js";
import { areSame } from "./same.js";
import { freshCopy, isLazy, isUnchanged, OddResult, snapshot } from "./snapshot.js";
import { OutOfTime, withTimeLimit } from "./time-limit.js";
import { NotAttempted } from "./todo.js";
import { describeError } from "./try-out.js";
import type { Verdict } from "./verdict.js";

const ROOM = 300;
const DEFAULT_SECONDS = 5;

const USUAL_ERRORS: Record<string, RegExp> = {
  "It mixes `bigint` and `number`. Convert one of them, with `BigInt(n)` or `Number(n)`.":
    /Cannot mix BigInt|Cannot convert a BigInt/,
  "It reads something that is not there, perhaps past the end of an array.":
    /properties of undefined|undefined is not iterable/,
  "It calls itself without end.": /Maximum call stack/,
  "It uses a name that is not defined. Has the cell that defines it been run?": /^ReferenceError/,
};

export interface Check extends FunctionCheck<Anything[], Anything> {
  name: string;
  /** A value's check has no call to show, and does not give the expected value away. */
  isOfValue: boolean;
}

export interface Failure extends Omit<Verdict, "picture"> {
  /** Set when there is a result to draw. */
  trial?: Trial;
  /** Set when more calls would tell nothing, or take too long. */
  isFinal?: boolean;
}

const NOT_ATTEMPTED: Failure = {
  status: "not-attempted",
  sentence: "Replace `cahier.todo()` with your code, and run that cell again.",
  isFinal: true,
};

class TooManyOperations extends Error {}

class Counter {
  operations = 0;

  constructor(readonly limit: number) {}

  readonly counted = <T extends object>(tool: T): T => {
    const wrap =
      (method: Anything, self: unknown): unknown =>
      (...args: unknown[]) => {
        if (++this.operations > this.limit) throw new TooManyOperations();
        return method.apply(self, args);
      };
    if (typeof tool === "function") return wrap(tool, undefined) as T;
    // The target is a blank, since a proxy may not differ from a frozen target.
    return new Proxy({} as T, {
      get: (_, key) => {
        const member = Reflect.get(tool, key);
        return typeof member === "function" ? wrap(member, tool) : member;
      },
    });
  };
}

/** The teacher's tests are written for plausible results: on others they may throw. */
export function orElse<T>(compute: () => T, fallback: T): T {
  try {
    return compute();
  } catch {
    return fallback;
  }
}

/** Why the result is wrong, or `undefined` if it is right. */
function faultOf(check: Check, trial: Trial): string | undefined {
  const { reference, same, property, anyOrder = false } = check;
  const { got, expected } = trial;
  const agrees = (): boolean =>
    same ? same(freshCopy(trial)) === true : areSame(got, expected, anyOrder);
  const differs = reference !== undefined && !orElse(agrees, false);
  const holds = property ? orElse<unknown>(() => property(freshCopy(trial)), undefined) : true;
  if (!differs && holds === true) return undefined;
  if (typeof holds === "string" && holds !== "") return holds;
  const wrongForm = "The result does not have the form that the task asks for.";
  if (!differs)
    return holds === false
      ? "The result does not have the property that the task asks for."
      : wrongForm;
  if (same) return "The result is not equivalent to the expected one.";
  return orElse(() => describeDifference(got, expected, anyOrder, !check.isOfValue), wrongForm);
}

/** The explanations of the usual mistakes that could have given this wrong result. */
export function mistakesIn({ mistakes = {} }: Check, trial: Trial): string[] {
  return Object.keys(mistakes).filter((text) =>
    orElse(() => mistakes[text](freshCopy(trial)), false),
  );
}

export function writeCall(name: string, args: readonly unknown[]): string {
  return `${name}(${args.map((argument) => literal(argument, ROOM)).join(", ")})`;
}

export function runTrial(check: Check, answer: Anything, args: Anything[]): Failure | undefined {
  const { name, isOfValue, reference, take, call, maxSeconds = DEFAULT_SECONDS } = check;
  const expected = reference && snapshot(reference(...freshCopy(args)), { take });
  const counter = new Counter(check.maxOperations?.(...freshCopy(args)) ?? Infinity);
  const given = freshCopy(args);
  const printed: string[] = [];
  const fail = (sentence: string, ...details: Fact[]): Failure => {
    const facts: Fact[] = isOfValue ? details : [["Call", writeCall(name, args)], ...details];
    if (printed.length > 0) facts.push(["Printed", printed.join("\n")]);
    return { status: "failed", sentence, facts };
  };
  const tooSlow = (): Failure =>
    fail(
      `It takes more than ${counter.limit} operations here, which the method asked for does not.`,
    );

  let got: unknown;
  let wasLazy = false;
  const run = (): unknown => {
    const result = call ? call(answer, given, counter.counted) : answer(...given);
    wasLazy = isLazy(result);
    return snapshot(result, check);
  };
  try {
    got = quietly(() => withTimeLimit(maxSeconds, run), printed);
  } catch (error) {
    const is = (kind: new () => Error): boolean => orElse(() => error instanceof kind, false);
    if (is(NotAttempted)) return NOT_ATTEMPTED;
    if (counter.operations > counter.limit) return tooSlow();
    if (is(OddResult)) return fail(`It returns ${(error as Error).message}`);
    if (is(OutOfTime)) {
      const sentence = `It was still running after ${maxSeconds} s: a loop never ends, or the method is too slow.`;
      return { ...fail(sentence), isFinal: true };
    }
    const message = orElse(() => describeError(error), "unknown");
    const known = [...Object.entries(check.errors ?? {}), ...Object.entries(USUAL_ERRORS)];
    const usual = known.find(([, pattern]) => message.search(pattern) >= 0);
    return fail(usual?.[0] ?? "It throws an error.", ["Error", message]);
  }
  if (counter.operations > counter.limit) return tooSlow();

  const wanted: Fact[] = reference && !isOfValue ? [["Expected", literal(expected, ROOM)]] : [];
  if (got === undefined && !(reference && expected === undefined) && !check.mayMutate) {
    return fail("Nothing came back. Is a `return` missing?", ...wanted);
  }
  if (check.lazy && !wasLazy) {
    return fail(
      "It should give its items one at a time: write a generator, with `function*` and `yield`.",
    );
  }
  const trial = { args, got, expected, operations: counter.operations };
  const fault = faultOf(check, trial);
  // When only the counted work is at fault, two copies of a right result would hide that.
  if (
    fault !== undefined &&
    call &&
    reference &&
    orElse(() => areSame(got, expected, false), false)
  )
    return { ...fail(fault, ["Operations", String(counter.operations)]), trial };
  if (fault !== undefined)
    return { ...fail(fault, ["Your result", writeResult(got)], ...wanted), trial };
  if (check.mayMutate || orElse(() => isUnchanged(given, args), false)) return undefined;
  return fail(
    "The result is right, but the function changes its argument, which its caller may still need. " +
      "`sort`, `reverse`, `pop`, `shift` and `splice` work in place: use them on a copy, `[...list]`.",
    ["Afterwards", given.map((argument) => literal(argument, ROOM)).join(", ")],
  );
}

/** A figure's text goes on to describe it: its first line is enough. */
function writeResult(got: unknown): string {
  return literal(got, ROOM).split("\n")[0];
}
