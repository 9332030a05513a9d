import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bouts,
  bouts_pente,
  convexe_inf,
  fraction,
  lowerHullSteps,
  pentes,
  prepare,
  supportingLine,
} from "../../kernel-lib/index.js";
import { holds } from "../algebra/support.js";
import reference from "../reference/newton.json";

const methods = ["paper", "chain"];
const coordinate = fc.integer({ min: -6, max: 6 });
const clouds = fc.array(fc.tuple(coordinate, coordinate), { maxLength: 25, size: "max" });

/** A prepared point is a corner when it is strictly below every chord that passes over it. */
function bruteForce(cloud) {
  const points = prepare(cloud);
  return points.filter(([x, y], k) =>
    points
      .slice(0, k)
      .every(([a, b]) =>
        points.slice(k + 1).every(([c, d]) => (y - b) * (c - a) < (d - b) * (x - a)),
      ),
  );
}

test("exercise 1, which leaves its argument alone", () => {
  const { points, prepared, vertices } = reference.exercise1;
  const copy = structuredClone(points);
  expect(prepare(points)).toStrictEqual(prepared);
  for (const method of methods) expect(convexe_inf(points, { method })).toStrictEqual(vertices);
  expect([points].map(convexe_inf)).toEqual([vertices]);
  convexe_inf(points)[0][0] = 99;
  expect(points).toEqual(copy);
});

test.each(methods)("the %s method and its steps agree with brute force", (method) => {
  holds(clouds, (cloud) => {
    const corners = bruteForce(cloud);
    expect(convexe_inf(cloud, { method })).toEqual(corners);
    const steps = lowerHullSteps(cloud, { method });
    expect(steps.at(-1)?.corners ?? prepare(cloud)).toEqual(corners);
    if (method === "chain")
      expect(steps.reduce((sum, step) => sum + step.tests, 0)).toBeLessThanOrEqual(
        2 * cloud.length,
      );
  });
});

test("decimals, thirds and huge coordinates are exact", () => {
  const maps = [(x) => x / 10, (x) => x / 3, (x) => x + 2 ** 52, (x) => x * (2 ** 49 + 1)];
  holds(clouds, fc.constantFrom(...maps), fc.constantFrom(...maps), (cloud, across, up) => {
    const moved = (points) => points.map(([x, y]) => [across(x), up(y)]);
    expect(convexe_inf(moved(cloud))).toEqual(moved(bruteForce(cloud)));
  });
  const n = 2 ** 40;
  expect(
    convexe_inf([
      [0, 0],
      [n + 1, n],
      [n + 2, n + 1],
    ]),
  ).toHaveLength(3);
  expect(
    convexe_inf([
      [1n, 2n],
      [fraction(4, 2), -0],
    ]),
  ).toEqual([
    [1, 2],
    [2, 0],
  ]);
});

test("a supporting line touches a polygon where it touches its cloud", () => {
  holds(clouds, coordinate, fc.integer({ min: 1, max: 4 }), (cloud, rise, run) => {
    fc.pre(cloud.length > 0);
    const least = Math.min(...cloud.map(([x, y]) => run * y - rise * x));
    const touched = cloud.filter(([x, y]) => run * y - rise * x === least).map(([x]) => x);
    expect(supportingLine(cloud, fraction(rise, run)).intercept).toEqual(fraction(least, run));
    expect(bouts_pente(convexe_inf(cloud), rise / run)).toEqual([
      Math.min(...touched),
      Math.max(...touched),
    ]);
  });
});

test("a point along a side does not split it", () => {
  const polygon = [
    [0, 2],
    [1, 1],
    [2, 0],
    [4, 1],
  ];
  expect([pentes(polygon).map(String), bouts(polygon)]).toEqual([
    ["-1", "1/2"],
    [
      [0, 2],
      [2, 4],
    ],
  ]);
});

const parabola = (n) => Array.from({ length: n }, (_, x) => [x, x * x]);

test.each([
  [() => prepare([1, 2]), "prepare: points[0] must be a point [x, y]"],
  [() => convexe_inf([[0, NaN]]), "points[0][1] must be a finite number"],
  [() => convexe_inf([[0, 2n ** 60n]]), "points[0][1] must be at most"],
  [() => convexe_inf([[0, fraction(1, 3)]]), "common denominator"],
  [() => convexe_inf([], { method: "quick" }), '"chain" or "paper"'],
  [() => convexe_inf(parabola(10001), { method: "paper" }), "limit here is 10000"],
  [() => lowerHullSteps(parabola(2001)), "limit here is 2000"],
  [
    () =>
      pentes([
        [1, 0],
        [0, 0],
      ]),
    "polygon[1] must be to the right",
  ],
  [
    () =>
      pentes([
        [0, 0],
        [1, 1],
        [1, 2],
      ]),
    "polygon[2] must be to the right",
  ],
  [
    () =>
      bouts([
        [0, 0],
        [1, 1],
        [2, 0],
      ]),
    "polygon[1] must be below",
  ],
  [() => bouts_pente([], 0), "polygon is empty"],
  [() => supportingLine([], 0), "at least 1 item"],
])("refuses %s", (call, message) => expect(call).toThrow(message));
