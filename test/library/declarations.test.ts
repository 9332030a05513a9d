// Cells are checked by tslab's TypeScript 5.0, where a type that it does not know silently
// becomes `any`.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { root } from "./public-names.js";

const fromTslab = createRequire(createRequire(import.meta.url).resolve("tslab"));
const ts = fromTslab("@tslab/typescript-for-tslab");

test("the emitted declarations have no errors under the kernel's TypeScript", () => {
  expect(ts.version).toMatch(/^5\.0\./);
  const program = ts.createProgram([`${root}dist/types/index.d.ts`], {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2022.d.ts"],
    types: [],
    strict: true,
    skipLibCheck: false,
    noEmit: true,
  });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  expect(errors).toEqual([]);
  expect(program.getSourceFiles().map(({ fileName }) => fileName)).toContain(
    `${root}dist/types/all.d.ts`,
  );
});

test("no two types share a name, which students would see as Series$1", () => {
  expect(readFileSync(`${root}dist/types/all.d.ts`, "utf8").match(/\w+\$\d/g)).toBeNull();
});
