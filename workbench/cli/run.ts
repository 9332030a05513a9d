import { dirname, resolve } from "node:path";
import { Option, type Command } from "commander";
import { assertRunnable } from "../notebook/language.js";
import { readNotebook } from "../notebook/read.js";
import { writeNotebook } from "../notebook/write.js";
import { UserError } from "../user-error.js";
import { example, positiveNumber } from "./options.js";
import { printable, ProgressLine } from "./terminal.js";

interface RunFlags {
  output?: string;
  inPlace?: boolean;
  timeout?: number;
  allowErrors?: boolean;
}

/** Runs one notebook, and gives its exit status. */
async function runOne(
  path: string,
  { output, inPlace, timeout, allowErrors }: RunFlags,
): Promise<number> {
  const saved = await readNotebook(path);
  assertRunnable(saved, path);
  const { runNotebook } = await import("../client/run-notebook.js");
  const progress = new ProgressLine();
  const start = performance.now();
  const { notebook, failures } = await runNotebook(saved, {
    cwd: dirname(resolve(path)),
    timeoutSeconds: timeout,
    allowErrors,
    onProgress: (done, total) => progress.show(`${path}: code cell ${done + 1} of ${total}`),
  }).finally(() => progress.clear());

  for (const { position, error } of failures) {
    console.error(printable(`${path}, cell ${position}:\n${error.traceback.join("\n")}\n`));
  }
  const stopped = failures.length > 0 && !allowErrors;
  // A run that stopped half-way would wipe the saved outputs of the cells after it.
  const target = inPlace && !stopped ? path : output;
  if (target) await writeNotebook(target, notebook);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const errors = `${failures.length} error${failures.length === 1 ? "" : "s"}`;
  const outcome = stopped
    ? `failed at cell ${failures[0].position}`
    : failures.length > 0
      ? `ran with ${errors}`
      : "ran";
  const fate = target
    ? `, saved${inPlace ? "" : ` as ${target}`}`
    : inPlace
      ? ", left unchanged"
      : "";
  console.log(printable(`${path}: ${outcome} in ${seconds} s${fate}`));
  return stopped ? 1 : 0;
}

async function run(paths: string[], flags: RunFlags): Promise<void> {
  if (flags.output && paths.length > 1) {
    throw new UserError("--output takes one notebook. For several, use --in-place.");
  }
  let status = 0;
  for (const path of paths) {
    try {
      status = Math.max(status, await runOne(path, flags));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      console.error(`cahier: ${printable(error.message)}`);
      status = 2;
    }
  }
  process.exitCode = status;
}

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("Run notebooks without a browser, each in a fresh kernel.")
    .argument("<notebook...>")
    .option("--output <file>", "save the notebook, with its outputs, to this file")
    .addOption(new Option("--in-place", "save the outputs in each notebook").conflicts("output"))
    .option("--timeout <seconds>", "stop a cell that runs longer", positiveNumber)
    .option("--allow-errors", "go on after a cell raises an error, and exit with 0")
    .addHelpText("after", example("cahier run notebooks/02-newton-polygons.ipynb --in-place"))
    .action(run);
}
