import { type Arithmetic, countingArithmetic } from "../algebra/series/arithmetic.js";
import { isPlainObject } from "../arguments/literal.js";
import {
  type Integer,
  outOfRange,
  readChoice,
  readFunction,
  readNumber,
  readOptions,
  readSmallInteger,
  readText,
  wrongType,
} from "../arguments/read.js";
import { OutOfTime, withTimeLimit } from "../checks/time-limit.js";
import { showAs } from "../display/displayable.js";
import { type Progress, withProgress } from "../display/progress.js";
import { costPlot } from "./figures/cost-plot.js";
import { now, secondsOf } from "./stopwatch.js";

/** Does the work of size n. To have its operations counted, it does them with `arithmetic`. */
export type Measured = (n: number, arithmetic: Arithmetic) => unknown;

/** The options of `measureCost`. */
export interface CostOptions {
  /** `"operations"` by default if every function takes two arguments, and else `"seconds"`. */
  unit?: "operations" | "seconds";
  /** The time for all the functions together, in seconds: 5 by default. */
  budget?: number;
  /** The first size: 4 by default. Each of the next is √2 times the one before. */
  from?: Integer;
  /** No size is larger: 2²⁰ by default. */
  to?: Integer;
  /** A curve ends once it passes this cost. With operations, that is the same on any machine. */
  maxCost?: number;
  title?: string;
}

/** The measured costs of one function, and their fitted slope. */
export interface CostCurve {
  name: string;
  /** `[n, cost]`. */
  points: [number, number][];
  /** The exponent k in cost ≈ c·nᵏ, fitted to the last points. `NaN` if there is only one. */
  slope: number;
}

interface Plan {
  isTimed: boolean;
  sizes: number[];
  maxCost: number;
}

const MOST_FUNCTIONS = 6;
/** The fit spans a factor of 2 in n, or of 4 for times, which are noisy. */
const FITTED_POINTS = { counted: 3, timed: 5 };

function call(name: string, work: Measured, n: number, arithmetic: Arithmetic): void {
  const result = work(n, arithmetic);
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  throw new TypeError(`measureCost: ${name} returns a Promise, and only plain calls are measured.`);
}

function costAt(name: string, work: Measured, n: number, isTimed: boolean): number {
  const arithmetic = countingArithmetic();
  const run = (): void => call(name, work, n, arithmetic);
  if (isTimed) return secondsOf(run);
  run();
  return arithmetic.operations;
}

/** Least squares on the logarithms. */
function slopeOf(points: readonly number[][]): number {
  const logs = points.map((point) => point.map(Math.log));
  const mean = (of: (point: number[]) => number): number =>
    logs.reduce((sum, point) => sum + of(point), 0) / logs.length;
  const centre = mean(([x]) => x);
  return mean(([x, y]) => (x - centre) * y) / mean(([x]) => (x - centre) ** 2);
}

/** The library's own functions take options where a measured one takes the arithmetic. */
function explained(error: unknown, name: string): unknown {
  if (!(error instanceof TypeError && error.message.includes('has no "operations"'))) return error;
  return new TypeError(
    `measureCost: ${name} is called with a size and an arithmetic, which it takes for options. ` +
      "Write (n) => treeCounts(n), or (n, arithmetic) => treeCounts(n, { arithmetic }), for instance.",
  );
}

