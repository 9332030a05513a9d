import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { readNotebook } from "../../workbench/notebook/read.js";
import { cahier } from "../support/cli.js";
import { courseNotebooks, figuresOf, outputsOf } from "../support/course.js";
import { scratchFolder } from "../support/folders.js";

const lessons = courseNotebooks("notebooks");
const proseOf = ({ cells }) =>
  cells.flatMap((cell) => (cell.cell_type === "markdown" ? cell.source : [])).join("\n");
const titlesOf = (notebook) =>
  figuresOf(notebook).map((data) => data["text/plain"].split("\n")[0].replace(/\d[\d.,]*/g, "#"));

describe.each(lessons.map((path, index) => [basename(path), path, index]))(
  "%s",
  (_, path, index) => {
    test("is saved small, with its figures and its slide types", async () => {
      const lesson = await readNotebook(path);
      expect(statSync(path).size).toBeLessThan(1_000_000);
      expect(figuresOf(lesson).length).toBeGreaterThanOrEqual(3);
      expect(lesson.cells.filter(({ metadata }) => !metadata.slideshow?.slide_type)).toEqual([]);
    });

    test("links to the next lesson and to its exercises, and no link is dead", async () => {
      const links = [
        ...proseOf(await readNotebook(path)).matchAll(/\]\((?!https?:|#)([^)\s#]+\.\w+)[^)\s]*\)/g),
      ].map((match) => match[1]);
      expect(links.filter((link) => !existsSync(join(dirname(path), link)))).toEqual([]);
      expect(links.join(" ")).toContain("../exercises/");
      if (lessons[index + 1]) expect(links).toContain(basename(lessons[index + 1]));
    });

    test("runs, and draws the figures that were saved", async () => {
      const output = join(scratchFolder(), "run.ipynb");
      const { status, stderr } = await cahier(".", "run", path, "--output", output);
      expect(status, stderr).toBe(0);
      const run = await readNotebook(output);
      expect(titlesOf(run)).toEqual(titlesOf(await readNotebook(path)));
      expect(JSON.stringify(outputsOf(run))).not.toMatch(/\[object Object\]|\bNaN\b/);
    });
  },
);
