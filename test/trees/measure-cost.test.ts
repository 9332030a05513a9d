import { afterEach, expect, test, vi } from "vitest";
import { measureCost, treeCounts } from "../../kernel-lib/index.js";

const power = (k) => (n, ops) => {
  for (let i = 0; i < n ** k; i++) ops.add(1n, 1n);
};

afterEach(() => vi.restoreAllMocks());

test("operations are counted, fitted and plotted", () => {
  const curves = measureCost(
    { line: power(1), cube: power(3) },
    { to: 64, maxCost: 4000, budget: 60 },
  );
  expect(curves.map(({ slope }) => slope.toFixed(6))).toEqual(["1.000000", "3.000000"]);
  expect(curves.map(({ points }) => points.at(-1))).toEqual([
    [64, 64],
    [16, 4096],
  ]);
  expect(curves[Symbol.for("Jupyter.display")]()["text/plain"]).toContain("cube: slope 3.00");
});

test("seconds are measured within the budget, without those of other programs", () => {
  let clock = 0;
  vi.spyOn(performance, "now").mockImplementation(() => clock);
  // The processor is ours half of the time.
  vi.spyOn(process, "cpuUsage").mockImplementation(() => ({ user: 500 * clock, system: 0 }));
  const [{ name, slope, points }] = measureCost(
    function quadratic(n) {
      clock += n ** 2 / 1000;
    },
    { budget: 100 },
  );
  expect([name, slope.toFixed(3)]).toEqual(["quadratic", "2.000"]);
  const [n, seconds] = points.at(-1);
  expect((1e6 * seconds) / n ** 2).toBeCloseTo(process.platform === "win32" ? 1 : 0.5);
  expect(clock / 1000).toBeGreaterThan(40);
  expect(clock / 1000).toBeLessThan(100);
});

test("a call that never ends, or a size that is refused, ends its curve", () => {
  const endless = (n, ops) => {
    do ops.add(1n, 1n);
    while (n > 8);
  };
  expect(measureCost(endless, { budget: 1 })[0].points.at(-1)).toEqual([8, 1]);
  const limited = (n, ops) => power(1)(treeCounts(n > 20 ? -1 : n).length, ops);
  expect(measureCost(limited)[0].points.at(-1)).toEqual([16, 17]);
});

test.each([
  [() => measureCost([power(1)]), "must be a function, or up to 6 by name"],
  [() => measureCost(treeCounts), "which it takes for options"],
  [() => measureCost({ mine: 3 }), "functions.mine must be a function"],
  [() => measureCost({ mine: (n) => n }, { unit: "operations" }), "mine does no operation"],
  [() => measureCost({ mine: async () => 1 }), "returns a Promise"],
  [() => measureCost(power(1), { budget: 0 }), "budget must be positive"],
  [() => measureCost(() => null.x), "Cannot read properties of null"],
])("bad input %# is explained", (call, message) => {
  expect(call).toThrow(message);
});
