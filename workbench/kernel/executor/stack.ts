import { relative } from "node:path";
import { inspect, types } from "node:util";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { runTimeHint } from "../hints.js";
import { excerpt, headline, hintLine, type CellError, type Place } from "../traceback.js";
import type { MapStep } from "./messages.js";

const MOST_FRAMES = 6;
const MOST_CHARACTERS = 20_000;

interface UserSource {
  origin: string;
  source: string;
  maps: MapStep[];
}

const sources = new Map<string, UserSource>();
const placesOf = new WeakMap<object, Place[]>();
const traces = new WeakMap<MapStep, TraceMap>();

/** Marks a script as the user's own. Only such frames are shown. */
export function registerSource(
  filename: string,
  source: string,
  maps: MapStep[],
  origin?: string,
): void {
  sources.set(filename, { origin: origin ?? relative(process.cwd(), filename), source, maps });
}

function traceOf(step: MapStep): TraceMap {
  if (!traces.has(step)) {
    traces.set(
      step,
      new TraceMap({ version: 3, names: [], sources: [""], mappings: step.mappings }),
    );
  }
  return traces.get(step)!;
}

function locate(site: NodeJS.CallSite): Place[] {
  const known = sources.get(site.getFileName() ?? "");
  if (!known) return [];
  let [line, column] = [site.getLineNumber() ?? 1, (site.getColumnNumber() ?? 1) - 1];
  for (const step of known.maps) {
    const found = originalPositionFor(traceOf(step), { line, column });
    if (found.line === null) return [];
    [line, column] = [found.line + step.lineShift, found.column];
  }
  const text = known.source.split(/\r\n|[\n\r\u2028\u2029]/)[line - 1] ?? "";
  return [
    { origin: known.origin, line, column, text, within: site.getFunctionName() ?? undefined },
  ];
}

/** Makes every error's stack speak of the user's lines, also when a cell prints it. */
export function mapStacks(): void {
  // Enough to reach the user's frame from deep inside a library.
  Error.stackTraceLimit = 60;
  Error.prepareStackTrace = (error, sites) => {
    const places = sites.flatMap(locate);
    placesOf.set(error, places);
    const frames = places
      .slice(0, 10)
      .map(
        ({ within, origin, line }) =>
          `\n    at ${within ? `${within} ` : ""}(${origin}, line ${line})`,
      );
    return Error.prototype.toString.call(error) + frames.join("");
  };
}

function describe(thrown: unknown): CellError {
  const isError = types.isNativeError(thrown) || thrown instanceof Error;
  // Reading the stack is what has it prepared.
  const all = (isError && thrown.stack !== undefined && placesOf.get(thrown)) || [];
  const places = all.filter(
    (place, index) =>
      index === all.findIndex(({ origin, line }) => origin === place.origin && line === place.line),
  );
  const ename = isError ? String(thrown.name) : "Thrown";
  const message = isError
    ? String(thrown.message)
    : typeof thrown === "string"
      ? thrown
      : inspect(thrown);
  const evalue = message.replace(/\nRequire stack:[^]*/, "").slice(0, MOST_CHARACTERS);
  const traceback = [headline(ename, evalue), ...places.slice(0, MOST_FRAMES).flatMap(excerpt)];
  if (places.length > MOST_FRAMES)
    traceback.push(`  … and ${places.length - MOST_FRAMES} more calls`);
  if (isError && thrown.cause instanceof Error) traceback.push(`Caused by ${thrown.cause}`);
  const hint = runTimeHint(evalue, places[0]?.text ?? "");
  return { ename, evalue, traceback: hint ? [...traceback, hintLine(hint)] : traceback };
}

/** Anything thrown, as Jupyter shows it. */
export function describeError(thrown: unknown): CellError {
  try {
    return describe(thrown);
  } catch {
    return describe("a value that cannot be shown");
  }
}
