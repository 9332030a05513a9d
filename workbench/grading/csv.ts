import { stringify } from "csv-stringify/sync";
import { total } from "./mark.js";
import type { Sheet } from "./sheet.js";

export interface Grade {
  student: string;
  status: string;
  /** By exercise. One that is absent is left blank: it was not graded, or is the teacher's to mark. */
  points: Map<string, number>;
  score?: number;
}

/** A spreadsheet would read these as a formula. */
function asText(value: string): string {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(value) ? `'${value}` : value;
}

export function gradesCsv({ cells }: Sheet, grades: Grade[]): string {
  const names = cells
    .filter(({ role }) => role === "check" || role === "written")
    .map(({ name }) => name);
  const most = total(cells.filter(({ role }) => role === "check"));
  const rows = grades.map(({ student, status, points, score }) => [
    asText(student),
    status,
    ...names.map((name) => points.get(name)),
    score,
    most,
  ]);
  const header = ["student", "status", ...names.map(asText), "score", "max_score"];
  // The mark tells Excel that the file is UTF-8. A French Excel splits at semicolons.
  return stringify([header, ...rows], {
    bom: true,
    record_delimiter: "windows",
    quoted_match: /[;\t\r\n]/,
  });
}
