import { abridgeList } from "../display/abridge.js";
import { showAs } from "../display/displayable.js";
import type { MimeBundle } from "../display/host.js";
import { latexBundle } from "../display/mathematical.js";
import { withProgress } from "../display/progress.js";
import { irreducibleFactors, isUnitBinomial } from "./factoring/irreducible-factors.js";
import { squareFreeParts } from "./factoring/square-free.js";
import {
  joinPieces,
  LINE_WIDTH,
  type Piece,
  ratioPiece,
  termPieces,
  termsSummary,
} from "./formulas/write.js";
import type { Fraction } from "./fraction.js";
import type { IntegerPolynomial } from "./integer-polynomials.js";
import { compareIntegers } from "./integers/basics.js";
import {
  fromIntegers,
  type Polynomial,
  type PolynomialLike,
  primitiveIntegers,
  readNonZeroPolynomial,
  termsOf,
} from "./polynomial.js";

/** The time grows as the cube of the degree, and is about a minute here. */
const MAX_FACTOR_DEGREE = 2000;
const MOST_FACTORS_SHOWN = 24;

/** A polynomial as `unit` times the product of each `factor` to its `multiplicity`. */
export interface Factorization {
  unit: Fraction;
  /** Irreducible, with coprime integer coefficients, the leading one positive. By rising degree. */
  factors: { factor: Polynomial; multiplicity: number }[];
}

function compare(f: IntegerPolynomial, g: IntegerPolynomial): number {
  if (f.length !== g.length) return f.length - g.length;
  // X comes first, as one writes it.
  if (f[0] === 0n || g[0] === 0n) return f[0] === 0n ? -1 : 1;
  const k = f.findLastIndex((c, degree) => c !== g[degree]);
  return compareIntegers(f[k], g[k]);
}

/** The factors of a primitive f with f(0) ≠ 0, and their multiplicities. */
function factorPrimitive(f: IntegerPolynomial): [IntegerPolynomial, number][] {
  return withProgress("Factoring", undefined, (bar) => {
    const report = (stage: string): void => {
      bar.note(() => stage);
      bar.advance(0);
    };
    const parts: [IntegerPolynomial, number][] =
      f.length > 1 && isUnitBinomial(f) ? [[f, 1]] : squareFreeParts(f);
    return parts.flatMap(([part, multiplicity]) =>
      irreducibleFactors(part, report).map((g): [IntegerPolynomial, number] => [g, multiplicity]),
    );
  });
}

function show({ unit, factors }: Factorization): MimeBundle {
  const showsUnit = !unit.equals(1) || factors.length === 0;
  const isAlone = !showsUnit && factors.length === 1 && factors[0].multiplicity === 1;
  const write = ({ factor, multiplicity }: Factorization["factors"][0]): [Piece[], string] => {
    const [terms, variables] = [termsOf(factor), [factor.variable]];
    const [open, close] = isAlone || terms.length === 1 ? ["", ""] : ["(", ")"];
    const power = (exponent: string): string => (multiplicity > 1 ? `^${exponent}` : "");
    const pieces = termPieces(terms, variables);
    pieces[0].latex = open + pieces[0].latex;
    pieces[pieces.length - 1].latex += close + power(`{${multiplicity}}`);
    const width = pieces.reduce((sum, piece) => sum + piece.width, 0);
    return [
      width <= LINE_WIDTH ? [{ latex: joinPieces(pieces), width }] : pieces,
      open + termsSummary(terms, variables) + close + power(String(multiplicity)),
    ];
  };
  const gap = (count: number): [Piece[], string] => [
    [{ latex: `\\underbrace{\\cdots}_{${count}\\text{ more}}`, width: 8 }],
    `… (${count} more)`,
  ];
  const parts = abridgeList(factors, MOST_FACTORS_SHOWN, write, gap);
  if (showsUnit) parts.unshift([[ratioPiece(unit)], String(unit.toBundle()["text/plain"])]);
  const latex = joinPieces(parts.flatMap(([pieces]) => pieces));
  return latexBundle(latex, parts.map(([, text]) => text).join(" * "));
}

/**
 * The irreducible factors of a polynomial over ℚ. It is factored modulo a prime, the factors are
 * lifted by Hensel's lemma, and lattice reduction finds which of them belong together.
 *
 * @example
 * ```ts
 * const { unit, factors } = factor("X^5/2 + 2X");
 * unit; // => 1/2
 * factors.map(({ factor }) => factor).join(", "); // => "X, X^2 - 2*X + 2, X^2 + 2*X + 2"
 * ```
 */
export function factor(f: PolynomialLike): Factorization {
  const given = readNonZeroPolynomial(f, "factor: f", "which has no factorisation");
  const order = given.coefficients.findIndex((c) => !c.isZero());
  const degree = given.degree - order;
  const isBinomial =
    termsOf(given).length === 2 && isUnitBinomial(primitiveIntegers(given).slice(order));
  if (degree > MAX_FACTOR_DEGREE && !isBinomial) {
    throw new RangeError(
      `factor: f has degree ${given.degree}, and the limit is ${MAX_FACTOR_DEGREE}. ` +
        "proveIrreducible goes further, when Newton polygons can decide.",
    );
  }
  const primitive = primitiveIntegers(given).slice(order);
  const found = factorPrimitive(primitive);
  if (order > 0) found.push([[0n, 1n], order]);
  const factors = found
    .sort(([g], [h]) => compare(g, h))
    .map(([g, multiplicity]) => ({ factor: fromIntegers(g, 1n, given.variable), multiplicity }));
  return showAs({ unit: given.leadingCoefficient.div(primitive[degree]), factors }, show);
}
