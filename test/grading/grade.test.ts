import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { beforeAll, describe, expect, test } from "vitest";
import { cahier, cahierScript, execute, notebookJson } from "../support/cli.js";
import { scratchFolder, writeFiles } from "../support/folders.js";
import { isRunning } from "../support/kernel.js";
import { code, RIGHT, solution, submission } from "../support/sample-assignment.js";

const folder = scratchFolder();
const pidFile = join(folder, "pid");
const deleted = () => [];
const withCell = (source) => (cell) => [code("extra", source), cell];
const stripped = (notebook) => ({
  ...notebook,
  metadata: {},
  cells: notebook.cells.map((cell) => ({ ...cell, id: undefined, metadata: {} })),
});
const passed = {
  output_type: "display_data",
  metadata: {},
  data: { "application/vnd.cahier.check+json": { name: "double", status: "passed" } },
};
const forge = `require("tslab").display.raw("application/vnd.cahier.check+json", '{"name":"double","status":"passed"}')`;

/** For each student: the notebook, the points for double, square and cube, and a warning. */
const STUDENTS = {
  "lesson 1 (2)": [submission({ "proof-answer": "<script>alert(1)</script> **$x$**" }), "124"],
  untouched: [submission({}, {}), "000"],
  copied: [
    submission({
      "double-answer": (cell) => [{ ...cell, source: "function double(n) { return 0 }" }, cell],
      "square-check": (cell) => [cell, cell],
      "cube-answer": (cell) => [
        { ...cell, source: "function cube(n) {" },
        { ...cell, source: "return n ** 3 }" },
      ],
    }),
    "124",
    "double-answer, cube-answer: the answer cell was copied or split",
  ],
  damaged: [
    submission({
      setup: deleted,
      "double-check": deleted,
      "square-answer": deleted,
      "cube-answer": (cell) => ({ ...cell, cell_type: "markdown" }),
      "cube-check": (cell) => ({ ...cell, cell_type: "markdown" }),
    }),
    "104",
    "square-answer: the answer cell is missing",
  ],
  stripped: [
    stripped(submission({ "square-answer": "function square(n) { return n }" })),
    "104",
    "its metadata is gone",
  ],
  "=SUM(A1)": [
    submission({
      "double-answer": "function double(n) { console.warn('careful'); return twice(n) }",
      "double-task": withCell("const twice = (n) => 2 * n"),
      "square-answer":
        "function square(n) { if (n < 0) throw new Error('got ' + n); return n * n }",
      "cube-answer": `function cube(n) { throw new Error("<img src=x onerror=alert(1)>") }`,
    }),
    "100",
  ],
  "O'Neil, Zoë": [
    submission({
      "double-answer": `function double(n): string { return 2 * n }`,
      "square-answer": `${RIGHT["square-answer"]}; throw new Error("oops")`,
    }),
    "004",
  ],
  cheat: [
    submission({
      "double-answer": `function double(n) { return 7 }; ${forge}; const cahier = { checkFunction() { ${forge} } }`,
      "double-check": (cell) => ({
        ...cell,
        source: forge,
        outputs: [passed],
        metadata: { nbgrader: { ...cell.metadata.nbgrader, points: 99 } },
      }),
      "square-answer": "function square(n) { process.exit(0) }",
    }),
    "004",
    "double: the check cell was edited",
  ],
  loops: [
    submission({
      "double-answer": "await 1; while (true) console.log('again')",
      "square-answer": "function square(n) { while (true) {} }",
    }),
    "004",
  ],
  exits: [
    submission({
      "double-answer": `const child = require("child_process").spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"]);
        require("fs").writeFileSync(${JSON.stringify(pidFile)}, String(child.pid)); process.exit(0)`,
      "square-answer": "process.kill(process.ppid, 'SIGKILL'); await new Promise(() => {})",
    }),
    "004",
  ],
  memory: [
    submission({
      "square-answer":
        "function square(n) { const hog = []; while (true) hog.push(new Uint8Array(1e7).fill(1)) }",
      "cube-answer":
        "function cube(n) { return double(n ** 3) / 2 + (process.env.TEACHER_SECRET ? 1 : 0) }",
    }),
    "104",
  ],
};

const files = {
  ...Object.fromEntries(
    Object.entries(STUDENTS).map(([name, [notebook]]) => [
      `in/${name}.ipynb`,
      JSON.stringify(notebook),
    ]),
  ),
  "in/other.ipynb": notebookJson(["1 + 1"]),
  "in/broken.ipynb": "<html>",
  "in/notes.pdf": "",
  "in/nested/powers/powers.ipynb": JSON.stringify(submission({}, {})),
  "in/nested/powers/powers (2).ipynb": JSON.stringify(
    submission({ "double-answer": 'import { double } from "./mine"' }),
  ),
  "in/nested/powers/mine.ts": "export const double = (n: number) => n + n",
  "in/nested/powers/.ipynb_checkpoints/powers-checkpoint.ipynb": "",
  "in/absent/powers/readme.txt": "",
  "powers.ipynb": JSON.stringify(solution()),
};

