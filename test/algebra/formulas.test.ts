import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readFormula } from "../../kernel-lib/algebra/formulas/read.js";
import { termsLatex, termsText } from "../../kernel-lib/algebra/formulas/write.js";
import { fraction, polynomial, truncatedExponential } from "../../kernel-lib/index.js";
import { bundle, holds, polynomials } from "./support.js";

function rewritten(text, options) {
  const { terms, variables } = readFormula(text, "test", options);
  return termsText(terms, variables);
}

const raw = String.raw;

describe("one variable", () => {
  test.each([
    ["25X^8 − 3X^3", "25*X^8 - 3*X^3"],
    ["x² – x¹⁰", "-x^10 + x^2"],
    ["X**2 + X^{10} + X^(3)", "X^10 + X^3 + X^2"],
    ["X(X+1)", "X^2 + X"],
    ["(X+1)(X-1)[X+2]", "X^3 + 2*X^2 - X - 2"],
    ["1/2 X + X^2/8", "1/8*X^2 + 1/2*X"],
    ["0.25X + .5 + 1e3 + 2.5E-1", "1/4*X + 4003/4"],
    ["2·X × 3 ⋅ X ÷ 4", "3/2*X^2"],
    ["\ufeff X\u00a0+\u202f1\u200b\r\n", "X + 1"],
    ["1\u202f000\u00a0000 X", "1000000*X"],
    ["123456789012345678901234567891X", "123456789012345678901234567891*X"],
    ["-X^2 - -2^2 + 2^-1 + 2^3^2 X", "-X^2 + 512*X + 9/2"],
    ["1 + X + X^2/2! + X^3/3!", "1/6*X^3 + 1/2*X^2 + X + 1"],
    ["½𝑋² ＋ 𝑋", "1/2*X^2 + X"],
    ["X^2X - X^3 + 0^0", "1"],
    ["X - X", "0"],
    ["f(t) = t^2 + 1.", "t^2 + 1"],
    ["X^2 - 2 = 0", "X^2 - 2"],
    ["x1^2 + x₁", "x_1^2 + x_1"],
    [raw`$f = X^{10} + 11X^9 + 11$,`, "X^10 + 11*X^9 + 11"],
    [raw`$$f_n = \frac{1}{2} \cdot X - \dfrac{X^2}{3} + \frac14$$`, "-1/3*X^2 + 1/2*X + 1/4"],
    [raw`\(2\,\left(X + 1\right)^{2} \times 1\,000\)`, "2000*X^2 + 4000*X + 2000"],
  ])("reads %j", (text, expected) => expect(String(polynomial(text))).toBe(expected));

  test.each(
    [
      ["", "column 1: there is no formula"],
      ["X +", 'column 3: a term is missing after "+"'],
      ["X + * 2", 'column 5: a term is missing before "*"'],
      ["2(X + 1", 'column 2: this "(" is never closed'],
      ["X + 1)", 'column 6: this ")" closes nothing'],
      ["(X + 1]", 'column 7: ")" is expected'],
      ["X^-1", "column 2: a variable cannot have a negative exponent"],
      ["X⁻¹", "column 2: a variable cannot have a negative exponent"],
      ["X^0.5", "column 2: an exponent must be a whole number"],
      ["2^X", "column 2: an exponent must be a whole number"],
      ["1/X", "column 2: a polynomial can only be divided by a number"],
      ["X/(1-1)", "column 2: this divides by zero"],
      ["X + x", 'column 5: "x" is a second variable'],
      ["X3 + X", "for a power, write X^3"],
      ["X2 + 1", 'column 1: "X2" could be a power or a variable'],
      ["1 + sqrt(X)", 'column 5: "sqrt" has no meaning'],
      ["0,25X", "column 2: a comma"],
      ["X 2", "column 3: a sign such as"],
      ["1 + X + ... + X^9", "column 9: dots"],
      ["X^2 = 2", "column 5: this is an equation"],
      ["X + 1\n+ #", 'line 2, column 3: "#"'],
      ["\frac{1}{2}X", "String.raw"],
      ["X^100001", "column 2: the degree goes past the limit of 100000"],
      ["X^9^9^9", "too large to expand"],
      ["(X + 1)^99999", "column 8: this is too large to expand"],
      ["1e999999999999", "too large to expand"],
      ["X+".repeat(600000), "limit of 1000000 symbols"],
      ["1000000000!", "factorials stop"],
      ["(".repeat(9999), "nested more than 200 deep"],
      ["2^".repeat(9999), "nested more than 200 deep"],
      [raw`\frac`.repeat(9999), "nested more than 200 deep"],
    ].map(([text, message]) => ({ text, message })),
  )("says $message", ({ text, message }) => {
    expect(() => polynomial(text)).toThrow(message);
  });

  test("an error names the function, and marks the place", () => {
    expect(() => polynomial("X + ?")).toThrow(
      'polynomial: source, column 5: "?" has no meaning in a polynomial.\n  X + ?\n      ^',
    );
    expect(() => polynomial("1".repeat(1e7 + 1))).toThrow("the limit is 10000000");
  });

  test("text and LaTeX read back", () => {
    holds(polynomials(), (f) => {
      expect(polynomial(String(f)).equals(f)).toBe(true);
      expect(polynomial(bundle(f)["text/latex"]).equals(f)).toBe(true);
    });
    const long = polynomial(Array.from({ length: 20000 }, (_, k) => k - 7));
    expect(polynomial(String(long)).equals(long)).toBe(true);
  });

  test("a long polynomial is abridged and broken into lines for display only", () => {
    const f = truncatedExponential(300);
    const { "text/latex": latex, "text/plain": text } = bundle(f);
    expect(latex).toMatch(/begin\{aligned.*615\\text\{ digits.*\\\\.*more.*\+ 1/);
    expect(Math.max(latex.length, text.length)).toBeLessThan(2000);
    expect(String(f).split("+")).toHaveLength(301);
  });
});

describe("several variables", () => {
  test.each([
    ["xy - 1/10 + 5yx²", {}, "5*x^2*y + x*y - 1/10"],
    ["2x1x2 + x_1 x_{2} + x₁₀", {}, "3*x1*x2 + x10"],
    ["(x + y)^3 - (x - y)^3", {}, "6*x^2*y + 2*y^3"],
    ["x + y", { variables: ["y", "z", "x"] }, "y + x"],
    ["2alpha beta + a", { variables: ["alpha", "beta", "a"] }, "2*alpha*beta + a"],
    ["x1 + x₂", { variables: ["x_1", "x_2"] }, "x_1 + x_2"],
    ["2e-1", { variables: ["e"] }, "2*e - 1"],
    ["P(x, F) = 1 + xF^2 - F = 0", {}, "F^2*x - F + 1"],
    ["F = 1 + xF^2", { allowEquation: true }, "-F^2*x + F - 1"],
  ])("reads %j", (text, options, expected) => expect(rewritten(text, options)).toBe(expected));

  test("refuses an unknown variable, an equation, and a huge expansion", () => {
    expect(() => rewritten("x + z", { variables: ["x", "y"] })).toThrow(
      'column 5: "z" is not among the variables x, y',
    );
    expect(() => rewritten("F = 1 + xF^2")).toThrow("this is an equation");
    expect(() => rewritten("(a+b+c+d+e+f+g+h)^40")).toThrow("too large to expand");
  });

  test("writes indices and long names in LaTeX", () => {
    const { terms, variables } = readFormula("-x1^2 cost/2 + 1", "test", {
      variables: ["x1", "cost"],
    });
    expect(termsLatex(terms, variables)).toBe(raw`-\frac{1}{2} x_{1}^{2} \mathit{cost} + 1`);
  });
});

describe("fuzzing", () => {
  const values = { x: fraction(3, 2), y: fraction(-5), z1: fraction(7) };
  const { expression } = fc.letrec((tie) => {
    const binary = (signs, method) =>
      fc
        .tuple(tie("expression"), fc.constantFrom(...signs), tie("expression"))
        .map(([a, sign, b]) => ({
          text: `(${a.text})${sign}(${b.text})`,
          value: a.value[method](b.value),
        }));
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...Object.entries(values).map(([text, value]) => ({ text, value })), {
          text: "12/5",
          value: fraction(12, 5),
        }),
        binary(["+", " + "], "add"),
        binary(["-", " − "], "sub"),
        binary(["", "*", "·", raw`\times `], "mul"),
        fc
          .tuple(tie("expression"), fc.nat(3))
          .map(([a, e]) => ({ text: `(${a.text})^{${e}}`, value: a.value.pow(e) })),
      ),
    };
  });

  test("an expansion has the value of its expression", () => {
    holds(expression, ({ text, value }) => {
      const { terms, variables } = readFormula(text, "test");
      const termValues = terms.map(({ coefficient: { numerator, denominator }, exponents }) =>
        exponents.reduce(
          (product, e, k) => product.mul(values[variables[k]].pow(e)),
          fraction(numerator, denominator),
        ),
      );
      expect(termValues.reduce((sum, term) => sum.add(term), fraction(0))).toEqual(value);
    });
  });

  test("any text is read, or refused with a column", () => {
    const piece = fc.constantFrom(
      ..."XXXx_0129.,+-*/^()[]{}=!$ e²⁻½₁\\\n\ud800é",
      "\\frac",
      "\\left",
      "**",
      "f=",
    );
    const texts = fc.oneof(
      fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join("")),
      fc.string({ unit: "binary" }),
    );
    let read = 0;
    for (const text of fc.sample(texts, { seed: 3, numRuns: 5000 })) {
      let f;
      try {
        f = polynomial(text);
      } catch (error) {
        expect(error.message, text).toMatch(/^polynomial: source, (line \d+, )?column \d+: /);
        continue;
      }
      expect(polynomial(String(f)).equals(f), text).toBe(true);
      read++;
    }
    expect(read).toBeGreaterThan(100);
  });
});
