import { abridgeInteger } from "../display/abridge.js";

export const SHADES = ["dark", "light"] as const;

/** "1 cube", "2 cubes". */
export function counted(count: number | bigint, noun: string): string {
  return `${abridgeInteger(BigInt(count))} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

export function writePoint(point: readonly number[]): string {
  return `(${point.join(", ")})`;
}
