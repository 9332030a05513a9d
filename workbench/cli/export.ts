import { stat } from "node:fs/promises";
import { dirname, parse } from "node:path";
import { Option, type Command } from "commander";
import { writeOutputFile } from "../files/atomic-write.js";
import type { Notebook } from "../notebook/format.js";
import { readNotebook } from "../notebook/read.js";
import { writeNotebook } from "../notebook/write.js";
import { UserError } from "../user-error.js";
import { example } from "./options.js";
import { printable } from "./terminal.js";

interface ExportFlags {
  to: "html" | "slides" | "ts" | "ipynb";
  output: string;
  hideCode?: boolean;
}

const KINDS = { html: "page", slides: "slides" } as const;

function warn(message: string): void {
  console.error(`cahier: warning: ${printable(message)}`);
}

async function readSource(path: string): Promise<Notebook> {
  if (!/\.[cm]?[jt]s$/i.test(path)) return readNotebook(path);
  const { readPercent } = await import("../notebook/percent/read.js");
  return readPercent(path);
}

async function exportFile(path: string, { to, output, hideCode }: ExportFlags): Promise<void> {
  const notebook = await readSource(path);
  const warnOfCell = (message: string): void => warn(`${path}, ${message}`);
  if (to === "ipynb") {
    await writeNotebook(output, notebook);
  } else if (to === "ts") {
    const { percentText } = await import("../notebook/percent/write.js");
    await writeOutputFile(output, percentText(notebook, warnOfCell));
  } else {
    const { exportNotebook } = await import("../export/export-notebook.js");
    const options = { name: parse(path).name, folder: dirname(path), hideCode, warn: warnOfCell };
    await writeOutputFile(output, exportNotebook(notebook, { ...options, kind: KINDS[to] }));
  }
  console.error(printable(`Wrote ${output}`));
}

async function exportFolder(folder: string, { to, output, hideCode }: ExportFlags): Promise<void> {
  if (to !== "html" && to !== "slides")
    throw new UserError(`${folder} is a folder, which exports --to html or --to slides only.`);
  const { exportSite } = await import("../export/site.js");
  const site = await exportSite(folder, output, { kind: KINDS[to], hideCode, warn });
  const count = `${site.exported} notebook${site.exported === 1 ? "" : "s"}`;
  console.error(printable(`Wrote ${count} and index.html in ${output}`));
  if (site.unreadable > 0) process.exitCode = 2;
}

async function exportPath(path: string, flags: ExportFlags): Promise<void> {
  const { to, output, hideCode } = flags;
  if (hideCode && !(to in KINDS))
    throw new UserError("--hide-code goes with --to html or --to slides.");
  const [source, target] = await Promise.all(
    [path, output].map((file) => stat(file, { bigint: true }).catch(() => undefined)),
  );
  if (source?.isDirectory()) return exportFolder(path, flags);
  if (source && source.ino === target?.ino && source.dev === target.dev)
    throw new UserError(`${output} is the file being exported. Choose another --output.`);
  if (to !== "ipynb" && /\.ipynb$/i.test(output))
    throw new UserError(`${output} is a notebook's name, and --to ${to} writes no notebook.`);
  return exportFile(path, flags);
}

export function addExportCommand(program: Command): void {
  program
    .command("export")
    .description("Make a web page, slides or a text file of a notebook, or a site of a folder.")
    .argument("<notebook>", "a notebook, a .ts file in the percent format, or a folder")
    .addOption(
      new Option("--to <format>", "what to make")
        .choices(["html", "slides", "ts", "ipynb"])
        .makeOptionMandatory(),
    )
    .requiredOption("--output <file>", "where to write it; for a site, a folder")
    .option("--hide-code", "show only the text and the outputs")
    .addHelpText(
      "after",
      example(
        "cahier export notebooks/02-newton-polygons.ipynb --to slides --output newton.html",
        "cahier export notebooks --to html --hide-code --output site",
        "cahier export lesson.ts --to ipynb --output lesson.ipynb",
      ),
    )
    .action(exportPath);
}
