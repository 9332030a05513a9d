import { existsSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import type { Command } from "commander";
import type { Assignment } from "../grading/assignment.js";
import { isUntouched } from "../grading/release.js";
import { readNotebook } from "../notebook/read.js";
import { writeNotebook } from "../notebook/write.js";
import { UserError } from "../user-error.js";
import { memoryOption, timeoutOption, type LimitFlags } from "./limits.js";
import { example } from "./options.js";
import { printable, ProgressLine } from "./terminal.js";

interface AssignFlags extends LimitFlags {
  output: string;
  force?: boolean;
}

async function refuseToOverwrite(
  target: string,
  solutions: string[],
  force: boolean,
): Promise<void> {
  if (!existsSync(target)) return;
  if (solutions.some((solution) => realpathSync(solution) === realpathSync(target))) {
    throw new UserError(`${target} is the solution itself. Give another folder to --output.`);
  }
  if (force || (await readNotebook(target).then(isUntouched, () => false))) return;
  throw new UserError(
    `${target} holds someone's work, and was left as it is. --force overwrites it.`,
  );
}

async function assign(
  paths: string[],
  { output, force = false, timeout, memory }: AssignFlags,
): Promise<void> {
  const grading = await import("../grading/assignment.js");
  const targets = new Map<string, Assignment>();
  for (const path of paths) {
    const target = join(output, basename(path));
    if (targets.has(target)) throw new UserError(`Two solutions are named ${basename(path)}.`);
    targets.set(
      target,
      await grading.Assignment.read(path, { timeoutSeconds: timeout, memoryMb: memory }),
    );
  }
  for (const target of targets.keys()) await refuseToOverwrite(target, paths, force);

  const progress = new ProgressLine();
  for (const [target, assignment] of targets) {
    progress.show(`${assignment.path}: running the solution, then the stubs`);
    const faults = await assignment.verifySolution();
    if (faults.length === 0) faults.push(...(await assignment.verifyStubs()));
    await assignment.close();
    progress.clear();
    if (faults.length > 0) {
      console.error(
        printable(
          `${assignment.path} was not assigned:\n${faults.map((fault) => `  ${fault}`).join("\n")}`,
        ),
      );
      process.exitCode = 1;
      continue;
    }
    // Again, since someone may have saved work while the checks ran.
    await refuseToOverwrite(target, paths, force);
    await writeNotebook(target, assignment.release.copy);
    console.log(printable(`${target}: written; every solution passes and every stub fails`));
    for (const file of assignment.files)
      console.log(printable(`  It uses ${file}, which was not copied.`));
  }
}

export function addAssignCommand(program: Command): void {
  program
    .command("assign")
    .description("Make the students' copies of solution notebooks, after trying both.")
    .argument("<solution...>")
    .requiredOption("--output <folder>", "where the copies go")
    .option("--force", "overwrite a copy that holds someone's work")
    .addOption(timeoutOption())
    .addOption(memoryOption())
    .addHelpText(
      "after",
      example("cahier assign solutions/newton-polygons.ipynb --output exercises"),
    )
    .action(assign);
}
