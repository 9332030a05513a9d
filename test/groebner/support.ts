import { readFileSync } from "node:fs";
import {
  multivariate,
  multivariateDivision,
  rPolynomial,
  sPolynomial,
} from "../../kernel-lib/index.js";

export function referenceCases(name) {
  return JSON.parse(readFileSync(new URL(`../reference/${name}.json`, import.meta.url), "utf8"))
    .cases;
}

export function randomPolynomial(random, options, { terms = 3, degree = 2, size = 6 } = {}) {
  const list = Array.from({ length: random.integer(1, terms) }, () => {
    const exponents = options.variables.map(() => 0);
    for (let d = random.integer(0, degree); d > 0; d--) {
      exponents[random.integer(0, exponents.length - 1)]++;
    }
    return { coefficient: random.integer(-size, size), exponents };
  });
  return multivariate(list, { variables: options.variables, order: options.order });
}

export function combination(multipliers, polynomials) {
  return polynomials.reduce((sum, g, k) => g.mul(multipliers[k]).add(sum), 0);
}

/** Buchberger's criterion, by the paper's division, which shares no code with the engine. */
export function isGroebnerBasis(polynomials, ring) {
  const vanishes = (f) => multivariateDivision(f, polynomials, { ring }).remainder.isZero();
  const isCovered = ({ leadingTerm }) =>
    polynomials.some((g) => multivariateDivision(leadingTerm, [g.leadingTerm]).remainder.isZero());
  return polynomials.every((f, i) =>
    polynomials
      .slice(0, i)
      .every(
        (g) =>
          vanishes(sPolynomial(f, g, { ring })) && (ring === "Q" || isCovered(rPolynomial(f, g))),
      ),
  );
}
