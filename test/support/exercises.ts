// Tests the checks of a sheet in solutions/, all in one kernel. See docs/library/checks.md.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { release } from "../../workbench/grading/release.js";
import { parseNotebook } from "../../workbench/notebook/read.js";
import { useKernel } from "./kernel.js";

export const VERDICT_TYPE = "application/vnd.cahier.check+json";

export function verdictsIn(outputs) {
  return outputs.map(({ data }) => data?.[VERDICT_TYPE]).filter(Boolean);
}

const SOLUTION = /\/\/ BEGIN SOLUTION\n[^]*?\/\/ END SOLUTION/g;

/** The cell with the bodies in the place of its solutions, in order. The last ones may be left. */
function withBodies({ source }, bodies) {
  const left = [bodies].flat();
  return source.replace(SOLUTION, (solution) => left.shift() ?? solution);
}

const roleOf = (cell) => cell.metadata.nbgrader ?? {};

/**
 * Declares the tests of a sheet. `cases` has an entry for the `grade_id` of each check cell:
 * `right` maps a description to the body of another right answer, and `wrong` maps one to
 * `[body, what the verdict must say]`. A cell with several functions takes an array of bodies.
 * All the other answers stay blank meanwhile, so no exercise can depend on another.
 */
export function testSheet(name, cases) {
  const file = new URL(`../../solutions/${name}.ipynb`, import.meta.url);
  const solution = parseNotebook(readFileSync(file), name);
  const cells = solution.cells.filter((cell) => cell.cell_type === "code");
  const { copy } = release(solution, name);
  const stubOf = ({ id }) => copy.cells.find((cell) => cell.id === id)?.source ?? "";
  const exercises = cells.flatMap((check, index) => {
    if (!roleOf(check).grade) return [];
    const start = cells.findLastIndex((cell, k) => k < index && roleOf(cell).solution);
    return [
      {
        id: roleOf(check).grade_id,
        answer: cells[start],
        trials: cells.slice(start + 1, index),
        check,
      },
    ];
  });
  const kernel = useKernel();
  const untouched = new Map();

  async function run(code) {
    const result = await kernel.run(code);
    expect(result.traceback, code).toBe("");
    return result;
  }

  beforeAll(async () => {
    for (const cell of cells) untouched.set(cell, await run(stubOf(cell)));
  });

  test("every check has cases here, with a wrong answer among them", () => {
    const tested = Object.keys(cases).filter((id) => Object.keys(cases[id].wrong ?? {}).length > 0);
    expect(tested).toEqual(exercises.map(({ id }) => id));
  });

  test("the last cell lists every check", () => {
    const names = exercises.flatMap(({ check }) => verdictsIn(untouched.get(check).outputs));
    expect(untouched.get(cells.at(-1)).value.split("\n")).toEqual([
      `0 of ${names.length} right.`,
      ...names.map((verdict) => `○ ${verdict.name}: not attempted`),
    ]);
  });

  describe.each(exercises)("$id", ({ id, answer, trials, check }) => {
    const { right = {}, wrong = {} } = cases[id] ?? {};

    async function submit(bodies) {
      await run(withBodies(answer, bodies));
      const { outputs, stderr } = await run(check.source);
      return { verdicts: verdictsIn(outputs), stderr };
    }

    async function expectPass(bodies) {
      const { verdicts, stderr } = await submit(bodies);
      expect(verdicts).not.toEqual([]);
      expect(verdicts.filter(({ status }) => status !== "passed")).toEqual([]);
      expect(stderr).toBe("");
    }

    afterAll(() => run(stubOf(answer)));

    test("the stub is not attempted", () => {
      const { outputs, stderr } = untouched.get(check);
      expect(new Set(verdictsIn(outputs).map(({ status }) => status))).toEqual(
        new Set(["not-attempted"]),
      );
      expect(stderr).not.toBe("");
    });

    test("the solution passes, and its trial call works", async () => {
      await expectPass([]);
      for (const { source } of trials) {
        const shown = JSON.stringify((await run(source)).outputs);
        expect(shown).not.toMatch(/Not written yet|The call threw|Nothing came back/);
      }
    });

    for (const [description, bodies] of Object.entries(right)) {
      test(`accepts ${description}`, () => expectPass(bodies));
    }

    for (const [description, [bodies, explanation]] of Object.entries(wrong)) {
      test(`explains ${description}`, async () => {
        const { verdicts, stderr } = await submit(bodies);
        const failed = verdicts.filter(({ status }) => status === "failed");
        expect(failed.map(({ message }) => message).join("\n")).toMatch(explanation);
        expect(stderr).not.toBe("");
      });
    }
  });
}
