import type { PolynomialLike } from "../../algebra/polynomial.js";
import type { Integer } from "../../arguments/read.js";
import type { PlotMark } from "../../display/figures/marks.js";
import { type Plot, plot } from "../../display/figures/plot.js";
import { dumasDegrees, readPrimes } from "../dumas.js";
import { readPolygonOwner } from "../polygon.js";
import { degreesText } from "./proof-text.js";

const MOST_TICKS = 20;
const MAX_SIEVE_DEGREE = 1000;

/**
 * The degrees that each prime allows a factor of f, one row a prime, and those that they all allow.
 *
 * @example
 * ```ts
 * degreeSieve("25X^8 - 3X^3 + 15X^2 + 45", [5, 3]).alt; // => "p = 5: 3, 5, 8. p = 3: 2, 6, 8. together: 8."
 * ```
 */
export function degreeSieve(f: PolynomialLike, primes: Integer | readonly Integer[]): Plot {
  const given = readPolygonOwner(f, "degreeSieve: f");
  if (given.degree > MAX_SIEVE_DEGREE) {
    throw new RangeError(
      `degreeSieve: f has degree ${given.degree}, and the limit is ${MAX_SIEVE_DEGREE}. ` +
        "dumasDegrees(f, primes) lists the degrees for any f.",
    );
  }
  const rows = readPrimes(primes, "degreeSieve: primes").map((p) => ({
    name: `p = ${p}`,
    degrees: dumasDegrees(given, p),
  }));
  const sets = rows.map(({ degrees }) => new Set(degrees));
  rows.push({
    name: "together",
    degrees: rows[0].degrees.filter((d) => sets.every((set) => set.has(d))),
  });
  const size = Math.max(4, Math.min(14, 480 / given.degree));
  const marks = rows.map(({ degrees }, k): PlotMark => {
    const style =
      k < sets.length ? { color: "blue", size } : { color: "red", symbol: "diamond", size: 15 };
    return { points: degrees.map((degree) => [degree, -k]), ...style };
  });
  return plot(marks, {
    title: "The degrees that a factor may have",
    alt: rows.map(({ name, degrees }) => `${name}: ${degreesText(degrees) || "none"}.`).join(" "),
    xLabel: "degree",
    yLabel: "prime",
    xRange: [0, given.degree * 1.03 + 0.3],
    yRange: [0.4 - rows.length, 0.6],
    xTicks: given.degree <= MOST_TICKS ? given.coefficients.map((_, degree) => degree) : undefined,
    yTicks: rows.map(({ name }, k) => [-k, name]),
    height: Math.min(4000, 120 + 36 * rows.length),
  });
}
