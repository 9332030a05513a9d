import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { release } from "../../workbench/grading/release.js";
import { roleOf } from "../../workbench/grading/sheet.js";
import { packageRoot } from "../../workbench/installation.js";
import type { Notebook } from "../../workbench/notebook/format.js";
import { readNotebook } from "../../workbench/notebook/read.js";
import { serializeNotebook } from "../../workbench/notebook/write.js";
import type { Row } from "../measure.js";

const SOLUTION = join(packageRoot, "solutions", "newton-polygons.ipynb");
const REPORT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.log('peak',process.resourceUsage().maxRSS))";

/** Each student has solved about three answers in four, and left the others as stubs. */
function submissionOf(student: number, solution: Notebook): Notebook {
  const { copy } = release(solution, SOLUTION);
  const cells = copy.cells.map((cell, index) => {
    const isSolved = roleOf(cell) === "answer" && (student + index) % 4 !== 0;
    const { source } = isSolved ? solution.cells.find(({ id }) => id === cell.id)! : cell;
    return { ...cell, source };
  });
  return { ...copy, cells };
}

async function gradeClassOf(size: number): Promise<{ seconds: number; megabytes: number }> {
  const folder = mkdtempSync(join(tmpdir(), "cahier-bench-"));
  const solution = await readNotebook(SOLUTION);
  mkdirSync(join(folder, "in"));
  for (let student = 0; student < size; student++) {
    writeFileSync(
      join(folder, "in", `${student}.ipynb`),
      serializeNotebook(submissionOf(student, solution)),
    );
  }
  const command = [
    join(packageRoot, "bin", "cahier.js"),
    "grade",
    SOLUTION,
    "in",
    "--csv",
    "marks.csv",
    "--feedback",
    "pages",
  ];
  const start = performance.now();
  const child = spawn(process.execPath, ["--import", REPORT_PEAK, ...command], {
    cwd: folder,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [chunks] = await Promise.all([child.stdout.toArray(), once(child, "exit")]);
  const seconds = (performance.now() - start) / 1000;
  const graded = readFileSync(join(folder, "marks.csv"), "utf8").split(",graded,").length - 1;
  rmSync(folder, { recursive: true });
  if (graded !== size) throw new Error(`Only ${graded} of ${size} submissions were graded.`);
  return { seconds, megabytes: Number(/peak (\d+)/.exec(chunks.join(""))![1]) / 1024 };
}

export default async function* grading(): AsyncIterable<Row> {
  const small = await gradeClassOf(30);
  yield { work: "Grading 30 submissions of chapter 1", ours: small.seconds, unit: "s" };
  const large = await gradeClassOf(300);
  yield {
    work: "Grading 300",
    ours: large.seconds,
    unit: "s",
    peer: { name: "10 × the time for 30", value: 10 * small.seconds },
    atMost: { value: 600 },
  };
  yield {
    work: "The grader's peak memory, for 300",
    ours: large.megabytes,
    unit: "MB",
    peer: { name: "for 30", value: small.megabytes },
  };
}
