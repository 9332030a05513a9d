// One step of project-and-lift. We have the Hilbert basis of a monoid, and a linear form on it,
// the "value". We want the vectors that are not a sum of two others whose values agree in sign:
// those of value ≥ 0 are the Hilbert basis once that constraint is added.
//
// Let s be such a vector, and not an old one. Among its parts, take p of least positive value.
// Then n = s − p has the greatest negative value, and p and n are wanted vectors too. So it is
// enough to add p and n when no part of p + n has a value strictly between theirs. Then:
//
// - If there is such a part, it or its complement has at most half the degree of p + n, and so
//   has a wanted vector under it. Taken by rising degree, each pair is thus decided for good.
// - The `gap` of a vector is the least size of value among its parts of the other sign, which is
//   that of one of its two parents. A partner of larger value need not be tried.
import type { Matrix, Vector } from "../../algebra/matrices/matrix.js";
import { checkRoom, type Effort } from "../effort.js";
import type { Sums } from "./columns.js";
import { DegreeQueue } from "./degree-queue.js";

export interface Step {
  effort: Effort;
  /** Whether to leave out the vectors whose first coordinate is more than 1. */
  truncated: boolean;
  /** The length of the whole vectors, to reckon their memory. */
  width: number;
}

interface Element {
  index: number;
  entries: Vector;
  value: bigint;
  gap?: bigint;
}

function degreeOf(entries: Vector): bigint {
  return entries.reduce((sum, entry) => sum + entry, 0n);
}

/** The completion on integers of any size, with no index. */
export function completeExactly(vectors: Matrix, values: Vector, step: Step): Sums {
  const all: Element[] = vectors.map((entries, index) => ({
    index,
    entries,
    value: values[index],
  }));
  const queue = new DegreeQueue<bigint>();
  all.forEach(({ entries }, index) => queue.push(index, degreeOf(entries)));
  const [reducers, positives, negatives]: Element[][] = [[], [], []];
  const seen = new Set<string>();
  const sums: Sums = { left: [], right: [] };

  function tryPair(p: Element, n: Element): void {
    step.effort.bar.advance(0);
    if ((p.gap && -n.value > p.gap) || (n.gap && p.value > n.gap)) return;
    const entries = p.entries.map((entry, j) => entry + n.entries[j]);
    if (step.truncated && entries[0] > 1n) return;
    step.effort.spend();
    const isBetween = (part: Element): boolean =>
      n.value < part.value && part.value < p.value && part.entries.every((x, j) => x <= entries[j]);
    const value = p.value + n.value;
    if (reducers.some(isBetween) || seen.has(`${entries} ${value}`)) return;
    seen.add(`${entries} ${value}`);
    queue.push(all.length, degreeOf(entries));
    all.push({ index: all.length, entries, value, gap: value > 0n ? -n.value : p.value });
    sums.left.push(p.index);
    sums.right.push(n.index);
    checkRoom(all.length, 8 * step.width, step.effort);
  }

  for (let batch; (batch = queue.takeLeast());) {
    const elements = batch.map((index) => all[index]);
    for (const element of elements) reducers.push(element);
    for (const element of elements) {
      if (element.value > 0n) {
        for (const partner of negatives) tryPair(element, partner);
        positives.push(element);
      } else if (element.value < 0n) {
        for (const partner of positives) tryPair(partner, element);
        negatives.push(element);
      }
    }
  }
  return sums;
}
