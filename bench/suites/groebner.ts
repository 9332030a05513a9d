import { readFileSync } from "node:fs";
import { groebnerBasis, multivariate } from "../../kernel-lib/index.js";
import { geometricMean, type Row, runPeer, seconds } from "../measure.js";

interface Ideal {
  name: string;
  variables: string[];
  order: "lex" | "grevlex";
  ring: "Z" | "Q";
  generators: string[];
}

const RUNS = 5;
/** Singular repeats quick work for this long, since its clock counts whole milliseconds. */
const PEER_MS = 1000;

const GROUPS: [title: string, has: (ideal: Ideal) => boolean, ratio: number][] = [
  ["the tile ideals over ℤ", ({ name }) => name.includes("inverses"), 1],
  ["the cyclic and Katsura ideals over ℚ", ({ ring }) => ring === "Q", 4],
  ["the Katsura ideals over ℤ", ({ name, ring }) => name.startsWith("katsura") && ring === "Z", 2],
];

/** The mean time of `std` with its default options, and the leading terms that it finds. */
function singular({
  variables,
  order,
  ring,
  generators,
}: Ideal): { seconds: number; leads: string[] } | undefined {
  const script = `
    system("--ticks-per-sec", 1000);
    ring r = ${ring === "Z" ? "integer" : 0}, (${variables}), ${order === "lex" ? "lp" : "dp"};
    short = 0;
    ideal given = ${generators};
    ideal basis; int runs = 0; int start = rtimer;
    while (rtimer - start < ${PEER_MS}) { basis = std(given); runs++; }
    rtimer - start; runs;
    print(string(lead(${ring === "Z" ? "basis" : "simplify(basis, 1)"})));
    quit;`;
  const output = runPeer("Singular", ["-q"], script);
  if (output === undefined) return undefined;
  const [elapsed, runs, leads] = output.trim().split("\n");
  if (!(Number(runs) > 0)) throw new Error(`Singular printed: ${output}`);
  return {
    seconds: Number(elapsed) / Number(runs) / 1000,
    leads: leads.replaceAll("-", "").split(","),
  };
}

/** Both sides read the generators outside the timed part. Only ours reduces the tails. */
async function idealRow(ideal: Ideal): Promise<Row> {
  const { name, variables, order, ring } = ideal;
  const generators = ideal.generators.map((text) => multivariate(text, { variables, order }));
  let leads: string[] = [];
  const ours = await seconds(
    () => (leads = groebnerBasis(generators, { ring }).leadingTerms.map(String)),
    RUNS,
  );
  const peer = singular(ideal);
  if (peer && `${peer.leads.sort()}` !== `${leads.sort()}`) {
    throw new Error(`Singular finds other leading terms for ${name}: ${peer.leads}.`);
  }
  return { work: name, ours, unit: "s", peer: peer && { name: "Singular", value: peer.seconds } };
}

export default async function* groebner(): AsyncIterable<Row> {
  const file = new URL("../../test/reference/groebner-bench.json", import.meta.url);
  const ideals: Ideal[] = JSON.parse(readFileSync(file, "utf8")).cases;
  for (const [title, has, ratio] of GROUPS) {
    const rows: Row[] = [];
    for (const ideal of ideals.filter(has)) {
      rows.push(await idealRow(ideal));
      yield rows.at(-1)!;
    }
    const peers = rows.flatMap(({ peer }) => (peer ? [peer.value] : []));
    yield {
      work: `Geometric mean of ${title}`,
      ours: geometricMean(rows.map(({ ours }) => ours)),
      unit: "s",
      peer: peers.length > 0 ? { name: "Singular", value: geometricMean(peers) } : undefined,
      atMost: { ratio },
    };
  }
}
