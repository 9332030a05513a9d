import { readOptions, wrongType } from "../../arguments/read.js";
import { drawing, type Drawing } from "../../display/figures/drawing.js";
import { FIGURE_KEYS, type FigureOptions } from "../../display/figures/figure.js";
import type { Gallery } from "../../display/figures/gallery.js";
import { counted } from "../../display/text/wording.js";
import type { Tree } from "../list-trees.js";
import { sampleGallery } from "./sample.js";

const MAX_NODES = 2000;
const LEVEL = 1.5;

interface Layout {
  nodes: number[][];
  leaves: number[][];
  edges: number[][][];
}

/** The leaves are one unit apart, and a node is midway between its first and last children. */
function layOut(tree: unknown): Layout {
  const layout: Layout = { nodes: [], leaves: [], edges: [] };
  let count = 0;
  const place = (node: unknown, depth: number): number[] => {
    if (!Array.isArray(node)) {
      throw wrongType("drawTree: each subtree", "a list of subtrees, or [] for a leaf", node);
    }
    if (++count > MAX_NODES) {
      throw new RangeError(`drawTree: tree has more than ${MAX_NODES} nodes, which is the limit.`);
    }
    const children = Array.from(node, (child) => place(child, depth + 1));
    const x = node.length === 0 ? layout.leaves.length : (children[0][0] + children.at(-1)![0]) / 2;
    const at = [x, -LEVEL * depth];
    (node.length === 0 ? layout.leaves : layout.nodes).push(at);
    layout.edges.push(...children.map((child) => [at, child]));
    return at;
  };
  place(tree, 0);
  return layout;
}

/**
 * A picture of a tree, with its root at the top, squares for internal nodes and dots for leaves.
 *
 * @example
 * ```ts
 * drawTree([[], [[], [], []]], { title: "Size 2" }).alt; // => "A tree with 2 internal nodes and 4 leaves."
 * ```
 */
export function drawTree(tree: Tree, options?: FigureOptions): Drawing {
  const read = readOptions(options, "drawTree: options", FIGURE_KEYS);
  const { nodes, leaves, edges } = layOut(tree);
  const square = ([x, y]: number[]): number[][] =>
    [-1, 1, 1, -1].map((side, k) => [x + 0.3 * side, y + (k < 2 ? -0.3 : 0.3)]);
  const inner = counted(nodes.length, "internal node");
  return drawing(
    [
      { segments: edges, width: 1.5 },
      { polygons: nodes.map(square), color: "blue", outline: "none" },
      { circles: leaves, radius: 0.22, color: "green", outline: "none" },
    ],
    {
      alt: `A tree with ${inner} and ${counted(leaves.length, "leaf", "leaves")}.`,
      height: leaves.length <= 12 ? 200 : undefined,
      ...read,
    },
  );
}

export function treeGallery(trees: readonly Tree[], title: string): Gallery {
  return sampleGallery(trees, 36, (tree) => drawTree(tree), title);
}
