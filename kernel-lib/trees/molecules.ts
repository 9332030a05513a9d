// Lists the isomers of alkanes and of alcohols, each once.
import { type Integer, readCount } from "../arguments/read.js";
import { showAs } from "../display/displayable.js";
import { counted } from "../display/text/wording.js";
import { moleculeDrawing, moleculeGallery } from "./figures/molecule-drawing.js";
import type { Tree } from "./list-trees.js";
import { condensedFormula, mainChain, neighboursOf } from "./skeleton.js";

/** A carbon skeleton. The carbons are numbered from 0, and hydrogens fill their free bonds. */
export interface Molecule {
  /** As a chemist writes it on one line: `CH₃CH(CH₃)CH₃`. */
  formula: string;
  carbons: number;
  bonds: [number, number][];
  /** In an alcohol, the carbon that carries OH. */
  hydroxyl?: number;
}

/** A carbon with the radicals that it carries. */
interface Radical {
  size: number;
  tree: Tree;
}

/** The multisets of at most `most` of the radicals, which come by rising size, with `total` carbons. */
function multisets(
  radicals: Radical[],
  most: number,
  total: number,
  end = radicals.length,
): Tree[] {
  if (total === 0) return [[]];
  const found: Tree[] = [];
  for (let k = end - 1; k >= 0 && most * radicals[k].size >= total; k--) {
    const { size, tree } = radicals[k];
    if (size > total) continue;
    for (const rest of multisets(radicals, most - 1, total - size, k + 1)) {
      found.push([tree, ...rest]);
    }
  }
  return found;
}

function radicalsUpTo(largest: number): Radical[] {
  let radicals: Radical[] = [];
  for (let size = 1; size <= largest; size++) {
    radicals = radicals.concat(multisets(radicals, 3, size - 1).map((tree) => ({ size, tree })));
  }
  return radicals;
}

function moleculesOf(trees: Tree[], hydroxyl: { hydroxyl?: number }, title: string): Molecule[] {
  const ranked = trees.map((tree) => {
    const bonds: [number, number][] = [];
    const visit = (node: Tree, carbon: number): void =>
      node.forEach((child) => visit(child, bonds.push([carbon, bonds.length + 1])));
    visit(tree, 0);
    const skeleton = { carbons: bonds.length + 1, bonds, ...hydroxyl };
    const neighbours = neighboursOf(skeleton);
    const chain = mainChain(neighbours, skeleton.hydroxyl);
    const molecule = { formula: condensedFormula(skeleton, neighbours, chain), ...skeleton };
    // In base 5, a longer chain is a larger number, and so is one that branches earlier.
    const rank = chain.reduce((sum, carbon) => 5 * sum + neighbours[carbon].length, 0);
    return { molecule: showAs(molecule, moleculeDrawing), rank };
  });
  ranked.sort((a, b) => b.rank - a.rank);
  return showAs(
    ranked.map(({ molecule }) => molecule),
    (molecules) => moleculeGallery(molecules, title),
  );
}

function titleOf(count: number, kind: string, carbons: number): string {
  const size = counted(carbons, "carbon");
  return count === 1 ? `The ${kind} with ${size}` : `The ${count} ${kind}s with ${size}`;
}

function readCarbons(n: unknown, caller: string, limit: number, counter: string): number {
  const carbons = readCount(n, `${caller}: n`, limit, `${counter}(n) counts larger ones.`);
  if (carbons === 0) throw new RangeError(`${caller}: n is 0, and a skeleton needs a carbon.`);
  return carbons;
}

/**
 * The alcohols with n carbons, the longest chains first. They show as their skeletons.
 *
 * @example
 * ```ts
 * listAlcohols(3).map(({ formula }) => formula); // => ["CH₃CH₂CH₂OH", "CH₃CH(CH₃)OH"]
 * ```
 */
export function listAlcohols(n: Integer): Molecule[] {
  const carbons = readCarbons(n, "listAlcohols", 15, "alcoholCounts");
  const trees = multisets(radicalsUpTo(carbons - 1), 3, carbons - 1);
  return moleculesOf(trees, { hydroxyl: 0 }, titleOf(trees.length, "alcohol", carbons));
}

/**
 * The alkanes with n carbons, the longest chains first. They show as their skeletons.
 *
 * @example
 * ```ts
 * listAlkanes(4).map(({ formula }) => formula); // => ["CH₃CH₂CH₂CH₃", "CH₃CH(CH₃)CH₃"]
 * listAlkanes(6).length; // => 5
 * ```
 */
export function listAlkanes(n: Integer): Molecule[] {
  const carbons = readCarbons(n, "listAlkanes", 18, "alkaneCounts");
  // A tree has one vertex whose branches all hold less than half of it, or one edge that halves it.
  const radicals = radicalsUpTo(carbons >> 1);
  const small = radicals.filter(({ size }) => 2 * size < carbons);
  const halves = radicals.slice(small.length).map(({ tree }) => tree);
  const trees = multisets(small, 4, carbons - 1).concat(
    halves.flatMap((left, k) => halves.slice(k).map((right) => [...left, right])),
  );
  return moleculesOf(trees, {}, titleOf(trees.length, "alkane", carbons));
}
