import type { Drawing } from "../../display/figures/drawing.js";
import { gallery, type Gallery } from "../../display/figures/gallery.js";

/** So few pictures stand side by side, and do not fill the page. */
const ONE_ROW = 4;

/** A gallery of all the items, or of `most` evenly spaced ones, as its title then says. */
export function sampleGallery<T>(
  items: readonly T[],
  most: number,
  draw: (item: T) => Drawing,
  title: string,
): Gallery {
  const length = Math.min(most, items.length);
  const shown = Array.from({ length }, (_, k) => items[Math.floor((k * items.length) / length)]);
  return gallery(shown.map(draw), {
    title: length < items.length ? `${title}: ${length} of them` : title,
    width: 760,
    ...(length <= ONE_ROW && { columns: Math.max(1, length), height: 200 }),
  });
}
