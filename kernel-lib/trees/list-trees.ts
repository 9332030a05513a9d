import { SeriesRing } from "../algebra/series/ring.js";
import { type Integer, readCount, readOptions } from "../arguments/read.js";
import { showAs } from "../display/displayable.js";
import { countsByNewton } from "./by-newton.js";
import { type ArityOptions, readArity } from "./equation.js";
import { drawTree, treeGallery } from "./figures/tree-drawing.js";

/** A tree is the list of its subtrees, from left to right. A leaf is `[]`. */
export type Tree = Tree[];

const MAX_TREES = 100_000;
/** Even binary trees are too many at this size. */
const OUT_OF_REACH = 12;

const copy = (tree: Tree): Tree => tree.map(copy);

/**
 * All the 2-3-4 trees with n internal nodes, those with fewer children at the root first. A tree is
 * the list of its subtrees, and a leaf is `[]`. They show as pictures.
 *
 * @example
 * ```ts
 * listTrees(1); // => [[[], []], [[], [], []], [[], [], [], []]]
 * listTrees(2).length; // => 27
 * ```
 */
export function listTrees(n: Integer, options?: ArityOptions): Tree[] {
  const read = readOptions(options, "listTrees: options", ["maxArity"]);
  const maxArity = readArity(read.maxArity, "listTrees");
  const counts = countsByNewton(OUT_OF_REACH, maxArity, new SeriesRing());
  const limit = counts.findLastIndex((count) => count <= MAX_TREES);
  const advice = `Past that, there are more than ${MAX_TREES} trees. treeCount(n) counts them.`;
  const size = readCount(n, "listTrees: n", limit, advice);
  const bySize: Tree[][] = [[[]]];
  const forests = (trees: number, nodes: number): Tree[] => {
    if (trees === 1) return bySize[nodes].map((tree) => [tree]);
    return Array.from({ length: nodes + 1 }, (_, left) => {
      const others = forests(trees - 1, left);
      return bySize[nodes - left].flatMap((first) => others.map((rest) => [first, ...rest]));
    }).flat();
  };
  for (let k = 1; k <= size; k++) {
    bySize.push(Array.from({ length: maxArity - 1 }, (_, j) => forests(j + 2, k - 1)).flat());
  }
  const which = counts[size] === 1n ? "tree" : `${counts[size]} trees`;
  const family = maxArity === 4 ? "" : `, with at most ${maxArity} children to a node`;
  const title = `The ${which} of size ${size}${family}`;
  return showAs(
    bySize[size].map((tree) => showAs(copy(tree), (own) => drawTree(own))),
    (trees) => treeGallery(trees, title),
  );
}
