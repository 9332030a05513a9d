import { Command, CommanderError } from "commander";
import { packageVersion } from "../installation.js";
import { UserError } from "../user-error.js";
import { addAssignCommand } from "./assign.js";
import { addCheckCommand } from "./check.js";
import { addGradeCommand } from "./grade.js";
import { addInstallKernelCommand } from "./install-kernel.js";
import { addRunCommand } from "./run.js";
import { printable } from "./terminal.js";
import { addLabCommand } from "./lab.js";

const program = new Command("cahier")
  .description("TypeScript notebooks, and a course in exact algebra and combinatorics.")
  .version(packageVersion())
  .showHelpAfterError("(add --help to see how to call it)")
  .exitOverride();

addLabCommand(program);
addRunCommand(program);
addInstallKernelCommand(program);
addCheckCommand(program);
addAssignCommand(program);
addGradeCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof UserError) {
    console.error(`cahier: ${printable(error.message)}`);
    process.exitCode = 2;
  } else {
    throw error;
  }
}
