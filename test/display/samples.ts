// Figures of every kind, hard cases included.
import { drawing, gallery, plot, scene, slider } from "../../kernel-lib/index.js";

const range = (n) => Array.from({ length: n }, (_, k) => k);
const ratio = (numerator, denominator) => ({ numerator, denominator });
const cloud = [
  [6, 4],
  [-3, 5],
  [1, 4],
  [0, 1],
  [3, 3],
  [4, 5],
  [-2, 2],
  [1, 7],
  [-3, 6],
];
const hull = [
  [-3, 5],
  [-2, 2],
  [0, 1],
  [6, 4],
];

/** The three kinds of lozenge that show a pile of cubes in a box of side n. */
function lozenges(n, height) {
  const flat = ([x, y, z]) => [(Math.sqrt(3) / 2) * (y - x), z - (x + y) / 2];
  const depth = (keep) => range(n).filter(keep).length;
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const faces = (corner) =>
    range(n).flatMap((a) => range(n).map((b) => square.map(([u, v]) => flat(corner(a, b, u, v)))));
  return [
    faces((x, y, u, v) => [x + u, y + v, height(x, y)]),
    faces((y, z, u, v) => [depth((x) => height(x, y) > z), y + u, z + v]),
    faces((x, z, u, v) => [x + u, depth((y) => height(x, y) > z), z + v]),
  ];
}

export function pile(n, level, options) {
  const height = (x, y) => Math.max(0, Math.min(n, level - x - y));
  const colors = ["yellow", "sky", "blue"];
  const width = n > 10 ? 0.2 : 1;
  return drawing(
    lozenges(n, height).map((polygons, k) => ({ polygons, color: colors[k], width })),
    options,
  );
}

const cubes = range(64)
  .map((k) => [k % 4, (k >> 2) % 4, k >> 4])
  .filter(([x, y, z]) => x + y + z < 4);

