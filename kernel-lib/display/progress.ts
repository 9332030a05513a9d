import { readFunction, readNumber, readText, wrongType } from "../arguments/read.js";
import { afterStop } from "./after-stop.js";
import { newOutput } from "./display.js";
import { kernelHost, type MimeBundle } from "./host.js";
import { grouped } from "./text/wording.js";

const DELAY_MS = 1000;
const REFRESH_MS = 200;
const MOST_CALLS_PER_CLOCK_READING = 64;
const BAR_WIDTH = 20;

/** How a long computation tells how far it is. Each call costs a few nanoseconds. */
export interface Progress {
  /** Counts one more step, or `steps` more. `advance(0)` only shows that work goes on. */
  advance(steps?: number): void;
  /** Sets the number of steps done, and the total if it has changed. */
  set(done: number, total?: number): void;
  /** Adds a few words after the count. `describe` is only called when they are shown. */
  note(describe: () => string): void;
}

/** The work under way, outermost first. It all shares one output. */
let running: Task[] = [];
let output: ((bundle: MimeBundle) => void) | undefined;
let nextRefresh = 0;

class Task implements Progress {
  readonly started = Date.now();
  private done = 0;
  private describe?: () => string;
  private lastReading = this.started;
  private stride = 1;
  private countdown = 1;

  constructor(
    private readonly label: string,
    private total: number | undefined,
  ) {}

  advance(steps = 1): void {
    this.done += steps;
    if (--this.countdown === 0) this.readClock();
  }

  set(done: number, total = this.total): void {
    this.total = total;
    this.done = done;
    this.advance(0);
  }

  note(describe: () => string): void {
    this.describe = describe;
  }

  line(now: number): string {
    const parts = [this.label];
    if (this.total) {
      const filled = Math.round(BAR_WIDTH * Math.min(1, Math.max(0, this.done / this.total)));
      parts.push("█".repeat(filled).padEnd(BAR_WIDTH, "░"));
      parts.push(`${grouped(this.done)} of ${grouped(this.total)}`);
    } else if (this.done > 0) parts.push(grouped(this.done));
    if (this.describe) parts.push(this.describe());
    return `${parts.join("  ")}  (${Math.floor((now - this.started) / 1000)} s)`;
  }

  private readClock(): void {
    const now = Date.now();
    const isHot = now - this.lastReading < 2;
    this.stride = isHot ? Math.min(2 * this.stride, MOST_CALLS_PER_CLOCK_READING) : 1;
    this.countdown = this.stride;
    this.lastReading = now;
    refresh(now);
  }
}

function refresh(now: number): void {
  if (now < nextRefresh || running.length === 0) return;
  nextRefresh = now + REFRESH_MS;
  const lines = running
    .filter((task) => now - task.started >= DELAY_MS)
    .map((task, depth) => "  ".repeat(depth) + task.line(now));
  (output ??= newOutput())({ "text/plain": lines.join("\n") });
}

function endFrom(depth: number): void {
  running = running.slice(0, depth);
  if (depth > 0) return;
  output?.({});
  output = undefined;
}

const planSweep = afterStop(() => endFrom(0));

function begin(label: string, total: number | undefined): Task {
  const task = new Task(label, total);
  if (!kernelHost()) return task;
  if (running.length === 0) nextRefresh = task.started + DELAY_MS;
  running.push(task);
  planSweep();
  return task;
}

function end(task: Task): void {
  const depth = running.indexOf(task);
  if (depth >= 0) endFrom(depth);
}

/**
 * Runs synchronous `work` and returns its result. If it lasts more than a second in a notebook, a
 * line shows how far it is, and goes away at the end. `total` is the number of steps, or
 * `undefined` if that is not known.
 *
 * @example
 * ```ts
 * const sum = withProgress("Adding", 1000, (bar) => {
 *   let sum = 0;
 *   for (let k = 1; k <= 1000; k++, bar.advance()) sum += k;
 *   return sum;
 * });
 * sum; // => 500500
 * ```
 */
export function withProgress<T>(
  label: string,
  total: number | undefined,
  work: (bar: Progress) => T,
): T {
  readText(label, "withProgress: label");
  const steps = total === undefined ? undefined : readNumber(total, "withProgress: total");
  readFunction(work, "withProgress: work");
  const task = begin(label, steps);
  try {
    return work(task);
  } finally {
    end(task);
  }
}

function* counted<T>(items: Iterable<T>, label: string): Iterable<T> {
  const { length, size } = items as { length?: number; size?: number };
  const task = begin(label, length ?? size);
  try {
    for (const item of items) {
      yield item;
      task.advance();
    }
  } finally {
    end(task);
  }
}

/**
 * The same items, for a `for … of` loop that shows its progress if it lasts more than a second.
 *
 * @example
 * ```ts
 * let product = 1;
 * for (const p of progress([2, 3, 5, 7], "Multiplying")) product *= p;
 * product; // => 210
 * ```
 */
export function progress<T>(items: Iterable<T>, label = "Working"): Iterable<T> {
  if (typeof items?.[Symbol.iterator] !== "function") {
    throw wrongType("progress: items", "an array or another iterable", items);
  }
  return counted(items, readText(label, "progress: label"));
}
