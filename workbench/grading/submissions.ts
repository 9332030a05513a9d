import { readdir, realpath, stat } from "node:fs/promises";
import { basename, join, relative } from "node:path";
import { explainingFileErrors } from "../files/file-error.js";
import type { Notebook } from "../notebook/format.js";
import { assertRunnable } from "../notebook/language.js";
import { readNotebook } from "../notebook/read.js";
import { UserError } from "../user-error.js";
import { answersAttempted, isOtherAssignment } from "./match.js";
import { assignmentName } from "./release.js";
import type { Sheet } from "./sheet.js";

/** Browsers and mail programs add these endings to a notebook. */
const NOTEBOOK_NAME = /\.ipynb(\.txt|\.json)?$/i;
const CLUTTER = /^(\.|__MACOSX$|node_modules$)/;
const MOST_LEVELS = 4;

export interface Submission {
  student: string;
  /** The notebooks that may be the one to grade. */
  paths: string[];
  /** Whether the files beside them are this student's too. */
  hasOwnFolder: boolean;
}

export type Opened =
  | { status: "graded"; path: string; notebook: Notebook; warnings: string[] }
  | { status: "unreadable" | "wrong assignment" | "missing"; warnings: string[] };

async function notebooksUnder(folder: string, levels: number): Promise<string[]> {
  const found: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    const path = join(folder, entry.name);
    if (CLUTTER.test(entry.name)) continue;
    if (entry.isDirectory() && levels > 1) found.push(...(await notebooksUnder(path, levels - 1)));
    else if (NOTEBOOK_NAME.test(entry.name)) found.push(path);
  }
  return found.sort();
}

/** One submission for each notebook and each folder in `folder`, but for the teacher's `own` paths. */
export async function findSubmissions(
  folder: string,
  own: string[],
): Promise<{ submissions: Submission[]; ignored: string[] }> {
  const real = (path: string): Promise<string> => realpath(path).catch(() => path);
  const excluded = await Promise.all(own.map(real));
  const names = await explainingFileErrors(folder, "read", () => readdir(folder));
  const submissions: Submission[] = [];
  const ignored: string[] = [];
  for (const name of names.filter((name) => !CLUTTER.test(name))) {
    const path = join(folder, name);
    if (excluded.includes(await real(path))) continue;
    // macOS keeps accents apart from their letters.
    const student = name.normalize("NFC");
    if ((await stat(path).catch(() => undefined))?.isDirectory()) {
      submissions.push({
        student,
        paths: await notebooksUnder(path, MOST_LEVELS),
        hasOwnFolder: true,
      });
    } else if (NOTEBOOK_NAME.test(name)) {
      submissions.push({
        student: student.replace(NOTEBOOK_NAME, ""),
        paths: [path],
        hasOwnFolder: false,
      });
    } else {
      ignored.push(name);
    }
  }
  const byName = new Intl.Collator("en", { numeric: true }).compare;
  return { submissions: submissions.sort((a, b) => byName(a.student, b.student)), ignored };
}

/** Of a student's notebooks for this sheet, picks the one with the most answers. */
export async function openSubmission(
  { paths }: Submission,
  sheet: Sheet,
  folder: string,
): Promise<Opened> {
  const unreadable: string[] = [];
  const others: string[] = [];
  let best: { path: string; notebook: Notebook; rank: number } | undefined;
  let candidates = 0;
  for (const path of paths) {
    const name = relative(folder, path);
    let notebook: Notebook | undefined;
    try {
      notebook = await readNotebook(path, name);
      assertRunnable(notebook, name);
      if (isOtherAssignment(sheet, notebook))
        throw new UserError(`${name} is not a copy of ${sheet.name}.`);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      (notebook ? others : unreadable).push(error.message);
      continue;
    }
    candidates++;
    const rank =
      2 * answersAttempted(sheet, notebook) + Number(assignmentName(path) === sheet.name);
    if (!best || rank > best.rank) best = { path, notebook, rank };
  }
  if (best) {
    const choice = `Of ${candidates} copies, the one with the most answers was graded: ${basename(best.path)}.`;
    return {
      status: "graded",
      ...best,
      warnings: [...(candidates > 1 ? [choice] : []), ...unreadable],
    };
  }
  if (unreadable.length > 0) return { status: "unreadable", warnings: unreadable };
  if (others.length > 0) return { status: "wrong assignment", warnings: others };
  return { status: "missing", warnings: ["The folder holds no notebook."] };
}
