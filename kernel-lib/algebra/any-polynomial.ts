import { type Polynomial, type PolynomialLike, readPolynomial } from "./polynomial.js";
import {
  type MultivariateLike,
  type MultivariateOptions,
  MultivariatePolynomial,
  readMultivariate,
} from "./multivariate/multivariate.js";

type Characters<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First | Characters<Rest>
  : never;
/** The letter e is left out, since it may belong to a number. */
type SmallLetter = Characters<"abcdfghijklmnopqrstuvwxyz">;
type Letter = SmallLetter | Uppercase<SmallLetter>;
type Indexed = `${Characters<"xyXY">}${"" | "_"}${Characters<"0123">}`;
type Found<Text, Name extends string> = Name extends unknown
  ? Text extends `${string}${Name}${string}`
    ? Name extends `${infer Start}_${infer Index}`
      ? `${Start}${Index}`
      : Name
    : never
  : never;
type IfSeveral<Name, All = Name> = Name extends unknown
  ? [All] extends [Name]
    ? never
    : true
  : never;

/** What `polynomial` gives for a text, as far as the type checker can see its variables. */
export type PolynomialOf<Text extends string> = string extends Text
  ? Polynomial
  : Text extends `${string}\\${string}`
    ? Polynomial
    : Text extends `${infer Left}=${infer Right}`
      ? PolynomialOf<Right extends "0" | " 0" ? Left : Right>
      : true extends IfSeveral<Found<Text, Letter>> | IfSeveral<Found<Text, Indexed>>
        ? MultivariatePolynomial
        : Polynomial;

/** `X3 + X` and `X3 + X2 + 1` have more likely lost their superscripts, and `X + x` is a slip. */
function looksLikeOneVariable(f: MultivariatePolynomial, text: string): boolean {
  const { variables } = f;
  if (new Set(variables.map((name) => name.replace(/\d+$/, "").toLowerCase())).size > 1)
    return false;
  const bare = variables.filter((name) => !/\d/.test(name));
  if (bare.length > 1) return true;
  const powers = variables.filter((name) => /\D([2-9]|\d\d+)$/.test(name) && text.includes(name));
  if (f.degree > 1 || bare.length + powers.length < variables.length) return false;
  return bare.length > 0 || text.indexOf(powers[0]) > text.indexOf(powers[1]);
}

/**
 * A polynomial over ℚ, from a formula as one types or pastes it, or from its coefficients by rising
 * degree, in which case its variable is X. With several variables, or with options, it is a
 * `MultivariatePolynomial`.
 *
 * @example
 * ```ts
 * polynomial("25X⁸ − 3X³ + 15X² + 45").degree; // => 8
 * polynomial("x(x + 1)/2"); // => 1/2*x^2 + 1/2*x
 * polynomial([1, 0, "1/2"]); // => 1/2*X^2 + 1
 * polynomial("(x + y²)(x − 1)").leadingTerm; // => x^2
 * polynomial("x1^2 + x1*x2^2", { order: "grevlex" }).multidegree; // => [1, 2]
 * ```
 */
export function polynomial<Text extends string>(source: Text): PolynomialOf<Text>;
export function polynomial(source: MultivariatePolynomial): MultivariatePolynomial;
export function polynomial(
  source: MultivariateLike,
  options: MultivariateOptions,
): MultivariatePolynomial;
export function polynomial(source: PolynomialLike): Polynomial;
export function polynomial(
  source: unknown,
  options?: MultivariateOptions,
): Polynomial | MultivariatePolynomial {
  // `texts.map(polynomial)` passes an index as options.
  if (options !== undefined && typeof options !== "number") {
    return readMultivariate(source, options, "polynomial");
  }
  if (source instanceof MultivariatePolynomial) return source;
  try {
    return readPolynomial(source, "polynomial: source");
  } catch (error) {
    if (!(error instanceof Error && error.message.includes("is a second variable"))) throw error;
    const f = readMultivariate(source, {}, "polynomial");
    if (looksLikeOneVariable(f, String(source))) throw error;
    return f;
  }
}
