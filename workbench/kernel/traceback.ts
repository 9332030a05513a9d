/** The content of Jupyter's `error` message. */
export interface CellError {
  ename: string;
  evalue: string;
  traceback: string[];
}

/** A place in the user's text. Lines count from 1, columns from 0. */
export interface Place {
  origin: string;
  line: number;
  column: number;
  text: string;
  length?: number;
  within?: string;
}

const EXCERPT_WIDTH = 110;

export function headline(name: string, message: string): string {
  return `\x1b[1;31m${name}\x1b[0m${message && `: ${message}`}`;
}

export function hintLine(hint: string): string {
  return `\x1b[1mHint\x1b[0m: ${hint}`;
}

/** Where it is, the line itself, and a mark under the place. */
export function excerpt({ origin, line, column, text, length = 1, within }: Place): string[] {
  const from = text.length > EXCERPT_WIDTH ? Math.max(0, column - EXCERPT_WIDTH / 2) : 0;
  const shown = text.slice(from, from + EXCERPT_WIDTH).trimEnd();
  const indent = shown.slice(0, column - from).replace(/[^\t]/g, " ");
  const mark = "~".repeat(Math.max(1, Math.min(length, shown.length - indent.length)));
  return [
    `  ${origin}, line ${line}${within ? `, in ${within}` : ""}`,
    `    ${shown}`,
    `    ${indent}\x1b[31m${mark}\x1b[0m`,
  ];
}

/** An error with no place in the user's code. */
export function plainError(ename: string, evalue: string): CellError {
  return { ename, evalue, traceback: [headline(ename, evalue)] };
}

export function interruption(): CellError {
  return plainError("Interrupted", "The cell was stopped. Variables keep their values.");
}
