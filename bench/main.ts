// Usage: npm run bench [-- SUITE...]
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import type { Row, Suite } from "./measure.js";

function figure(value: number): string {
  return String(Number(value.toPrecision(3)));
}

function verdict({ ours, unit, peer, atMost }: Row): string {
  const outcome = (met: boolean): string => (met ? "met" : "**missed**");
  if (!atMost) return "";
  if ("value" in atMost) return `≤ ${atMost.value} ${unit}: ${outcome(ours <= atMost.value)}`;
  if (!peer) return "not judged: the peer is not installed";
  return `≤ ${atMost.ratio} ×: ${outcome(ours / peer.value <= atMost.ratio)}`;
}

function tableLine(row: Row): string {
  const { work, ours, unit, peer, note } = row;
  const cells = [
    note ? `${work} (${note})` : work,
    `${figure(ours)} ${unit}`,
    peer ? `${peer.name}, ${figure(peer.value)} ${unit}` : "",
    peer ? figure(ours / peer.value) : "",
    verdict(row),
  ];
  return `| ${cells.join(" | ")} |`;
}

const folder = new URL("suites/", import.meta.url);
const known = readdirSync(folder).map((file) => file.replace(/\.ts$/, ""));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`No suite is named ${unknown}. There are: ${known.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen) {
  const suite: Suite = (await import(new URL(`${name}.ts`, folder).href)).default;
  console.log(`\n### ${name}\n\n| Work | Cahier | Peer | Ratio | Target |\n|---|---|---|---|---|`);
  for await (const row of suite()) console.log(tableLine(row));
}
