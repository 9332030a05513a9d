import { type Progress, withProgress } from "../display/progress.js";
import { grouped } from "../display/text/wording.js";

/** A computation went past one of the stated limits. */
export class LimitError extends RangeError {}

/** Counts the vectors that a method examines, shows the count, and stops the method at a limit. */
export class Effort {
  examined = 0;

  constructor(
    private readonly caller: string,
    readonly bar: Progress,
    private readonly limit = Infinity,
    private readonly advice = "",
  ) {}

  spend(vectors = 1): void {
    this.foresee(vectors);
    this.examined += vectors;
    this.bar.advance(vectors);
  }

  /** Refuses at once work that is known to be too long. */
  foresee(vectors: number): void {
    if (this.examined + vectors <= this.limit) return;
    this.refuse(`this method would examine more than ${grouped(this.limit)} vectors`);
  }

  refuse(reason: string): never {
    throw new LimitError(`${this.caller}: ${reason}, which is the limit. ${this.advice}`.trim());
  }
}

export function withEffort<T>(
  caller: string,
  work: (effort: Effort) => T,
  limit?: number,
  advice?: string,
): T {
  return withProgress("Examining vectors", undefined, (bar) =>
    work(new Effort(caller, bar, limit, advice)),
  );
}

const MOST_VECTORS = 2_000_000;
const MOST_ENTRIES = 24_000_000;

/** Keeps the memory under a gigabyte. */
export function checkRoom(vectors: number | bigint, width: number, effort: Effort): void {
  if (vectors <= MOST_VECTORS && Number(vectors) * width <= MOST_ENTRIES) return;
  const most = Math.min(MOST_VECTORS, Math.floor(MOST_ENTRIES / width));
  effort.refuse(`the computation would hold more than ${grouped(most)} vectors`);
}
