import { expect, test } from "vitest";
import {
  buchberger,
  divisionSteps,
  groebnerBasis,
  multivariateDivision,
  staircase,
  staircaseScene,
  staircaseSlider,
} from "../../kernel-lib/index.js";

const text = (value) => value[Symbol.for("Jupyter.display")]()["text/plain"];
const marks = (figure) =>
  Object.fromEntries(figure.series.map((series) => [series.name ?? series.kind, series]));

test("the staircase colours each monomial by what division does to it", () => {
  const squares = (figure) =>
    ["stays", "shrinks", "goes"].map((name) => marks(figure)[name]?.paths.length ?? 0);
  expect(squares(staircase(["2x", "3y"]))).toEqual([1, 19, 0]);
  expect(squares(staircase(groebnerBasis(["2x", "3y"])))).toEqual([1, 7, 12]);
  expect(squares(staircase(["2x", "3y"], { ring: "Q" }))).toEqual([1, 0, 19]);
  expect(marks(staircase(["8", "4x", "x^3"])).text.labels).toEqual(["8", "4x", "mod 4", "x³"]);
});

test("in three variables, it piles up the monomials that stay", () => {
  const figure = staircaseScene(groebnerBasis(["x^2", "y^2", "z^3", "x*y*z"]));
  expect(marks(figure).stays.paths[0]).toHaveLength(10);
  expect(figure.toSvg()).toContain("power of z");
});

test("the slider tells each step", () => {
  expect(staircaseSlider(buchberger(["x*y - 1", "x - y"])).captions.slice(0, 3)).toEqual([
    "We start from xy − 1 and x − y.",
    "S(g₁, g₂) = y² − 1 joins the list as g₃.",
    "S(g₁, g₃) = x − y leaves 0: nothing new.",
  ]);
});

test.each([[[]], [["0"]], [["5"]], [["x^60", "y^60"]]])("%j is drawn", (list) => {
  expect(staircase(list).toSvg()).not.toContain("NaN");
  if (list.length < 2) expect(staircaseScene(list).toSvg()).not.toContain("NaN");
});

test.each([
  [() => staircaseScene(["x*y*z*t"]), "4 variables, and the limit is 3"],
  [() => staircase(["x*y*z"]), "staircaseScene draws three"],
  [() => staircase(["x^61"]), "the limit is 60"],
  [() => staircase(groebnerBasis(["x"]), { ring: "Q" }), "A basis has its own"],
  [() => staircaseSlider(["x"]), "what buchberger(generators) gives"],
  [() => buchberger(["x^400 - 1", "y - (x + 1)^399"]), "300 terms"],
])("%s says why it fails", (call, message) => expect(call).toThrow(message));

test("divisions and completions show their work", () => {
  expect(text(multivariateDivision("x*y", ["x - 1"]))).toBe("x*y = y*(x - 1) + y");
  expect(text(divisionSteps("x*y", ["x - 1"]))).toContain("y*(x - 1)");
  expect(text(buchberger(["2x", "3y"]))).toMatch(/R\(g1, g2\).*g3 = x\*y/);
});
