import { HIDDEN_PREFIX } from "./scope.js";

/** The global through which compiled cells reach the executor. */
export const RUNTIME = HIDDEN_PREFIX;

/** The parameter through which a compiled cell reports its declarations. */
export const CELL = `${HIDDEN_PREFIX}_cell`;

/**
 * A cell's own `Set` or `process` must not replace the one that libraries use, so it gets this
 * ending: a zero-width character, which is legal in a name and does not show when printed.
 */
export const SHADOW_MARK = "\u200c";
