import { dirname, resolve } from "node:path";
import type { Command } from "commander";
import type { ExerciseMark } from "../grading/mark.js";
import { assignmentName, originOf } from "../grading/release.js";
import { toSheetCell, type Sheet } from "../grading/sheet.js";
import { STATUS_WORDS } from "../grading/verdicts.js";
import type { Notebook } from "../notebook/format.js";
import { assertRunnable } from "../notebook/language.js";
import { readNotebook } from "../notebook/read.js";
import { UserError } from "../user-error.js";
import { timeoutOption } from "./limits.js";
import { example } from "./options.js";
import { printable, ProgressLine } from "./terminal.js";

const MOST_REASON_LINES = 8;

/** The checks as they were handed out, or, failing that, as the notebook has them. */
function sheetOf(notebook: Notebook, path: string): Sheet {
  const own = notebook.cells.map(toSheetCell);
  const firstOfEachName = own.filter(
    ({ name }, index) => !name || own.findIndex((cell) => cell.name === name) === index,
  );
  const cells = originOf(notebook)?.cells ?? firstOfEachName;
  if (!cells.some(({ role }) => role === "check" || role === "written")) {
    throw new UserError(`${path} has no exercise to check. To run a lesson, use: cahier run`);
  }
  return { name: assignmentName(path), cells };
}

function describe({ name, points, status, reason }: ExerciseMark, width: number): string {
  const earned = `${status === "passed" ? points : 0}/${points}`;
  const details = status === "failed" ? reason.split("\n").slice(0, MOST_REASON_LINES) : [];
  return [
    `${name.padEnd(width)}  ${earned.padStart(5)}  ${STATUS_WORDS[status]}`,
    ...details.map((line) => `    ${line.slice(0, 300)}`),
  ].join("\n");
}

async function check(path: string, { timeout }: { timeout: number }): Promise<void> {
  const notebook = await readNotebook(path);
  assertRunnable(notebook, path);
  const { name, cells } = sheetOf(notebook, path);
  // A check whose tests are all hidden would pass whatever the answer.
  const hidden = cells.filter(
    ({ role, source }) => role === "check" && source.replace(/\/\/.*/g, "").trim() === "",
  );
  const { markNotebook, score, total } = await import("../grading/mark.js");
  const { ResilientKernel } = await import("../grading/resilient-kernel.js");
  const progress = new ProgressLine();
  const kernel = new ResilientKernel({ cwd: dirname(resolve(path)) });
  const marks = await markNotebook({ name, cells }, notebook, {
    kernel,
    timeoutSeconds: timeout,
    onProgress: (done, count) => progress.show(`${path}: cell ${done + 1} of ${count}`),
  }).finally(() => {
    progress.clear();
    return kernel.close();
  });

  const exercises = marks.exercises.filter(
    (mark) => !hidden.some((cell) => cell.name === mark.name),
  );
  const width = Math.max(
    ...[...marks.exercises, ...marks.written].map((exercise) => exercise.name.length),
  );
  const unscored = (exercise: { name: string }, words: string): string =>
    `${exercise.name.padEnd(width)}      -  ${words}`;
  const lines = [
    ...exercises.map((exercise) => describe(exercise, width)),
    ...hidden.map((cell) => unscored(cell, "its tests are hidden: your teacher runs them")),
    ...marks.written.map((answer) =>
      unscored(answer, answer.text ? "written: your teacher marks it" : "nothing written yet"),
    ),
    "",
    ...marks.warnings.map((warning) => `Warning: ${warning}`),
    `Score: ${score({ ...marks, exercises })}/${total(exercises)}`,
  ];
  console.log(printable(lines.join("\n")));
  process.exitCode = exercises.every(({ status }) => status === "passed") ? 0 : 1;
}

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("Run your exercises from a fresh kernel, and print the score of each.")
    .argument("<notebook>")
    .addOption(timeoutOption())
    .addHelpText("after", example("cahier check exercises/newton-polygons.ipynb"))
    .action(check);
}
