// Small ideals are always settled by the direct way, so the others are called here by name.
import { describe, expect, test } from "vitest";
import { primesFrom } from "../../kernel-lib/algebra/integers/primes.js";
import { OrderChange, quotientColumns } from "../../kernel-lib/groebner/engine/change-order.js";
import { finish, race } from "../../kernel-lib/groebner/engine/race.js";
import { homogeneous } from "../../kernel-lib/groebner/engine/routes.js";
import { LEAST_PRIME } from "../../kernel-lib/groebner/engine/shadow.js";
import { complete } from "../../kernel-lib/groebner/engine/stage.js";
import { toSparse } from "../../kernel-lib/groebner/sparse-form.js";
import { groebnerBasis, multivariate, seededRandom } from "../../kernel-lib/index.js";
import { combination, randomPolynomial, referenceCases } from "./support.js";

const bar = { advance() {}, note() {} };
const variables = ["x", "y", "z"];
const jobFor = (order, ring, rank = 1) => ({
  setting: { variableCount: 3, order, ring, rank },
  isTraced: false,
  bar,
});
const stageOf = (list) => ({
  elements: list.map((f) => toSparse(multivariate(f, { variables })).numerator),
});
const plainly = (start, job) => finish(complete(start, job, { usesSugar: false }));

/** How many ways were compared with the plain algorithm. */
function compareWays(start, ring, rank = 1) {
  const [graded, lex] = ["grevlex", "lex"].map((order) => jobFor(order, ring, rank));
  const basis = plainly(start, graded);
  expect(finish(homogeneous(start, graded)).elements).toEqual(basis.elements);
  const expected = plainly(basis, lex).elements;
  expect(finish(homogeneous(basis, lex, true)).elements).toEqual(expected);
  const { reducer } = basis.source.search;
  const columns = ring === "Q" && rank === 1 && quotientColumns(reducer, 3);
  if (columns)
    expect(finish(new OrderChange(reducer, columns, lex).run()).elements).toEqual(expected);
  return columns?.size > 1 ? 3 : 2;
}

describe("every way gives the same basis", () => {
  test.each(["Z", "Q"])("of an ideal over %s", (ring) => {
    const random = seededRandom(10);
    const draw = () => randomPolynomial(random, { variables }, { terms: 4, size: 4 });
    const ways = Array.from({ length: 50 }, () =>
      compareWays(stageOf(Array.from({ length: random.integer(2, 4) }, draw)), ring),
    );
    expect(Math.max(...ways)).toBe(ring === "Q" ? 3 : 2);
  });

  test.each(["Z", "Q"])("of a submodule over %s", (ring) => {
    const random = seededRandom(11);
    for (let trial = 0; trial < 20; trial++) {
      const { elements } = stageOf([1, 2, 3].map(() => randomPolynomial(random, { variables })));
      const vectors = elements.map((f) =>
        f.map((term) => ({ ...term, component: random.integer(0, 1) })),
      );
      compareWays({ elements: vectors }, ring, 2);
    }
  });

  const primes = primesFrom(LEAST_PRIME);
  const [p, q] = [primes.next().value, primes.next().value];
  test.each([
    [["x - 1", `x - 1 - ${p}`, "y", "z"]],
    [["x - y", `x - y + ${p}z`, "y^2 - 1"]],
    [["x^2 - 1", `${p}y^2 + x*y - 1`, "z - x"]],
    [["x^2 - y", "y^2 - 1", `${p}z - ${p}x`]],
    [["x*y - 1", `x*y + ${p}x - 1`, "z"]],
    [["x^2 - 2", "y - 1", `z^2 - ${p}x`]],
    [["x^2 - 2", "y - 1", `z^2 - ${p}*${q}x - 1`]],
    [["x^2 - 2", `y^2 - ${q}x`, `${q}z^2 - y`]],
  ])("of %j, which misleads the first primes", (generators) => {
    compareWays(stageOf(generators), "Q");
  });
});

test("a race goes to the least work, and outlives an attempt that passes a limit", () => {
  function* attempt(name, steps, error) {
    for (let k = 0; k < steps; k++) yield 1;
    if (error) throw error;
    return name;
  }
  expect(finish(race([attempt("a", 9), attempt("b", 5)], 0))).toBe("b");
  expect(finish(race([attempt("a", 9), attempt("b", 5)], 6))).toBe("a");
  expect(finish(race([attempt("a", 9), attempt("b", 5, new RangeError("limit"))], 0))).toBe("a");
  expect(() => finish(race([attempt("a", 1, new RangeError("limit"))], 0))).toThrow("limit");
});

test("cofactors come through every stage of a detour", () => {
  const { generators, variables, order } = referenceCases("groebner-bench").find(({ name }) =>
    name.startsWith("L with"),
  );
  for (const options of [{ order }, { order: { eliminate: 1 } }, { order, ring: "Q" }]) {
    const basis = groebnerBasis(generators, { variables, ...options });
    const [f] = basis.polynomials;
    expect(combination(basis.cofactors(f), basis.generators).equals(f)).toBe(true);
  }
});

test("cyclic-6 in lex has the 156 solutions of its grevlex basis", () => {
  const { generators, variables } = referenceCases("groebner-bench")[0];
  const basis = groebnerBasis(generators, { variables, ring: "Q" });
  const under = new Set(["1"]);
  for (const m of under) {
    for (const x of variables)
      if (basis.modulus(`${m}*${x}`) === 0n) under.add(String(multivariate(`${m}*${x}`)));
  }
  expect(under.size).toBe(156);
  expect(generators.every((f) => basis.contains(f))).toBe(true);
});
