import type { Ratio } from "../ratio.js";

/** A coefficient other than 0, and one exponent for each variable. */
export interface Term {
  readonly coefficient: Ratio;
  readonly exponents: readonly number[];
}

/** The highest power of a variable, in a formula or in a polynomial. */
export const MAX_DEGREE = 100_000;

/** Why some text is no polynomial, and the index in it where that shows. */
export class FormulaFault extends Error {
  constructor(
    cause: string,
    readonly index: number,
    readonly kind: new (message: string) => Error = SyntaxError,
  ) {
    super(cause);
  }
}
