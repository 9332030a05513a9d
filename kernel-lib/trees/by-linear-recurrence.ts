// Corollary 9: O(N) operations. The recurrence is derived from the equation of the trees.
import { deriveDifferentialEquation } from "../algebra/series/differential-equation.js";
import { deriveRecurrence, followingTerms } from "../algebra/series/recurrence.js";
import type { SeriesRing } from "../algebra/series/ring.js";
import { countsByNewton } from "./by-newton.js";
import { equationOf, onceForEachArity } from "./equation.js";

const recurrenceOf = onceForEachArity((maxArity) =>
  deriveRecurrence(deriveDifferentialEquation(equationOf(maxArity), "The equation of the trees")),
);

/** f₀, …, f_last, one at a time. Newton's iteration gives those that the recurrence cannot. */
export function* eachCount(last: number, maxArity: number, ring: SeriesRing): Generator<bigint> {
  const recurrence = recurrenceOf(maxArity);
  const initial = countsByNewton(Math.min(last, recurrence.initialTerms - 1), maxArity, ring);
  yield* initial;
  const following = followingTerms(recurrence, initial, ring.ops);
  for (let n = initial.length; n <= last; n++) yield following.next().value;
}
