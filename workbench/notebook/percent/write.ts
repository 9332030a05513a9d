import { stringify } from "yaml";
import type { Cell, Notebook } from "../format.js";
import { comment, ENDING_OPTION, escapeLine, withoutBlankEnd } from "./lines.js";
import { writeMarker } from "./marker.js";

/** As jupytext writes it, with a reader of YAML 1.1. */
const YAML_STYLE = { compat: "yaml-1.1", sortMapEntries: true, lineWidth: 0, blockQuote: false };

function cellLines({ cell_type: type, metadata, source }: Cell): string[] {
  const all = source === "" ? [] : source.split("\n");
  const lines = type === "code" ? withoutBlankEnd(all) : all.map(comment);
  const ending = type === "code" && source.slice(lines.join("\n").length);
  const options = ending ? { ...metadata, [ENDING_OPTION]: ending } : metadata;
  return [writeMarker({ type, metadata: options }), ...lines.map(escapeLine)];
}

/** A notebook in jupytext's percent format, which has no place for outputs and attachments. */
export function percentText(notebook: Notebook, warn: (message: string) => void): string {
  // The kernel writes its language anew at each run.
  const { language_info, ...others } = notebook.metadata;
  const jupyter = others.kernelspec || !language_info ? others : notebook.metadata;
  const yaml = stringify({ jupyter }, YAML_STYLE);
  const header = ["---", ...yaml.slice(0, -1).split("\n"), "---"].map(comment).map(escapeLine);
  const cells = notebook.cells.flatMap((cell, index) => {
    if (!["code", "markdown", "raw"].includes(cell.cell_type)) {
      warn(`cell ${index + 1}: a cell of the unknown kind "${cell.cell_type}" was left out`);
      return [];
    }
    if (cell.cell_type !== "code" && Object.keys(cell.attachments ?? {}).length > 0)
      warn(`cell ${index + 1}: its attached pictures were left out`);
    return [cellLines(cell)];
  });
  return `${[header, ...cells].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
