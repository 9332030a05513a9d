// Every public value has an example, which type-checks and runs. In it, the statement
// `expression; // => text` asserts that the value is written as `text`.
import ts from "typescript";
import { describe, expect, test, vi } from "vitest";
import * as library from "../../kernel-lib/index.js";
import { compilerOptions, publicNames, root } from "./public-names.js";

const names = publicNames();
const values = names.filter(({ name }) => name in library);
const examples = names.flatMap(({ name, examples, memberExamples }) =>
  [...examples, ...memberExamples].map((code, index) => ({ name: `${name} (${index + 1})`, code })),
);

function written(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(written).join(", ")}]`;
  if (value?.constructor !== Object) return String(value);
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${written(item)}`);
  return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
}

/** The code with each claim turned into a call of `claim(value, text)`. */
function withClaims(code) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const text = ts.isExpressionStatement(node) && /^\s*\/\/ => (.*)/.exec(code.slice(node.end));
    if (text) edits.unshift({ node, text: text[1].trim() });
    else ts.forEachChild(node, visit);
  };
  visit(source);
  expect(edits.length, "each `// =>` follows an expression").toBe(code.split("// =>").length - 1);
  return edits.reduce((edited, { node, text }) => {
    const call = `claim(${node.expression.getText()}, ${JSON.stringify(text)});`;
    return edited.slice(0, node.getStart()) + call + edited.slice(node.end);
  }, code);
}

function claim(value, text) {
  // A bigint on its own may be written with or without its n.
  expect(written(value)).toBe(typeof value === "bigint" ? text.replace(/n?$/, "n") : text);
}

async function run(code) {
  const { outputText } = ts.transpileModule(withClaims(code), { compilerOptions });
  const body = `return (async () => {\n${outputText}\n})();`;
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    await new Function("claim", "cahier", ...Object.keys(library), body)(
      claim,
      library,
      ...Object.values(library),
    );
  } finally {
    log.mockRestore();
  }
}

describe("the documentation of the library", () => {
  test("is found for every value that the library exports", () => {
    expect(values.map(({ name }) => name).sort()).toEqual(Object.keys(library).sort());
  });

  test.each(values)("says what $name is and gives an example", ({ summary, examples }) => {
    expect(summary).not.toBe("");
    expect(examples).not.toEqual([]);
  });

  test("says what every type is", () => {
    expect(names.filter(({ summary }) => summary === "").map(({ name }) => name)).toEqual([]);
  });

  test.each(examples)("has a true example for $name", ({ code }) => run(code));

  test("would fail on a false claim", async () => {
    await expect(run("[1n,\n 2]; // => [1, 2]")).rejects.toThrow("[1n, 2]");
  });

  test("has examples that type-check", () => {
    const imports = `import * as cahier from "./kernel-lib/index.js";
      import { ${names.map(({ name }) => name).join(", ")} } from "./kernel-lib/index.js";`;
    const files = new Map(
      examples.map(({ name, code }) => [`${root}${name}.ts`, `${imports}\n{\n${code}}`]),
    );
    const options = { ...compilerOptions, noImplicitAny: false };
    const host = ts.createCompilerHost(options);
    const { readFile } = host;
    host.readFile = (path) => files.get(path) ?? readFile(path);
    const program = ts.createProgram([...files.keys()], options, host);
    const errors = [...files.keys()].flatMap((path) => {
      const file = program.getSourceFile(path);
      return [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ].map(
        ({ messageText }) =>
          `${path.slice(root.length)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      );
    });
    expect(errors).toEqual([]);
  });
});
