import { cellsFor, type Match } from "./match.js";
import { answersOf, gradeId, isGraded, type Sheet, type SheetCell } from "./sheet.js";

/** Code to run: the student's, or, for a `given` cell or a check, the teacher's. */
export type Step =
  { kind: "given" | "check"; of: SheetCell } | { kind: "student"; source: string; of?: SheetCell };

function isLocked(cell: SheetCell | undefined): cell is SheetCell & { role: "given" | "check" } {
  return cell?.role === "given" || cell?.role === "check";
}

/** Where a locked cell goes: before the submitted cell of that index. */
function placeOf(locked: SheetCell, sheet: Sheet, matches: Match[]): number {
  const rank = ({ of }: Match): number => (of ? sheet.cells.indexOf(of) : NaN);
  const ownRank = sheet.cells.indexOf(locked);
  const firstLater = (from: number): number => {
    const index = matches.findIndex((match, at) => at >= from && rank(match) > ownRank);
    return index < 0 ? matches.length : index;
  };
  if (locked.role === "given") {
    return matches.slice(0, firstLater(0)).findLastIndex((match) => rank(match) < ownRank) + 1;
  }
  const answers = answersOf(sheet, locked).map((answer) =>
    matches.findIndex(({ of }) => of === answer),
  );
  const afterAnswers = Math.max(-1, ...answers) + 1;
  const lastCopy = matches.findLastIndex(({ of }) => of === locked);
  return lastCopy >= afterAnswers ? lastCopy : firstLater(afterAnswers);
}

/**
 * The student's code runs in the student's order, as Run All would run it. Each locked cell runs
 * once, with the teacher's text; a check runs where its last copy stands.
 */
export function planSteps(sheet: Sheet, matches: Match[]): Step[] {
  const locked = sheet.cells
    .filter(isLocked)
    .map((of) => ({ of, place: placeOf(of, sheet, matches) }));
  const lockedAt = (index: number): Step[] =>
    locked.filter(({ place }) => place === index).map(({ of }) => ({ kind: of.role, of }));
  const steps = matches.flatMap(({ cell, of }, index): Step[] => {
    const isCode = cell.cell_type === "code" || of?.role === "answer";
    if (!isCode || isLocked(of as SheetCell | undefined) || cell.source.trim() === "")
      return lockedAt(index);
    return [...lockedAt(index), { kind: "student", source: cell.source, of }];
  });
  return [...steps, ...lockedAt(matches.length)];
}

function irregularity(expected: SheetCell, matches: Match[]): string | undefined {
  const cells = cellsFor(matches, expected);
  const isCheck = expected.role === "check";
  const what = isCheck ? "check" : "answer";
  const rule = (forAnswer: string): string =>
    isCheck ? "The original ran in its place, once." : forAnswer;
  const isWritten = expected.role === "written";
  if (cells.length === 0) {
    return `the ${what} cell is missing. ${rule(isWritten ? "Look for it in the notebook." : "The check ran on the other cells.")}`;
  }
  if (cells.length > 1) {
    return `the ${what} cell was copied or split. ${rule(isWritten ? "All parts are shown." : "All parts ran, in order.")}`;
  }
  const [cell] = cells;
  if (!isWritten && cell.cell_type !== "code")
    return `the ${what} cell was turned into text. ${rule("It ran as code.")}`;
  if (
    isCheck &&
    ![expected.source, expected.fullSource].some((source) => source?.trim() === cell.source.trim())
  ) {
    return `the check cell was edited. ${rule("")}`;
  }
  return gradeId(cell) === expected.name
    ? undefined
    : "its metadata is gone. It was found by its id, text or place.";
}

/** A line for each kind of damage to graded cells, naming the cells. */
export function describeIrregularities(sheet: Sheet, matches: Match[]): string[] {
  const names = new Map<string, string[]>();
  for (const cell of sheet.cells.filter(({ role }) => isGraded(role))) {
    const found = irregularity(cell, matches);
    if (found) names.set(found, [...(names.get(found) ?? []), cell.name]);
  }
  return [...names].map(([found, cells]) => `${cells.join(", ")}: ${found}`);
}
