import type { Vector } from "../figures/coordinates.js";
import type { Side } from "../figures/series.js";
import { boxAround, centerOf, contains, crossing, overlaps, type Box } from "./geometry.js";
import type { Layer, TextStyle } from "./layers.js";
import { textWidth } from "./text-metrics.js";

export interface LabelRequest {
  text: string;
  at: Vector;
  style: TextStyle;
  side: Side;
  /** The pixels to leave between the point and its text. */
  clearance: number;
  name?: string;
  /** The directions that a free text may take, when not all of them. */
  directions?: Vector[];
}

const DIRECTIONS: Record<Exclude<Side, "auto">, Vector> = {
  center: [0, 0],
  above: [0, -1],
  below: [0, 1],
  right: [1, 0],
  left: [-1, 0],
};

/** Best first. */
const FREE_DIRECTIONS: Vector[] = [
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
];

/** Bounds the search, whose cost is labels × obstacles. No more could be read on one figure. */
const MOST_FREE_LABELS = 300;
const MOST_OBSTACLES = 1500;

function boxBeside(request: LabelRequest, [dx, dy]: Vector, extra = 0): Box {
  const { text, at, style, clearance } = request;
  const [width, height] = [textWidth(text, style.size), 1.1 * style.size];
  const gap = (clearance + extra) * (dx !== 0 && dy !== 0 ? 0.7 : 1);
  return boxAround(
    [at[0] + dx * (gap + width / 2), at[1] + dy * (gap + height / 2)],
    width,
    height,
  );
}

function thinned<T>(items: T[]): T[] {
  const stride = Math.ceil(items.length / MOST_OBSTACLES);
  return items.filter((_, k) => k % stride === 0);
}

/** A function that tells how much of the picture a text would hide. */
function clutterMeasure(layers: readonly Layer[]): (box: Box) => number {
  const dots = thinned(
    layers.flatMap(({ style, paths }) =>
      style.type === "dots" ? paths.map(([at]) => boxAround(at, style.size, style.size)) : [],
    ),
  );
  const edges = thinned(
    layers.flatMap(({ style, paths }) => {
      if (style.type !== "path" || (style.stroke === "none" && style.opacity < 0.5)) return [];
      return paths.flatMap((path) =>
        path.slice(style.closed ? 0 : 1).map((to, k) => [path.at(style.closed ? k - 1 : k)!, to]),
      );
    }),
  );
  return (box) => {
    const crossed = edges.filter(([from, to]) => {
      const shares = crossing(from, to, box);
      return shares !== undefined && shares[0] <= 1 && shares[1] >= 0;
    });
    return 30 * dots.filter((dot) => overlaps(dot, box)).length + 10 * crossed.length;
  };
}

/**
 * Texts on a given side go there. Each of the others takes the place that hides least, and is left
 * out if every place is off the figure or on another text.
 */
export function placeLabels(
  requests: readonly LabelRequest[],
  shapes: readonly Layer[],
  frame: Box,
): Layer[] {
  const placed = requests.flatMap((request) =>
    request.side === "auto" ? [] : [{ request, box: boxBeside(request, DIRECTIONS[request.side]) }],
  );
  const free = requests.filter(({ side }) => side === "auto").slice(0, MOST_FREE_LABELS);
  const clutter = free.length > 0 ? clutterMeasure(shapes) : () => 0;
  for (const request of free) {
    const [best] = [0, 7]
      .flatMap((extra) =>
        (request.directions ?? FREE_DIRECTIONS).map((direction) =>
          boxBeside(request, direction, extra),
        ),
      )
      .filter((box) => contains(frame, box) && !placed.some((other) => overlaps(other.box, box)))
      .map((box, rank) => ({ box, cost: clutter(box) + rank / 2 }))
      .sort((a, b) => a.cost - b.cost);
    if (best) placed.push({ request, box: best.box });
  }
  return placed.map(({ request: { style, text, name }, box }) => {
    return { style, paths: [[centerOf(box)]], texts: [text], name };
  });
}
