/** What `todo` throws. */
export class NotAttempted extends Error {
  override name = "NotAttempted";
}

/**
 * Stands for code that is still to be written. A check that reaches it says "not attempted".
 *
 * @example
 * ```ts
 * function double(n: number): number {
 *   return todo();
 * }
 * String(tryOut(() => double(21))); // => "Not written yet: replace cahier.todo() with your code."
 * ```
 */
// `never` would make the code that follows unreachable, and change how it is type-checked.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function todo(): any {
  throw new NotAttempted("This is not written yet: replace cahier.todo() with your code.");
}
