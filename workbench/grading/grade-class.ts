import { join } from "node:path";
import pLimit from "p-limit";
import { writeOutputFile } from "../files/atomic-write.js";
import type { Assignment } from "./assignment.js";
import { companionFiles } from "./companion-files.js";
import type { Grade } from "./csv.js";
import { feedbackPage } from "./feedback.js";
import { score, type Marks } from "./mark.js";
import { openSubmission, type Submission } from "./submissions.js";

export interface ClassOptions {
  folder: string;
  feedback?: string;
  jobs: number;
  onGraded(grade: Grade, warnings: string[]): void;
}

/** A file name for each student, distinct even where case is ignored. */
function pageNames(submissions: Submission[]): string[] {
  const taken = new Set<string>();
  return submissions.map(({ student }) => {
    let name = student;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${student} (${copy})`;
    taken.add(name.toLowerCase());
    return `${name}.html`;
  });
}

function pointsOf({ exercises, written }: Marks): Map<string, number> {
  return new Map([
    ...exercises.map(
      ({ name, status, points }) => [name, status === "passed" ? points : 0] as const,
    ),
    ...written.filter(({ text }) => text === "").map(({ name }) => [name, 0] as const),
  ]);
}

async function markOne(
  assignment: Assignment,
  submission: Submission,
  folder: string,
): Promise<{ status: string; warnings: string[]; marks?: Marks }> {
  try {
    const opened = await openSubmission(submission, assignment.release.sheet, folder);
    if (opened.status !== "graded") return opened;
    const files = submission.hasOwnFolder ? await companionFiles(opened.notebook, opened.path) : [];
    const marks = await assignment.mark(opened.notebook, files);
    return { status: "graded", warnings: [...opened.warnings, ...marks.warnings], marks };
  } catch (error) {
    // Whatever befalls one submission, the others are graded and it keeps its row.
    return { status: "error", warnings: [`Grading failed: ${(error as Error).message}`] };
  }
}

/** Grades several submissions at once. Only their points are kept, so memory does not grow. */
export function gradeClass(
  assignment: Assignment,
  submissions: Submission[],
  options: ClassOptions,
): Promise<Grade[]> {
  const pages = pageNames(submissions);
  return pLimit(options.jobs).map(submissions, async (submission, index) => {
    const { student } = submission;
    const { status, warnings, marks } = await markOne(assignment, submission, options.folder);
    if (options.feedback) {
      const page = feedbackPage(assignment.release.sheet.name, student, status, warnings, marks);
      await writeOutputFile(join(options.feedback, pages[index]), page).catch((error) =>
        warnings.push(error.message),
      );
    }
    const grade: Grade = {
      student,
      status,
      points: marks ? pointsOf(marks) : new Map(),
      score: marks && score(marks),
    };
    options.onGraded(grade, warnings);
    return grade;
  });
}
