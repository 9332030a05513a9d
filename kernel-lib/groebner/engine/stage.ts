import type { Progress } from "../../display/progress.js";
import { Buchberger, type Strategy } from "./buchberger.js";
import { unpack } from "./packed.js";
import type { Attempt } from "./race.js";
import type { Setting, Sparse } from "./sparse.js";

/** Generators of the ideal: those given, or the result of a run on earlier ones. */
export interface Stage {
  readonly elements: readonly Sparse[];
  /** The run, and the stage that it started from. */
  readonly source?: { readonly search: Buchberger; readonly previous: Stage };
}

/** What all the stages of one computation share. */
export interface Job {
  readonly setting: Setting;
  readonly isTraced: boolean;
  readonly bar: Progress;
}

export type Plan = Omit<Strategy, "isTraced"> & {
  /** How many times its work is counted, given the size of its coefficients in words. */
  readonly price?: (words: number) => number;
};

/** One run of Buchberger's algorithm, on `generators`, which stand for those of `previous`. */
export function* complete(
  previous: Stage,
  { setting, isTraced, bar }: Job,
  plan: Plan,
  generators = previous.elements,
): Attempt<Required<Stage>> {
  const search = new Buchberger(generators, setting, { ...plan, isTraced }, bar);
  const { reducer, queue, table } = search;
  const describe = (): string =>
    `pairs done, ${queue.size} waiting, ${search.active.length} polynomials`;
  const price = (): number => plan.price?.(search.words) ?? 1;
  while (queue.size > 0) {
    bar.note(describe);
    for (const work of search.step()) yield work * price();
    bar.advance();
    yield reducer.takeWork() * price();
  }
  const elements = search.basis.map((f) => unpack(f, table, setting.rank));
  return { elements, source: { search, previous } };
}
