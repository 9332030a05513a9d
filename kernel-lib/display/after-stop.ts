declare function setTimeout(callback: () => void, delay: number): { unref?(): void };

/**
 * Stop skips `finally` blocks. The function returned arranges for `tidy` to run at the next turn of
 * the event loop, by when synchronous work has either ended or been stopped.
 */
export function afterStop(tidy: () => void): () => void {
  let isPlanned = false;
  const run = (): void => {
    isPlanned = false;
    tidy();
  };
  return () => {
    // Stop also cancels timers, except those that do not keep the process alive.
    if (!isPlanned) setTimeout(run, 0).unref?.();
    isPlanned = true;
  };
}
