import { showAs } from "../../display/displayable.js";
import { formula, Formula } from "../../display/text/formula.js";
import { table } from "../../display/text/table.js";
import { writeText } from "../../display/text/write.js";
import type { Completion } from "../completion.js";
import type { DivisionStep, MultivariateDivision } from "../division.js";
import type { MultivariatePolynomial } from "../../algebra/multivariate/multivariate.js";
import { polynomialWidth, showPolynomials } from "./polynomial-list.js";
import { LINE_WIDTH } from "../../algebra/formulas/write.js";

function bracketed(f: MultivariatePolynomial): Formula {
  const isBare = f.terms.length <= 1 && f.leadingCoefficient.gte(0);
  return isBare ? formula`${f}` : new Formula(`\\left(${f.toLatex()}\\right)`, `(${writeText(f)})`);
}

function product(a: MultivariatePolynomial, b: MultivariatePolynomial): Formula {
  const [left, right] = [a, b].map(bracketed);
  return new Formula(`${left.toLatex()} \\cdot ${right.toLatex()}`, `${left}*${right}`);
}

/** A division shows as its identity, with the remainder in a box. */
export function showDivision(
  division: MultivariateDivision,
  f: MultivariatePolynomial,
  divisors: readonly MultivariatePolynomial[],
): MultivariateDivision {
  return showAs(division, ({ quotients, remainder }) => {
    const products = quotients.map((q, k) => product(q, divisors[k]));
    const width = [f, ...quotients, ...divisors, remainder].reduce(
      (sum, g) => sum + polynomialWidth(g),
      0,
    );
    const parts = [...products.map((p) => p.toLatex()), `\\boxed{${remainder.toLatex()}}`];
    const latex =
      width <= LINE_WIDTH
        ? `${f.toLatex()} = ${parts.join(" + ")}`
        : `\\begin{aligned} & ${f.toLatex()} \\\\ ={} & ${parts.join(" \\\\ +{} & ")} \\end{aligned}`;
    return new Formula(
      latex,
      `${writeText(f)} = ${[...products, bracketed(remainder)].join(" + ")}`,
    );
  });
}

export function showDivisionSteps(
  steps: DivisionStep[],
  divisors: readonly MultivariatePolynomial[],
): DivisionStep[] {
  return showAs(steps, () =>
    table(
      steps.map(({ dividend, divisor, term }) =>
        divisor === null ? [dividend, "", term] : [dividend, product(term, divisors[divisor]), ""],
      ),
      { columns: ["left to divide", "subtract", "move to the remainder"] },
    ),
  );
}

/** A completion shows as a table: the generators, then one row a step. */
export function showCompletion(completion: Completion): Completion {
  showPolynomials(completion.polynomials);
  return showAs(completion, ({ polynomials, steps }) => {
    const named = (f: MultivariatePolynomial): Formula => {
      const index = polynomials.indexOf(f) + 1;
      return new Formula(`g_{${index}} = ${f.toLatex()}`, `g${index} = ${writeText(f)}`);
    };
    const given = polynomials.slice(
      0,
      polynomials.length - steps.filter(({ added }) => added).length,
    );
    const rows = steps.map(({ kind, pair: [i, j], polynomial, added }) => [
      new Formula(`${kind}(g_{${i + 1}}, g_{${j + 1}})`, `${kind}(g${i + 1}, g${j + 1})`),
      polynomial,
      added ? named(added) : "nothing",
    ]);
    return table([...given.map((f) => ["given", "", named(f)]), ...rows], {
      columns: ["pair", "gives", "joins the list"],
    });
  });
}
