import { Command, CommanderError } from "commander";
import { packageVersion } from "../installation.js";
import { UserError } from "../user-error.js";
import { addAssignCommand } from "./assign.js";
import { addCheckCommand } from "./check.js";
import { addExportCommand } from "./export.js";
import { addGradeCommand } from "./grade.js";
import { addInitCommand } from "./init.js";
import { addInstallKernelCommand } from "./install-kernel.js";
import { addLabCommand } from "./lab.js";
import { example } from "./options.js";
import { addRunCommand } from "./run.js";
import { printable } from "./terminal.js";

const program = new Command("cahier")
  .description("TypeScript notebooks, and a course in exact algebra and combinatorics.")
  .version(packageVersion())
  .showHelpAfterError("(add --help to see how to call it)")
  .addHelpText("after", example("cahier init course", "cahier lab course", "cahier grade --help"))
  .exitOverride();

addInitCommand(program);
addLabCommand(program);
addRunCommand(program);
addInstallKernelCommand(program);
addCheckCommand(program);
addAssignCommand(program);
addGradeCommand(program);
addExportCommand(program);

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
