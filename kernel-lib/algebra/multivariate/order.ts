import { isPlainObject } from "../../arguments/literal.js";
import { outOfRange, readOptions, readSmallInteger } from "../../arguments/read.js";

/**
 * How monomials compare. `"lex"` is the order of a dictionary. `"grevlex"` compares degrees, then
 * prefers the lower power of the last variable that differs. `{ eliminate: k }` compares the first
 * k variables by grevlex, and the others, by grevlex too, only to break a tie.
 */
export type MonomialOrder = "lex" | "grevlex" | { readonly eliminate: number | bigint };

/** A `MonomialOrder` that has been checked. */
export type Order = "lex" | "grevlex" | { readonly eliminate: number };

/** `blocks` are the sizes of groups of variables, compared one after the other by grevlex. */
export type BlockOrder =
  "lex" | "grevlex" | { readonly eliminate: number } | { readonly blocks: readonly number[] };

export type Exponents = readonly number[];

export function readOrder(value: unknown, place: string, variableCount: number): Order {
  if (value === "lex" || value === "grevlex") return value;
  if (!isPlainObject(value)) throw outOfRange(place, '"lex", "grevlex" or { eliminate: k }', value);
  const { eliminate } = readOptions(value, place, ["eliminate"]);
  const bounds = { min: 0, max: variableCount, advice: "It counts the first variables." };
  return { eliminate: readSmallInteger(eliminate, `${place}.eliminate`, bounds) };
}

export function blockSizes(order: BlockOrder, variableCount: number): readonly number[] {
  if (order === "lex") return new Array<number>(variableCount).fill(1);
  if (order === "grevlex") return [variableCount];
  if ("blocks" in order) return order.blocks;
  const first = Math.min(order.eliminate, variableCount);
  return [first, variableCount - first];
}

/** For `sort`: positive when the first monomial is the larger. */
export function comparison(
  order: Order,
  variableCount: number,
): (a: Exponents, b: Exponents) => number {
  const sizes = blockSizes(order, variableCount);
  return (a, b) => {
    let k = 0;
    for (const size of sizes) {
      let [excess, last] = [0, 0];
      for (const end = k + size; k < end; k++) {
        excess += a[k] - b[k];
        last = a[k] - b[k] || last;
      }
      if (last !== 0) return excess || -last;
    }
    return 0;
  };
}

export function dividesMonomial(divisor: Exponents, monomial: Exponents): boolean {
  return divisor.every((exponent, k) => exponent <= monomial[k]);
}
