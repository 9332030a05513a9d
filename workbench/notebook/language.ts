import { UserError } from "../user-error.js";
import { isJsonObject, type Notebook } from "./format.js";

/** The language that a notebook declares, in lower case. One that declares none is ours. */
export function notebookLanguage({ metadata }: Notebook): string {
  const kernelspec = isJsonObject(metadata.kernelspec) ? metadata.kernelspec : {};
  const info = isJsonObject(metadata.language_info) ? metadata.language_info : {};
  if (["cahier", "tslab"].includes(kernelspec.name as string)) return "typescript";
  if (kernelspec.name === "jslab") return "javascript";
  const declared = [kernelspec.language, info.name, kernelspec.name].find(
    (name) => typeof name === "string" && name !== "",
  );
  return String(declared ?? "typescript")
    .toLowerCase()
    .replace(/^python\d$/, "python");
}

function isRunnable(notebook: Notebook): boolean {
  return ["typescript", "javascript"].includes(notebookLanguage(notebook));
}

export function assertRunnable(notebook: Notebook, name: string): void {
  if (isRunnable(notebook)) return;
  const language = notebookLanguage(notebook).replace(/\s+/g, " ").slice(0, 40);
  const title = language[0].toUpperCase() + language.slice(1);
  throw new UserError(`${name} is a ${title} notebook; Cahier runs TypeScript.`);
}
