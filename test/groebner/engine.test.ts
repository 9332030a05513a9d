import { describe, expect, test } from "vitest";
import { SparseBasis } from "../../kernel-lib/groebner/engine/index.js";
import { seededRandom } from "../../kernel-lib/index.js";

const term = (coefficient, exponents, component) => ({
  coefficient: BigInt(coefficient),
  exponents,
  component,
});

function times(multiplier, vector) {
  return multiplier.flatMap((a) =>
    vector.map((b) =>
      term(
        a.coefficient * b.coefficient,
        a.exponents.map((e, k) => e + b.exponents[k]),
        b.component,
      ),
    ),
  );
}

function isZero(terms) {
  const sums = new Map();
  for (const { coefficient, exponents, component = 0 } of terms) {
    const key = `${exponents} ${component}`;
    sums.set(key, (sums.get(key) ?? 0n) + coefficient);
  }
  return [...sums.values()].every((sum) => sum === 0n);
}

function holds({ multipliers, remainder, denominator }, f, list) {
  const products = multipliers.flatMap((multiplier, k) => times(multiplier, list[k]));
  return isZero([...products, ...remainder, ...times([term(-denominator, [0, 0])], f)]);
}

describe("submodules of rank 2", () => {
  test("keep their components apart", () => {
    const setting = { variableCount: 1, order: "lex", ring: "Z", rank: 2 };
    const basis = new SparseBasis([[term(1, [0], 0)]], setting);
    expect(basis.contains([term(5, [3], 0)])).toBe(true);
    expect(basis.contains([term(1, [0], 1)])).toBe(false);
  });

  test.each([
    ["Z", false],
    ["Z", true],
    ["Q", false],
    ["Q", true],
  ])(
    "over %s, components first: %s, agree with an ideal in two more variables",
    (ring, componentFirst) => {
      const random = seededRandom(2);
      const draw = () =>
        Array.from({ length: 3 }, () =>
          term(
            random.integer(-3, 3),
            [random.integer(0, 1), random.integer(0, 2)],
            random.integer(0, 1),
          ),
        );
      const tagged = (f) =>
        f.map((t) => term(t.coefficient, [...t.exponents, t.component, 1 - t.component]));
      const squares = [0, 1, 2].map((k) => [term(1, [0, 0, k, 2 - k])]);
      for (let trial = 0; trial < 25; trial++) {
        const generators = [draw(), draw(), draw()];
        const setting = { variableCount: 2, order: "grevlex", ring, rank: 2, componentFirst };
        const basis = new SparseBasis(generators, setting);
        const ideal = new SparseBasis([...generators.map(tagged), ...squares], {
          variableCount: 4,
          order: "grevlex",
          ring,
        });
        for (const g of basis.elements) expect(ideal.contains(tagged(g))).toBe(true);
        for (const g of ideal.elements.filter(([{ exponents: e }]) => e[2] + e[3] === 1)) {
          const vector = g.map(({ coefficient, exponents: e }) =>
            term(coefficient, e.slice(0, 2), e[2]),
          );
          expect(basis.contains(vector)).toBe(true);
        }
        const f = draw();
        expect(holds(basis.divide(f), f, basis.elements)).toBe(true);
        expect(holds(basis.cofactors(f), f, generators)).toBe(true);
      }
    },
  );
});