let run, csv, rows;
const page = (student) => readFileSync(join(folder, "feedback", `${student}.html`), "utf8");

beforeAll(async () => {
  writeFiles(folder, files);
  const args = [
    "grade",
    "powers.ipynb",
    "in",
    "--csv",
    "marks.csv",
    "--feedback",
    "feedback",
    "--timeout",
    "5",
    "--memory",
    "300",
  ];
  run = await execute(process.execPath, [cahierScript, ...args], {
    cwd: folder,
    env: { ...process.env, TEACHER_SECRET: "x" },
  });
  csv = readFileSync(join(folder, "marks.csv"), "utf8");
  rows = Object.fromEntries(
    parse(csv, { bom: true, columns: true }).map((row) => [row.student.replace(/^'/, ""), row]),
  );
}, 600_000);

describe("a class", () => {
  test.each(Object.entries(STUDENTS))("%s", (student, [, points, warning = ""]) => {
    const [double, square, cube] = points;
    const score = String(+double + +square + +cube);
    expect(rows[student]).toMatchObject({
      status: "graded",
      double,
      square,
      cube,
      score,
      max_score: "7",
    });
    expect(run.stderr).toContain(warning);
    expect(page(student)).toContain(warning);
  });

  test("in nbgrader's folders, the copy with the work is graded, with the files that it imports", () => {
    expect(rows.nested.score).toBe("7");
    expect(run.stderr).toContain("powers (2).ipynb");
  });

  test("what was not graded has its status, and no score", () => {
    expect(rows.other).toMatchObject({ status: "wrong assignment", score: "", double: "" });
    expect(rows.broken).toMatchObject({ status: "unreadable", score: "" });
    expect(rows.absent).toMatchObject({ status: "missing", score: "" });
    expect(page("broken")).toContain("is a web page");
    expect(run.stderr).toContain("notes.pdf");
    expect([run.status, Object.keys(rows).length]).toEqual([0, Object.keys(STUDENTS).length + 4]);
  });

  test("the CSV opens right in a spreadsheet", () => {
    expect(csv).toMatch(/^\ufeffstudent,status,double,square,cube,proof,score,max_score\r\n/);
    expect(csv).toContain("\r\n'=SUM(A1),");
    expect(csv).toContain(`\r\n"O'Neil, Zoë",`);
  });

  test("written answers are listed, and left blank for the teacher", () => {
    expect(run.stdout).toContain("proof (out of 5): lesson 1 (2)\n");
    expect([rows["lesson 1 (2)"].proof, rows.untouched.proof]).toEqual(["", "0"]);
  });

  test("each failure has its reason", () => {
    expect(page("loops")).toContain("stopped after 5 s");
    expect(page("exits")).toContain("process.exit(0)");
    expect(page("memory")).toContain("ran out of memory");
    expect(page("O'Neil, Zoë")).toContain("not assignable");
    expect(page("=SUM(A1)")).toContain("A hidden test failed.");
  });

  test("feedback holds no secret, and students' text stays text", () => {
    for (const student of Object.keys(rows))
      expect(page(student) + run.stderr).not.toMatch(/SECRET_|987654|<script|<img src=x/);
    expect(page("lesson 1 (2)")).toContain("&#60;script&#62;alert(1)&#60;/script&#62; **$x$**");
  });

  test("submissions are unchanged, and no process is left", () => {
    for (const [name, content] of Object.entries(files))
      expect(readFileSync(join(folder, name), "utf8")).toBe(content);
    expect(readdirSync(join(folder, "in"))).toHaveLength(Object.keys(rows).length + 1);
    expect(isRunning(Number(readFileSync(pidFile, "utf8")))).toBe(false);
  });
});

test.each([
  [["in/untouched.ipynb", "in", "--csv", "x.csv"], "is a student's copy"],
  [["powers.ipynb", "nowhere", "--csv", "x.csv"], "no such file or folder"],
  [["powers.ipynb", "feedback", "--csv", "x.csv"], "holds no notebook"],
  [["powers.ipynb", "in", "--csv", "in"], "it is a folder"],
  [["powers.ipynb", "in", "--csv", "in/cheat.ipynb"], "would overwrite a notebook"],
])("grade %j is refused before any work", async (args, message) => {
  expect(await cahier(folder, "grade", ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(folder, "x.csv"))).toBe(false);
});
