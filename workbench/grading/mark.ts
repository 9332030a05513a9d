import type { ErrorOutput, Notebook, Output } from "../notebook/format.js";
import { cellsFor, matchCells, type Match } from "./match.js";
import { describeIrregularities, planSteps, type Step } from "./plan.js";
import { WRITTEN_STUB } from "./release.js";
import type { ResilientKernel } from "./resilient-kernel.js";
import { answersOf, type Sheet, type SheetCell } from "./sheet.js";
import { judgeCheck, judgeError, verdictsIn, type Judgement } from "./verdicts.js";

/** Cells outside the answers share this many time limits; after that, each gets a second. */
const SHARED_LIMITS = 4;
const MOST_STUDENT_CELLS = 500;

export interface MarkOptions {
  /** One in which no cell has run. */
  kernel: ResilientKernel;
  /** For each cell. */
  timeoutSeconds: number;
  /** How many verdicts each check gave for the teacher's solution. */
  expectedVerdicts?: Map<string, number>;
  onProgress?(done: number, total: number): void;
}

export interface ExerciseMark extends Judgement {
  name: string;
  points: number;
  /** The student's code. */
  answer: string;
  /** What the student may see: the answer's error, or what the visible tests showed. */
  outputs: Output[];
  verdictCount: number;
}

export interface WrittenAnswer {
  name: string;
  points: number;
  /** Empty when nothing was written. */
  text: string;
}

export interface Marks {
  exercises: ExerciseMark[];
  written: WrittenAnswer[];
  warnings: string[];
}

export function total(exercises: { points: number }[]): number {
  // Points such as 0.1 must add up as they do on paper.
  return Number(exercises.reduce((sum, { points }) => sum + points, 0).toFixed(6));
}

export function score({ exercises }: Marks): number {
  return total(exercises.filter(({ status }) => status === "passed"));
}

function textOf(matches: Match[], cell: SheetCell): string {
  return cellsFor(matches, cell)
    .map(({ source }) => source)
    .join("\n");
}

function writtenAnswer(matches: Match[], cell: SheetCell): WrittenAnswer {
  const text = textOf(matches, cell).trim();
  return {
    name: cell.name,
    points: cell.points,
    text: [cell.source.trim(), WRITTEN_STUB].includes(text) ? "" : text,
  };
}

/** One pass through a submission. */
class Marking {
  readonly exercises = new Map<SheetCell, ExerciseMark>();
  readonly warnings: string[] = [];
  private readonly kernel: ResilientKernel;
  /** The parts of each answer so far, and the error of the last part. */
  private readonly answers = new Map<SheetCell, { parts: string[]; error?: ErrorOutput }>();
  private imports = "";
  private sharedSeconds: number;
  private studentCells = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly options: MarkOptions,
  ) {
    this.kernel = options.kernel;
    this.sharedSeconds = SHARED_LIMITS * options.timeoutSeconds;
  }

  async run(steps: Step[]): Promise<void> {
    for (const [index, step] of steps.entries()) {
      this.options.onProgress?.(index, steps.length);
      if (step.kind === "student") await this.runStudentCell(step.source, step.of);
      else if (step.kind === "given") await this.runGiven(step.of);
      else this.exercises.set(step.of, await this.runCheck(step.of));
    }
  }

  private warn(cell: string, error: ErrorOutput): void {
    const { status, reason } = judgeError(error, `${cell} stopped with`);
    if (status === "failed") this.warnings.push(reason);
  }

  private async runGiven({ name, source }: SheetCell): Promise<void> {
    this.imports += (source.match(/^import\s[^;]*?["'][^"']+["'];?/gm) ?? [])
      .map((line) => `${line}\n`)
      .join("");
    const { error } = await this.kernel.run(source, this.options.timeoutSeconds, true);
    if (error) this.warn(`The locked cell ${name}`, error);
  }

  private async runStudentCell(source: string, of: SheetCell | undefined): Promise<void> {
    const { timeoutSeconds } = this.options;
    const isAnswer = of?.role === "answer";
    const earlierParts = (isAnswer && this.answers.get(of)?.parts) || [];
    const isShared = !isAnswer || earlierParts.length > 0;
    if (isShared && ++this.studentCells > MOST_STUDENT_CELLS) {
      if (this.studentCells === MOST_STUDENT_CELLS + 1)
        this.warnings.push(`Only the first ${MOST_STUDENT_CELLS} extra cells ran.`);
      return;
    }
    const seconds =
      isShared && this.sharedSeconds <= 0 ? Math.min(1, timeoutSeconds) : timeoutSeconds;
    const start = performance.now();
    let { error } = await this.kernel.run(source, seconds, true);
    if (error?.ename === "SyntaxError" && earlierParts.length > 0) {
      // The cell may have been split in the middle of a function.
      ({ error } = await this.kernel.run([...earlierParts, source].join("\n"), seconds, true));
    }
    if (isShared) this.sharedSeconds -= (performance.now() - start) / 1000;
    if (isAnswer) this.answers.set(of, { parts: [...earlierParts, source], error });
    else if (error)
      this.warn(`The cell that begins "${source.trim().split("\n")[0].slice(0, 40)}"`, error);
  }

  private async runCheck(check: SheetCell): Promise<ExerciseMark> {
    const { name, points, source, fullSource } = check;
    const answers = answersOf(this.sheet, check).flatMap((cell) => this.answers.get(cell) ?? []);
    const mark = {
      name,
      points,
      answer: answers.flatMap(({ parts }) => parts).join("\n\n"),
      verdictCount: 0,
    };
    const error = answers.find((answer) => answer.error)?.error;
    if (error)
      return { ...mark, ...judgeError(error, "The answer stopped with"), outputs: [error] };

    const { timeoutSeconds, expectedVerdicts } = this.options;
    const expected = expectedVerdicts?.get(name) ?? 0;
    // The student may have given the library's name to something else.
    if (this.imports) await this.kernel.run(this.imports, timeoutSeconds, false);
    const visible = await this.kernel.run(source, timeoutSeconds, true);
    const judgement = judgeCheck(visible, fullSource ? 0 : expected);
    const shown = {
      ...mark,
      ...judgement,
      outputs: visible.outputs,
      verdictCount: verdictsIn(visible.outputs).length,
    };
    if (!fullSource || judgement.status !== "passed") return shown;

    // Nothing of this run is kept, since its messages and its stack would show the hidden tests.
    const full = await this.kernel.run(fullSource, timeoutSeconds, false);
    const { status } = judgeCheck(full, expected);
    const reason = status === "failed" ? "A hidden test failed." : "";
    return { ...shown, status, reason, verdictCount: verdictsIn(full.outputs).length };
  }
}

/** Runs a submission's code and the sheet's checks. */
export async function markNotebook(
  sheet: Sheet,
  submission: Notebook,
  options: MarkOptions,
): Promise<Marks> {
  const matches = matchCells(sheet, submission);
  const marking = new Marking(sheet, options);
  await marking.run(planSteps(sheet, matches));
  return {
    exercises: sheet.cells.flatMap((cell) => marking.exercises.get(cell) ?? []),
    written: sheet.cells
      .filter(({ role }) => role === "written")
      .map((cell) => writtenAnswer(matches, cell)),
    warnings: [...describeIrregularities(sheet, matches), ...marking.warnings],
  };
}
