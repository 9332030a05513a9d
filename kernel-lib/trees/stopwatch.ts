declare const performance: { now(): number };

interface Process {
  platform?: string;
  cpuUsage?(): { user: number; system: number };
}

/** Quick calls are repeated for this long, in batches, and the fastest batch counts. */
const TIMING_SECONDS = 0.02;
const BATCH_SECONDS = 0.0005;
/** One pause of the garbage collector can spoil a batch, so a few are timed while that is cheap. */
const STEADY_BATCHES = 3;
const STEADY_SECONDS = 0.15;

export const now = (): number => performance.now() / 1000;

/** The processor's time, where it is told finely. Unlike the clock, it leaves other programs out. */
function processorSeconds(): number {
  const { process } = globalThis as { process?: Process };
  const usage = process?.platform === "win32" ? undefined : process?.cpuUsage?.();
  return usage ? (usage.user + usage.system) / 1e6 : NaN;
}

/** How long one call takes. */
export function secondsOf(run: () => void): number {
  const began = now();
  const times: number[] = [];
  const patience = (): number => (times.length < STEADY_BATCHES ? STEADY_SECONDS : TIMING_SECONDS);
  for (let calls = 1; times.length === 0 || now() - began < patience();) {
    const [start, processorStart] = [now(), processorSeconds()];
    for (let k = 0; k < calls; k++) run();
    const [elapsed, busy] = [now() - start, processorSeconds() - processorStart];
    // The processor's time adds up all the threads, so it may also be the longer of the two.
    const seconds = busy > 0 ? Math.min(elapsed, busy) : elapsed;
    if (seconds < BATCH_SECONDS && elapsed < TIMING_SECONDS) calls *= 2;
    else times.push(seconds / calls);
  }
  return Math.min(...times);
}
