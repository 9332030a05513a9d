import { literal } from "../arguments/literal.js";
import { readFunction } from "../arguments/read.js";
import { Notice } from "./panel.js";
import { NotAttempted } from "./todo.js";

export function describeError(error: unknown): string {
  return literal(error instanceof Error ? error : new Error(literal(error)), 400);
}

/**
 * The result of a trial call, to end a cell with. If the function is not written yet, or throws,
 * the result is a note that says so, and Run All goes on.
 *
 * @example
 * ```ts
 * tryOut(() => 6 * 7); // => 42
 * ```
 */
export function tryOut(call: () => unknown): unknown {
  readFunction(call, "tryOut: call, written () => f(x),");
  try {
    const value = call();
    if (value !== undefined) return value;
    return new Notice("failed", "Nothing came back. Is a `return` missing?");
  } catch (error) {
    if (error instanceof NotAttempted) {
      return new Notice(
        "not-attempted",
        "Not written yet: replace `cahier.todo()` with your code.",
      );
    }
    const advice = "To see the line at fault, make the same call without `cahier.tryOut`.";
    return new Notice(
      "failed",
      `The call threw \`${describeError(error).replaceAll("`", "'")}\` ${advice}`,
    );
  }
}
