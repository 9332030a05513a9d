import { triangleNeighbours } from "../../kernel-lib/algebra/triangular-lattice.js";
import {
  countTilings,
  domain,
  forEachTiling,
  hexagon,
  macMahon,
  minimalTiling,
  randomTiling,
} from "../../kernel-lib/index.js";
import { median, pariSeconds, type Row, seconds } from "../measure.js";

/** The least that listing can cost: fill a table of plane partitions, and count each. */
function bareLoop(height: number, rows: number, columns: number): number {
  const width = columns + 1;
  const table = new Int32Array((rows + 1) * width).fill(height);
  const last = table.length - 1;
  let count = 0;
  const fill = (place: number, column: number): void => {
    const most = Math.min(table[place - 1], table[place - width]);
    for (let entry = 0; entry <= most; entry++) {
      table[place] = entry;
      if (place === last) count++;
      else if (column === columns) fill(place + 2, 1);
      else fill(place + 1, column + 1);
    }
  };
  fill(width + 1, 1);
  return count;
}

function expectCount(count: number | bigint, a: number, b: number, c: number): void {
  if (BigInt(count) !== macMahon(a, b, c)) throw new Error(`${count} is not MacMahon's number.`);
}

async function visitRow(a: number, b: number, c: number, runs: number): Promise<Row> {
  const ours = await seconds(() => {
    let count = 0;
    forEachTiling(hexagon(a, b, c), () => count++);
    expectCount(count, a, b, c);
  }, runs);
  const bare = await seconds(() => expectCount(bareLoop(a, b, c), a, b, c), runs);
  return {
    work: `forEachTiling on the hexagon ${a}, ${b}, ${c}`,
    ours,
    unit: "s",
    peer: { name: "a bare loop over plane partitions", value: bare },
    note: `${Math.round(Number(macMahon(a, b, c)) / ours / 1e6)} million a second`,
  };
}

/** Our time includes reading the triangles; PARI/GP is handed its matrix. */
async function countRow(side: number): Promise<Row> {
  const { triangles } = hexagon(side, side, side);
  const [dark, light] = [0, 1].map((kind) => triangles.filter(([, , t]) => t === kind));
  const columnOf = new Map(light.map((triangle, j) => [String(triangle), j + 1]));
  const entries = dark.flatMap((triangle, i) =>
    triangleNeighbours(triangle)
      .filter((other) => columnOf.has(String(other)))
      .map((other) => `A[${i + 1}, ${columnOf.get(String(other))}] = 1`),
  );
  const setup = `A = matrix(${dark.length}, ${dark.length}); ${entries.join("; ")}`;
  const work = `if(abs(matdet(A)) != ${macMahon(side, side, side)}, print("wrong"))`;
  return {
    work: `countTilings on the ${triangles.length} triangles of the hexagon of side ${side}`,
    ours: await seconds(() => expectCount(countTilings(domain(triangles)), side, side, side), 5),
    unit: "s",
    peer: pariSeconds(work, setup, 1),
    atMost: { ratio: 1 / 20 },
  };
}

/** `prepare` is not timed, and gives the work that is. */
async function scalingRow(work: string, prepare: (side: number) => () => unknown): Promise<Row> {
  // Both timings last about as long, so that both bear their share of garbage collection.
  const time = async (side: number, repeats: number): Promise<number> => {
    const once = prepare(side);
    const repeated = (): void => {
      for (let k = 0; k < repeats; k++) once();
    };
    return (await seconds(repeated, 7)) / repeats;
  };
  const ours = await time(316, 3);
  const peer = { name: "side 100, a tenth of the area", value: await time(100, 30) };
  return { work, ours, unit: "s", peer };
}

async function* thurstonRows(): AsyncIterable<Row> {
  const alone = await scalingRow("Thurston's algorithm on the hexagon of side 316", (side) => {
    const region = hexagon(side, side, side);
    return () => minimalTiling(region);
  });
  yield { ...alone, atMost: { ratio: 15 } };
  yield await scalingRow(
    "The same, with the time to build the hexagon",
    (side) => () => minimalTiling(hexagon(side, side, side)),
  );
}

async function randomRow(side: number): Promise<Row> {
  const times: number[] = [];
  for (const seed of [1, 2, 3, 4, 5]) {
    times.push(await seconds(() => randomTiling(hexagon(side, side, side), { seed }), 1));
  }
  return {
    work: `randomTiling on the hexagon of side ${side}`,
    ours: median(times),
    unit: "s",
    atMost: { value: 5 },
    note: `the median of five seeds; the slowest took ${Math.max(...times).toFixed(1)} s`,
  };
}

export default async function* lozenges(): AsyncIterable<Row> {
  yield { ...(await visitRow(4, 5, 5, 3)), atMost: { ratio: 4 } };
  yield await visitRow(5, 5, 5, 1);
  yield await countRow(16);
  yield* thurstonRows();
  yield await randomRow(40);
}
