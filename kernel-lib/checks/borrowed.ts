// Tells when an answer hands its work to the very function that it should replace.
import { codeOf, variablesOf, withHelpers, type AnyFunction } from "./notebook-code.js";
import { quietly } from "./quiet.js";
import { withTimeLimit } from "./time-limit.js";

/** The names that follow a dot or are destructured. */
function memberNames(code: string): string[] {
  const dotted = code.match(/(?<=[^.]\.\s*)[\w$]+/g) ?? [];
  const patterns = code.match(/\{[^{}]*\}(?=\s*=[^=>])/g) ?? [];
  return [...dotted, ...patterns.flatMap((pattern) => pattern.match(/[\w$]+/g) ?? [])];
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
