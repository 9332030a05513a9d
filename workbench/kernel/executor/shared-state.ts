/** Places in the integers that the executor's two threads share. */
export const Slot = {
  /** A `Stop` value. */
  stop: 0,
  /** Characters posted to the relay and not yet written. */
  backlog: 1,
  /** Not zero while our own code must not be cut short. */
  shield: 2,
} as const;

/** Whoever swaps `requested` first acts, so a termination never lands in the clean-up. */
export const Stop = { none: 0, requested: 1, terminating: 2 } as const;

export interface RelayData {
  shared: Int32Array;
  memoryLimitMb: number;
}
