// Only Node can break into an endless loop. Anywhere else, a call simply has no time limit.
interface Script {
  runInContext(context: object, options: object): unknown;
}

interface NodeVm {
  createContext(globals: object): { work?: () => unknown };
  Script: new (code: string) => Script;
}

export class OutOfTime extends Error {}

let runner: { context: { work?: () => unknown }; script: Script } | undefined;

export function withTimeLimit<T>(seconds: number, work: () => T): T {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): NodeVm } };
  const vm = process?.getBuiltinModule?.("node:vm");
  if (!vm) return work();
  runner ??= { context: vm.createContext({}), script: new vm.Script("work()") };
  let outcome: { value: T } | { error: unknown } | undefined;
  runner.context.work = () => {
    try {
      outcome = { value: work() };
    } catch (error) {
      outcome = { error };
    }
  };
  try {
    runner.script.runInContext(runner.context, { timeout: Math.ceil(1000 * seconds) });
  } catch {
    // Only the time limit can throw here, and then there is no outcome.
  }
  if (!outcome) throw new OutOfTime();
  if ("error" in outcome) throw outcome.error;
  return outcome.value;
}
