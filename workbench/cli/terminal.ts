import { stripVTControlCharacters } from "node:util";

/** Text from a notebook or a file's name must not drive the terminal. */
export function printable(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, "?");
}

const LOG_INTERVAL_MS = 5_000;

/** Progress on standard error: one line that changes on a terminal, and a line now and then in a log. */
export class ProgressLine {
  private lastLogged = performance.now();

  show(text: string): void {
    const { stderr } = process;
    if (stderr.isTTY) {
      stderr.write(`\r\x1b[K${printable(text).slice(0, (stderr.columns || 80) - 1)}`);
    } else if (performance.now() - this.lastLogged > LOG_INTERVAL_MS) {
      this.lastLogged = performance.now();
      stderr.write(`${printable(text)}\n`);
    }
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}
