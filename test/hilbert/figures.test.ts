import { expect, test } from "vitest";
import {
  boundsPlot,
  chainSystem,
  conePlot,
  contejeanDevieSlider,
  contejeanDevieSteps,
  decomposeSolution,
  hilbertBasis,
  hilbertBounds,
  inequalityPlot,
  magicSquares,
  magicSystem,
  solveInequalities,
  walkSlider,
} from "../../kernel-lib/index.js";
import { box, dot, forAll, matrices } from "./support.js";

const pointsOf = (figure, ...names) =>
  figure.data.filter(({ name }) => names.includes(name)).flatMap(({ points }) => points);
const asSet = (points) => points.map(String).sort();
const shown = (value) => value[Symbol.for("Jupyter.display")]()["text/plain"];

test("a cone shows every solution in view, once", () => {
  const flat = conePlot("3 -7 1 0; -5 2 0 1", { axes: [0, 1], size: 8 });
  expect(asSet(pointsOf(flat, "Hilbert basis", "other solutions"))).toEqual(
    asSet(box(2, 0, 8).filter(([x, y]) => 3 * x <= 7 * y && 2 * y <= 5 * x)),
  );
  const solid = conePlot(magicSystem(3), { size: 9 });
  expect(pointsOf(solid, "other solutions")).toHaveLength(1 + 13 + 25);
  expect(solid.data[0].kind).toBe("faces");
});

test("a region shows solutions only", () => {
  const [A, b] = [
    [
      [1, -2],
      [-2, 1],
      [-1, -1],
    ],
    [1, 2, -2],
  ];
  const points = pointsOf(inequalityPlot(A, b), "offsets", "other solutions");
  expect(points.length).toBeGreaterThan(20);
  expect(points.every((x) => A.every((row, i) => dot(row, x) <= b[i]))).toBe(true);
});

test("a walk tells of the solution that it passes", () => {
  expect(walkSlider([3, -5], [10, 6]).captions[8]).toMatch("as after 0. So (5, 3) is a solution");
  expect(walkSlider([2, 3, -5], [1, 1, 1]).steps).toHaveLength(4);
});

test("a square that is not magic says so", () => {
  expect(
    magicSquares([
      [1, 0, 0, 1],
      [1, 1, 0, 0],
    ]).captions,
  ).toEqual(["sum 1", "unequal sums"]);
});

test("every small system can be drawn, however degenerate", () => {
  forAll(matrices([1, 2], [3, 3], 1), 30, (A) => {
    const plane = A.map((row) => row.slice(1));
    const figures = [
      conePlot(A),
      conePlot(plane),
      inequalityPlot(
        plane,
        A.map(([b]) => b),
      ),
      contejeanDevieSlider(A),
      walkSlider(A, hilbertBasis(A)[0] ?? [0, 0, 0]),
      boundsPlot(() => A, [1]),
    ];
    for (const figure of figures)
      expect(JSON.stringify(figure.toBundle())).not.toMatch(/NaN|undefined/);
  });
});

test("results show themselves", () => {
  expect(shown(hilbertBasis([1, 1, -2]))).toMatch("Hilbert basis: 3 vectors");
  expect(shown(hilbertBasis([1, 1]))).toMatch("no vector");
  expect(shown(hilbertBasis(chainSystem(11, 20)))).toMatch(/x₂₀ +61159090448414546291/);
  expect(shown(hilbertBasis(magicSystem(5))).length).toBeLessThan(3000);
  expect(shown(solveInequalities([[1]], [-1]))).toMatch("(−1)");
  expect(shown(solveInequalities([[0]], [-1]))).toBe("There is no solution.");
  expect(shown(decomposeSolution([1, -1], [4, 4]))).toMatch(/4 +\(1, 1\)/);
  expect(shown(hilbertBounds([3, -2]))).toMatch("rank 1");
  expect(shown(contejeanDevieSteps([1, -1]))).toMatch("solution");
});

test.each([
  [() => conePlot(magicSystem(4)), "dimension 8"],
  [() => conePlot([1, 1, -2], { axes: [1, 3] }), "axes[1] must be at most 2"],
  [() => conePlot([1, 1, -2], { names: ["a"] }), "names must have 3 items"],
  [() => conePlot(chainSystem(11, 20)), "too large to draw"],
  [() => inequalityPlot([[1, 2, 3]], [1]), "2 columns, but it has 3"],
  [() => contejeanDevieSlider(magicSystem(3)), "contejeanDevieSteps lists a larger search"],
  [() => walkSlider([1, -1], [500, 500]), "past the limit of 100"],
  [
    () =>
      magicSquares([
        [2, 7, 6],
        [9, 5, 1],
        [4, 3, 8],
      ]),
    "rows.flat()",
  ],
  [() => boundsPlot([[1, -1]], [1]), "family must be a function"],
])("a figure that cannot be drawn is explained: %#", (call, message) =>
  expect(call).toThrow(message),
);
