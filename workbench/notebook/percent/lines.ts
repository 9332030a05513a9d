// How a cell's text stands between two markers.

/** Blank lines at the end of a code cell would read as spacing, so this option holds them. */
export const ENDING_OPTION = "ends_with";

const LIKE_A_MARKER = /^\s*(\/\/\s*)+%%/;

export function comment(line: string): string {
  return line === "" ? "//" : `// ${line}`;
}

export function uncomment(line: string): string {
  return line.replace(/^\s*\/\/[ \u00a0]?/, "");
}

/** A line that would open a cell is commented once more. */
export function escapeLine(line: string): string {
  return LIKE_A_MARKER.test(line) ? `// ${line}` : line;
}

export function unescapeLine(line: string): string {
  return line.startsWith("// ") && LIKE_A_MARKER.test(line.slice(3)) ? line.slice(3) : line;
}

export function withoutBlankEnd(lines: string[]): string[] {
  return lines.slice(0, lines.findLastIndex((line) => line.trim() !== "") + 1);
}