export const samples = {
  bare: () => plot(cloud),
  hull: () =>
    plot(
      [
        { polygon: [...hull, [6, 8], [-3, 8]], color: "red", name: "convex hull" },
        { slope: ratio(-1n, 2n), through: [0, 1], color: "gray", dashed: true, name: "Δ" },
        { line: hull, color: "red", name: "lower hull" },
        { points: cloud, name: "L", labels: cloud.map(([x, y]) => `(${x}, ${y})`) },
        { points: [[0, 1]], symbol: "ring", color: "green" },
      ],
      { title: "The list L and its lower convex hull" },
    ),
  huge: () =>
    plot(
      [2n, 7n, 30n].map((base) => ({
        line: range(400).map((n) => [n, base ** BigInt(n)]),
        name: `${base}ⁿ`,
      })),
      { title: "Past the largest float", xLabel: "n", yLabel: "value", yLog: true },
    ),
  race: () =>
    plot(
      range(6).map((k) => ({
        line: [8, 16, 32, 64, 128].map((n) => [n, n ** (1 + k / 2)]),
        markers: true,
        name: `method number ${k + 1} (slope ${1 + k / 2})`,
      })),
      {
        title: "A title that is much too long for one line of a figure, and so goes on to a second",
        xLog: true,
        yLog: true,
        xLabel: "N",
        yLabel: "operations",
      },
    ),
  bars: () =>
    plot(
      [
        {
          bars: [
            [0, 3],
            [1, 5],
            [2, -2],
          ],
          name: "<b>bold</b> & $x$",
          labels: [3, 5, -2],
        },
        {
          bars: [
            [0, 4],
            [1, 1],
            [2, 6],
          ],
          name: "second",
          labels: [4, 1, 6],
        },
      ],
      {
        title: "<i>Bars</i> cost $1 or $2",
        xTicks: [
          [0, "first"],
          [1, "second"],
          [2, "third"],
        ],
        yLabel: "count",
        xLabel: "case",
      },
    ),
  cone: () =>
    plot(
      [
        { points: range(49).map((k) => [k % 7, Math.floor(k / 7)]), color: "gray", size: 5 },
        {
          arrows: [
            [
              [0, 0],
              [3, 1],
            ],
            [
              [0, 0],
              [1, 4],
            ],
          ],
          labels: ["u", "v"],
          name: "generators",
        },
        { circles: [[4, 4]], radius: 1.5 },
        { curve: (x) => 3 + Math.sin(x), from: 0, to: 6 },
        { text: "a disc", at: [4, 4], side: "center" },
        ...["square", "diamond", "triangle", "cross"].map((symbol, k) => ({
          points: [[k + 1, 6]],
          symbol,
        })),
      ],
      { title: "Equal scales", equalAspect: true },
    ),
  tiling: () => pile(40, 59, { title: "4800 lozenges" }),
  gallery: () =>
    gallery(
      range(20).map((k) => pile(3, k % 8, { title: `volume ${k}` })),
      { title: "Twenty piles" },
    ),
  plots: () =>
    gallery(
      [2, 3, 5, 7].map((p) =>
        plot(
          {
            line: [
              [0, 0],
              [p, -1],
              [12, -1],
            ],
            markers: true,
          },
          { title: `p = ${p}`, xLabel: "degree", yLabel: "valuation" },
        ),
      ),
      { title: "Four primes" },
    ),
  hasse: () => {
    const nodes = [
      [0, 0],
      [-1.5, 1.5],
      [1.5, 1.5],
      [0, 3],
    ];
    const covers = [
      [0, 1],
      [0, 2],
      [1, 3],
      [2, 3],
    ].map((pair) => pair.map((k) => nodes[k]));
    return drawing(
      [
        { arrows: covers, gap: 0.7, labels: ["a", "b", "b", "a"] },
        ...nodes.map((at, k) => ({ inset: pile(2, k), at, size: 1.2 })),
        { text: "the greatest element", at: [0.6, 3], side: "right" },
      ],
      { title: "A Hasse diagram" },
    );
  },
  board: () => {
    const cells = range(24).map((k) => [k % 12, Math.floor(k / 12)]);
    const square = ([x, y]) => [
      [x, y],
      [x + 1, y],
      [x + 1, y + 1],
      [x, y + 1],
    ];
    return drawing(
      [
        ...[0, 1].map((parity) => ({
          polygons: cells.filter(([x, y]) => (x + y) % 2 === parity).map(square),
          color: parity ? "orange" : "sky",
          name: parity ? "odd" : "even",
        })),
        {
          text: cells.map(([x, y]) => x - 11 * y),
          at: cells.map(([x, y]) => [x + 0.5, y + 0.5]),
          fit: 1,
          color: "black",
        },
      ],
      { title: "A colouring" },
    );
  },
  steps: () =>
    slider(
      hull.map((corner, k) =>
        plot(
          [
            { points: cloud, name: "L" },
            { line: hull.slice(0, k + 1), markers: true, name: "hull so far" },
            ...(k % 2 ? [{ text: "new", at: corner }] : []),
          ],
          { title: `Corner number ${k + 1} is (${corner.join(", ")}), since no point lies below.` },
        ),
      ),
      { title: "Edge by edge" },
    ),
  flips: () =>
    slider(
      range(12).map((k) => pile(4, k, { title: `Level ${k}` })),
      { title: "Filling a box", still: 5 },
    ),
  cubes: () =>
    scene([{ cubes }, { cubes: [[2, 2, 0]], color: "orange" }], { title: "A pile of cubes" }),
  space: () => {
    const rays = [
      [3, 0, 1],
      [0, 3, 1],
      [1, 1, 4],
    ];
    return scene(
      [
        { faces: rays.map((ray, k) => [[0, 0, 0], ray, rays[(k + 1) % 3]]), name: "cone" },
        { segments: rays.map((ray) => [[0, 0, 0], ray]), color: "blue" },
        { points: [...rays, [1, 1, 1]], labels: ["u", "v", "w", null], name: "basis" },
      ],
      { title: "A cone" },
    );
  },
  box: () =>
    scene({ cubes: range(27).map((k) => [k % 3, Math.floor(k / 3) % 3, Math.floor(k / 9)]) }),
  tower: () => scene({ cubes: range(5).map((k) => [0, 0, k]) }, { title: "A tower" }),
  slab: () =>
    scene({ cubes: range(16).map((k) => [k % 4, k >> 2, 0]), opacity: 0.4 }, { axes: true }),
  single: () => plot([[2, 3]], { title: "One point" }),
};
