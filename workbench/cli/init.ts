import { lstat, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Command } from "commander";
import { writeOutputFile } from "../files/atomic-write.js";
import { packageRoot } from "../installation.js";
import { example } from "./options.js";
import { printable } from "./terminal.js";

/** The course's files under one of its folders, without the lab's checkpoints. */
async function courseFiles(path: string): Promise<string[]> {
  const entries = await readdir(join(packageRoot, path), { withFileTypes: true });
  const lists = entries
    .filter(({ name }) => !name.startsWith("."))
    .map((entry) => {
      const child = join(path, entry.name);
      return entry.isDirectory() ? courseFiles(child) : [child];
    });
  return (await Promise.all(lists)).flat().sort();
}

async function init(folder: string, { solutions }: { solutions: boolean }): Promise<void> {
  const parts = ["notebooks", "exercises", ...(solutions ? ["solutions"] : [])];
  const files = (await Promise.all(parts.map(courseFiles))).flat();
  let copied = 0;
  for (const file of files) {
    const [content, target] = [await readFile(join(packageRoot, file)), join(folder, file)];
    if (await lstat(target).catch(() => undefined)) {
      const isSame = (await readFile(target).catch(() => undefined))?.equals(content);
      const why = isSame ? "it is already there" : "yours differs from the course's, and is kept";
      console.log(printable(`Skipped ${target}: ${why}.`));
    } else {
      await writeOutputFile(target, content);
      copied++;
    }
  }
  const quoted = /^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`;
  console.log(printable(`Copied ${copied} of ${files.length} files. Next: cahier lab ${quoted}`));
}

export function addInitCommand(program: Command): void {
  program
    .command("init")
    .description("Copy the course into a folder. No file is ever overwritten.")
    .argument("[folder]", "where the course goes", ".")
    .option("--no-solutions", "leave out the solutions")
    .addHelpText("after", example("cahier init course --no-solutions"))
    .action(init);
}
