import type { Notebook } from "../notebook/format.js";
import { assertRunnable } from "../notebook/language.js";
import { readNotebook } from "../notebook/read.js";
import { UserError } from "../user-error.js";
import { companionFiles } from "./companion-files.js";
import { Desk } from "./desk.js";
import { markNotebook, type Marks } from "./mark.js";
import { originOf, release, type Release } from "./release.js";

export interface Limits {
  timeoutSeconds: number;
  memoryMb: number;
}

/** A solution notebook, ready to hand out or to grade with. After marking, it must be closed. */
export class Assignment {
  private expectedVerdicts?: Map<string, number>;
  private readonly freeDesks: Desk[] = [];

  static async read(path: string, limits: Limits): Promise<Assignment> {
    const solution = await readNotebook(path);
    assertRunnable(solution, path);
    if (originOf(solution))
      throw new UserError(`${path} is a student's copy. Give the solution that it was made from.`);
    return new Assignment(
      path,
      solution,
      release(solution, path),
      await companionFiles(solution, path),
      limits,
    );
  }

  private constructor(
    readonly path: string,
    private readonly solution: Notebook,
    readonly release: Release,
    readonly files: string[],
    private readonly limits: Limits,
  ) {}

  /** The teacher's files replace a student's of the same name. */
  async mark(submission: Notebook, ownFiles: string[] = []): Promise<Marks> {
    const { timeoutSeconds, memoryMb } = this.limits;
    const desk = this.freeDesks.pop() ?? (await Desk.open(memoryMb));
    try {
      await desk.furnish([...ownFiles, ...this.files]);
      return await markNotebook(this.release.sheet, submission, {
        kernel: desk.kernel,
        timeoutSeconds,
        expectedVerdicts: this.expectedVerdicts,
      });
    } finally {
      if (await desk.clear()) this.freeDesks.push(desk);
      else await desk.close();
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.freeDesks.splice(0).map((desk) => desk.close()));
  }

  /** What is wrong with the solution itself. Later marking expects the verdicts that it gave. */
  async verifySolution(): Promise<string[]> {
    const { exercises, warnings } = await this.mark(this.solution);
    this.expectedVerdicts = new Map(
      exercises.map(({ name, verdictCount }) => [name, verdictCount]),
    );
    const failures = exercises.filter(({ status }) => status !== "passed");
    return [
      ...failures.map(({ name, reason }) => `${name}: the solution does not pass. ${reason}`),
      ...warnings,
    ];
  }

  /** What is wrong with the students' copy, as they receive it. */
  async verifyStubs(): Promise<string[]> {
    const { exercises, warnings } = await this.mark(this.release.copy);
    const faults = exercises.flatMap(({ name, status, reason, outputs }) => {
      if (status === "passed") return `${name}: the stub passes its check.`;
      const isBroken = outputs.some(
        (output) =>
          output.output_type === "error" && output.traceback.includes("The cell did not run."),
      );
      return isBroken ? `${name}: with the stub, a cell does not compile. ${reason}` : [];
    });
    return [...faults, ...warnings.map((warning) => `With the stubs: ${warning}`)];
  }
}
