import { spawnSync } from "node:child_process";

/** One line of the report: our figure beside a peer's from the same run. */
export interface Row {
  work: string;
  ours: number;
  unit: "s" | "ms" | "MB";
  peer?: { name: string; value: number };
  /** The target: the most that our figure may be, as a ratio to the peer's or in `unit`. */
  atMost?: { ratio: number } | { value: number };
  note?: string;
}

/** A file of `bench/suites/` exports one as its default. */
export type Suite = () => AsyncIterable<Row>;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The median wall-clock time of `work`, in seconds. */
export async function seconds(work: () => unknown, runs = 3): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push((performance.now() - start) / 1000);
  }
  return median(times);
}

/** A peer's standard output, or `undefined` when it is not installed. */
export function runPeer(command: string, args: string[], input = ""): string | undefined {
  const result = spawnSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 30 });
  if ((result.error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") return undefined;
  if (result.status !== 0) throw new Error(`${command} failed: ${result.stderr}`);
  return result.stdout;
}

/** The median time that PARI/GP itself reports for `work`, after an untimed `setup`. */
export function pariSeconds(work: string, setup = "", runs = 3): Row["peer"] {
  const timed = `start = getwalltime(); ${work}; print(getwalltime() - start);\n`;
  const output = runPeer("gp", ["-q", "-f", "-s", "2G"], `${setup};\n${timed.repeat(runs)}`);
  if (output === undefined) return undefined;
  const times = output.trim().split("\n").map(Number);
  if (times.length !== runs || times.some(Number.isNaN)) throw new Error(`gp printed: ${output}`);
  return { name: "PARI/GP", value: median(times) / 1000 };
}
