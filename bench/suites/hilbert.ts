import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chainSystem, hilbertBasis } from "../../kernel-lib/index.js";
import { geometricMean, type Row, runPeer, seconds } from "../measure.js";

interface Case {
  name: string;
  matrix: number[][];
  size: number;
}

interface Peer {
  name: string;
  /** The most that the geometric mean of our times may be, as a ratio to this peer's. */
  target: number;
  /** The size of the basis, or `undefined` when the peer is not installed. */
  solve(matrix: number[][], stem: string): number | undefined;
}

const written = (matrix: number[][]): string => matrix.map((row) => `${row.join(" ")}\n`).join("");

const PEERS: Peer[] = [
  {
    name: "4ti2",
    target: 1,
    solve(matrix, stem) {
      writeFileSync(`${stem}.mat`, `${matrix.length} ${matrix[0].length}\n${written(matrix)}`);
      if (runPeer("4ti2-hilbert", ["-q", "-p", "64", stem]) === undefined) return undefined;
      return parseInt(readFileSync(`${stem}.hil`, "utf8"));
    },
  },
  {
    name: "Normaliz, dual mode",
    target: 2,
    solve(matrix, stem) {
      const header = `amb_space ${matrix[0].length}\nequations ${matrix.length}\n`;
      writeFileSync(`${stem}.in`, header + written(matrix));
      if (runPeer("normaliz", ["-d", "-x=1", stem]) === undefined) return undefined;
      return Number(/(\d+) Hilbert basis elements/.exec(readFileSync(`${stem}.out`, "utf8"))?.[1]);
    },
  },
];

function checkSize(solver: string, { name, size }: Case, found: number): void {
  if (found !== size) throw new Error(`${solver} finds ${found} vectors for ${name}, not ${size}.`);
}

/** One run, with the start of its process and its files. */
async function peerSeconds(peer: Peer, known: Case): Promise<number | undefined> {
  const folder = mkdtempSync(join(tmpdir(), "cahier-bench-"));
  try {
    let size: number | undefined;
    const time = await seconds(() => (size = peer.solve(known.matrix, join(folder, "system"))), 1);
    if (size === undefined) return undefined;
    checkSize(peer.name, known, size);
    return time;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default async function* hilbert(): AsyncIterable<Row> {
  const file = new URL("../../test/reference/hilbert-bench.json", import.meta.url);
  const cases: Case[] = JSON.parse(readFileSync(file, "utf8")).cases;
  const ourTimes: number[] = [];
  const peerTimes = PEERS.map((): number[] => []);
  for (const known of cases) {
    const ours = await seconds(() => checkSize("Cahier", known, hilbertBasis(known.matrix).length));
    ourTimes.push(ours);
    for (const [k, peer] of PEERS.entries()) {
      const value = await peerSeconds(peer, known);
      if (value !== undefined) peerTimes[k].push(value);
      yield {
        work: `Hilbert basis of ${known.name}, ${known.size} vectors`,
        ours,
        unit: "s",
        peer: value === undefined ? undefined : { name: peer.name, value },
        atMost: { ratio: 1 },
      };
    }
  }
  for (const [k, { name, target }] of PEERS.entries()) {
    yield {
      work: `Geometric mean of the ${cases.length} matrices`,
      ours: geometricMean(ourTimes),
      unit: "s",
      peer: peerTimes[k].length > 0 ? { name, value: geometricMean(peerTimes[k]) } : undefined,
      atMost: { ratio: target },
      note: "a peer's time includes its start",
    };
  }
  const chain = await seconds(() => hilbertBasis(chainSystem(11, 20)));
  yield { work: "Example 1 with a = 11 and n = 20", ours: 1000 * chain, unit: "ms" };
  yield {
    work: "Peak memory of this process",
    ours: process.resourceUsage().maxRSS / 1024,
    unit: "MB",
    atMost: { value: 1024 },
    note: "with any suite that ran before",
  };
}
