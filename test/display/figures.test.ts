import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drawing, fraction, gallery, plot, scene, slider } from "../../kernel-lib/index.js";
import { pile, samples } from "./samples.js";

const plotly = (figure) => figure.toBundle()["application/vnd.plotly.v1+json"];
const savedSize = (figure) =>
  JSON.stringify({ cells: [{ outputs: [figure.toBundle()] }] }, null, 1).length;

function expectSound(figure) {
  const json = plotly(figure);
  const isOdd = (value) => typeof value === "number" && !Number.isFinite(value);
  expect(JSON.stringify(json, (_, value) => (isOdd(value) ? "NaN!" : value))).not.toContain("NaN!");
  expect(json.layout.meta.alt).toBe(figure.alt);
  expect(figure.toSvg()).toMatch(/^<svg [^>]*><title>.+<\/title><desc>.+<\/desc>/);
  expect(figure.toSvg()).not.toMatch(/NaN|Infinity|undefined/);
}

test.each(Object.keys(samples))("%s is whole, and leaves the theme's colours alone", (name) => {
  const figure = samples[name]();
  expectSound(figure);
  expect(Object.keys(figure.toBundle())).toEqual([
    "application/vnd.plotly.v1+json",
    "image/svg+xml",
    "text/plain",
  ]);
  expect(JSON.stringify(plotly(figure).layout)).not.toMatch(/paper_bgcolor|plot_bgcolor|gridcolor/);
  expect(savedSize(figure)).toBeLessThan(name === "tiling" ? 300_000 : 50_000);
});

test("any points can be drawn, none or one included", () => {
  const value = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.double({ min: -1e299, max: 1e299, noNaN: true }),
  );
  const property = fc.property(
    fc.array(fc.tuple(value, value), { maxLength: 4 }),
    fc.boolean(),
    (points, equalAspect) => {
      const marks = [
        { line: points, markers: true, labels: points.map(() => "label") },
        { polygon: points },
      ];
      const figures = [plot([...marks, { bars: points }], { equalAspect }), drawing(marks)];
      figures.push(
        gallery(figures),
        slider([figures[0], figures[0]]),
        scene(points.map(([x, y]) => [x, y, x])),
      );
      figures.forEach(expectSound);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
  expectSound(gallery([]));
});

describe("a plot", () => {
  test("gives its data, and Plotly the same values", () => {
    const points = [
      [1n, fraction(1, 2)],
      [3, -2],
    ];
    const figure = plot({ line: points, name: "a" });
    points.pop();
    expect(figure.data).toMatchObject([
      {
        kind: "line",
        name: "a",
        points: [
          [1, 0.5],
          [3, -2],
        ],
      },
    ]);
    expect(plotly(figure).data[0]).toMatchObject({ x: [1, 3], y: [0.5, -2] });
  });

  test("has integer ticks for integer data", () => {
    const { xaxis, yaxis } = plotly(
      plot([
        [0, 0],
        [2, 0.5],
      ]),
    ).layout;
    expect(xaxis.ticktext).toEqual(["0", "1", "2"]);
    expect(yaxis.ticktext).toContain("0.1");
  });

  test("shows bigints past the largest float on a log axis", () => {
    const { data, layout } = plotly(
      plot(
        [
          [0, 1],
          [1, 10n ** 1000n],
        ],
        { yLog: true },
      ),
    );
    expect(data[0].y).toEqual([0, 1000]);
    expect(layout.yaxis.ticktext).toContain("10¹⁰⁰⁰");
  });

  test("keeps text as text", () => {
    const text = "<a href=x>$y$</a>";
    const marks = [{ points: [[0, 0]], name: text, labels: [text] }];
    const figure = slider([plot(marks, { title: text, xLabel: text }), plot([])], {
      title: text,
      alt: "-",
    });
    const shown = JSON.stringify(plotly(figure), (key, value) =>
      key === "legendgroup" ? undefined : value,
    );
    expect(shown).not.toMatch(/<a|\$/);
    expect(plot(marks, { title: text, yLabel: text }).toSvg()).not.toContain("<a");
  });
});

test("polygons of one style are merged, however they were given", () => {
  const marks = Array.from({ length: 3000 }, (_, k) => ({
    polygon: [
      [k, 0],
      [k + 1, 0],
      [k, 900],
    ],
    color: k % 3,
  }));
  expect(plotly(drawing(marks)).layout.shapes).toHaveLength(3);
  const stacked = drawing([0, 1, 0].map((color) => ({ ...marks[0], color })));
  expect(plotly(stacked).layout.shapes).toHaveLength(3);
});

test("a slider stores once what its steps share, and its picture shows the chosen step", () => {
  const base = { inset: pile(10, 14), at: [0, 0], size: 10 };
  const steps = Array.from({ length: 20 }, (_, k) =>
    drawing([base, { points: [[k / 9, 0]] }], { title: `At ${k}` }),
  );
  const figure = slider(steps, { still: 7 });
  expect(savedSize(figure)).toBeLessThan(savedSize(steps[0]) + 20 * 700);
  expect(figure.toSvg()).toContain(">At 7</text>");
  expect(plotly(figure).layout.sliders[0].steps).toHaveLength(20);
  expect(plotly(slider(steps, { first: 0 })).layout.sliders[0].steps[19].label).toBe("19");
});

test("a scene draws only the faces of cubes that can be seen", () => {
  const bar = scene({
    cubes: [
      [0, 0, 0],
      [1, 0, 0],
    ],
  });
  const triangles = plotly(bar).data.flatMap(({ i = [] }) => i);
  expect(triangles).toHaveLength(2 * 10);
});

test.each([
  [() => plot([[0, 1], [2]]), "plot: points[1] must be a point [x, y], but it is [2]."],
  [() => plot([{ line: [[0, NaN]] }]), "plot: marks[0].line[0][1] must be a finite number"],
  [() => plot([1, 2]), "plot: marks[0] must be a mark"],
  [() => plot({ points: [], colour: "red" }), 'plot: marks has no "colour"'],
  [() => plot({ points: [], color: '"><x' }), "plot: marks.color must be one of blue"],
  [() => plot({ points: [[0, 0]], labels: [] }), "labels must have 1 item"],
  [() => plot([[0, 0]], { yLog: true }), "not positive"],
  [() => plot([[0, 10n ** 400n]]), "yLog: true"],
  [() => plot([], { xRange: [1, 1] }), "from < to"],
  [() => plot(Array(300_000).fill([0, 0])), "at most 200000"],
  [() => drawing({ inset: plot([]), at: [0, 0], size: 1 }), "must be a drawing"],
  [() => slider([plot([]), drawing([])]), "steps[1] is not of the same kind"],
  [() => scene([[0, 0]]), "a point [x, y, z]"],
])("error %#", (make, message) => expect(make).toThrow(message));
