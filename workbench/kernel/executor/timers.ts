import { owners, type Owner } from "./outputs.js";

type Timer = NodeJS.Timeout | NodeJS.Immediate;
type Callback = (...values: unknown[]) => void;

const pending = new Map<Timer, (timer: never) => void>();
const { clearTimeout, clearImmediate } = globalThis;

function cancel(timer: Timer): void {
  pending.get(timer)?.(timer as never);
  pending.delete(timer);
}

/** Stop ends what cells have scheduled. A package's unreferenced housekeeping goes on. */
export function cancelTimers(): void {
  owners.timer = undefined;
  for (const timer of pending.keys()) if (timer.hasRef()) cancel(timer);
}

/** Wraps the timers so that each knows its cell, and so that Stop can find them. */
export function trackTimers(onError: (error: unknown, owner: Owner) => void): void {
  const globals = globalThis as unknown as Record<string, (...values: unknown[]) => Timer>;
  for (const name of ["setTimeout", "setInterval", "setImmediate"]) {
    const schedule = globals[name];
    const tracked = (callback: unknown, ...rest: unknown[]): Timer => {
      if (typeof callback !== "function") return schedule(callback, ...rest);
      const owner = owners.timer ?? owners.latest;
      const timer: Timer = schedule(
        (...values: unknown[]) => {
          if (name !== "setInterval") pending.delete(timer);
          owners.timer = owner;
          try {
            (callback as Callback).apply(timer, values);
          } catch (error) {
            cancel(timer);
            onError(error, owner);
          }
          owners.timer = undefined;
        },
        ...rest,
      );
      pending.set(timer, name === "setImmediate" ? clearImmediate : clearTimeout);
      return timer;
    };
    // These carry what `util.promisify` looks for.
    globals[name] = Object.defineProperties(tracked, Object.getOwnPropertyDescriptors(schedule));
  }
  for (const name of ["clearTimeout", "clearInterval", "clearImmediate"]) {
    const clear = globals[name];
    globals[name] = (timer) => {
      pending.delete(timer as Timer);
      return clear(timer);
    };
  }
}
