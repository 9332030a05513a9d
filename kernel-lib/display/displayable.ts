import { kernelHost, type MimeBundle } from "./host.js";
import { stockTslabOutput } from "./stock-tslab.js";

export const DISPLAY: unique symbol = Symbol.for("Jupyter.display");
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

interface InspectOptions {
  depth?: number | null;
}

/** The bundle of a value that shows itself. */
export function ownBundle(value: unknown): MimeBundle | undefined {
  const method = (value as { [DISPLAY]?: unknown } | null | undefined)?.[DISPLAY];
  return typeof method === "function" ? method.call(value) : undefined;
}

/** Stock tslab only inspects a cell's last value, so that is our one chance to show it. */
function shownByStockTslab(value: object, depth: number, options: InspectOptions): boolean {
  if (kernelHost() || depth !== options.depth) return false;
  const show = stockTslabOutput();
  show?.(ownBundle(value) ?? {});
  return show !== undefined;
}

function hide(target: object, key: symbol, value: unknown): void {
  Object.defineProperty(target, key, { value, configurable: true, writable: true });
}

/** A value that shows itself in a notebook, and prints as its text anywhere else. */
export abstract class Displayable {
  /** What a notebook shows, by MIME type. It always has `text/plain`. */
  abstract toBundle(): MimeBundle;

  /** One line, for when the value is printed inside an array or an object. */
  protected summary(): string {
    return String(this.toBundle()["text/plain"]).split("\n")[0];
  }

  toString(): string {
    return String(this.toBundle()["text/plain"]);
  }

  static {
    hide(this.prototype, DISPLAY, function (this: Displayable) {
      return this.toBundle();
    });
    hide(
      this.prototype,
      INSPECT,
      function (this: Displayable, depth: number, options: InspectOptions) {
        if (depth !== options.depth) return this.summary();
        return shownByStockTslab(this, depth, options) ? "" : this.toBundle()["text/plain"];
      },
    );
  }
}

/**
 * Makes a plain array or object show as `view(value)`, a table or a figure for instance, which is
 * only computed when it is shown. The value still compares, copies and prints as plain data.
 */
export function showAs<T extends object>(
  value: T,
  view: (value: T) => Displayable | MimeBundle,
): T {
  hide(value, DISPLAY, () => {
    const shown = view(value);
    return shown instanceof Displayable ? shown.toBundle() : shown;
  });
  hide(value, INSPECT, (depth: number, options: InspectOptions) =>
    shownByStockTslab(value, depth, options) ? "" : value,
  );
  return value;
}
