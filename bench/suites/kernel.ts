import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { packageRoot } from "../../workbench/installation.js";
import { kernelScript } from "../../workbench/protocol/kernelspec.js";
import { launch, type TimedKernel } from "../foreign-kernel.js";
import { median, runPeer, type Row } from "../measure.js";

const PYTHON = process.env.JUPYTER_PYTHON ?? "/usr/bin/python3";
const CAHIER = [process.execPath, kernelScript()];
const TSLAB = [
  process.execPath,
  createRequire(import.meta.url).resolve("tslab/bin/tslab"),
  "kernel",
  "--config-path",
];
const IPYKERNEL = [PYTHON, "-m", "ipykernel_launcher", "-f"];

/** The median of what `measure` gives in a number of fresh kernels. */
async function inFreshKernels(
  argv: string[],
  runs: number,
  measure: (kernel: TimedKernel) => Promise<number>,
): Promise<number> {
  const figures: number[] = [];
  while (figures.length < runs) {
    const kernel = await launch(argv, packageRoot);
    figures.push(await measure(kernel).finally(() => kernel.stop()));
  }
  return median(figures);
}

const firstResult = (argv: string[]): Promise<number> =>
  inFreshKernels(argv, 5, (kernel) => kernel.run("1 + 1"));

function warmCell(argv: string[], keyword: string): Promise<number> {
  return inFreshKernels(argv, 1, async (kernel) => {
    const times: number[] = [];
    for (let k = 0; k < 60; k++) times.push(await kernel.run(`${keyword}x${k} = ${k}; x${k} + 1`));
    return 1000 * median(times.slice(10));
  });
}

async function hotLoop(work: string, definition: string, loop: string): Promise<Row> {
  const ours = await inFreshKernels(CAHIER, 3, async (kernel) => {
    await kernel.run(definition);
    return kernel.run(loop);
  });
  const program = `${definition}; const start = performance.now(); ${loop}; console.log(performance.now() - start, total)`;
  const plain = (): number =>
    parseFloat(runPeer(process.execPath, ["--input-type=module", "-e", program])!) / 1000;
  return {
    work,
    ours,
    unit: "s",
    peer: { name: "plain Node", value: median([plain(), plain(), plain()]) },
    atMost: { ratio: 1.5 },
  };
}

export default async function* kernel(): AsyncIterable<Row> {
  const hasIpykernel = spawnSync(PYTHON, ["-c", "import ipykernel"]).status === 0;
  const launching = {
    work: "Launch to the first cell's result",
    ours: await firstResult(CAHIER),
    unit: "s",
  } as const;
  yield {
    ...launching,
    peer: { name: "tslab", value: await firstResult(TSLAB) },
    atMost: { ratio: 0.8 },
  };
  if (hasIpykernel)
    yield { ...launching, peer: { name: "ipykernel", value: await firstResult(IPYKERNEL) } };

  const warm = { work: "A warm cell", ours: await warmCell(CAHIER, "const "), unit: "ms" } as const;
  yield {
    ...warm,
    peer: { name: "tslab", value: await warmCell(TSLAB, "const ") },
    atMost: { ratio: 1 },
  };
  if (hasIpykernel)
    yield { ...warm, peer: { name: "ipykernel", value: await warmCell(IPYKERNEL, "") } };

  yield await hotLoop(
    "A hot loop calling an earlier cell's function",
    "function step(x, k) { return (x * 31 + k) % 1000003 }",
    "let total = 0; for (let k = 0; k < 2e8; k++) total = step(total, k)",
  );
  yield await hotLoop(
    "The same, adding floats into a variable of the cell",
    "function term(k) { return 1 / (k * k) }",
    "let total = 0; for (let k = 1; k < 4e8; k++) total += term(k)",
  );

  const importing = await inFreshKernels(CAHIER, 5, async (kernel) => {
    await kernel.run("1 + 1");
    return kernel.run('import * as cahier from "cahier"');
  });
  yield {
    work: "Importing `cahier` in a cell",
    ours: importing,
    unit: "s",
    atMost: { value: 0.3 },
  };
}
