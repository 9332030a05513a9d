import { relative } from "node:path";
import { excerpt, headline, hintLine, type CellError, type Place } from "../traceback.js";
import { compileHint, type HintContext } from "./compile-hints.js";
import { ts, type TS } from "./typescript.js";

const MOST_SHOWN = 5;

interface Report extends HintContext {
  name: "SyntaxError" | "TypeError";
  /** The cell's file, what the user calls it, and how many lines come before the user's first. */
  cell: { file: TS.SourceFile; label: string; hiddenLines: number };
}

function placeOf({ file, start, length }: TS.DiagnosticWithLocation, { cell }: Report): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const lineStarts = file.getLineStarts();
  return {
    origin: file === cell.file ? cell.label : relative(process.cwd(), file.fileName),
    line: line + 1 - (file === cell.file ? cell.hiddenLines : 0),
    column: character,
    text: file.text.slice(lineStarts[line], lineStarts[line + 1]),
    length,
  };
}

/** The compiler's findings as one error, each with its line, and with hints. */
export function describeDiagnostics(
  diagnostics: TS.DiagnosticWithLocation[],
  report: Report,
): CellError {
  const messageOf = ({ messageText }: TS.Diagnostic): string =>
    ts.flattenDiagnosticMessageText(messageText, "\n");
  // After a syntax error, the parser's next complaints are rarely about anything real.
  const shown = diagnostics.slice(0, report.name === "SyntaxError" ? 1 : MOST_SHOWN);
  const traceback = shown.flatMap((diagnostic) => [
    headline(report.name, messageOf(diagnostic)),
    ...excerpt(placeOf(diagnostic, report)),
  ]);
  if (shown.length === MOST_SHOWN && diagnostics.length > MOST_SHOWN) {
    traceback.push(`… and ${diagnostics.length - MOST_SHOWN} more.`);
  }
  const hints = new Set(
    shown.map((diagnostic) => compileHint(diagnostic, messageOf(diagnostic), report)),
  );
  for (const hint of hints) if (hint) traceback.push(hintLine(hint));
  traceback.push("The cell did not run.");
  return { ename: report.name, evalue: messageOf(shown[0]), traceback };
}
