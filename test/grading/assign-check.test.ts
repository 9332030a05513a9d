import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { isOtherAssignment } from "../../workbench/grading/match.js";
import { isUntouched } from "../../workbench/grading/release.js";
import { serializeNotebook } from "../../workbench/notebook/write.js";
import { cahier, notebookJson } from "../support/cli.js";
import { scratchFolder, writeFiles } from "../support/folders.js";
import { released, solution, submission } from "../support/sample-assignment.js";

function edited(id, change) {
  const notebook = solution();
  const cell = notebook.cells.find((cell) => cell.id === id);
  if (typeof change === "string") cell.source = change;
  else change(cell);
  return notebook;
}
const sourceOf = ({ copy }, id) => copy.cells.find((cell) => cell.id === id).source;

describe("the students' copy", () => {
  test("has stubs and locks, and nothing of the solution", () => {
    const { copy } = released(
      edited("double-check", (cell) =>
        cell.outputs.push({ output_type: "stream", name: "stdout", text: "SECRET_" }),
      ),
    );
    expect(JSON.stringify(copy)).not.toMatch(/SECRET_|BEGIN|987654/);
    expect(copy.cells[2]).toMatchObject({
      source:
        "function double(n: number): number {\n  // Your code here.\n  return cahier.todo();\n}",
      metadata: { deletable: false },
    });
    expect(copy.cells[2].metadata.editable).toBeUndefined();
    expect(copy.cells[3].metadata).toMatchObject({ deletable: false, editable: false });
  });

  test.each([
    "//BEGIN SOLUTION\nSECRET\n//END SOLUTION ",
    "/// begin solution\nSECRET\n/* End Solution */",
    "### BEGIN SOLUTION\nSECRET\n### END SOLUTION",
    "SECRET",
  ])("hides %j", (source) => {
    expect(sourceOf(released(edited("double-answer", source)), "double-answer")).toBe(
      "// Your code here.\ncahier.todo();",
    );
  });

  test.each([
    ["double-answer", "// BEGIN SOLUTION\nx", "cell 3, line 1: BEGIN SOLUTION has no END"],
    ["double-answer", "x\n// END SOLUTION", "line 2: END SOLUTION with no BEGIN"],
    ["double-answer", "x // BEGIN SOLUTION\ny // END SOLUTION", "alone on its line"],
    ["setup", "// BEGIN SOLUTION\nx\n// END SOLUTION", '"solution": true'],
    ["setup", "// BEGIN HIDDEN TESTS\nx\n// END HIDDEN TESTS", "not a check"],
    [
      "cube-check",
      (cell) => (cell.metadata.nbgrader.grade_id = "double"),
      "also has the grade_id double",
    ],
    ["cube-check", (cell) => (cell.metadata.nbgrader.grade_id = "a b"), "letters, digits"],
    ["cube-check", (cell) => (cell.metadata.nbgrader.points = -1), "needs points"],
  ])("is refused for a fault in %s, case %#", (id, change, message) => {
    expect(() => released(edited(id, change))).toThrow(message);
  });

  test("is untouched after it has only been run", () => {
    const ran = submission({ setup: (cell) => ({ ...cell, execution_count: 1 }) }, {});
    expect([isUntouched(ran), isUntouched(submission())]).toEqual([true, false]);
  });

  test("of another assignment is told apart, even with the same grade_ids", () => {
    const { sheet } = released();
    const checks = Object.fromEntries(
      ["double", "square", "cube"].map((name) => [`${name}-check`, `other(${name})`]),
    );
    expect(isOtherAssignment({ ...sheet, name: "renamed" }, submission())).toBe(false);
    expect(isOtherAssignment({ ...sheet, name: "next week" }, submission(checks))).toBe(true);
  });
});

describe("cahier assign", () => {
  const assign = (folder, ...flags) =>
    cahier(folder, "assign", "powers.ipynb", "--output", "out", ...flags);

  test("replaces an untouched copy, but a student's work only with --force", async () => {
    const older = serializeNotebook(released(edited("double-task", "An older wording")).copy);
    const folder = scratchFolder({
      "powers.ipynb": JSON.stringify(solution()),
      "out/powers.ipynb": older,
    });
    const saved = () => readFileSync(join(folder, "out/powers.ipynb"), "utf8");
    expect((await assign(folder)).status).toBe(0);
    expect(saved()).toBe(serializeNotebook(released().copy));

    const work = JSON.stringify(submission());
    writeFiles(folder, { "out/powers.ipynb": work });
    expect(await assign(folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--force"),
    });
    expect(saved()).toBe(work);
    expect((await assign(folder, "--force")).status).toBe(0);
    expect(saved()).toBe(serializeNotebook(released().copy));
    expect(
      (await cahier(folder, "assign", "powers.ipynb", "--output", ".", "--force")).stderr,
    ).toContain("the solution itself");
  });

  test.each([
    ["cube-answer", "function cube(n) { return n }", "cube: the solution does not pass"],
    ["cube-check", "1 + 1", "cube: the stub passes its check"],
  ])("refuses when %s is %j", async (id, source, message) => {
    const folder = scratchFolder({ "powers.ipynb": JSON.stringify(edited(id, source)) });
    expect(await assign(folder)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(existsSync(join(folder, "out"))).toBe(false);
  });
});

describe("cahier check", () => {
  const check = (notebook) =>
    cahier(scratchFolder({ "my copy.ipynb": JSON.stringify(notebook) }), "check", "my copy.ipynb");

  test("gives 0 when every automatic check passes, whatever the written answers", async () => {
    const { status, stdout } = await check(submission());
    expect(stdout).toBe(
      "double    1/1  right\nsquare    2/2  right\ncube      4/4  right\nproof       -  nothing written yet\n\nScore: 7/7\n",
    );
    expect(status).toBe(0);
  });

  test("names a helper whose cell was deleted, and restores a check that was", async () => {
    const stub = sourceOf(released(), "cube-answer");
    const { status, stdout } = await check(
      submission({
        "double-answer": "const double = (n) => twice(n)",
        "cube-answer": stub,
        "cube-check": () => [],
      }),
    );
    expect(stdout).toMatch(/double +0\/1 {2}not right yet\n.*Cannot find name 'twice'/);
    expect(stdout).toMatch(/cube +0\/4 {2}not attempted[^]*Score: 2\/7/);
    expect(status).toBe(1);
  });

  test("refuses a notebook with no exercise", async () => {
    expect(await check(JSON.parse(notebookJson(["1"])))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no exercise"),
    });
  });
});
