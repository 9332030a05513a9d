import { expect, test } from "vitest";
import {
  cloudPlot,
  convexe_inf,
  degreeSieve,
  hullPlot,
  lowerHullSlider,
  newtonPlot,
  pentes,
  polygone_newton,
  productRuleSlider,
  supportingLineSlider,
  truncatedExponential,
} from "../../kernel-lib/index.js";
import { bundle } from "../algebra/support.js";
import reference from "../reference/newton.json";

const { points, vertices } = reference.exercise1;
const named = (figure, name) => figure.data.find((mark) => mark.name === name).points;

test("a polygon shows as a picture, and as its list in text", () => {
  const polygon = polygone_newton("25X^8 - 3X^3 + 15X^2 + 45", 5);
  expect(bundle(polygon)["text/plain"]).toBe("[[0, 1], [3, 0], [8, 2]]");
  expect(bundle(polygon)["image/svg+xml"]).toContain("(3, 0)");
  expect(bundle(pentes(polygon))["text/latex"]).toContain("\\frac{2}{5}");
  expect(bundle(convexe_inf([]))).toEqual({ "text/plain": "[]" });
});

test("each slider ends on the hull", () => {
  expect(named(lowerHullSlider(points).steps.at(-1), "corners")).toEqual(vertices);
  expect(named(lowerHullSlider(points, { method: "chain" }).steps.at(-1), "chain")).toEqual(
    vertices,
  );
  expect(named(supportingLineSlider(points).steps.at(-1), "hull so far")).toEqual(vertices);
});

test("the moved sides end on the polygon of the product", () => {
  const { data } = productRuleSlider("X^3 + 2X + 8", "4X^3 + X + 2", 2).steps.at(-1);
  const ends = data.filter(({ name }) => name?.startsWith("sides")).flatMap((mark) => mark.points);
  expect(convexe_inf(ends)).toEqual(polygone_newton("(X^3 + 2X + 8)(4X^3 + X + 2)", 2));
});

test("several polygons share a figure", () => {
  expect(named(newtonPlot({ f: "X^2 + 2", g: [4, 1] }, 2), "g")).toEqual([
    [0, 2],
    [1, 0],
  ]);
  expect(() => newtonPlot({ f: "X", g: "0" }, 2)).toThrow("newtonPlot: g is the zero polynomial");
});

test("degenerate and large cases draw, and stay light", () => {
  const figures = [
    ...["3", "X^2", "X^1000 + 1", truncatedExponential(1000)].flatMap((f) => [
      newtonPlot(f, 3),
      polygone_newton(f, 3),
      degreeSieve(f, [2, 3]),
    ]),
    ...[cloudPlot, hullPlot, lowerHullSlider, supportingLineSlider].map((draw) => draw([[1, 1]])),
    productRuleSlider("2", "X", 2),
    newtonPlot("X^100000 + 1", 2),
  ];
  for (const figure of figures) {
    const svg = bundle(figure)["image/svg+xml"];
    expect(svg).not.toMatch(/NaN|undefined|Infinity/);
    expect(svg.length).toBeLessThan(300_000);
  }
});
