import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  box,
  hexagon,
  orientations,
  palette,
  region,
  regionPolynomial,
  tileFamily,
  triangleRegion,
} from "../../kernel-lib/index.js";

describe("pictures", () => {
  test.each([
    ".#.\n###",
    "\n    .#.\n    ###\n  ",
    ".#.\n        ###",
    "\ufeff.#.\r\n###\r\n",
    ".#.\r###",
    ".#.\r\r\n###",
    "\t.#.  \n  ###\t",
    ".#\n###",
    "\u00a0.#.\n\n\u00a0###",
    ". # .\n# # #",
    "·#·/###",
    "…\n.#.\n###",
    "t tetromino",
  ])("%j is the T-tetromino", (picture) => {
    expect(region(picture).cells).toEqual([
      [0, 0],
      [1, 0],
      [1, 1],
      [2, 0],
    ]);
  });

  test("indentation does not count where it cannot be an empty place", () => {
    for (const text of ["##\n        ##", "\t##\n  ##"])
      expect(region(text).equals(box(2, 2))).toBe(true);
  });

  test("hexagons and triangles may be set out as they lie", () => {
    const [hexagonal, triangular] = [{ lattice: "hexagonal" }, { lattice: "triangular" }];
    expect(region("  #\n # #\n# # #", hexagonal).equals(triangleRegion(3))).toBe(true);
    expect(region(" # #\n# . #\n # #", hexagonal).equals(region("##./#.#/.##", hexagonal))).toBe(
      true,
    );
    expect(region("  #\n ###\n#####", triangular).equals(triangleRegion(3, triangular))).toBe(true);
  });

  test("layers of cubes", () => {
    expect(region("##\n##\n\n##\n##", { dimension: 3 }).equals(box(2, 2, 2))).toBe(true);
  });

  test("any text is read, or refused with its place", () => {
    const text = fc.string({ unit: fc.constantFrom(..."##..  \n\r\t/x"), maxLength: 20 });
    const lattice = fc.constantFrom("square", "hexagonal", "triangular");
    const isHandled = (picture, name) => {
      let read;
      try {
        read = region(picture, { lattice: name });
      } catch (error) {
        return error.message.startsWith("region: source");
      }
      return (
        read.size === picture.split("#").length - 1 && read.cells.flat().every(Number.isInteger)
      );
    };
    fc.assert(fc.property(text, lattice, isHandled), { seed: 1, numRuns: 3000 });
  });
});

test("the numbers of fixed shapes", () => {
  const count = (name) => tileFamily(name).length;
  expect(["trominoes", "tetrominoes", "pentominoes", "triamonds"].map(count)).toEqual([
    6, 19, 63, 6,
  ]);
  const screw = [
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
    [1, 1, 1],
  ];
  expect([true, false].map((reflections) => orientations(screw, { reflections }).length)).toEqual([
    24, 12,
  ]);
  expect(orientations(box(1, 1, 1, 2))).toHaveLength(4);
  expect(orientations(region([[0], [1]], { weights: [1, 2] }))).toHaveLength(2);
});

test("a region keeps its own copy of the cells", () => {
  const cells = [
    [1n, -0],
    [0, 0],
  ];
  const domino = region(cells);
  cells[1][0] = 9;
  domino.cells[0][0] = 9;
  expect(domino.cells).toEqual([
    [0, 0],
    [1, 0],
  ]);
});

test("adding regions adds their polynomials", () => {
  const [a, b] = [region("#.#", { weights: [2, -1] }), box(2, 2).translate([-1, 0])];
  expect(regionPolynomial(a.sub(b)).equals(regionPolynomial(a).sub(regionPolynomial(b)))).toBe(
    true,
  );
  expect(
    [
      [0, 0],
      [1, 0],
      [2, 0],
    ].map((cell) => a.weightAt(cell)),
  ).toEqual([2n, 0n, -1n]);
});

test("a domain of the lozenge chapter is a region", () => {
  expect(palette("lozenges").countOrdinaryTilings(hexagon(3, 3, 3))).toBe(980n);
});

const dominoes = palette("dominoes");

test.each([
  [() => region(" #\n###"), "line 2: it is not clear whether the spaces are empty places"],
  [() => region("# #\n###"), "line 1: it is not clear"],
  [() => region("##\n#x"), 'line 2, column 2: "x" has no meaning'],
  [() => region("##\n##\n\n##"), "{ dimension: 3 }"],
  [() => region(" "), "is blank"],
  [() => region("dominoes"), 'tileFamily("dominoes")'],
  [
    () =>
      region([
        [0, 0],
        [0, 0],
      ]),
    "has the cell [0, 0] twice",
  ],
  [
    () =>
      dominoes.canTile([
        [0, 0],
        [900, 900],
        [0, 0],
      ]),
    "has the cell [0, 0] twice",
  ],
  [() => region([[0, 0], [1]]), "source[1] must be a cell of the square lattice of dimension 2"],
  [() => region([[0, 0.5]]), "source[0][1] must be an integer"],
  [() => region([[0, 0, 2]], { lattice: "triangular" }), "0 is up, and 1 is down"],
  [() => region("##", { weights: [1] }), "weights must have 2 items"],
  [() => box(1e5, 1e5), "canTileBox"],
  [() => box(), "at least 1 item"],
  [() => triangleRegion(-1), "at least 0"],
  [() => regionPolynomial([[1e9, 0]]), "Translate it first"],
  [() => palette([]), "at least 1 item"],
  [() => palette([[]]), "tiles[0] has no cell"],
  [
    () =>
      palette([
        [0, 0],
        [1, 0],
      ]),
    "For one tile, write [tile]",
  ],
  [() => palette("##"), "For one tile, write [tile]"],
  [() => palette([orientations("##")]), "[...a, ...b]"],
  [() => palette("dominos of mine"), "not the name of a family"],
  [() => palette(["##", box(1, 1, 2)]), "tiles[1] is on the square lattice of dimension 3"],
  [() => palette("tribones", { lattice: "square" }), "is on the hexagonal lattice"],
  [() => dominoes.canTile(triangleRegion(3)), "canTile: region is on the hexagonal lattice"],
  [() => dominoes.canTile(), "canTile: region must be a region"],
  [() => dominoes.canTile("##", "R"), 'ring must be "Z" or "Q"'],
  [() => dominoes.ordinaryTiling(box(2, 2).times(2)), "Try signedTiling"],
  [
    () =>
      dominoes.signedTiling([
        [0, 0],
        [1e9 + 1, 0],
      ]),
    "canTile says that there is one",
  ],
  [() => palette("X-pentominoes").variety(), "infinite variety"],
  [
    () =>
      palette("X-pentominoes").canTile([
        [0, 0],
        [1e9, 1e9],
      ]),
    "too far from each other",
  ],
])("bad input %#: %s", (call, message) => {
  expect(call).toThrow(message);
});
