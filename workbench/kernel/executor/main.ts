// The process in which cells run. When it dies, the kernel lives on and says what happened.
import { runInThisContext } from "node:vm";
import { RUNTIME, SHADOW_MARK } from "../runtime-names.js";
import { interruption } from "../traceback.js";
import { resultBundle } from "./bundles.js";
import { receive, send } from "./channel.js";
import {
  boxGlobal,
  unboxGlobal,
  declareGlobal,
  hoistGlobal,
  setComputedGlobal,
  setGlobal,
} from "./globals.js";
import type { Outcome, ToExecutor } from "./messages.js";
import {
  defineModule,
  forgetStaleModules,
  forgetUnfinishedPackages,
  importFromCell,
  requireFromCell,
} from "./modules.js";
import { captureOutput, createOwner, emit, owners, type Owner } from "./outputs.js";
import { isPath } from "./resolve.js";
import { describeError, mapStacks, registerSource } from "./stack.js";
import { cancelTimers, trackTimers } from "./timers.js";

interface Run {
  owner: Owner;
  unreached: Set<string>;
}

const { setImmediate } = globalThis;
let running: Run | undefined;
let lastAwaited: unknown;

/** What compiled cells call: see the compiler's `rewriteExpressions`. */
const runtime = {
  stops: 0,
  resumes(stopsBefore: number, value: unknown): boolean {
    lastAwaited = value;
    return stopsBefore === runtime.stops;
  },
  awaited: (): unknown => lastAwaited,
  never: (): Promise<never> => new Promise(() => {}),
  import: importFromCell,
};

/** What one compiled cell calls: see the compiler's `rewriteDeclarations`. */
function cellInterface({ unreached }: Run): object {
  const reached = (names: string[]): void => names.forEach((name) => unreached.delete(name));
  return {
    reached,
    box: boxGlobal,
    unbox: unboxGlobal,
    hoist(names: string[]): void {
      names.forEach(hoistGlobal);
      reached(names);
    },
    async import(specifier: string, bindings: [local: string, exported: string][]): Promise<void> {
      const module = await importFromCell(specifier);
      for (const [local, exported] of bindings) {
        const value = exported === "*" ? module : module[exported];
        // A user's `export let` is live; anything else is bound directly, for speed.
        const isLive = isPath(specifier) && exported !== "*" && typeof value !== "function";
        if (isLive) setComputedGlobal(local, () => module[exported]);
        else setGlobal(local, value);
      }
    },
  };
}

function finish(run: Run, outcome: Omit<Outcome, "unreached">): void {
  if (running !== run) return;
  running = undefined;
  const unreached = [...run.unreached].map((name) => name.replace(SHADOW_MARK, ""));
  send({ type: "done", cell: run.owner.cell, ...outcome, unreached });
}

async function runCell({
  cell,
  label,
  source,
  script,
}: ToExecutor & { type: "run" }): Promise<void> {
  const run: Run = { owner: createOwner(cell), unreached: new Set(script.names) };
  running = run;
  owners.latest = run.owner;
  let outcome: Omit<Outcome, "unreached">;
  try {
    const filename = `cell-${cell}`;
    registerSource(filename, source, script.maps, label);
    forgetStaleModules();
    script.names.forEach(declareGlobal);
    const [value] = (await runInThisContext(script.code, { filename })(cellInterface(run))) ?? [];
    outcome = value === undefined ? {} : { result: await resultBundle(value) };
  } catch (error) {
    outcome = { error: describeError(error) };
  }
  // One more turn, so that what the cell's promises print or throw is shown with it.
  setImmediate(() => finish(run, outcome));
}

function stop(): void {
  runtime.stops++;
  cancelTimers();
  forgetUnfinishedPackages();
  if (running) finish(running, { error: interruption() });
}

function reportStrayError(thrown: unknown, owner: Owner): void {
  const error = describeError(thrown);
  if (running?.owner !== owner) return emit({ type: "error", error }, owner);
  // As it would end a program, it ends its cell, which may be waiting for the code that failed.
  runtime.stops++;
  finish(running, { error });
}

Object.defineProperty(globalThis, RUNTIME, { value: runtime });
setGlobal("require", requireFromCell);
setGlobal("__dirname", process.cwd());
captureOutput();
mapStacks();
trackTimers(reportStrayError);
process.on("uncaughtException", (error) => reportStrayError(error, owners.latest));
process.on("unhandledRejection", (reason) => reportStrayError(reason, owners.latest));
process.exit = (status): never => {
  const message = `process.exit(${status ?? ""}) was called. The cell ends here; the kernel keeps its variables.`;
  throw Object.assign(new Error(message), { name: "Exit" });
};

receive((message) => {
  if (message.type === "run") void runCell(message);
  else if (message.type === "module") defineModule(message.path, message.source);
  else stop();
});
