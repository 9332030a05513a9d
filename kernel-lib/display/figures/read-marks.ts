import { isPlainObject } from "../../arguments/literal.js";
import {
  outOfRange,
  readArray,
  readBoolean,
  readChoice,
  readFunction,
  readNumber,
  readOptions,
  readText,
  wrongType,
} from "../../arguments/read.js";
import { readColor } from "./colors.js";
import {
  readCoordinate,
  readPosition,
  toFloat,
  writeCoordinate,
  type Exact,
} from "./coordinates.js";
import { SIDES, SYMBOLS } from "./marks.js";
import type { MarkSeries } from "./series.js";

const MOST_POINTS = 200_000;
const CURVE_PIECES = 200;

const STYLE = ["name", "color", "opacity"];
const LINE = [...STYLE, "width", "dashed"];
const AREA = [...LINE, "outline"];

/** The keys that each kind of mark may have besides its own. */
const KEYS = {
  points: [...STYLE, "symbol", "size", "labels"],
  line: [...LINE, "markers", "labels"],
  curve: ["from", "to", ...LINE],
  slope: ["through", ...LINE],
  segments: [...LINE, "labels", "gap"],
  arrows: [...LINE, "labels", "gap"],
  polygon: AREA,
  polygons: AREA,
  circles: ["radius", ...AREA],
  bars: [...STYLE, "labels"],
  text: ["at", "color", "size", "side", "fit"],
  inset: ["at", "size"],
  faces: AREA,
  cubes: AREA,
};

export type MarkKey = keyof typeof KEYS;

export const FLAT_MARKS: readonly MarkKey[] = [
  "points",
  "line",
  "curve",
  "segments",
  "arrows",
  "polygon",
  "polygons",
  "circles",
  "text",
];

/** What a kind of figure accepts. */
export interface MarkRules {
  keys: readonly MarkKey[];
  dimension: 2 | 3;
  /** Whether a curve is sampled at equal ratios rather than equal steps. */
  xLog?: boolean;
  readInset?(value: unknown, place: string): readonly MarkSeries[];
}

type Fields = Record<string, unknown>;

function between(least: number, most: number): (value: unknown, place: string) => number {
  return (value, place) => {
    const number = readNumber(value, place);
    if (number < least) throw outOfRange(place, `at least ${least}`, value);
    if (number > most) throw outOfRange(place, `at most ${most}`, value);
    return number;
  };
}

export function readLabel(value: unknown, place: string): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "string") return value;
  return writeCoordinate(readCoordinate(value, place)).replace("-", "−");
}

const STYLE_READERS: Record<string, (value: unknown, place: string) => unknown> = {
  name: readLabel,
  color: readColor,
  outline: readColor,
  opacity: between(0, 1),
  width: between(0, 100),
  size: between(0, Infinity),
  gap: between(0, Infinity),
  fit: between(0, Infinity),
  dashed: readBoolean,
  markers: readBoolean,
  symbol: (value, place) => readChoice(value, place, SYMBOLS),
  side: (value, place) => readChoice(value, place, SIDES),
};

function sampleCurve(mark: Fields, place: string, xLog = false): Exact[][] {
  const curve = readFunction(mark.curve, `${place}.curve`) as (x: number) => unknown;
  const [from, to] = ["from", "to"].map((end) =>
    toFloat(readCoordinate(mark[end], `${place}.${end}`)),
  );
  return Array.from({ length: CURVE_PIECES + 1 }, (_, k) => {
    const share = k / CURVE_PIECES;
    const x = xLog && from > 0 && to > 0 ? from * (to / from) ** share : from + share * (to - from);
    return [x, readCoordinate(curve(x), `${place}.curve(${writeCoordinate(x)})`)];
  });
}

function readShape(key: MarkKey, mark: Fields, place: string, rules: MarkRules): MarkSeries {
  const point = (value: unknown, at: string): Exact[] => readPosition(value, at, rules.dimension);
  const path = (value: unknown, at: string, length?: number): Exact[][] =>
    readArray(value, at, point, { length, maxLength: MOST_POINTS });
  const paths = (length?: number): Exact[][][] =>
    readArray(own, here, (item, at) => path(item, at, length), { maxLength: MOST_POINTS });
  const only = (field: string): Exact[][][] => [[point(mark[field], `${place}.${field}`)]];
  const extent = (field: string): number => between(0, Infinity)(mark[field], `${place}.${field}`);
  const [own, here] = [mark[key], `${place}.${key}`];
  switch (key) {
    case "segments":
    case "arrows":
      return { place, kind: key, paths: paths(2) };
    case "polygons":
    case "faces":
      return { place, kind: key, paths: paths() };
    case "polygon":
      return { place, kind: "polygons", paths: [path(own, here)] };
    case "curve":
      return { place, kind: "line", paths: [sampleCurve(mark, place, rules.xLog)] };
    case "slope":
      return {
        place,
        kind: key,
        paths: only("through"),
        slope: toFloat(readCoordinate(own, here)),
      };
    case "circles":
      return { place, kind: key, paths: [path(own, here)], radius: extent("radius") };
    case "inset": {
      const inset = rules.readInset?.(own, here);
      return { place, kind: key, paths: only("at"), size: extent("size"), inset };
    }
    case "text": {
      if (!Array.isArray(own)) {
        return { place, kind: key, paths: only("at"), labels: [readLabel(own, here)] };
      }
      const labels = readArray(own, here, readLabel);
      return { place, kind: key, paths: [path(mark.at, `${place}.at`, own.length)], labels };
    }
    default:
      return { place, kind: key, paths: [path(own, here)] };
  }
}

function readMark(mark: unknown, place: string, rules: MarkRules): MarkSeries {
  const key = isPlainObject(mark) ? rules.keys.find((known) => known in mark) : undefined;
  if (!key) {
    const advice = `A mark has one of the keys ${rules.keys.join(", ")}.`;
    throw wrongType(place, "a mark such as { points: … } or { line: … }", mark, advice);
  }
  const fields = readOptions(mark as Fields, place, [key, ...KEYS[key]]);
  const series = readShape(key, fields, place, rules);
  for (const [field, read] of Object.entries(STYLE_READERS)) {
    if (fields[field] === undefined) continue;
    Object.assign(series, { [field]: read(fields[field], `${place}.${field}`) });
  }
  if (fields.labels !== undefined) {
    const { length } = key === "segments" || key === "arrows" ? series.paths : series.paths[0];
    series.labels = readArray(fields.labels, `${place}.labels`, readLabel, { length });
  }
  return series;
}

/** A list of marks, one mark, or a bare list of points. */
export function readMarks(marks: unknown, caller: string, rules: MarkRules): MarkSeries[] {
  const place = `${caller}: marks`;
  if (!Array.isArray(marks)) return [readMark(marks, place, rules)];
  if (Array.isArray(marks[0])) {
    const point = (value: unknown, at: string): Exact[] => readPosition(value, at, rules.dimension);
    const points = readArray(marks, `${caller}: points`, point, { maxLength: MOST_POINTS });
    return [{ place: `${caller}: points`, kind: "points", paths: [points] }];
  }
  const series = readArray(marks, place, (mark, at) => readMark(mark, at, rules));
  const count = series.reduce(
    (sum, { paths }) => paths.reduce((n, path) => n + path.length, sum),
    0,
  );
  if (count > MOST_POINTS) {
    throw new RangeError(`${place} have ${count} points in all; a figure takes ${MOST_POINTS}.`);
  }
  return series;
}

/** Reads an optional text. */
export function readWords(value: unknown, place: string): string | undefined {
  return value === undefined ? undefined : readText(value, place);
}
