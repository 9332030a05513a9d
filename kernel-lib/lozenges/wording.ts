export const SHADES = ["dark", "light"] as const;

export function writePoint(point: readonly number[]): string {
  return `(${point.join(", ")})`;
}
