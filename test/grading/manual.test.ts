import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { cahier, root } from "../support/cli.js";
import { scratchFolder, writeFiles } from "../support/folders.js";

test("the teachers' page works as it is written", async () => {
  const page = readFileSync(join(root, "docs/teachers.md"), "utf8");
  const folder = scratchFolder({ "gcd.ts": /```ts\n([^]*?)```/.exec(page)[1] });
  const read = (path) => readFileSync(join(folder, path), "utf8");
  const [convert, assign, grade] = page.match(/(?<=^cahier ).*/gm).map((line) => line.split(" "));
  for (const args of [convert, assign])
    expect(await cahier(folder, ...args)).toMatchObject({ status: 0 });
  expect(read("exercises/gcd.ipynb")).not.toMatch(/same divisors|large integers|a % b|falls at/);

  writeFiles(folder, {
    "submitted/student1.ipynb": read("solutions/gcd.ipynb"),
    "submitted/student2.ipynb": read("exercises/gcd.ipynb"),
    "submitted/student3.ipynb": "",
  });
  await cahier(folder, ...grade);
  const table = page.match(/^\| student.*/gm).map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  expect(parse(read("marks.csv"), { bom: true })).toEqual(table);
});
