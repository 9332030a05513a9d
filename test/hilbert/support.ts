import { createHash } from "node:crypto";
import fc from "fast-check";

export const numbers = (vectors) => vectors.map((x) => x.map(Number));

export const digest = (vectors) =>
  createHash("sha256")
    .update(JSON.stringify(numbers(vectors)))
    .digest("hex");

export const dot = (u, v) => u.reduce((sum, entry, j) => sum + entry * v[j], 0);

export const isUnder = (u, v) => u.every((entry, j) => entry <= v[j]);

/** The integer points of a box, in lexicographic order. */
export function box(length, least, most) {
  if (length === 0) return [[]];
  const tails = box(length - 1, least, most);
  return Array.from({ length: most - least + 1 }, (_, k) =>
    tails.map((x) => [least + k, ...x]),
  ).flat();
}

export function matrices([fewRows, manyRows], [fewColumns, manyColumns], size) {
  const entry = fc.integer({ min: -size, max: size });
  return fc.integer({ min: fewColumns, max: manyColumns }).chain((n) =>
    fc.array(fc.array(entry, { minLength: n, maxLength: n }), {
      minLength: fewRows,
      maxLength: manyRows,
    }),
  );
}

export const forAll = (arbitrary, numRuns, check) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { numRuns, seed: 5 },
  );

/** The points of [least, most]ⁿ that are an offset plus periods, by way of a box `margin` wider. */
export function generated({ offsets, periods }, least, most, margin) {
  const within = (x, extra) => x.every((entry) => least - extra <= entry && entry <= most + extra);
  const found = new Map(numbers(offsets).map((x) => [String(x), x]));
  const steps = numbers(periods);
  for (const x of found.values()) {
    for (const step of steps) {
      const y = x.map((entry, j) => entry + step[j]);
      if (within(y, margin)) found.set(String(y), y);
    }
  }
  const order = (u, v) => u.reduce((sign, entry, j) => sign || entry - v[j], 0);
  return [...found.values()].filter((x) => within(x, 0)).sort(order);
}
