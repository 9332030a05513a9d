import { parseNotebook } from "../../workbench/notebook/read.js";
import { release } from "../../workbench/grading/release.js";

const nbgrader = (grade_id, flags) => ({
  nbgrader: { schema_version: 3, grade: false, solution: false, locked: false, grade_id, ...flags },
});
export const code = (id, source, metadata = {}) => ({
  cell_type: "code",
  id,
  source,
  metadata,
  outputs: [],
  execution_count: null,
});
export const text = (id, source, metadata = {}) => ({
  cell_type: "markdown",
  id,
  source,
  metadata,
});

function exercise(name, points, body, reference, hidden = "") {
  const answer = `function ${name}(n: number): number {\n  // BEGIN SOLUTION\n  return ${body}; // SECRET_SOLUTION\n  // END SOLUTION\n}`;
  const check = `cahier.checkFunction("${name}", { examples: [[0], [1], [5]], reference: (n) => ${reference} });${hidden}`;
  return [
    text(`${name}-task`, `## Write ${name}`),
    code(`${name}-answer`, answer, nbgrader(`${name}-answer`, { solution: true })),
    code(`${name}-check`, check, nbgrader(name, { grade: true, locked: true, points })),
  ];
}

const HIDDEN = `
// BEGIN HIDDEN TESTS
if (square(-987654) !== 987654 ** 2) throw new Error("SECRET_TEST " + square(-987654));
// END HIDDEN TESTS`;

/** Three exercises, worth 1, 2 and 4, and a written answer. */
export const solution = () => ({
  nbformat: 4,
  nbformat_minor: 5,
  metadata: {},
  cells: [
    code("setup", 'import * as cahier from "cahier";', nbgrader("setup", { locked: true })),
    ...exercise("double", 1, "n + n", "2 * n"),
    text("why", "SECRET_EXPLANATION", { cahier: { solutionOnly: true } }),
    ...exercise("square", 2, "n * n", "n ** 2", HIDDEN),
    ...exercise("cube", 4, "n * n * n", "n ** 3"),
    text("proof-task", "## Prove it"),
    text(
      "proof-answer",
      "SECRET_PROOF",
      nbgrader("proof", { grade: true, solution: true, points: 5 }),
    ),
  ],
});

export const released = (notebook = solution()) =>
  release(parseNotebook(Buffer.from(JSON.stringify(notebook)), "powers.ipynb"), "powers.ipynb");

export const RIGHT = {
  "double-answer": "function double(n) { return 2 * n }",
  "square-answer": "function square(n) { return n ** 2 }",
  "cube-answer": "function cube(n) { return n ** 3 }",
};

/** A student's copy, in which a cell gets a new text, or is replaced by what a function makes of it. */
export function submission(changes = {}, base = RIGHT) {
  const { copy } = released();
  const cells = copy.cells.flatMap((original) => {
    const cell = { ...original, source: base[original.id] ?? original.source };
    const change = changes[cell.id] ?? cell.source;
    return typeof change === "string" ? { ...cell, source: change } : change(cell);
  });
  return { ...copy, cells };
}
