import type { Cell, Notebook } from "../notebook/format.js";
import { originOf } from "./release.js";
import { gradeId, isGraded, roleOf, type Sheet, type SheetCell } from "./sheet.js";

/** A submitted cell, and the sheet's cell that it stands for, if any. */
export interface Match {
  cell: Cell;
  of?: SheetCell;
}

/** The reader makes these up by position, so they identify nothing. */
const MADE_UP_ID = /^cell-\d/;

function uniqueBy(
  cells: SheetCell[],
  key: (cell: SheetCell) => string,
): Map<string, SheetCell | undefined> {
  const found = new Map<string, SheetCell | undefined>();
  for (const cell of cells) found.set(key(cell), found.has(key(cell)) ? undefined : cell);
  found.delete("");
  return found;
}

/** Identifies cells by their grade_id, else their id, else their text, else their place. */
export function matchCells(sheet: Sheet, submission: Notebook): Match[] {
  const byName = uniqueBy(sheet.cells, ({ name }) => name);
  const byId = uniqueBy(sheet.cells, ({ id }) => (MADE_UP_ID.test(id) ? "" : id));
  const bySource = uniqueBy(sheet.cells, ({ source }) => source.trim());
  const matches: Match[] = submission.cells
    .filter(({ source }) => typeof source === "string")
    .map((cell) => ({
      cell,
      of: byName.get(gradeId(cell)) ?? byId.get(cell.id) ?? bySource.get(cell.source.trim()),
    }));

  const found = new Set(matches.map(({ of }) => of));
  for (const [index, match] of matches.entries()) {
    const previous = matches[index - 1]?.of;
    const expected = previous && sheet.cells[sheet.cells.indexOf(previous) + 1];
    if (match.of || !expected || found.has(expected)) continue;
    const fits = expected.role === (match.cell.cell_type === "code" ? "answer" : "written");
    // With a helper cell in between, the place does not tell which of the two is the answer.
    const next = matches[index + 1];
    if (fits && (!next || next.of || next.cell.cell_type !== match.cell.cell_type))
      match.of = expected;
  }
  return matches;
}

export function cellsFor(matches: Match[], wanted: SheetCell): Cell[] {
  return matches.filter(({ of }) => of === wanted).map(({ cell }) => cell);
}

export function isOtherAssignment(sheet: Sheet, submission: Notebook): boolean {
  const matches = matchCells(sheet, submission);
  const ours = matches.filter(({ of }) => of && isGraded(of.role));
  const foreign = matches.filter(({ cell, of }) => !of && isGraded(roleOf(cell)));
  if (ours.length === 0 || foreign.length > ours.length) return true;
  // Two assignments may both name their exercises "ex1", "ex2"…; a teacher may also rename one.
  const claimed = originOf(submission)?.assignment ?? sheet.name;
  return (
    claimed !== sheet.name &&
    !ours.some(({ cell, of }) => of!.role === "check" && cell.source.trim() === of!.source.trim())
  );
}

/** How many answers differ from their stubs. */
export function answersAttempted(sheet: Sheet, submission: Notebook): number {
  const changed = matchCells(sheet, submission).filter(
    ({ cell, of }) =>
      (of?.role === "answer" || of?.role === "written") && cell.source.trim() !== of.source.trim(),
  );
  return new Set(changed.map(({ of }) => of)).size;
}
