import { availableParallelism, totalmem } from "node:os";
import type { Command } from "commander";
import { assertWritable, writeOutputFile } from "../files/atomic-write.js";
import type { Grade } from "../grading/csv.js";
import type { Sheet } from "../grading/sheet.js";
import { findSubmissions } from "../grading/submissions.js";
import { UserError } from "../user-error.js";
import { memoryOption, timeoutOption, type LimitFlags } from "./limits.js";
import { example, positiveInteger } from "./options.js";
import { printable, ProgressLine } from "./terminal.js";

/** What a kernel and its compiler take, beside the cells' own memory. */
const KERNEL_MB = 300;

interface GradeFlags extends LimitFlags {
  csv: string;
  feedback?: string;
  jobs?: number;
}

function defaultJobs(memoryMb: number): number {
  const fitting = Math.floor((0.75 * totalmem()) / 2 ** 20 / (memoryMb + KERNEL_MB));
  return Math.max(1, Math.min(availableParallelism(), fitting));
}

function summary(sheet: Sheet, grades: Grade[], { csv, feedback }: GradeFlags): string {
  const graded = grades.filter(({ status }) => status === "graded");
  const lines = [
    `Graded ${graded.length} of ${grades.length} submissions: ${csv}${feedback ? `, with a page each in ${feedback}` : ""}`,
  ];
  for (const { student, status } of grades)
    if (status !== "graded") lines.push(`Not graded (${status}): ${student}`);
  for (const { name, points } of sheet.cells.filter(({ role }) => role === "written")) {
    const students = graded
      .filter((grade) => !grade.points.has(name))
      .map(({ student }) => student);
    lines.push(
      `Written answer to mark, ${name} (out of ${points}): ${students.join("; ") || "nobody wrote one"}`,
    );
  }
  return lines.join("\n");
}

async function grade(solution: string, folder: string, flags: GradeFlags): Promise<void> {
  const { csv, feedback, timeout, memory, jobs = defaultJobs(memory) } = flags;
  const [{ Assignment }, { gradeClass }, { gradesCsv }] = await Promise.all([
    import("../grading/assignment.js"),
    import("../grading/grade-class.js"),
    import("../grading/csv.js"),
  ]);
  if (/\.ipynb$/i.test(csv)) throw new UserError(`--csv would overwrite a notebook: ${csv}`);
  const assignment = await Assignment.read(solution, { timeoutSeconds: timeout, memoryMb: memory });
  const { submissions, ignored } = await findSubmissions(folder, [
    solution,
    csv,
    ...(feedback ? [feedback] : []),
  ]);
  if (submissions.length === 0)
    throw new UserError(`${folder} holds no notebook and no student's folder.`);
  await assertWritable(csv);
  if (feedback) await assertWritable(`${feedback}/page.html`);
  for (const name of ignored) console.error(printable(`Ignored, as it is no notebook: ${name}`));

  // Exiting removes the scratch folders, and each kernel ends with us.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));
  const progress = new ProgressLine();
  progress.show("Trying the solution");
  const faults = await assignment.verifySolution();
  progress.clear();
  if (faults.length > 0) {
    await assignment.close();
    throw new UserError(`${solution} cannot grade others. ${faults[0].split("\n")[0]}`);
  }

  let done = 0;
  const onGraded = ({ student, status, score }: Grade, warnings: string[]): void => {
    const heading = `[${++done}/${submissions.length}] ${student}: ${status === "graded" ? score : status}`;
    console.error(
      printable(
        [
          heading,
          ...warnings.map((warning) => `  Warning: ${warning.split("\n")[0].slice(0, 500)}`),
        ].join("\n"),
      ),
    );
  };
  const grades = await gradeClass(assignment, submissions, { folder, feedback, jobs, onGraded });
  await assignment.close();
  const { sheet } = assignment.release;
  await writeOutputFile(csv, gradesCsv(sheet, grades));
  console.log(printable(summary(sheet, grades, flags)));
}

export function addGradeCommand(program: Command): void {
  program
    .command("grade")
    .description("Grade a folder of submissions with the solution's checks. It runs their code.")
    .argument("<solution>")
    .argument("<folder>", "notebooks named after students, or a folder for each student")
    .requiredOption("--csv <file>", "where the marks go")
    .option("--feedback <folder>", "write a page for each student there")
    .addOption(timeoutOption())
    .addOption(memoryOption())
    .option("--jobs <n>", "how many to grade at once (default: one for each core)", positiveInteger)
    .addHelpText(
      "after",
      example(
        "cahier grade solutions/newton-polygons.ipynb submitted --csv marks.csv --feedback feedback",
      ),
    )
    .action(grade);
}
