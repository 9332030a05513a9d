import { wrongType } from "../../arguments/read.js";

/** The hues of Okabe and Ito (2008), which colour-blind readers tell apart, and neutral tones. */
export const COLORS = {
  blue: "#0a7bc0",
  red: "#d55e00",
  green: "#009e73",
  purple: "#cc79a7",
  orange: "#e69f00",
  sky: "#56b4e9",
  yellow: "#f0e442",
  gray: "#9ba1a9",
  /** Reads on light and dark pages. Text in ink takes the colour of the page's own text. */
  ink: "#757b84",
  /** Black and white are for what lies on a filled shape: either may be the page's colour. */
  black: "#1d2127",
  white: "#ffffff",
} as const;

export const SERIES_COLORS: readonly string[] = Object.values(COLORS).slice(0, 6);

/** A name, `"#rrggbb"`, `"none"`, or a number k for the k-th colour of the palette. */
export type Color = keyof typeof COLORS | "none" | (string & Record<never, never>) | number;

/** As `"#rrggbb"` or `"none"`. */
export function readColor(value: unknown, place: string): string {
  if (Number.isInteger(value)) return SERIES_COLORS.at((value as number) % SERIES_COLORS.length)!;
  if (typeof value === "string") {
    const name = value.toLowerCase().replace("grey", "gray");
    if (Object.hasOwn(COLORS, name)) return COLORS[name as keyof typeof COLORS];
    if (/^(#[0-9a-f]{6}|none)$/.test(name)) return name;
    if (/^#[0-9a-f]{3}$/.test(name)) return name.replace(/\w/g, "$&$&");
  }
  throw wrongType(place, `one of ${Object.keys(COLORS).join(", ")}, or "#rrggbb"`, value);
}

export function channels(hex: string): number[] {
  return [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

/** The colour that lies at `share`, from 0 to 1, of the way from `from` to `to`. */
export function mixColors(from: Color, to: Color, share: number): string {
  const [start, end] = [from, to].map((color) => channels(readColor(color, "mixColors: color")));
  const mixed = start.map((channel, k) => Math.round(channel + share * (end[k] - channel)));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** A scale from dark blue at 0 to yellow at 1, for a quantity such as a height. */
export function colorScale(share: number): string {
  const stops = ["#27498c", COLORS.blue, "#3fb59a", COLORS.yellow];
  const position = Math.min(1, Math.max(0, share)) * (stops.length - 1);
  const stop = Math.min(Math.floor(position), stops.length - 2);
  return mixColors(stops[stop], stops[stop + 1], position - stop);
}

/** The faces of a cube of that colour which look along x, y and z, lit from above. */
export function cubeShades(color: Color): [string, string, string] {
  return [
    mixColors(color, "white", 0.15),
    mixColors(color, "black", 0.35),
    mixColors(color, "white", 0.68),
  ];
}
