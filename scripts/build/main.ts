// Usage: main.ts [--force] [PART...]
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { lab } from "./lab.js";
import { library } from "./library.js";
import type { Part } from "./part.js";
import { types } from "./types.js";
import { viewer } from "./viewer.js";
import { workbench } from "./workbench.js";

const parts: Part[] = [library, types, workbench, lab, viewer];

function filesUnder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function fingerprint(part: Part): string {
  const hash = createHash("sha256");
  for (const file of [...part.sources, "scripts/build", "package-lock.json"].flatMap(filesUnder)) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

async function buildIfStale(part: Part, force: boolean): Promise<void> {
  const outdir = join("dist", part.name);
  const stamp = join("dist", `${part.name}.stamp`);
  const current = fingerprint(part);
  const fresh = existsSync(outdir) && existsSync(stamp) && readFileSync(stamp, "utf8") === current;
  if (fresh && !force) return;
  console.error(`Building ${outdir}`);
  rmSync(stamp, { force: true });
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  await part.build(outdir);
  writeFileSync(stamp, current);
}

const { values, positionals } = parseArgs({
  options: { force: { type: "boolean", default: false } },
  allowPositionals: true,
});
const chosen = parts.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
await Promise.all(chosen.map((part) => buildIfStale(part, values.force)));
