import { Command, CommanderError } from "commander";
import { packageVersion } from "../installation.js";
import { UserError } from "../user-error.js";
import { addLabCommand } from "./lab.js";

const program = new Command("cahier")
  .description("TypeScript notebooks, and a course in exact algebra and combinatorics.")
  .version(packageVersion())
  .showHelpAfterError("(add --help to see how to call it)")
  .exitOverride();

addLabCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof UserError) {
    console.error(`cahier: ${error.message}`);
    process.exitCode = 2;
  } else {
    throw error;
  }
}
