import { wrongType } from "../../arguments/read.js";

export type Template = string | TemplateStringsArray;

/** The fixed parts of a template, backslashes kept as typed. A plain string is one part. */
export function readTemplate(template: Template, place: string): readonly string[] {
  if (typeof template === "string") return [template];
  if (!Array.isArray(template?.raw)) throw wrongType(place, "text or a template", template);
  return template.raw;
}

export function fillTemplate(
  parts: readonly string[],
  values: readonly unknown[],
  write: (value: unknown) => string,
): string {
  return parts.reduce((text, part, index) => text + write(values[index - 1]) + part);
}
