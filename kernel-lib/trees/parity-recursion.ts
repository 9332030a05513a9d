// Corollary 10 as the paper has it: a recursion on n, which is O(log n) only if it remembers.
import { compareIntegers } from "../algebra/integers/basics.js";
import { type Integer, outOfRange, readInteger } from "../arguments/read.js";
import { showAs } from "../display/displayable.js";
import { parityFigure } from "./figures/parity-graph.js";
import { relationOf } from "./parity.js";

/** Modulo 2, the count at `index` is the sum of those at the indices that it `uses`. */
export interface ParityStep {
  index: bigint;
  parity: number;
  uses: bigint[];
  /** How many calls a recursion that remembers nothing makes, from this one down. */
  calls: bigint;
}

/** The recursion is as deep as n has bits. */
const MAX_BITS = 1000n;

/**
 * The indices that the recursion for the parity of fₙ meets, each once, from n down. It shows as a
 * graph while that is small.
 *
 * @example
 * ```ts
 * parityRecursion(10)[0].uses; // => [5n, 4n, 1n]
 * const steps = parityRecursion(9 ** 9);
 * [steps[0].calls, steps.length]; // => [10244638n, 55]
 * ```
 */
export function parityRecursion(n: Integer): ParityStep[] {
  const start = readInteger(n, "parityRecursion: n", { min: 0 });
  if (start >> MAX_BITS > 0n) {
    throw outOfRange("parityRecursion: n", `below 2^${MAX_BITS}`, n, "treeParity has no limit.");
  }
  // For 2-3-4 trees, F(x) has the coefficient 1, and xⁱF(x^(2^j)) brings in f at (n − i)/2^j.
  const monomials = relationOf(4).coefficients.flatMap(({ coefficients }, j) =>
    coefficients.flatMap((c, i) => (j === 0 || c.isZero() ? [] : [[BigInt(i), 1n << BigInt(j)]])),
  );
  const known = new Map<bigint, ParityStep>();
  for (const index of [0n, 1n]) known.set(index, { index, parity: 1, uses: [], calls: 1n });
  const met = new Set<ParityStep>();
  const visit = (index: bigint): ParityStep => {
    if (!known.has(index)) {
      const uses = monomials.flatMap(([i, step]) =>
        (index - i) % step === 0n ? [(index - i) / step] : [],
      );
      const below = uses.map(visit);
      const parity = below.reduce((sum, step) => sum ^ step.parity, 0);
      const calls = below.reduce((sum, step) => sum + step.calls, 1n);
      known.set(index, { index, parity, uses, calls });
    }
    met.add(known.get(index)!);
    return known.get(index)!;
  };
  visit(start);
  return showAs(
    [...met].sort((a, b) => compareIntegers(b.index, a.index)),
    parityFigure,
  );
}
