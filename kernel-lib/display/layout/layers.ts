import type { Vector } from "../figures/coordinates.js";
import type { SymbolName } from "../figures/series.js";

export interface PathStyle {
  type: "path";
  closed: boolean;
  /** Colours are `"#rrggbb"` or `"none"`. */
  fill: string;
  stroke: string;
  width: number;
  dashed: boolean;
  /** Of the fill if there is one, else of the stroke. */
  opacity: number;
}

export interface DotStyle {
  type: "dots";
  color: string;
  symbol: SymbolName;
  size: number;
  opacity: number;
}

export interface TextStyle {
  type: "text";
  color: string;
  size: number;
}

/** Shapes of one style. Dots and texts are each a path of one point. */
export interface Layer {
  style: PathStyle | DotStyle | TextStyle;
  paths: Vector[][];
  /** The texts, or what each dot says under the pointer. */
  texts: string[];
  /** The legend's entry, which hides and shows the layer. */
  name?: string;
  /** The index of the page's axes that it lies in, if any. */
  axes?: number;
  /** How deep in insets it lies. */
  depth?: number;
}

/** Past this, keeping the exact order of the layers would cost too much space and time. */
const MOST_LAYERS = 48;
const RANK = { path: 0, dots: 1, text: 2 };

export function layerKey({ style, name, axes, depth }: Layer): string {
  return JSON.stringify([style, name, axes, depth]);
}

function join(group: readonly Layer[]): Layer {
  if (group.length === 1) return group[0];
  const paths = group.flatMap((layer) => layer.paths);
  return { ...group[0], paths, texts: group.flatMap((layer) => layer.texts) };
}

/** Joins neighbours of the same style. */
export function joinNeighbours(layers: readonly Layer[]): Layer[] {
  const runs: Layer[][] = [];
  let previous = "";
  for (const layer of layers) {
    const key = layerKey(layer);
    if (key !== previous) runs.push([]);
    runs[runs.length - 1].push(layer);
    previous = key;
  }
  return runs.map(join);
}

/** Paths, then dots, then texts, in few layers: if they are many, each style is drawn in one go. */
export function mergeLayers(layers: readonly Layer[]): Layer[] {
  const ordered = joinNeighbours(
    layers
      .filter(({ paths }) => paths.length > 0)
      .sort((a, b) => RANK[a.style.type] - RANK[b.style.type]),
  );
  if (ordered.length <= MOST_LAYERS) return ordered;
  const groups = new Map<string, Layer[]>();
  for (const layer of ordered) {
    const key = layerKey(layer);
    if (!groups.get(key)?.push(layer)) groups.set(key, [layer]);
  }
  return [...groups.values()].map(join);
}
