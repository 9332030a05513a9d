import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePercent } from "../../workbench/notebook/percent/read.js";
import { percentText } from "../../workbench/notebook/percent/write.js";
import { normalizeNotebook, readNotebook } from "../../workbench/notebook/read.js";
import { UserError } from "../../workbench/user-error.js";
import { cahier } from "../support/cli.js";
import { courseNotebooks } from "../support/course.js";
import { scratchFolder } from "../support/folders.js";

const essence = ({ cells }) => cells.map((cell) => [cell.cell_type, cell.metadata, cell.source]);
const read = (text) => parsePercent(text, "a.ts");
const write = (notebook) => percentText(notebook, () => {});

const LESSON = `// ---
// jupyter:
//   kernelspec:
//     display_name: Cahier (TypeScript)
//     language: typescript
//     name: cahier
// ---

// %% [markdown] slideshow={"slide_type": "slide"}
// # Été
//
// Some $x^2$.

// %% The first sum tags=["a b", "c"]
// A comment.
1 + 1

// %% [raw]
// as is
`;

test("the format is jupytext's, both ways", () => {
  expect(essence(read(LESSON))).toEqual([
    ["markdown", { slideshow: { slide_type: "slide" } }, "# Été\n\nSome $x^2$."],
    ["code", { title: "The first sum", tags: ["a b", "c"] }, "// A comment.\n1 + 1"],
    ["raw", {}, "as is"],
  ]);
  expect(write(read(LESSON))).toBe(LESSON);
});

test.each(["\r", "\r\n", "\r\r\n"])("lines may end in %j, and blank ones stay", (end) => {
  const cells = [{ cell_type: "code", source: `a${end}${end}b` }];
  expect(read(`a${end}${end}b`).cells[0].source).toBe("a\n\nb");
  expect(normalizeNotebook({ cells }, "a").cells[0].source).toBe("a\n\nb");
});

test("it reads what people and other tools write", () => {
  const text = [
    "const before = 1;",
    "//%%",
    "a",
    "",
    "",
    "// %%[md]",
    "//text",
    '  // %% Case n = 2 {"tags": []}',
    "// %%% deep=True name='it\\'s' list=[1, None]",
    "// %%time is no marker",
  ].join("\n");
  expect(essence(read(text))).toEqual([
    ["code", {}, "const before = 1;"],
    ["code", {}, "a"],
    ["markdown", {}, "text"],
    ["code", { title: "Case n = 2", tags: [] }, ""],
    [
      "code",
      { cell_depth: 1, deep: true, name: "it's", list: [1, null] },
      "// %%time is no marker",
    ],
  ]);
  expect(read(text).metadata.kernelspec.name).toBe("cahier");
  expect(essence(read("// ---\n// A banner\n// ---\n1"))).toEqual([
    ["code", {}, "// ---\n// A banner\n// ---\n1"],
  ]);
});

test.each([
  ["\n \n", "a.ts is empty"],
  ['{"cells": []}', "ends in .ipynb"],
  ["1\n<<<<<<< HEAD\n", "merge-conflict markers at line 2"],
  ['1\n// %% tags=["a"\n', "a.ts, line 2: the cell's options cannot be read from tags="],
  ["// %% slideshow=slide", "name=JSON"],
  ["// ---\n// jupyter:\n//   a: [\n// ---\n", "the header is not valid YAML"],
  ["// ---\n// jupyter: &a\n//   b: *a\n// ---\n", "the header is not valid YAML"],
])("%j is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("every notebook of the course comes back with its text and metadata", async () => {
  for (const path of ["notebooks", "solutions"].flatMap(courseNotebooks)) {
    const notebook = await readNotebook(path);
    const back = read(write(notebook));
    expect(essence(back)).toEqual(essence(notebook));
    expect(back.metadata.kernelspec).toEqual(notebook.metadata.kernelspec);
  }
});

const pieces = [
  ...["//", "// ", "%%", "// %%", "---", "jupyter:", "[markdown]", "a=", "True", "title"],
  ..."\n\n\n \t\"'\\{}[]=:1é\u2028",
];
const awkward = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });

test("any cells and any metadata come back", () => {
  const metadata = fc.dictionary(
    fc.oneof(awkward, fc.constantFrom("title", "tags")),
    fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 })),
    { maxKeys: 3 },
  );
  const cell = fc.record({
    cell_type: fc.constantFrom("code", "markdown", "raw"),
    metadata,
    source: awkward,
  });
  fc.assert(
    fc.property(fc.array(cell, { maxLength: 4 }), awkward, (cells, note) => {
      const json = JSON.parse(JSON.stringify({ cells, metadata: { note } }));
      const notebook = normalizeNotebook(json, "a");
      const back = read(write(notebook));
      expect(essence(back)).toEqual(essence(notebook));
      expect(back.metadata.note).toBe(note);
    }),
    { seed: 8, numRuns: 1500 },
  );
});

test("any text is read, or refused with a message", () => {
  fc.assert(
    fc.property(fc.array(awkward), (lines) => {
      try {
        expect(read(lines.join("\n")).nbformat).toBe(4);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    }),
    { seed: 8, numRuns: 1500 },
  );
});

test("a file saved by a Windows editor converts like a clean one, and back", async () => {
  const windows = `\ufeff${LESSON.replaceAll("\n", "\r\n")}`;
  const folder = scratchFolder({ "leçon 1.ts": Buffer.from(windows, "utf16le") });
  await cahier(folder, "export", "leçon 1.ts", "--to", "ipynb", "--output", "a.ipynb");
  await cahier(folder, "export", "a.ipynb", "--to", "ts", "--output", "b.ts");
  const back = readFileSync(join(folder, "b.ts"), "utf8");
  expect(read(back)).toEqual(read(LESSON));
});

test("what the format cannot hold is named", () => {
  const cells = [
    { cell_type: "markdown", attachments: { "a.png": { "image/png": "AA==" } } },
    { cell_type: "future" },
  ];
  const warnings = [];
  percentText(normalizeNotebook({ cells }, "a"), (message) => warnings.push(message));
  expect(warnings).toEqual([
    "cell 1: its attached pictures were left out",
    'cell 2: a cell of the unknown kind "future" was left out',
  ]);
});
