import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { exportNotebook } from "../../workbench/export/export-notebook.js";
import { originOf, release } from "../../workbench/grading/release.js";
import { readNotebook } from "../../workbench/notebook/read.js";
import { root } from "../support/cli.js";
import { courseNotebooks, outputsOf } from "../support/course.js";
import { verdictsIn } from "../support/exercises.js";

describe.each(courseNotebooks("solutions").map((path) => [basename(path), path]))(
  "%s",
  (name, path) => {
    test("the students' copy was made from this solution", async () => {
      // A copy remembers what it was when handed out, so a student's work in it changes nothing here.
      const handedOut = originOf(await readNotebook(join(root, "exercises", name)));
      const { copy } = release(await readNotebook(path), path);
      const advice = `Run: cahier assign solutions/${name} --output exercises`;
      expect(handedOut, advice).toEqual(originOf(copy));
    });

    test("it is saved with at least eight checks, all passed", async () => {
      const verdicts = verdictsIn(outputsOf(await readNotebook(path)));
      expect(verdicts.length).toBeGreaterThanOrEqual(8);
      expect(verdicts.filter(({ status }) => status !== "passed")).toEqual([]);
    });

    test("its formulas are typeset, and its links lead somewhere", async () => {
      const faults = [];
      exportNotebook(await readNotebook(path), {
        kind: "page",
        name,
        warn: (message) => faults.push(message),
        link: (href) =>
          void (
            /^(https?:|#)/.test(href) ||
            existsSync(join(path, "..", href.split("#")[0])) ||
            faults.push(href)
          ),
      });
      expect(faults).toEqual([]);
    });
  },
);
