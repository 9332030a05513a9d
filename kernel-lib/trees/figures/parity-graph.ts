import { bitLength } from "../../algebra/integers/basics.js";
import type { Displayable } from "../../display/displayable.js";
import { drawing } from "../../display/figures/drawing.js";
import { table } from "../../display/text/table.js";
import { counted } from "../../display/text/wording.js";
import type { ParityStep } from "../parity-recursion.js";

const MOST_DRAWN_BITS = 12;
const RADIUS = 0.36;
/** The last points of a link are drawn as its arrow. */
const ARROW_POINTS = 4;
const BENDS = [0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9, 1.2, -1.2];

/** Points from one disc to another, on the flattest arc that misses the other discs. */
function linkBetween(from: number[], to: number[], discs: readonly number[][]): number[][] {
  const distance = ([x, y]: number[], [u, v]: number[]): number => Math.hypot(x - u, y - v);
  const length = Math.ceil(distance(from, to) / 0.1);
  const outwards = from[1] + to[1] < 0 ? -1 : 1;
  const arcs = BENDS.map((bend) =>
    Array.from({ length }, (_, k) => k / length).map((t) => [
      from[0] + t * (to[0] - from[0]),
      from[1] + t * (to[1] - from[1]) + 4 * outwards * bend * t * (1 - t),
    ]),
  );
  const others = discs.filter((disc) => disc !== from && disc !== to);
  const isClear = (arc: number[][]): boolean =>
    arc.every((point) => others.every((disc) => distance(point, disc) > RADIUS + 0.1));
  return (arcs.find(isClear) ?? arcs[0]).filter(
    (point) => distance(point, from) > RADIUS && distance(point, to) > RADIUS,
  );
}

/** One column for each number of binary digits. */
export function parityFigure(steps: readonly ParityStep[]): Displayable {
  const indices = new Set(steps.map(({ index }) => index));
  const isWhole = steps.length > 0 && steps.every(({ uses }) => uses.every((k) => indices.has(k)));
  if (!isWhole || bitLength(steps[0].index) > MOST_DRAWN_BITS) return table(steps, { maxRows: 12 });
  const columnOf = (index: bigint): number => Math.max(1, bitLength(index));
  const places = new Map<bigint, number[]>();
  for (const { index } of steps) {
    const column = steps.filter((step) => columnOf(step.index) === columnOf(index));
    const row = column.findIndex((step) => step.index === index);
    places.set(index, [-1.5 * columnOf(index), 1.5 * ((column.length - 1) / 2 - row)]);
  }
  const at = (index: bigint): number[] => places.get(index)!;
  const discs = (parity: number): number[][] =>
    steps.filter((step) => step.parity === parity).map(({ index }) => at(index));
  const links = steps.flatMap(({ index, uses }) =>
    uses.map((used) => linkBetween(at(index), at(used), [...places.values()])),
  );
  const [{ index: n, calls }] = steps;
  return drawing(
    [
      ...links.map((link) => ({
        line: link.slice(0, 1 - ARROW_POINTS),
        color: "gray",
        width: 1.5,
      })),
      {
        arrows: links.map((link) => [link.at(-ARROW_POINTS)!, link.at(-1)!]),
        color: "gray",
        width: 1.5,
      },
      { circles: discs(1), radius: RADIUS, color: "orange", name: "odd count" },
      { circles: discs(0), radius: RADIUS, color: "sky", name: "even count" },
      { text: [...places.keys()], at: [...places.values()], color: "black", fit: 1.8 * RADIUS },
    ],
    {
      title: `The parity at ${n}: ${counted(calls, "call")}, or ${steps.length} with a memory`,
      alt: `A graph of the indices ${[...indices].join(", ")}, with arrows to those that each needs.`,
      width: 760,
    },
  );
}
