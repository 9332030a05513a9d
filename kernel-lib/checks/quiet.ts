import { literal } from "../arguments/literal.js";
import { afterStop } from "../display/after-stop.js";
import { muteDisplay } from "../display/display.js";

const MOST_LINES = 6;
const CONSOLE_METHODS = ["log", "info", "debug", "warn", "error", "trace", "table", "dir", "clear"];

type Methods = Record<string, unknown>;

let restorers: (() => void)[] = [];

function restoreFrom(depth: number): void {
  for (const restore of restorers.slice(depth).reverse()) restore();
  restorers = restorers.slice(0, depth);
  muteDisplay(depth > 0);
}

const planRestore = afterStop(() => restoreFrom(0));

function replace(owner: Methods | undefined, method: string, standIn: unknown): void {
  if (!owner) return;
  const original = owner[method];
  restorers.push(() => void (owner[method] = original));
  owner[method] = standIn;
}

/** Runs `work` with nothing shown. The first lines that it prints go to `printed`. */
export function quietly<T>(work: () => T, printed: string[] = []): T {
  const record = (...values: unknown[]): boolean => {
    if (printed.length > MOST_LINES) return true;
    const words = values.map((value) => (typeof value === "string" ? value : literal(value)));
    printed.push(printed.length < MOST_LINES ? words.join(" ").trimEnd().slice(0, 160) : "…");
    return true;
  };
  const { console, process } = globalThis as unknown as {
    console?: Methods;
    process?: Record<string, Methods>;
  };
  const depth = restorers.length;
  planRestore();
  muteDisplay(true);
  for (const method of CONSOLE_METHODS) replace(console, method, record);
  for (const stream of ["stdout", "stderr"])
    replace(process?.[stream], "write", (text: unknown) => record(text));
  try {
    return work();
  } finally {
    restoreFrom(depth);
  }
}
