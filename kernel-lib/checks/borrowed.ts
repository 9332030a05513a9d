// Tells when an answer hands its work to the very function that it should replace.
import { quietly } from "./quiet.js";
import { withTimeLimit } from "./time-limit.js";

type AnyFunction = (...args: never[]) => unknown;

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1)[^\\\n])*\1/g;
const VARIABLE = /(?<![\w$]|[^.]\.\s*)[A-Za-z_$][\w$]*/g;
const MOST_HELPERS = 50;

/** A variable of the notebook. The kernel keeps them on the global object. */
export function notebookVariable(name: string): unknown {
  try {
    return (globalThis as Record<string, unknown>)[name];
  } catch {
    return undefined;
  }
}

/** With `["key"]` as `.key`, and without comments or strings. */
function codeOf(source: AnyFunction): string {
  return Function.prototype.toString
    .call(source)
    .replace(/(?<=[\w$])\[\s*["'`]([\w$]+)["'`]\s*\]/g, ".$1")
    .replace(COMMENT_OR_STRING, " ");
}

/** The names that follow a dot or are destructured. */
function memberNames(code: string): string[] {
  const dotted = code.match(/(?<=[^.]\.\s*)[\w$]+/g) ?? [];
  const patterns = code.match(/\{[^{}]*\}(?=\s*=[^=>])/g) ?? [];
  return [...dotted, ...patterns.flatMap((pattern) => pattern.match(/[\w$]+/g) ?? [])];
}

/** The notebook's variables that some code names. */
function variablesOf(code: string): unknown[] {
  const locals = new Set<string>(code.match(/(?<=\b(?:const|let|var|function)\s+)[\w$]+/g));
  return [...new Set(code.match(VARIABLE))]
    .filter((name) => !locals.has(name))
    .map(notebookVariable);
}

/** The answer, the notebook's functions that it names, those that they name, and so on. */
function withHelpers(answer: AnyFunction): AnyFunction[] {
  const reached = new Set([answer]);
  for (const source of reached) {
    for (const value of variablesOf(codeOf(source))) {
      if (typeof value === "function" && reached.size < MOST_HELPERS)
        reached.add(value as AnyFunction);
    }
  }
  return [...reached];
}

/** Whether the function is the forbidden one, or takes it from a namespace such as `cahier`. */
function mentions(source: AnyFunction, forbidden: AnyFunction): boolean {
  const code = codeOf(source);
  const members = memberNames(code);
  const holdsIt = (value: unknown): boolean =>
    typeof value === "object" &&
    value !== null &&
    members.some((member) => Reflect.get(value, member) === forbidden);
  return source === forbidden || variablesOf(code).some(holdsIt);
}

/** What a function says to arguments on which nothing can be done. */
function complaintOf(source: AnyFunction): string | undefined {
  const refuse = (): never => {
    throw new TypeError("This argument cannot be used.");
  };
  const useless = new Proxy({}, { get: refuse, has: refuse, ownKeys: refuse }) as never;
  try {
    const result = quietly(() => withTimeLimit(1, () => source(useless, useless, useless)));
    if (result instanceof Promise) result.catch(() => {});
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : undefined;
  }
}

/** The library's errors name their function, so a wrapper that hides its code still echoes them. */
function echoes(answer: AnyFunction, forbidden: AnyFunction): boolean {
  const complaint = complaintOf(forbidden);
  return complaint?.startsWith(`${forbidden.name}: `) === true && complaint === complaintOf(answer);
}

/** The first of the forbidden functions that the answer is, or calls. */
export function findBorrowed(
  answer: AnyFunction,
  forbidden: readonly AnyFunction[],
): AnyFunction | undefined {
  const sources = withHelpers(answer);
  // A wrapper needs no loop, and a real answer's loop might never end on a useless argument.
  const isThin = sources.every((source) => !/\b(for|while)\b/.test(codeOf(source)));
  return forbidden.find(
    (own) => sources.some((source) => mentions(source, own)) || (isThin && echoes(answer, own)),
  );
}
