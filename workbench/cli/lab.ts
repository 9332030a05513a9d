import { InvalidArgumentError, type Command } from "commander";
import { HIGHEST_PORT } from "../server/listen.js";
import type { LabOptions } from "../server/serve.js";
import { example } from "./options.js";

const DEFAULT_PORT = 8888;

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > HIGHEST_PORT) {
    throw new InvalidArgumentError(`A port is a whole number from 0 to ${HIGHEST_PORT}.`);
  }
  return Number(text);
}

export function addLabCommand(program: Command): void {
  program
    .command("lab")
    .description("Open JupyterLab on a folder.")
    .argument("[folder]", "the folder to serve", ".")
    .option("--port <number>", "the first port to try; 0 picks a free one", parsePort, DEFAULT_PORT)
    .option("--no-browser", "only print the address")
    .option("--open <file>", "a file in the folder to show first")
    .addHelpText("after", example("cahier lab course --open notebooks/02-newton-polygons.ipynb"))
    .action(async (folder: string, options: LabOptions) => {
      const { serve } = await import("../server/serve.js");
      await serve(folder, options);
    });
}
