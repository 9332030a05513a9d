declare const performance: { now(): number };

interface Process {
  platform?: string;
  cpuUsage?(): { user: number; system: number };
}

/** Quick calls are repeated for this long, in batches, and the fastest batch counts. */
const TIMING_SECONDS = 0.02;
const BATCH_SECONDS = 0.0005;

export const now = (): number => performance.now() / 1000;

/** The processor's time, where it is told finely. Unlike the clock, it leaves other programs out. */
function processorSeconds(): number {
  const { process } = globalThis as { process?: Process };
  const usage = process?.platform === "win32" ? undefined : process?.cpuUsage?.();
  return usage ? (usage.user + usage.system) / 1e6 : NaN;
}

/** How long one call takes. */
export function secondsOf(run: () => void): number {
  let [best, calls] = [Infinity, 1];
  for (const end = now() + TIMING_SECONDS; best === Infinity || now() < end;) {
    const [start, processorStart] = [now(), processorSeconds()];
    for (let k = 0; k < calls; k++) run();
    const [elapsed, busy] = [now() - start, processorSeconds() - processorStart];
    // The processor's time adds up all the threads, so it may also be the longer of the two.
    const seconds = busy > 0 ? Math.min(elapsed, busy) : elapsed;
    if (seconds < BATCH_SECONDS && elapsed < TIMING_SECONDS) calls *= 2;
    else best = Math.min(best, seconds / calls);
  }
  return best;
}
