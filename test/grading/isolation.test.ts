import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { cahier } from "../support/cli.js";
import { scratchFolder } from "../support/folders.js";
import { code, solution, submission } from "../support/sample-assignment.js";

const withCells = (sources, answer) =>
  JSON.stringify(
    submission({
      "double-answer": (cell) => [
        ...sources.map((source, k) => code(`extra-${k}`, source)),
        { ...cell, source: answer },
      ],
    }),
  );
const importing = (name) =>
  `import { twice } from "./${name}"; const double = (n: number) => twice(n);`;

test("a submission finds nothing of the one that was graded before it", async () => {
  const litter = [
    "/** @module inMemory */ export const twice = (n: number) => 2 * n;",
    "function left(n: number) { return 2 * n }; (globalThis as any).mark = 1; process.env.MARK = '1';",
    'require("fs").writeFileSync("note", ""); require("fs").writeFileSync("../note", "");',
  ];
  const looksAround = `function double(n) {
    const seen = [(globalThis as any).mark, process.env.MARK, ...require("fs").readdirSync("."), ...require("fs").readdirSync("..")];
    return seen.filter(Boolean).join() === "work" ? 2 * n : NaN;
  }`;
  const folder = scratchFolder({
    "powers.ipynb": JSON.stringify(solution()),
    "in/a/powers.ipynb": withCells(litter, importing("inMemory")),
    "in/b/powers.ipynb": withCells([], looksAround),
    "in/c/powers.ipynb": withCells([], "const double = left;"),
    "in/d/powers.ipynb": withCells([], importing("inMemory")),
    "in/e/powers.ipynb": withCells([], importing("mine")),
    "in/e/mine.ts": "export const twice = (n: string) => n + n;",
    "in/f/powers.ipynb": withCells([], importing("mine")),
    "in/f/mine.ts": "export const twice = (n: number) => n + n;",
    "in/g/powers.ipynb": withCells([], importing("mine")),
    "in/h/powers.ipynb": withCells(
      ['require("fs").renameSync("../work", "../moved")'],
      "const double = 0;",
    ),
    "in/i/powers.ipynb": withCells([], looksAround),
    "in/j/powers.ipynb": withCells(litter, importing("inMemory")),
  });
  await cahier(
    folder,
    "grade",
    "powers.ipynb",
    "in",
    "--csv",
    "marks.csv",
    "--feedback",
    "pages",
    "--jobs",
    "1",
  );
  const rows = parse(readFileSync(join(folder, "marks.csv")), { columns: true, bom: true });
  expect(rows.map(({ student, score }) => student + score).join(" ")).toBe(
    "a7 b7 c6 d6 e6 f7 g6 h6 i7 j7",
  );
  for (const student of "dg")
    expect(readFileSync(join(folder, "pages", `${student}.html`), "utf8")).toMatch(
      /Cannot find module/,
    );
});
