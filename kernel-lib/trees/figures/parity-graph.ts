import { bitLength } from "../../algebra/integers/basics.js";
import type { Displayable } from "../../display/displayable.js";
import { drawing } from "../../display/figures/drawing.js";
import { table } from "../../display/text/table.js";
import type { ParityStep } from "../parity-recursion.js";

const MOST_DRAWN_BITS = 12;
const RADIUS = 0.36;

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
    // The columns follow an arch, so that an arrow that skips one passes beside it.
    const arch = -0.06 * (columnOf(index) - columnOf(steps[0].index) / 2) ** 2;
    places.set(index, [-1.5 * columnOf(index), 1.15 * ((column.length - 1) / 2 - row) + arch]);
  }
  const at = (index: bigint): number[] => places.get(index)!;
  const discs = (parity: number): number[][] =>
    steps.filter((step) => step.parity === parity).map(({ index }) => at(index));
  const [{ index: n, calls }] = steps;
  return drawing(
    [
      {
        arrows: steps.flatMap(({ index, uses }) => uses.map((used) => [at(index), at(used)])),
        gap: RADIUS + 0.04,
        color: "gray",
        width: 1.5,
      },
      { circles: discs(1), radius: RADIUS, color: "orange", name: "odd count" },
      { circles: discs(0), radius: RADIUS, color: "sky", name: "even count" },
      { text: [...places.keys()], at: [...places.values()], color: "black", fit: 1.8 * RADIUS },
    ],
    {
      title: `The parity at ${n}: ${calls} calls, or ${steps.length} with a memory`,
      alt: `A graph of the indices ${[...indices].join(", ")}, with arrows to those that each needs.`,
      width: 760,
    },
  );
}
