import { expect, test } from "vitest";
import {
  convergenceSlider,
  drawTree,
  listAlcohols,
  listAlkanes,
  listTrees,
  parityRecursion,
  treeApproximations,
  treeCounts,
} from "../../kernel-lib/index.js";
import { atomPlaces } from "../../kernel-lib/trees/figures/molecule-drawing.js";
import { neighboursOf } from "../../kernel-lib/trees/skeleton.js";
import reference from "../reference/trees.json";

const shown = (value) => value[Symbol.for("Jupyter.display")]()["text/plain"];
const nodesOf = (tree) => (tree.length === 0 ? [] : [tree, ...tree.flatMap(nodesOf)]);

test.each([2, 3, 4, 6])("the trees of arity up to %i are listed once each", (maxArity) => {
  treeCounts(3, { maxArity }).forEach((count, n) => {
    const trees = listTrees(n, { maxArity });
    const isValid = (nodes) =>
      nodes.length === n && nodes.every(({ length }) => length >= 2 && length <= maxArity);
    expect(trees.map(nodesOf).every(isValid)).toBe(true);
    expect(trees).toHaveLength(Number(count));
    expect(new Set(trees.map((tree) => JSON.stringify(tree))).size).toBe(trees.length);
  });
});

/** The same text for two molecules exactly when they are isomorphic. */
function canonical(molecule) {
  const neighbours = neighboursOf(molecule);
  const from = (atom, parent) => {
    const branches = neighbours[atom].filter((next) => next !== parent);
    return `(${branches.map((next) => from(next, atom)).sort()})`;
  };
  const roots = molecule.hydroxyl === undefined ? [...neighbours.keys()] : [molecule.hydroxyl];
  return roots.map((root) => from(root)).sort()[0];
}

function atomsIn(formula, symbol) {
  const plain = formula.replace(/H([₂₃₄])/g, (_, n) => "H".repeat(n.normalize("NFKC")));
  const counts = [0];
  [...plain].forEach((character, k) => {
    if (character === "(") counts.unshift(0);
    if (character === symbol) counts[0]++;
    if (character === ")")
      counts.unshift(counts.shift() * (plain[k + 1] === "₂" ? 2 : 1) + counts.shift());
  });
  return counts[0];
}

test.each([
  ["alkanes", listAlkanes],
  ["alcohols", listAlcohols],
])("the %s are listed once each, with their formulas", (kind, list) => {
  for (let n = 1; n <= 11; n++) {
    const molecules = list(n);
    expect(molecules).toHaveLength(Number(reference[kind][n]));
    expect(new Set(molecules.map(canonical)).size).toBe(molecules.length);
    expect(new Set(molecules.map(({ formula }) => formula)).size).toBe(molecules.length);
    const atoms = molecules.map(
      ({ formula }) => `${atomsIn(formula, "C")} ${atomsIn(formula, "H")}`,
    );
    expect(new Set(atoms)).toEqual(new Set([`${n} ${2 * n + 2}`]));
    expect(molecules.flatMap(neighboursOf).every(({ length }) => length <= 4)).toBe(true);
  }
});

test("no two atoms of a drawing overlap", () => {
  for (const molecule of [...listAlkanes(11), ...listAlcohols(8)]) {
    const places = atomPlaces(molecule);
    const gaps = places.flatMap(([x, y], i) =>
      places.slice(0, i).map(([u, v]) => Math.hypot(x - u, y - v)),
    );
    expect(Math.min(...gaps), molecule.formula).toBeGreaterThan(0.8);
  }
});

test("lists show as pictures, and long ones say that they are sampled", () => {
  expect(shown(listTrees(2))).toContain("The 27 trees of size 2");
  expect(shown(listTrees(3))).toContain("36 of them");
  expect(shown(listTrees(0)[0])).toContain("0 internal nodes and 1 leaf");
  expect(shown(listAlkanes(6))).toContain("CH₃CH(CH₃)CH(CH₃)CH₃");
  expect(shown(listAlkanes(1))).toContain("CH₄");
  expect(shown(listAlcohols(1)[0])).toContain("CH₃OH");
  expect(shown(parityRecursion(0))).toContain("The parity at 0");
  expect(shown(parityRecursion(9 ** 9))).toContain("12 of 55 rows");
  expect(shown(treeCounts(2))).toMatch(/count +1 +3 +27/);
  expect(shown(treeCounts(500))).toContain("12 of 501 rows");
  const newton = convergenceSlider(treeApproximations(31, { method: "newton" }), treeCounts(31));
  expect(newton.captions.slice(4)).toEqual([
    "After 4 steps: 16 right terms",
    "After 5 steps: all these terms are right",
  ]);
});

const loop = [];
loop.push(loop);

test.each([
  [() => listTrees(6), "listTrees: n must be at most 5"],
  [() => listAlkanes(0), "needs a carbon"],
  [() => listAlcohols(40), "alcoholCounts(n) counts larger ones"],
  [() => drawTree([[], 3]), "a list of subtrees"],
  [() => drawTree(loop), "more than 2000 nodes"],
  [() => convergenceSlider([1, 2], [1, 2]), "approximations[0] must be an array"],
])("bad input %# is explained", (call, message) => {
  expect(call).toThrow(message);
});
