import type { Generated, GeneratedEach } from "./generate.js";

/** What an answer returns may be anything, and a check's code must type-check all the same. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Anything = any;

/** One call of an answer. */
export interface Trial<Args = Anything[], Result = Anything> {
  /** The arguments, as they were before the call. */
  args: Args;
  /** What came back, as plain data. A lazy sequence has become an array. */
  got: Anything;
  /** The reference's result, if there is a reference. */
  expected: Result;
  /** How many calls went through what `counted` wrapped. */
  operations: number;
}

/** How a result is judged and explained. If one of these functions throws, it does not apply or hold. */
export interface Judging<Args, Result> {
  /** The check's name in verdicts and on the scorecard. By default, the answer's name. */
  title?: string;
  /** Gives the answer, when it is not the notebook's variable of that name: `() => mine`. */
  answer?: () => unknown;
  /** Whether the items of the result may come in any order. */
  anyOrder?: boolean;
  /** Replaces the usual comparison of `got` with `expected`. */
  same?: (trial: Trial<Args, Result>) => boolean;
  /** What must hold. It gives `true`, or the reason why not: `condition || "reason"`. */
  property?: (trial: Trial<Args, Result>) => boolean | string;
  /** Usual mistakes, each an explanation and its test. Put the more specific ones first. */
  mistakes?: Record<string, (trial: Trial<Args, Result>) => unknown>;
  /** Usual errors, each an explanation and a pattern for the message of what the answer throws. */
  errors?: Record<string, RegExp>;
  /** A call that lasts longer is stopped, and fails; 5 by default. */
  maxSeconds?: number;
  /** A figure or a table to show under a wrong result. */
  picture?: (trial: Trial<Args, Result>) => unknown;
  /** Turns the integers of `got` into this type, for the functions above. */
  integers?: "number" | "bigint";
  /** Library functions that the answer may not call, besides the reference and its own namesake. */
  forbidden?: readonly ((...args: never[]) => unknown)[];
}

/** What `checkFunction` tries an answer on, and how it judges. */
export interface FunctionCheck<Args extends unknown[], Result> extends Judging<Args, Result> {
  /** Lists of arguments that are always tried. */
  examples?: readonly Readonly<Args>[];
  /** Random arguments: one `generate` value for each, or one that gives the whole list. */
  inputs?: GeneratedEach<Args> | Generated<Args>;
  /** How many random inputs are tried; 200 by default. */
  runs?: number;
  seed?: number;
  /** A function that is known to be right. */
  reference?: (...args: Args) => Result;
  /** Whether the answer may change its arguments. */
  mayMutate?: boolean;
  /** Whether the answer must return a lazy sequence, such as a generator. */
  lazy?: boolean;
  /** Compares only the first items, so that the sequence may be endless. */
  take?: number;
  /**
   * How the answer is called, if not as `answer(...args)`. `counted` wraps a function, or an
   * object's methods, so that each call counts as an operation.
   */
  call?: (answer: Anything, args: Args, counted: <T extends object>(tool: T) => T) => unknown;
  /** The answer is stopped, and fails, when it passes this many operations. */
  maxOperations?: (...args: Args) => number;
}

/** How `checkValue` judges an answer. */
export interface ValueCheck<Result> extends Judging<[], Result> {
  /** The right value. A verdict does not give it away. */
  expected?: Result;
}
