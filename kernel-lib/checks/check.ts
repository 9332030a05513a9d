import { withProgress } from "../display/progress.js";
import { findBorrowed } from "./borrowed.js";
import { blameEarlierAnswer } from "./earlier-answers.js";
import { readInputs, search } from "./generate.js";
import { notebookVariable } from "./notebook-code.js";
import type { Anything, FunctionCheck, ValueCheck } from "./options.js";
import { validateCheck } from "./read-options.js";
import { freshCopy } from "./snapshot.js";
import { NotAttempted } from "./todo.js";
import { mistakesIn, orElse, runTrial, writeCall, type Check, type Failure } from "./trial.js";
import { describeError } from "./try-out.js";
import { announce, type Verdict } from "./verdict.js";

const DEFAULT_RUNS = 200;
const MOST_SHRINKING_CALLS = 3000;
const MOST_SHRINKING_MS = 3000;

/** Its length, with a fraction that makes `f(-1)` smaller than `f(-9)`. */
function sizeOf(call: string): number {
  const digitSum = (call.match(/\d/g) ?? []).reduce((sum, digit) => sum + Number(digit), 0);
  return call.length + digitSum / (10 * call.length);
}

/** Runs the examples and the random inputs, and keeps the failure that is shortest to write. */
function smallestFailure(check: Check, answer: unknown, onTrial: () => void): Failure | undefined {
  const { name, examples = [], inputs, runs = DEFAULT_RUNS, seed = 1 } = check;
  let smallest: { failure: Failure; size: number } | undefined;
  const evidence = new Map<string, number>();
  let crash: { error: unknown } | undefined;
  let [callsLeft, deadline] = [MOST_SHRINKING_CALLS, Infinity];
  const holds = (args: readonly unknown[]): boolean => {
    if (crash || (smallest && (callsLeft-- <= 0 || Date.now() > deadline))) return true;
    onTrial();
    try {
      const failure = runTrial(check, answer, [...args]);
      if (!failure) return true;
      for (const text of failure.trial ? mistakesIn(check, failure.trial) : []) {
        evidence.set(text, (evidence.get(text) ?? 0) + 1);
      }
      const size = failure.status === "not-attempted" ? 0 : sizeOf(writeCall(name, args));
      if (!smallest || size < smallest.size) smallest = { failure, size };
      deadline = failure.isFinal ? 0 : Math.min(deadline, Date.now() + MOST_SHRINKING_MS);
    } catch (error) {
      // The fault is the check's own. fast-check would take it for the answer's.
      crash = { error };
    }
    return false;
  };
  for (const args of examples) holds(args);
  if (inputs && deadline > 0) search(readInputs<unknown[]>(inputs, "inputs"), holds, runs, seed);
  if (crash) throw crash.error;
  return smallest && diagnose(check, smallest.failure, evidence);
}

/** Several mistakes may fit a small input. The likeliest is the one that fitted most failures. */
function diagnose(check: Check, failure: Failure, evidence: ReadonlyMap<string, number>): Failure {
  const fitting = failure.trial ? mistakesIn(check, failure.trial) : [];
  const [likeliest] = fitting.sort((a, b) => (evidence.get(b) ?? 0) - (evidence.get(a) ?? 0));
  return { ...failure, sentence: likeliest ?? failure.sentence };
}

function undefinedAnswer(name: string): Verdict {
  const sentence = `\`${name}\` is not defined. Run the cell that defines it, and mend any error that it shows.`;
  return { status: "not-attempted", sentence };
}

function borrowing(check: Check, answer: Anything): Verdict | undefined {
  const namesake = (notebookVariable("cahier") as Anything)?.[check.name];
  const candidates = [
    namesake,
    check.isOfValue ? undefined : check.reference,
    ...(check.forbidden ?? []),
  ];
  const forbidden = [...new Set(candidates)].filter((own) => typeof own === "function");
  const own = orElse(() => findBorrowed(answer, forbidden), undefined);
  if (!own) return undefined;
  const what =
    own.name && own.name !== "reference"
      ? `the library's own \`${own.name}\``
      : "the check's reference";
  return {
    status: "failed",
    sentence: `It hands the work to ${what}. Here the task is to do that work yourself.`,
  };
}

function judge(check: Check): Verdict {
  const { name, isOfValue, examples = [], inputs, runs = DEFAULT_RUNS } = check;
  let found: unknown;
  try {
    found = check.answer ? check.answer() : notebookVariable(name);
  } catch (error) {
    if (error instanceof ReferenceError || error instanceof NotAttempted)
      return undefinedAnswer(name);
    return {
      status: "failed",
      sentence: "It throws an error.",
      facts: [["Error", describeError(error)]],
    };
  }
  if (found === undefined) return undefinedAnswer(name);
  if (typeof found !== "function" && !isOfValue) {
    return { status: "failed", sentence: `\`${name}\` should be a function.` };
  }
  const answer: Anything = typeof found === "function" ? found : () => found;
  const count = examples.length + (inputs ? runs : 0);
  const failure = withProgress(`Checking ${name}`, count, (bar) =>
    smallestFailure(check, answer, () => bar.advance()),
  );
  if (failure?.status === "not-attempted") return blameEarlierAnswer(failure, answer);
  const borrowed = borrowing(check, answer);
  if (borrowed) return borrowed;
  if (!failure) {
    const inputsTried = count === 1 ? "the one input" : `all ${count} inputs`;
    return { status: "passed", sentence: isOfValue ? "" : `It passes on ${inputsTried} tried.` };
  }
  const { trial } = failure;
  const picture = trial && orElse(() => check.picture?.(freshCopy(trial)), undefined);
  return blameEarlierAnswer({ ...failure, picture }, answer);
}

/**
 * Checks the notebook's function of that name on `examples` and on random `inputs`, against a
 * `reference`, a `property` or both. It shows a verdict, with the smallest failing input, and never
 * throws because of the answer.
 *
 * @example
 * ```ts
 * const largest = (list: number[]): number => list.reduce((a, b) => (a > b ? a : b));
 * checkFunction("largest", {
 *   answer: () => largest, // not needed in a notebook
 *   inputs: [generate.array(generate.integer(-9, 9), { min: 1 })],
 *   reference: (list) => Math.max(...list),
 *   mistakes: { "The list may have no positive item.": ({ got }) => got === 0 },
 * });
 * String(scorecard(["largest"])).split("\n")[1]; // => "✓ largest: right"
 * ```
 */
export function checkFunction<Args extends unknown[] = Anything[], Result = Anything>(
  name: string,
  options: FunctionCheck<Args, Result>,
): void {
  validateCheck("checkFunction", name, options);
  announce(options.title ?? name, judge({ ...(options as Anything), name, isOfValue: false }));
}

/**
 * Checks the notebook's variable of that name, or what it returns if it is a function, against an
 * `expected` value, a `property` or both. It shows a verdict, and never throws because of the answer.
 *
 * @example
 * ```ts
 * const divisors = (): bigint[] => [6n, 3n, 2n, 1n];
 * checkValue("divisors", { answer: () => divisors, expected: [1, 2, 3, 6], anyOrder: true });
 * String(scorecard(["divisors"])).split("\n")[1]; // => "✓ divisors: right"
 * ```
 */
export function checkValue<Result = Anything>(name: string, options: ValueCheck<Result>): void {
  validateCheck("checkValue", name, options);
  const { expected, ...judging } = options;
  const reference = expected === undefined ? undefined : () => expected;
  announce(
    options.title ?? name,
    judge({ ...(judging as Anything), reference, examples: [[]], name, isOfValue: true }),
  );
}
