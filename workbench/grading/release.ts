import { createHash } from "node:crypto";
import { basename } from "node:path";
import {
  isCodeCell,
  isJsonObject,
  type Cell,
  type JsonObject,
  type Notebook,
} from "../notebook/format.js";
import { KERNELSPEC, LANGUAGE_INFO } from "../protocol/kernelspec.js";
import { UserError } from "../user-error.js";
import { hasRegion, hasStrayMarker, replaceRegions } from "./markers.js";
import {
  nbgraderFields,
  roleOf,
  toSheetCell,
  validateMetadata,
  type Sheet,
  type SheetCell,
} from "./sheet.js";

export const WRITTEN_STUB = "*Write your answer here.*";

/** What a student's copy remembers of its origin, under `metadata.cahier`. */
interface Origin {
  version: 1;
  assignment: string;
  /** Of the cells as they were handed out. */
  fingerprint: string;
  /** The graded and locked cells, so that `cahier check` can restore them. */
  cells: SheetCell[];
}

export interface Release {
  copy: Notebook;
  sheet: Sheet;
}

function ownMetadata({ metadata }: Cell | Notebook): JsonObject {
  return isJsonObject(metadata.cahier) ? metadata.cahier : {};
}

export function assignmentName(path: string): string {
  return basename(path).replace(/\.ipynb$/i, "");
}

/** Running a notebook, or adding an empty cell at its end, is not work. */
export function fingerprint(cells: Cell[]): string {
  const content = cells
    .filter(({ source }) => source !== "")
    .map((cell) => {
      const { role, name, points, source } = toSheetCell(cell);
      return [cell.cell_type, role, name, points, source];
    });
  return createHash("sha256").update(JSON.stringify(content)).digest("hex").slice(0, 32);
}

function codeStub(indent: string, todo: string): string[] {
  // An indented region is a function's body.
  return [`${indent}// Your code here.`, `${indent}${indent ? "return " : ""}${todo};`];
}

function releasedSource(cell: Cell, place: string, todo: string): string {
  if (typeof cell.source !== "string") return cell.source;
  if (isCodeCell(cell) && hasStrayMarker(cell.source)) {
    throw new UserError(`${place}: a BEGIN or END marker must be alone on its line.`);
  }
  const isSolution = nbgraderFields(cell).solution === true;
  const marked = hasRegion(cell.source, "SOLUTION");
  if (marked && !isSolution) {
    throw new UserError(`${place} has a solution region, but not nbgrader's "solution": true.`);
  }
  if (hasRegion(cell.source, "HIDDEN TESTS") && roleOf(cell) !== "check") {
    throw new UserError(`${place} has hidden tests, but it is not a check.`);
  }
  if (!isSolution)
    return roleOf(cell) === "check"
      ? replaceRegions(cell.source, "HIDDEN TESTS", place, () => [])
      : cell.source;
  const stub = (indent: string): string[] =>
    isCodeCell(cell) ? codeStub(indent, todo) : [WRITTEN_STUB];
  return marked ? replaceRegions(cell.source, "SOLUTION", place, stub) : stub("").join("\n");
}

function releaseCell(cell: Cell, place: string, todo: string): Cell {
  const { solution, grade, locked } = nbgraderFields(cell);
  const source = releasedSource(cell, place, todo);
  const metadata = { ...cell.metadata };
  delete metadata.execution;
  delete metadata.trusted;
  if (solution || grade || locked) metadata.deletable = false;
  if (!solution && (grade || locked)) metadata.editable = false;
  if (isCodeCell(cell)) return { ...cell, source, metadata, outputs: [], execution_count: null };
  // A picture that only the model answer showed goes with it.
  const shown = Object.entries(cell.attachments ?? {}).filter(
    ([name]) => !solution || source.includes(name),
  );
  return {
    ...cell,
    source,
    metadata,
    attachments: shown.length > 0 ? Object.fromEntries(shown) : undefined,
  };
}

/** The students' copy of a solution, and what a grader needs of it. */
export function release(solution: Notebook, path: string): Release {
  validateMetadata(solution, path);
  const code = solution.cells
    .filter(isCodeCell)
    .map(({ source }) => source)
    .join("\n");
  const namespace = /^import \* as (\S+) from ["']cahier["']/m.exec(code)?.[1];
  const todo = `${namespace ?? 'require("cahier")'}.todo()`;

  const cells: Cell[] = [];
  const sheet: Sheet = { name: assignmentName(path), cells: [] };
  const remembered: SheetCell[] = [];
  for (const [index, cell] of solution.cells.entries()) {
    if (ownMetadata(cell).solutionOnly) continue;
    const released = releaseCell(cell, `${path}, cell ${index + 1}`, todo);
    const entry = toSheetCell(released);
    cells.push(released);
    if (entry.role !== "other") remembered.push(entry);
    const hides = entry.role === "check" && hasRegion(cell.source, "HIDDEN TESTS");
    sheet.cells.push(hides ? { ...entry, fullSource: cell.source } : entry);
  }
  const cahier: Origin = {
    version: 1,
    assignment: sheet.name,
    fingerprint: fingerprint(cells),
    cells: remembered,
  };
  const metadata = {
    ...solution.metadata,
    kernelspec: KERNELSPEC,
    language_info: LANGUAGE_INFO,
    cahier,
  };
  return { copy: { ...solution, metadata, cells }, sheet };
}

function isSheetCell(value: unknown): boolean {
  if (!isJsonObject(value)) return false;
  return (
    [value.id, value.role, value.name, value.source].every((field) => typeof field === "string") &&
    typeof value.points === "number"
  );
}

/** Where a copy came from, unless it is no copy or an editor has dropped that. */
export function originOf(notebook: Notebook): Origin | undefined {
  const origin = ownMetadata(notebook);
  return Array.isArray(origin.cells) && origin.cells.every(isSheetCell)
    ? (origin as unknown as Origin)
    : undefined;
}

export function isUntouched(notebook: Notebook): boolean {
  return originOf(notebook)?.fingerprint === fingerprint(notebook.cells);
}
