import { testSheet } from "../support/exercises.js";
import {
  byDigits,
  byValuation,
  chain,
  distinct,
  exactHeight,
  lookAhead,
  lowest,
  polygonPlot,
  sums,
  touching,
} from "./newton-polygons-answers.js";

testSheet("newton-polygons", {
  plotCloud: {
    right: { "a bare list": "return cahier.plot(L);" },
    wrong: {
      "prepared points": ["return cahier.plot(cahier.prepare(L));", "(1, 7) is missing"],
      "a line": ["return cahier.plot({ line: L });", "no dots"],
      "no figure": ["return L as any;", "should return a figure"],
    },
  },
  prepare: {
    right: {
      "a map, and warnings": `console.warn(points);${lowest("y < best.get(x)", ".sort((a, b) => a[0] - b[0])")}`,
    },
    wrong: {
      "duplicate abscissas": [
        "return [...points].sort((a, b) => a[0] - b[0]);",
        "same abscissa. Only",
      ],
      "the first point kept": [lowest("false", ".sort((a, b) => a[0] - b[0])"), "not the lowest"],
      "no sorting": [lowest("y < best.get(x)", ""), "not by rising abscissa"],
      "sorting as text": [lowest("y < best.get(x)", ".sort()"), "order of a dictionary"],
      "sorting in place": [
        "return points.sort((a, b) => a[0] - b[0] || a[1] - b[1]).filter(([x], k) => x !== points[k - 1]?.[0]);",
        "changes its argument",
      ],
      "the library's own": [
        "const sorted = cahier.prepare([...points]); return sorted;",
        "library's own prepare",
      ],
    },
  },
  convexe_inf: {
    right: {
      "the monotone chain": chain("turn <= 0"),
      slopes: lookAhead("(y - b) / (x - a) > (d - b) / (c - a)"),
    },
    wrong: {
      "collinear points kept": [chain("turn < 0"), "middle of a side"],
      "a line in floats": [lookAhead("y > ((d - b) / (c - a)) * (x - a) + b"), "middle of a side"],
      "the upper hull": [chain("turn >= 0"), "upper hull"],
      "unprepared points": [chain("turn <= 0", "points"), "Prepare the points first"],
      "looking one point ahead": [
        lookAhead("(y - b) * (c - a) > (d - b) * (x - a)", "all.slice(i + 1, i + 2)"),
        /bends the wrong way|middle of a side/,
      ],
      "one removal at most": [
        chain("turn <= 0").replace("hull.pop();", "hull.pop(); break;"),
        "may remove several",
      ],
      "a lost end": [chain("turn <= 0", "cahier.prepare(points).slice(0, -1)"), "always corners"],
      "a missed corner": [chain("true"), "missed a corner"],
    },
  },
  plotHull: {
    right: {
      "segments, backwards": `const hull = cahier.convexe_inf(L);
        return cahier.plot([{ segments: hull.slice(1).map((to, k) => [to, hull[k]]) }, { points: L }, { points: hull }]);`,
    },
    wrong: {
      "all the points joined": [
        "return cahier.plot([{ points: L }, { line: cahier.prepare(L) }]);",
        "No line of the figure",
      ],
      "no cloud": ["return cahier.plot({ line: cahier.convexe_inf(L) });", "no dots"],
    },
  },
  polygone_newton: {
    right: { "a valuation of its own": byValuation("v(a.numerator) - v(a.denominator)") },
    wrong: {
      "negative valuations ignored": [byValuation("v(a.numerator)"), "denominator counts too"],
      "zero coefficients": [
        "return cahier.convexe_inf(poly.coefficients.map((a, k) => [k, cahier.valuation(a, p)]));",
        "zero coefficient",
      ],
      "zero coefficients at height 0": [
        "return cahier.convexe_inf(poly.coefficients.map((a, k) => [k, a.isZero() ? 0 : cahier.valuation(a, p)]));",
        "zero coefficient",
      ],
      "degrees counted after filtering": [
        "return cahier.convexe_inf(poly.coefficients.filter((a) => !a.isZero()).map((a, k) => [k, cahier.valuation(a, p)]));",
        "degree k of its term",
      ],
      rounding: [byValuation("v(BigInt(Number(a.numerator))) - v(a.denominator)"), "was rounded"],
      "no hull": ["return cahier.newtonPoints(poly, p);", "all the points"],
    },
  },
  plotProduct: {
    wrong: {
      "one colour": [
        'return cahier.plot([f, g, h].map((u) => ({ line: cahier.polygone_newton(u, 11), color: "red" })));',
        "colour of its own",
      ],
      "a missing polygon": [
        "return cahier.plot([f, g].map((u) => ({ line: cahier.polygone_newton(u, 11) })));",
        "polygon of h",
      ],
      "the library's figure": [
        "return cahier.newtonPlot({ f, g, h }, 11);",
        "library's own newtonPlot",
      ],
    },
  },
  bouts_pente: {
    right: {
      "a walk along the slopes": `const slopes = cahier.pentes(polygon);
        return [slopes.filter((s) => s.lt(M)), slopes.filter((s) => s.lte(M))].map(({ length }) => polygon[length][0]);`,
    },
    wrong: {
      floats: [touching("y - Number(M) * x", "heights[k] === least", "x"), "Compare exactly"],
      "=== on fractions": [touching(exactHeight, "heights[k] === least", "x"), "Compare exactly"],
      indices: [touching(exactHeight, "heights[k].equals(least)", "k"), "positions in the list"],
      "only the slopes of sides": [
        "return cahier.bouts(polygon)[cahier.pentes(polygon).findIndex((s) => s.equals(M))] ?? [];",
        "still touches a corner",
      ],
    },
  },
  pentes: {
    right: {
      "a loop": `const slopes = [];
        for (let k = 1; k < polygon.length; k++)
          slopes.push(cahier.fraction(polygon[k - 1][1] - polygon[k][1]).div(polygon[k - 1][0] - polygon[k][0]));
        return slopes;`,
    },
    wrong: {
      floats: [
        "return polygon.slice(1).map(([x, y], k) => (y - polygon[k][1]) / (x - polygon[k][0])) as any;",
        "rounded float",
      ],
      "run over rise": [
        "return polygon.slice(1).map(([x, y], k) => cahier.fraction(x - polygon[k][0], y - polygon[k][1]));",
        "rise over the run",
      ],
      "one side too many": [
        "return polygon.map(([x, y], k) => cahier.fraction(polygon[k + 1][1] - y, polygon[k + 1][0] - x));",
        "past the end of an array",
      ],
    },
  },
  bouts: {
    right: { neighbours: "return polygon.slice(1).map(([x], k) => [polygon[k][0], x]);" },
    wrong: {
      indices: ["return polygon.slice(1).map((_, k) => [k, k + 1]);", "positions in the list"],
    },
  },
  degre_facteurs_irreduc: {
    right: { "another order": sums("multiples", distinct) },
    wrong: {
      "the degree 0": [sums("multiples", "[...new Set(sums)]"), "Leave out 0"],
      repeats: [sums("multiples", "sums.slice(1)"), "more than once"],
      "whole sides only": [sums("[0, width]", distinct), "only part of a side"],
      "one piece a side": [sums("[0, s]", distinct), /several pieces|polynomial itself/],
      "no sums": [
        `return [...new Set(slopes.flatMap((M, k) => {
          const s = Number(M.denominator);
          return Array.from({ length: (ends[k][1] - ends[k][0]) / s }, (_, j) => (j + 1) * s);
        }))];`,
        "several sides at once",
      ],
    },
  },
  degreesAt11: {
    right: {
      "lists by hand":
        "return [[10], [7, 6, 5, 4, 3, 2, 1], [1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 15, 16, 17]];",
    },
    wrong: {
      "the true degrees": ["return [[10], [2, 5], [2, 5, 10]];", "true factors"],
      "whole sides only": ["return [[10], [2, 5, 7], [2, 5, 7, 10, 12, 15, 17]];", "list for g"],
    },
  },
  polygonAt5: {
    right: { "any order": [polygonPlot(5), "return [8, 3, 5];"] },
    wrong: {
      "the other prime": [polygonPlot(3), "polygon of q at 5"],
      "no sum": [[polygonPlot(5), "return [3, 5];"], "both sides"],
    },
  },
  polygonAt3: {
    wrong: {
      "a side that is cut": [[polygonPlot(3), "return [2, 4, 6, 8];"], "4 should not be there"],
    },
  },
  truncatedExponential: {
    right: {
      factorials:
        "return cahier.polynomial(Array.from({ length: n + 1 }, (_, k) => cahier.fraction(1, cahier.factorial(k))));",
    },
    wrong: {
      "a term too few": [
        "return cahier.polynomial(Array.from({ length: n }, (_, k) => cahier.fraction(1, cahier.factorial(k))));",
        "k = n included",
      ],
      "factorials in floats": [
        "let m = 1; return cahier.polynomial(Array.from({ length: n + 1 }, (_, k) => cahier.fraction(1, (m *= k || 1))));",
        "Floats round",
      ],
      "floats turned into bigints": [
        "let m = 1; return cahier.polynomial(Array.from({ length: n + 1 }, (_, k) => cahier.fraction(1, BigInt((m *= k || 1)))));",
        "factorial was rounded",
      ],
    },
  },
  plotExponential: {
    right: {
      "a gallery": `return cahier.gallery(cahier.primeFactors(n).map(({ prime }) =>
        cahier.plot({ line: cahier.exponentialPolygon(n, prime) })));`,
    },
    wrong: {
      "one prime only": [
        "return cahier.plot({ line: cahier.exponentialPolygon(n, cahier.primeFactors(n)[0].prime) });",
        "polygon at 3",
      ],
      "every prime": [
        "return cahier.plot([2, 3, 5, 7, 11].map((p) => ({ line: cahier.exponentialPolygon(n, p) })));",
        "does not divide",
      ],
    },
  },
  forcedDivisor: {
    right: {
      "the formula, as a bigint": "return (BigInt(p) ** BigInt(cahier.valuation(n, p))) as any;",
    },
    wrong: {
      "p itself": ["return n % p === 0 ? p : 1;", "so does a greater one"],
      "the widest piece": [
        "return Number(cahier.pentes(cahier.exponentialPolygon(n, p))[0].denominator);",
        "does not divide all",
      ],
    },
  },
  exponentialPolygon: {
    right: { "sums of digits": byDigits("digit > 0") },
    wrong: {
      "digits 0": [byDigits("true"), "digit 0 gives no side"],
      "the sign": [byDigits("digit > 0", "(k - sum(k)) / (p - 1)"), "minus that of k!"],
      "a first term only": [byDigits("digit > 0", "-Math.floor(k / p)"), "not the heights"],
    },
  },
});