function measure(name: string, work: Measured, plan: Plan, end: number, bar: Progress): CostCurve {
  const points: [number, number][] = [];
  let hasRun = false;
  for (const n of plan.sizes) {
    const start = now();
    let cost: number;
    bar.note(() => `${name}, n = ${n}`);
    bar.advance(0);
    try {
      const left = Math.max(end - start, 0.05);
      cost = withTimeLimit(left, () => {
        // The first calls of a function are slow, until the engine has compiled it.
        if (plan.isTimed && !hasRun) costAt(name, work, n, true);
        return costAt(name, work, n, plan.isTimed);
      });
    } catch (error) {
      // A size that the function refuses, or that overflows the stack, ends its curve too.
      const isLimit = (error as Error | null)?.name === "RangeError" && points.length > 1;
      if (error instanceof OutOfTime || isLimit) break;
      throw explained(error, name);
    }
    hasRun = true;
    if (cost > 0) points.push([n, cost]);
    // The next size takes about 2^(slope/2) times as long.
    const growth = Math.max(1, Math.SQRT2 ** slopeOf(points.slice(-3)) || 1);
    if (cost > plan.maxCost || now() + growth * (now() - start) > end) break;
  }
  const fitted = points.slice(-FITTED_POINTS[plan.isTimed ? "timed" : "counted"]);
  if (points.length > 0) return { name, points, slope: slopeOf(fitted) };
  throw new RangeError(
    hasRun
      ? `measureCost: ${name} does no operation with the arithmetic that it is given. ` +
          'Use its add, sub, mul and div, or measure { unit: "seconds" }.'
      : `measureCost: ${name} did not finish n = ${plan.sizes[0]} within its share of the budget.`,
  );
}

function readMeasured(value: unknown): [string, Measured][] {
  const place = "measureCost: functions";
  if (typeof value === "function") return [[value.name || "the function", value as Measured]];
  const entries = isPlainObject(value) ? Object.entries(value) : [];
  if (entries.length === 0 || entries.length > MOST_FUNCTIONS) {
    const expected = `a function, or up to ${MOST_FUNCTIONS} by name, as in { mine: (n) => … }`;
    throw wrongType(place, expected, value);
  }
  return entries.map(([name, work]) => [name, readFunction(work as Measured, `${place}.${name}`)]);
}

function readPositive(value: unknown, place: string, max: number): number {
  const number = readNumber(value, place);
  if (number <= 0) throw outOfRange(place, "positive", value);
  if (number > max) throw outOfRange(place, `at most ${max}`, value);
  return number;
}

/**
 * Measures how the cost of functions grows with n, in operations or in seconds, within a budget of
 * time. It shows as a plot on logarithmic axes, where a cost in O(nᵏ) is a line of slope k.
 *
 * @example
 * ```ts
 * const pairs = (n: number, ops: Arithmetic) => {
 *   for (let i = 0; i < n * n; i++) ops.add(1n, 1n);
 * };
 * measureCost({ pairs }, { to: 64 })[0].slope.toFixed(2); // => "2.00"
 * ```
 */
export function measureCost(
  functions: Measured | Record<string, Measured>,
  options?: CostOptions,
): CostCurve[] {
  const entries = readMeasured(functions);
  const keys = ["unit", "budget", "from", "to", "maxCost", "title"] as const;
  const read = readOptions(options, "measureCost: options", keys);
  const usual = entries.every(([, work]) => work.length >= 2) ? "operations" : "seconds";
  const unit = readChoice(read.unit, "measureCost: unit", ["operations", "seconds"], usual);
  const budget = readPositive(read.budget ?? 5, "measureCost: budget", 3600);
  const from = readSmallInteger(read.from ?? 4, "measureCost: from", { min: 1 });
  const to = readSmallInteger(read.to ?? Math.max(2 ** 20, from), "measureCost: to", { min: from });
  const maxCost = readPositive(read.maxCost ?? 1e300, "measureCost: maxCost", Infinity);
  const title = read.title === undefined ? undefined : readText(read.title, "measureCost: title");
  const length = Math.floor(2 * Math.log2(to / from) + 1e-9) + 1;
  const sizes = [...new Set(Array.from({ length }, (_, k) => Math.round(from * 2 ** (k / 2))))];
  const plan = { isTimed: unit === "seconds", sizes, maxCost };
  const deadline = now() + budget;
  const curves = withProgress("Measuring", entries.length, (bar) =>
    entries.map(([name, work], k) => {
      bar.set(k);
      return measure(name, work, plan, now() + (deadline - now()) / (entries.length - k), bar);
    }),
  );
  return showAs(curves, (shown) => costPlot(shown, unit, title));
}
