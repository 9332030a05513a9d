import { expect } from "vitest";
import { box, region, seededRandom } from "../../kernel-lib/index.js";

export const SEVEN_FAMILIES = [
  "dominoes",
  "straight trominoes",
  "L-trominoes",
  "T-tetrominoes",
  "L-tetrominoes",
  "S-tetrominoes",
  "tribones",
];

export const mutilated = box(8, 8).without([
  [0, 0],
  [7, 7],
]);

export function shifted(cell, offset) {
  return cell.map((x, axis) => x + (offset[axis] ?? 0));
}

/** Adds the placements up without the library. `tiles` and `target` are lists of cells or regions. */
export function expectSum(placements, tiles, target) {
  const totals = new Map();
  const add = (shape, offset, weight) =>
    (shape.cells ?? shape).forEach((cell, k) => {
      const key = String(shifted(cell, offset));
      totals.set(key, (totals.get(key) ?? 0n) + weight * (shape.terms?.[k].weight ?? 1n));
    });
  for (const { tile, offset, weight } of placements) add(tiles[tile], offset, weight);
  add(target, [], -1n);
  expect([...totals].filter(([, weight]) => weight !== 0n)).toEqual([]);
  expect(placements.filter(({ weight }) => weight === 0n)).toEqual([]);
}

/** The totals that a colouring gives to the translates of the tiles near a cell, from its values. */
export function tileTotals(colouring, tiles, near, reach = 2) {
  const offsets = box(new Array(tiles.dimension).fill(2 * reach + 1)).cells;
  return tiles.tiles.flatMap((tile) =>
    offsets.map((offset) => {
      const by = offset.map((x, axis) => x - reach + near[axis]);
      const total = tile.terms
        .map(({ cell, weight }) => colouring.valueAt(shifted(cell, by)).mul(weight))
        .reduce((a, b) => a.add(b));
      return colouring.modulus ? total.numerator % colouring.modulus : total.numerator;
    }),
  );
}

/** A sum of `count` random tiles with random weights, at most `reach` from the origin. */
export function randomMember(tiles, seed, count, reach) {
  const random = seededRandom(seed);
  let sum = region([], { lattice: tiles.lattice, dimension: tiles.dimension });
  for (let k = 0; k < count; k++) {
    const offset = Array.from({ length: tiles.dimension }, () => random.integer(-reach, reach));
    const tile = tiles.tiles[random.integer(0, tiles.tiles.length - 1)];
    sum = sum.add(tile.translate(offset).times(random.integer(-2, 2)));
  }
  return sum;
}
