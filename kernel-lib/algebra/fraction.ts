import MathjsFraction from "fraction.js";
import { type Integer, outOfRange, readCount, readNumber } from "../arguments/read.js";
import { abridgeInteger } from "../display/abridge.js";
import { Mathematical } from "../display/mathematical.js";
import { ratioLatex, ratioText } from "./formulas/write.js";
import { abs, log2 } from "./integers/basics.js";
import * as ratios from "./ratio.js";
import { type Rational, readRatio } from "./read-ratio.js";

/** The longest integer that a power may give: about 40 million digits. */
const MAX_POWER_BITS = 2 ** 27;
const MAX_PLACES = 10_000;

/** As in mathjs: a rational, a numerator and a denominator, or those two in an array. */
type Operand = [value: Rational | [Integer | string, Integer | string], denominator?: Integer];

/**
 * An exact rational number in lowest terms. It never changes. Make one with `fraction`.
 * It has the methods of a mathjs fraction, and mathjs's functions take it for one.
 *
 * @example
 * ```ts
 * const slope = fraction(-2, 20);
 * slope.denominator; // => 10
 * slope.add("1/2").mul(5); // => 2
 * slope.lt(0); // => true
 * ```
 */
export class Fraction extends Mathematical {
  /** It carries the sign. */
  readonly numerator: bigint;
  /** Always positive. */
  readonly denominator: bigint;

  /** Takes its argument as it is. `fraction` checks and reduces. */
  constructor(lowestTerms: ratios.Ratio) {
    super();
    if (typeof lowestTerms?.numerator !== "bigint") {
      throw new TypeError("Write fraction(1, 3), without new, to make a fraction.");
    }
    this.numerator = lowestTerms.numerator;
    this.denominator = lowestTerms.denominator;
  }

  add(...other: Operand): Fraction {
    return new Fraction(ratios.addRatios(this, operand(other, "add")));
  }

  sub(...other: Operand): Fraction {
    return new Fraction(ratios.addRatios(this, ratios.negateRatio(operand(other, "sub"))));
  }

  mul(...other: Operand): Fraction {
    return new Fraction(ratios.multiplyRatios(this, operand(other, "mul")));
  }

  div(...other: Operand): Fraction {
    return quotient(this, operand(other, "div"), "div: the divisor");
  }

  neg(): Fraction {
    return new Fraction(ratios.negateRatio(this));
  }

  abs(): Fraction {
    return this.numerator < 0n ? this.neg() : this;
  }

  inverse(): Fraction {
    return quotient(ONE, this, "inverse: the fraction");
  }

  /** Throws if the power is irrational. */
  pow(...exponent: Operand): Fraction {
    const e = operand(exponent, "pow");
    const bits = log2(this.n > this.d ? this.n : this.d) * e.abs().valueOf();
    if (bits > MAX_POWER_BITS)
      throw new RangeError("pow: the result would pass 40 million digits.");
    const base = e.numerator < 0n ? quotient(ONE, this, "pow: the base of a negative power") : this;
    const root = ratios.rootOfRatio(base, e.denominator);
    if (!root) throw new RangeError("pow: the result is not a rational number.");
    return new Fraction(ratios.raiseRatio(root, e.n));
  }

  /** −1, 0 or 1 as this is less than, equal to or greater than the other: for `sort`. */
  compare(other: Rational): number {
    return ratios.compareRatios(this, readFraction(other, "compare: other"));
  }

  equals(other: Rational): boolean {
    return this.compare(readFraction(other, "equals: other")) === 0;
  }

  lt(other: Rational): boolean {
    return this.compare(other) < 0;
  }

  lte(other: Rational): boolean {
    return this.compare(other) <= 0;
  }

  gt(other: Rational): boolean {
    return this.compare(other) > 0;
  }

  gte(other: Rational): boolean {
    return this.compare(other) >= 0;
  }

  isZero(): boolean {
    return this.numerator === 0n;
  }

  isInteger(): boolean {
    return this.denominator === 1n;
  }

  /** The nearest float, for drawing. `Number(x)` calls it. */
  override valueOf(): number {
    return ratios.ratioToNumber(this);
  }

  /** `-1/10`. */
  override toString(): string {
    return ratioText(this);
  }

  toLatex(): string {
    return ratioLatex(this);
  }

  toJSON(): string {
    return this.toString();
  }

