import { InvalidArgumentError } from "commander";

export function positiveNumber(text: string): number {
  const value = Number(text.replace(",", "."));
  if (!(value > 0) || /,\d{3}$/.test(text))
    throw new InvalidArgumentError("It must be a number above 0.");
  return value;
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

export function example(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
