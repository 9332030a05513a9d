import { UserError } from "../user-error.js";

type Region = "SOLUTION" | "HIDDEN TESTS";

// Generous on purpose: a marker that went unnoticed would hand out what it was to hide.
const MARKER =
  /^\s*(?:\/\/+|\/\*+|<!--|#+|=+)[\s#=]*(BEGIN|END)[\s_-]+(SOLUTIONS?|HIDDEN[\s_-]+TESTS?)\b[\s#=]*(?:\*\/|-->)?\s*$/i;
const STRAY_MARKER = /\b(BEGIN|END) (SOLUTION|HIDDEN TESTS)\b/;

function readMarker(line: string): { opens: boolean; region: Region } | undefined {
  const [, edge, name] = MARKER.exec(line) ?? [];
  if (!edge) return undefined;
  return {
    opens: edge.toUpperCase() === "BEGIN",
    region: /^s/i.test(name) ? "SOLUTION" : "HIDDEN TESTS",
  };
}

export function hasRegion(source: string, region: Region): boolean {
  return source.split("\n").some((line) => readMarker(line)?.region === region);
}

export function hasStrayMarker(source: string): boolean {
  return source.split("\n").some((line) => STRAY_MARKER.test(line) && !readMarker(line));
}

/** Replaces each marked region, markers included, by the lines that `replace` gives for its indent. */
export function replaceRegions(
  source: string,
  region: Region,
  place: string,
  replace: (indent: string) => string[],
): string {
  const kept: string[] = [];
  let openedAt: number | undefined;
  for (const [index, line] of source.split("\n").entries()) {
    const marker = readMarker(line);
    if (marker?.region !== region) {
      if (openedAt === undefined) kept.push(line);
    } else if (marker.opens === (openedAt !== undefined)) {
      const fault = marker.opens
        ? `a second BEGIN ${region} before the first one's END`
        : `END ${region} with no BEGIN`;
      throw new UserError(`${place}, line ${index + 1}: ${fault}.`);
    } else {
      openedAt = marker.opens ? index : undefined;
      if (marker.opens) kept.push(...replace(/^\s*/.exec(line)![0]));
    }
  }
  if (openedAt !== undefined)
    throw new UserError(`${place}, line ${openedAt + 1}: BEGIN ${region} has no END.`);
  return kept.join("\n").trimEnd();
}
