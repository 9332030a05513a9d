import { isJsonObject, type Cell, type JsonObject, type Notebook } from "../notebook/format.js";
import { UserError } from "../user-error.js";

/** What nbgrader's flags make of a cell. A `given` cell is locked code; `other` is not graded. */
export type Role = "answer" | "check" | "written" | "given" | "other";

export interface SheetCell {
  id: string;
  role: Role;
  /** nbgrader's `grade_id`; empty when it has none. */
  name: string;
  points: number;
  /** As students receive it. */
  source: string;
  /** A check with its hidden tests, when it has some. */
  fullSource?: string;
}

/** An assignment, as the teacher set it. */
export interface Sheet {
  name: string;
  cells: SheetCell[];
}

export function nbgraderFields(cell: Cell): JsonObject {
  return isJsonObject(cell.metadata.nbgrader) ? cell.metadata.nbgrader : {};
}

export function gradeId(cell: Cell): string {
  const { grade_id } = nbgraderFields(cell);
  return typeof grade_id === "string" ? grade_id : "";
}

export function roleOf(cell: Cell): Role {
  const { grade, solution, locked, task } = nbgraderFields(cell);
  const isCode = cell.cell_type === "code";
  if (task || (grade && solution)) return "written";
  if (grade) return "check";
  if (solution && isCode) return "answer";
  return locked && isCode ? "given" : "other";
}

export function isGraded(role: Role): boolean {
  return role !== "given" && role !== "other";
}

export function toSheetCell(cell: Cell): SheetCell {
  const points = Number(nbgraderFields(cell).points ?? 0);
  const source = typeof cell.source === "string" ? cell.source : "";
  return { id: cell.id, role: roleOf(cell), name: gradeId(cell), points, source };
}

const CSV_COLUMNS = ["student", "status", "score", "max_score"];

/** Refuses metadata that would make the marks ambiguous. */
export function validateMetadata({ cells }: Notebook, path: string): void {
  const seen = new Set<string>();
  for (const [index, cell] of cells.entries()) {
    const refuse = (fault: string): never => {
      throw new UserError(`${path}, cell ${index + 1}: ${fault}.`);
    };
    const [role, name, { points }] = [roleOf(cell), gradeId(cell), nbgraderFields(cell)];
    if (role === "other") continue;
    if (!/^[\w-]+$/.test(name)) refuse("its grade_id must be made of letters, digits, _ and -");
    if (seen.has(name)) refuse(`an earlier cell also has the grade_id ${name}`);
    seen.add(name);
    if (role !== "check" && role !== "written") continue;
    if (CSV_COLUMNS.includes(name)) refuse(`the grade_id ${name} is taken by a column of the CSV`);
    if (typeof points !== "number" || points < 0)
      refuse(`${name} needs points, a number from 0 up`);
    if (role === "check" && cell.cell_type !== "code")
      refuse(`the check ${name} must be a code cell`);
  }
  if (!cells.some((cell) => ["check", "written"].includes(roleOf(cell)))) {
    throw new UserError(`${path} has no exercise: no cell has nbgrader's "grade": true.`);
  }
}

/** The answer cells that a check is about: the nearest run of them above it. */
export function answersOf({ cells }: Sheet, check: SheetCell): SheetCell[] {
  const above = cells.slice(0, cells.indexOf(check));
  const upToLast = above.slice(0, above.findLastIndex(({ role }) => role === "answer") + 1);
  const start = upToLast.findLastIndex(({ role }) => role === "check") + 1;
  return upToLast.slice(start).filter(({ role }) => role === "answer");
}
