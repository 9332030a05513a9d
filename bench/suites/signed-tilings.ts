import {
  box,
  type Palette,
  palette,
  regionPolynomial,
  seededRandom,
} from "../../kernel-lib/index.js";
import { type Row, runPeer, seconds } from "../measure.js";

const FAMILIES = [
  "dominoes",
  "straight trominoes",
  "L-trominoes",
  "T-tetrominoes",
  "L-tetrominoes",
  "S-tetrominoes",
  "tribones",
];
const RUNS = 7;
/** Linear time would give 1. Ten times the cells no longer fit the processor's caches. */
const LINEAR = { ratio: 1.5 };

/** About nine cells in ten of a square, in lexicographic order. */
function ragged(size: number): number[][] {
  const random = seededRandom(size);
  const side = Math.ceil(Math.sqrt(size / 0.85));
  return box(side, side)
    .cells.filter(() => random.float() < 0.9)
    .slice(0, size);
}

function staircase(size: number): number[][] {
  return Array.from({ length: size }, (_, k) => [(k + 1) >> 1, k >> 1]);
}

/** For all seven families together, from a plain list of cells. */
async function milliseconds(palettes: Palette[], cells: number[][], repeats = 1): Promise<number> {
  const work = (): void => {
    for (let k = 0; k < repeats; k++) for (const tiles of palettes) tiles.canTile(cells);
  };
  work();
  return (1000 * (await seconds(work, RUNS))) / repeats;
}

/** Singular is given each basis and the region's polynomial, and only divides. */
function singularDivisions(palettes: Palette[], cells: number[][]): Row["peer"] {
  const divisions = palettes.map(
    ({ basis }) =>
      `I = std(ideal(${basis.polynomials.join(", ")})); start = rtimer; g = reduce(f, I);
       total = total + rtimer - start; print(g == 0);`,
  );
  const script = `system("--ticks-per-sec", 1000); ring r = integer, (x1, x2), lp;
    poly f = ${regionPolynomial(cells)}; poly g; ideal I; int start; int total;
    ${divisions.join("\n")} print(total); quit;`;
  const lines = runPeer("Singular", ["-q"], script)?.trim().split("\n");
  if (!lines) return undefined;
  const value = Number(lines.pop());
  if (`${lines}` !== `${palettes.map((tiles) => Number(tiles.canTile(cells)))}`) {
    throw new Error(`Singular answers otherwise: ${lines.join(" ")}`);
  }
  return { name: "Singular's reduce", value };
}

export default async function* signedTilings(): AsyncIterable<Row> {
  const palettes = FAMILIES.map((name) => palette(name));
  const [small, large] = [ragged(1e4), ragged(1e5)];
  const base = await milliseconds(palettes, small, 10);
  yield {
    work: "canTile by the seven families, 10⁴ cells",
    ours: base,
    unit: "ms",
    peer: singularDivisions(palettes, small),
  };
  const regions: [string, number[][]][] = [
    ["10⁵ cells", large],
    ["10⁵ cells, 10⁹ from the origin", large.map(([x, y]) => [x + 1e9, y - 1e9])],
  ];
  for (const [name, cells] of regions) {
    yield {
      work: `The same, ${name}`,
      ours: await milliseconds(palettes, cells),
      unit: "ms",
      peer: { name: "10 × the first row", value: 10 * base },
      atMost: LINEAR,
    };
  }
  yield {
    work: "The same, a diagonal staircase of 10⁵ cells",
    ours: await milliseconds(palettes, staircase(1e5)),
    unit: "ms",
    peer: {
      name: "10 × one of 10⁴",
      value: 10 * (await milliseconds(palettes, staircase(1e4), 10)),
    },
    atMost: LINEAR,
  };
}
