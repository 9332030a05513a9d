// Section 2.5: the parity of one term, from a relation modulo 2 that is derived from the equation.
import {
  type FieldPolynomial,
  fromIntegers,
  multiply,
  subtract,
} from "../algebra/factoring/prime-field.js";
import { type Polynomial, primitiveIntegers } from "../algebra/polynomial.js";
import { deriveRelationModulo2, MAX_PARITY_DEGREE, section } from "../algebra/series/modulo-two.js";
import { SeriesRing, substitutePower } from "../algebra/series/ring.js";
import { type Integer, readInteger, readOptions } from "../arguments/read.js";
import { withProgress } from "../display/progress.js";
import { countsByNewton } from "./by-newton.js";
import { type ArityOptions, equationOf, onceForEachArity, readArity } from "./equation.js";

export const relationOf = onceForEachArity((maxArity) =>
  deriveRelationModulo2(equationOf(maxArity), "The equation of the trees"),
);

/** The series (u + u₀F(x) + u₁F(x²) + ⋯)/a₀ modulo 2, as the list u, u₀, u₁, …. */
interface State {
  parts: FieldPolynomial[];
  /** The series of its even terms and that of its odd terms, once they have been needed. */
  next: State[];
}

const NOTHING = Float64Array.of();

/**
 * Keeping the even or the odd terms of a series of that form gives another, with polynomials of
 * bounded degree (Christol, 1979). So the binary digits of n, lowest first, lead from F to a series
 * that starts with fₙ. It is the paper's recursion, with the indices of one level held together.
 */
function parityByDigits(digits: string, maxArity: number, onDigit: () => void): 0 | 1 {
  const bits = (p: Polynomial): FieldPolynomial => fromIntegers(primitiveIntegers(p), 2);
  const relation = relationOf(maxArity);
  const [a0, ...higher] = relation.coefficients.map(bits);
  const replacement = [bits(relation.constant), ...higher];
  const seen = new Map<string, State>();
  const follow = ({ parts: [u, u0, ...rest] }: State, digit: number): State => {
    // The relation replaces F(x). All but the polynomials is then a series in x².
    const parts = [u, ...rest, NOTHING].map((part, j) =>
      section(subtract(multiply(part, a0, 2), multiply(u0, replacement[j], 2), 2), digit),
    );
    const key = parts.map((part) => part.join("")).join();
    if (!seen.has(key)) seen.set(key, { parts, next: [] });
    return seen.get(key)!;
  };
  let state: State = { parts: [NOTHING, a0, ...higher.slice(1).map(() => NOTHING)], next: [] };
  for (let k = digits.length - 1; k >= 0; k--, onDigit()) {
    const digit = Number(digits[k]);
    state = state.next[digit] ??= follow(state, digit);
  }
  const order = a0.indexOf(1);
  const first = countsByNewton(order, maxArity, new SeriesRing());
  const [u, ...factors] = state.parts;
  const sum = factors.reduce((total, part, j) => {
    const F = fromIntegers(substitutePower(first, 2 ** j, order + 1), 2);
    return total + (multiply(part, F, 2)[order] ?? 0);
  }, u[order] ?? 0);
  return sum % 2 === 0 ? 0 : 1;
}

/**
 * fₙ modulo 2, in O(log n) steps, for an n of any size.
 *
 * @example
 * ```ts
 * treeParity(9 ** 9); // => 1
 * treeParity(19n ** 19n); // => 0
 * ```
 */
export function treeParity(n: Integer, options?: ArityOptions): 0 | 1 {
  const digits = readInteger(n, "treeParity: n", { min: 0 }).toString(2);
  const read = readOptions(options, "treeParity: options", ["maxArity"]);
  const maxArity = readArity(read.maxArity, "treeParity", MAX_PARITY_DEGREE);
  return withProgress("Reading binary digits", digits.length, (bar) =>
    parityByDigits(digits, maxArity, () => bar.advance()),
  );
}
