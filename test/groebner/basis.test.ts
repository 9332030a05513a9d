import { describe, expect, test } from "vitest";
import {
  groebnerBasis,
  multivariate,
  multivariateDivision,
  seededRandom,
} from "../../kernel-lib/index.js";
import { combination, isGroebnerBasis, randomPolynomial, referenceCases } from "./support.js";

describe("against Singular", () => {
  const cases = [...referenceCases("groebner"), ...referenceCases("groebner-bench")];

  test.each(cases)(
    "$name",
    ({ generators, variables, order, ring, ...expected }) => {
      const basis = groebnerBasis(generators, { variables, order, ring });
      const written = (list) => list.map((f) => String(multivariate(f, { variables, order })));
      expect(basis.leadingTerms.map(String)).toEqual(written(expected.leadingTerms));
      if (expected.basis && ring === "Q") expect(basis.toJSON()).toEqual(written(expected.basis));
      for (const f of [...generators, ...(expected.basis ?? []), ...expected.members]) {
        expect(basis.contains(f)).toBe(true);
      }
      for (const f of expected.nonMembers) expect(basis.contains(f)).toBe(false);
    },
    60_000,
  );

  test.each(referenceCases("groebner"))("cofactors for $name", (given) => {
    const { generators, variables, order, ring, members, nonMembers } = given;
    const basis = groebnerBasis(generators, { variables, order, ring });
    for (const f of members)
      expect(combination(basis.cofactors(f), basis.generators).equals(f)).toBe(true);
    for (const f of nonMembers) expect(basis.cofactors(f)).toBeNull();
    const overQ = groebnerBasis(generators, { variables, order, ring: "Q" });
    for (const f of given.membersOverQOnly ?? []) expect(overQ.contains(f)).toBe(true);
  });
});

describe.each(["Z", "Q"])("random ideals over %s", (ring) => {
  test.each(["lex", "grevlex", { eliminate: 1 }])("in the order %j", (order) => {
    const random = seededRandom(6);
    for (let trial = 0; trial < 40; trial++) {
      const options = { variables: ["x", "y", "z"].slice(0, random.integer(2, 3)), order, ring };
      const draw = () => randomPolynomial(random, options);
      const generators = Array.from({ length: random.integer(2, 3) }, draw);
      const basis = groebnerBasis(generators, options);
      const { polynomials } = basis;

      expect(isGroebnerBasis(polynomials, ring)).toBe(true);
      for (const g of generators) {
        expect(multivariateDivision(g, polynomials, options).remainder.isZero()).toBe(true);
      }
      for (const g of polynomials) {
        expect(combination(basis.cofactors(g), generators).equals(g)).toBe(true);
        const tail = g.sub(g.leadingTerm);
        expect(basis.reduce(tail).equals(tail)).toBe(true);
      }

      const [f, member] = [draw(), combination(generators.map(draw), generators)];
      expect(String(basis.reduce(f.add(member)))).toBe(String(basis.reduce(f)));
      expect(basis.contains(f.sub(basis.reduce(f)))).toBe(true);
      const again = groebnerBasis([member, ...generators.toReversed()], options);
      expect(String(again)).toBe(String(basis));
    }
  });
});

test("a polynomial may have variables that the generators lack, unless they were declared", () => {
  const basis = groebnerBasis(["y^2 + 1"], { order: "grevlex" });
  expect(String(basis.reduce("x*y^3 + y^2"))).toBe("-y*x - 1");
  expect(basis.cofactors("x*y^2 + x").map(String)).toEqual(["x"]);
  expect([basis.contains("z"), groebnerBasis([]).contains("x - x")]).toEqual([false, true]);
  expect(() => groebnerBasis(["y"], { variables: ["y"] }).reduce("x")).toThrow(
    '"x" is not among the variables y',
  );
});

test.each([
  [() => groebnerBasis("x, y"), "groebnerBasis: generators must be an array"],
  [() => groebnerBasis(["x", null]), "generators[1] must be a polynomial"],
  [() => groebnerBasis(["x/2"]), 'give the option ring: "Q"'],
  [() => groebnerBasis(["x"], { order: "deglex" }), '"lex", "grevlex" or { eliminate: k }'],
  [() => groebnerBasis(["x"], { order: { eliminate: 2 } }), "order.eliminate must be at most 1"],
  [() => groebnerBasis(["x"], { variables: ["x1", "x_1"] }), 'has "x_1" twice'],
  [() => groebnerBasis(["x"]).reduce("x/2"), "This basis is over ℤ"],
  [() => groebnerBasis(["x"]).modulus("2x"), "a product of variables"],
  [() => multivariateDivision("x", groebnerBasis(["x"])), "write basis.polynomials"],
  [() => multivariate("x*y").derivative("z"), 'one of ["x", "y"]'],
])("%s says why it fails", (call, message) => expect(call).toThrow(message));

test.each([
  [["x = t^2", "y = t^3"], "-t^2 + x,-t^3 + y"],
  [["f1 = x*y - 1", "g(x, y) = y", "x^2 = y"], "x*y - 1,y,x^2 - y"],
  [["f = a + 1", "a*f"], "-a + f - 1,a*f"],
  [[multivariate("t"), "x = t"], "t,-t + x"],
])("%j tells equations from definitions", (generators, expected) => {
  expect(String(groebnerBasis(generators).generators)).toBe(expected);
});
