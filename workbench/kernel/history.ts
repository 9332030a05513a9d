import type { JsonObject } from "../notebook/format.js";

interface Entry {
  line: number;
  input: string;
  output: string | null;
}

/** History lasts as long as the kernel, so there is one session. */
const SESSION = 1;

function globToRegExp(pattern: string): RegExp {
  const escaped = pattern.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  return new RegExp(`^${escaped.replace(/\*+/g, ".*").replaceAll("?", ".")}$`, "s");
}

export class History {
  private readonly entries: Entry[] = [];

  add(entry: Entry): void {
    this.entries.push(entry);
  }

  /** The answer to a `history_request`. */
  query(request: JsonObject): unknown[] {
    return this.select(request).map(({ line, input, output }) => [
      SESSION,
      line,
      request.output ? [input, output] : input,
    ]);
  }

  private select({
    hist_access_type,
    session,
    start,
    stop,
    pattern,
    unique,
    n,
  }: JsonObject): Entry[] {
    let found = this.entries;
    if (hist_access_type === "range") {
      if (session && session !== SESSION) return [];
      return found.filter(
        ({ line }) => line >= Number(start ?? 0) && line < Number(stop ?? Infinity),
      );
    }
    if (hist_access_type === "search") {
      const matcher = globToRegExp(String(pattern ?? "*"));
      found = found.filter(({ input }) => matcher.test(input));
      const latest = new Map(found.map((entry) => [entry.input, entry]));
      if (unique) found = found.filter((entry) => latest.get(entry.input) === entry);
    }
    return typeof n === "number" ? found.slice(Math.max(0, found.length - n)) : found;
  }
}
