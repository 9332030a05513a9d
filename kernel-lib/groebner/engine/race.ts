/** A computation that pauses now and then, and tells how much work it did since the last pause. */
export type Attempt<T> = Generator<number, T>;

/**
 * Runs attempts at one result in turn, always the one that has worked least, until one ends. The
 * first has a head start. Work is counted, not timed, so the winner is the same on any machine.
 */
export function* race<T>(attempts: readonly Attempt<T>[], headStart: number): Attempt<T> {
  const spent = attempts.map((_, k) => (k === 0 ? -headStart : 0));
  const runners = [...attempts];
  for (;;) {
    const k = spent.indexOf(Math.min(...spent));
    let step: IteratorResult<number, T>;
    try {
      step = runners[k].next();
    } catch (error) {
      // One way may pass a limit that another keeps to.
      if (!(error instanceof RangeError) || runners.length === 1) throw error;
      runners.splice(k, 1);
      spent.splice(k, 1);
      continue;
    }
    if (step.done) return step.value;
    spent[k] += step.value;
    yield step.value;
  }
}

export function finish<T>(attempt: Attempt<T>): T {
  for (;;) {
    const step = attempt.next();
    if (step.done) return step.value;
  }
}
