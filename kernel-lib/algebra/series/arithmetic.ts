import { readInteger, wrongType } from "../../arguments/read.js";

/** The four operations on integers. JavaScript's own cannot be counted; calls of these can. */
export interface Arithmetic {
  add(a: bigint, b: bigint): bigint;
  sub(a: bigint, b: bigint): bigint;
  mul(a: bigint, b: bigint): bigint;
  /** a/b, where b divides a. */
  div(a: bigint, b: bigint): bigint;
}

/** An `Arithmetic` that counts its operations. */
export interface CountingArithmetic extends Arithmetic {
  /** How many operations have been done so far. */
  readonly operations: number;
}

export const NATIVE: Arithmetic = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
};

function operand(value: bigint, method: string): bigint {
  return typeof value === "bigint" ? value : readInteger(value, `${method}: each operand`);
}

function exactQuotient(a: bigint, b: bigint): bigint {
  if (b === 0n) throw new RangeError("div: the divisor is 0.");
  const quotient = a / b;
  if (quotient * b === a) return quotient;
  throw new RangeError(`div: the division by ${b} leaves the remainder ${a % b}.`);
}

/**
 * Exact `add`, `sub`, `mul` and `div` on bigints, which count their calls in `operations`. A
 * division that leaves a remainder is an error.
 *
 * @example
 * ```ts
 * const ops = countingArithmetic();
 * ops.add(ops.mul(6n, 7n), 1n); // => 43
 * ops.operations; // => 2
 * ```
 */
export function countingArithmetic(): CountingArithmetic {
  const counter: Arithmetic & { operations: number } = {
    operations: 0,
    add: (a, b) => (counter.operations++, operand(a, "add") + operand(b, "add")),
    sub: (a, b) => (counter.operations++, operand(a, "sub") - operand(b, "sub")),
    mul: (a, b) => (counter.operations++, operand(a, "mul") * operand(b, "mul")),
    div: (a, b) => (counter.operations++, exactQuotient(operand(a, "div"), operand(b, "div"))),
  };
  return counter;
}

export function readArithmetic(value: unknown, place: string): Arithmetic {
  if (value === undefined) return NATIVE;
  const has = (method: string): boolean => typeof Object(value)[method] === "function";
  if (Object.keys(NATIVE).every(has)) return value as Arithmetic;
  const advice = "countingArithmetic() makes one.";
  throw wrongType(place, "an object with add, sub, mul and div", value, advice);
}
