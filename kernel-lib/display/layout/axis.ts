import { ticks as roundValues } from "d3-array";
import { toFloat, toLog10, type Exact, type Vector } from "../figures/coordinates.js";
import { superscript } from "../text/wording.js";
import { lineHeight, textWidth } from "./text-metrics.js";

export const TICK_SIZE = 12;
export const AXIS_LABEL_SIZE = 14;

export interface Tick {
  value: number;
  text: string;
}

/** On a log axis, the range and the ticks hold logarithms. */
export interface AxisOptions {
  label: string;
  isLog: boolean;
  range?: Vector;
  ticks?: Tick[];
}

export function onAxis(value: Exact, isLog: boolean): number {
  return isLog ? toLog10(value) : toFloat(value);
}

function power(exponent: number): string {
  return `10${superscript(exponent)}`;
}

function writeTick(value: number, isScientific: boolean): string {
  const rounded = Number(value.toPrecision(15));
  if (rounded === 0 || !isScientific) return String(rounded).replace("-", "−");
  const [digits, exponent] = rounded.toExponential().split("e");
  return `${digits === "1" ? "" : `${digits.replace("-", "−")}×`}${power(Number(exponent))}`;
}

export function linearTicks([from, to]: Vector, count: number, integersOnly: boolean): Tick[] {
  const most = integersOnly ? Math.max(1, Math.min(count, to - from)) : count;
  const values = roundValues(from, to, most).filter(
    (value) => !integersOnly || Number.isInteger(value),
  );
  const largest = Math.max(Math.abs(from), Math.abs(to));
  const isScientific = largest >= 1e6 || largest < 1e-3;
  return values.map((value) => ({ value, text: writeTick(value, isScientific) }));
}

function logTicks([from, to]: Vector, count: number): Tick[] {
  const isPlain = from > -4 && to < 5;
  if (to - from >= 2.5) {
    return linearTicks([from, to], count, true).map(({ value }) => ({
      value,
      text: isPlain ? writeTick(10 ** value, false) : power(value),
    }));
  }
  const exponent = Math.floor(from);
  const [low, high] = [10 ** (from - exponent), 10 ** (to - exponent)];
  const multiples =
    to - from < 1
      ? roundValues(low, high, count)
      : [1, 10, 100, 1000].flatMap((unit) => [unit, 2 * unit, 5 * unit]);
  return multiples.map((multiple) => {
    const [digits, extra] = multiple.toExponential().split("e");
    const scientific = `${digits === "1" ? "" : `${digits}×`}${power(exponent + Number(extra))}`;
    const text = isPlain ? writeTick(multiple * 10 ** exponent, false) : scientific;
    return { value: exponent + Math.log10(multiple), text };
  });
}

/** Ticks whose texts do not touch, on an axis of `length` pixels. */
export function ticksFor(
  options: AxisOptions,
  range: Vector,
  length: number,
  isHorizontal: boolean,
  integersOnly: boolean,
): Tick[] {
  const [from, to] = range;
  const half = ({ text }: Tick): number =>
    isHorizontal ? textWidth(text, TICK_SIZE) / 2 + 4 : lineHeight(TICK_SIZE) / 2;
  const fit = (ticks: Tick[]): boolean =>
    ticks.slice(1).every((tick, k) => {
      return ((tick.value - ticks[k].value) * length) / (to - from) >= half(tick) + half(ticks[k]);
    });
  const inRange = (ticks: Tick[]): Tick[] =>
    ticks.filter(({ value }) => value >= from && value <= to);
  const automatic = (count: number): Tick[] =>
    inRange(options.isLog ? logTicks(range, count) : linearTicks(range, count, integersOnly));
  let count = Math.max(3, length / (isHorizontal ? 48 : 38));
  let ticks = options.ticks
    ? inRange(options.ticks).sort((a, b) => a.value - b.value)
    : automatic(count);
  while (!options.ticks && !fit(ticks) && count > 2) ticks = automatic((count /= 1.5));
  for (let stride = 1; ; stride++) {
    const kept = ticks.filter((_, k) => k % stride === 0);
    if (fit(kept)) return kept;
  }
}