  /** So that `"slope " + x` stays exact. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.valueOf() : this.toString();
  }

  protected override summary(): string {
    return ratioText(this, (n) => abridgeInteger(n, 200));
  }

  // The rest is mathjs's interface, which its own fractions compute.

  /** The sign: −1n, or 1n from 0 up. */
  get s(): bigint {
    return this.numerator < 0n ? -1n : 1n;
  }

  /** The numerator without its sign. */
  get n(): bigint {
    return abs(this.numerator);
  }

  /** The denominator. */
  get d(): bigint {
    return this.denominator;
  }

  floor(places = 0): Fraction {
    return this.toPlaces("floor", places);
  }

  ceil(places = 0): Fraction {
    return this.toPlaces("ceil", places);
  }

  round(places = 0): Fraction {
    return this.toPlaces("round", places);
  }

  roundTo(...step: Operand): Fraction {
    return this.byMathjs("roundTo", step);
  }

  /** The remainder, with the sign of this fraction. */
  mod(modulus: Rational = 1): Fraction {
    return this.byMathjs("mod", [modulus]);
  }

  gcd(...other: Operand): Fraction {
    return this.byMathjs("gcd", other);
  }

  lcm(...other: Operand): Fraction {
    return this.byMathjs("lcm", other);
  }

  /** Throws if the logarithm is irrational. */
  log(...base: Operand): Fraction {
    return this.byMathjs("log", base);
  }

  divisible(divisor: Rational): boolean {
    return toMathjs(this).divisible(toMathjs(operand([divisor], "divisible")));
  }

  /** A simpler fraction within `tolerance` of this one. */
  simplify(tolerance = 0.001): Fraction {
    const most = readNumber(tolerance, "simplify: tolerance");
    return fromMathjs(toMathjs(this).simplify(most), "simplify");
  }

  toContinued(): bigint[] {
    return toMathjs(this).toContinued();
  }

  toFraction(showMixed?: boolean): string {
    return toMathjs(this).toFraction(showMixed);
  }

  clone(): Fraction {
    return this;
  }

  private toPlaces(method: "floor" | "ceil" | "round", places: number): Fraction {
    const count = readCount(places, `${method}: places`, MAX_PLACES);
    return fromMathjs(toMathjs(this)[method](count), method);
  }

  private byMathjs(method: "roundTo" | "mod" | "gcd" | "lcm" | "log", other: Operand): Fraction {
    return fromMathjs(toMathjs(this)[method](toMathjs(operand(other, method))), method);
  }

  static {
    Object.defineProperties(this.prototype, {
      isFraction: { value: true },
      type: { value: "Fraction" },
    });
  }
}

export const ZERO: Fraction = new Fraction(ratios.ratio(0n));
export const ONE: Fraction = new Fraction(ratios.ratio(1n));

/** numerator/denominator, reduced, for code that knows that the denominator is not 0. */
export function fractionOf(numerator: bigint, denominator = 1n): Fraction {
  return numerator === 0n ? ZERO : new Fraction(ratios.ratio(numerator, denominator));
}

/** Checks a `Rational` argument. */
export function readFraction(value: unknown, place: string): Fraction {
  return value instanceof Fraction ? value : new Fraction(readRatio(value, place));
}

function quotient(dividend: Fraction, divisor: Fraction, place: string): Fraction {
  if (divisor.isZero()) throw outOfRange(place, "other than 0", 0);
  return new Fraction(ratios.multiplyRatios(dividend, ratios.invertRatio(divisor)));
}

function operand(given: Operand, method: string): Fraction {
  const [value, denominator] = Array.isArray(given[0]) ? given[0] : given;
  const top = readFraction(value, `${method}: other`);
  if (denominator === undefined) return top;
  const place = `${method}: denominator`;
  return quotient(top, readFraction(denominator, place), place);
}

function toMathjs({ numerator, denominator }: Fraction): MathjsFraction {
  return new MathjsFraction(numerator, denominator);
}

function fromMathjs(value: MathjsFraction | null, method: string): Fraction {
  if (value === null) throw new RangeError(`${method}: the result is not a rational number.`);
  return fractionOf(value.s * value.n, value.d);
}

/**
 * The exact quotient of two rationals, or one rational as a `Fraction`.
 *
 * @example
 * ```ts
 * fraction(2, -20); // => -1/10
 * fraction("0.25"); // => 1/4
 * fraction(1, 3).add(fraction(1, 6)); // => 1/2
 * ```
 */
export function fraction(numerator: Rational, denominator: Rational = 1): Fraction {
  const place = "fraction: denominator";
  const top = readFraction(numerator, "fraction: numerator");
  return quotient(top, readFraction(denominator, place), place);
}
