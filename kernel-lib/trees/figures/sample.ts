import type { Drawing } from "../../display/figures/drawing.js";
import { gallery, type Gallery } from "../../display/figures/gallery.js";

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
  });
}
