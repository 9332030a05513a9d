// What galleries and sliders share: both are made of plots and drawings, each with a caption.
import { readArray, wrongType } from "../../arguments/read.js";
import { abridgeList } from "../abridge.js";
import { counted } from "../text/wording.js";
import { Drawing } from "./drawing.js";
import type { Label } from "./marks.js";
import { Plot } from "./plot.js";
import { readLabel } from "./read-marks.js";

export type Panel = Plot | Drawing;

export function readPanels(value: unknown, place: string, maxLength: number): Panel[] {
  const readPanel = (item: unknown, at: string): Panel => {
    if (item instanceof Plot || item instanceof Drawing) return item;
    throw wrongType(at, "a plot or a drawing", item);
  };
  return readArray(value, place, readPanel, { maxLength });
}

export function readCaptions(
  captions: readonly Label[] | undefined,
  place: string,
  panels: readonly Panel[],
): string[] {
  if (captions === undefined) return panels.map(({ title }) => title);
  return readArray(captions, place, readLabel, { length: panels.length });
}

export function describePanels(noun: string, captions: readonly string[]): string {
  const written = abridgeList(captions.filter(Boolean), 12, String, () => "…");
  const count = counted(captions.length, noun);
  return written.length === 0
    ? `${count}.`
    : `${count}: ${written.join("; ")}`.replace(/\.?$/, ".");
}
