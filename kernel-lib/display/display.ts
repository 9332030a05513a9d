import { literal } from "../arguments/literal.js";
import { ownBundle, showAs } from "./displayable.js";
import { kernelHost, type MimeBundle } from "./host.js";
import { stockTslabOutput } from "./stock-tslab.js";

declare const console: { log(text: string): void };

/** An output that can still be changed. */
export interface DisplayHandle {
  /** Shows another value in the same place. */
  update(value: unknown): void;
  /** Takes the output away. */
  remove(): void;
}

// Saved notebooks and other kernels must not share an id with this run.
const idPrefix = `cahier-${Math.random().toString(36).slice(2)}`;
let idCount = 0;
let isMuted = false;

/** While muted, `display` shows nothing. A check calls an answer hundreds of times. */
export function muteDisplay(muted: boolean): void {
  isMuted = muted;
}

function newDisplayId(): string {
  return `${idPrefix}-${++idCount}`;
}

export function bundleOf(value: unknown): MimeBundle {
  if (typeof value === "string") return { "text/plain": value };
  return ownBundle(value) ?? { "text/plain": kernelHost()?.format(value) ?? literal(value, 2000) };
}

/** A function that shows a bundle, then replaces it at each later call. */
export function newOutput(): (bundle: MimeBundle) => void {
  const host = kernelHost();
  if (!host) return stockTslabOutput() ?? printText;
  let id: string | undefined;
  return (bundle) => {
    if (id === undefined) host.display(bundle, (id = newDisplayId()));
    else host.update(bundle, id);
  };
}

function printText(bundle: MimeBundle): void {
  if ("text/plain" in bundle) console.log(String(bundle["text/plain"]));
}

/**
 * Shows a value at once, from anywhere in a cell, as if it were the cell's last value.
 * Outside a notebook, it prints the value's text.
 *
 * @example
 * ```ts
 * const line = display("Searching…");
 * line.update("Found.");
 * ```
 */
export function display(value: unknown): DisplayHandle {
  const show = isMuted ? () => {} : newOutput();
  if (!isMuted) show(bundleOf(value));
  const handle: DisplayHandle = {
    update: (next) => show(bundleOf(next)),
    remove: () => show({}),
  };
  // A cell that ends with `display(x)` shows x, and not the handle too.
  return showAs(handle, () => ({ "text/plain": "" }));
}
