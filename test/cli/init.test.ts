import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cahier } from "../support/cli.js";
import { courseNotebooks } from "../support/course.js";
import { scratchFolder } from "../support/folders.js";

test("init copies the course, keeps a student's work, and says what it skipped", async () => {
  const mine = join("exercises", "newton-polygons.ipynb");
  const folder = scratchFolder({ [mine]: "my work" });
  const { status, stdout } = await cahier(folder, "init", "--no-solutions");
  expect(status).toBe(0);
  expect(stdout.match(/Skipped.*/g)).toEqual([
    `Skipped ${mine}: yours differs from the course's, and is kept.`,
  ]);
  expect(readFileSync(join(folder, mine), "utf8")).toBe("my work");
  expect(readdirSync(folder)).toEqual(["exercises", "notebooks"]);
  for (const lesson of courseNotebooks("notebooks"))
    expect(existsSync(join(folder, lesson.slice(lesson.lastIndexOf("notebooks"))))).toBe(true);

  const again = await cahier(folder, "init");
  expect(again.stdout).toContain(`Copied ${courseNotebooks("solutions").length} of `);
});

test("a file in place of the folder is told in one line", async () => {
  const { status, stderr } = await cahier(scratchFolder({ course: "" }), "init", "course");
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^cahier: course.*cannot be written.*\n$/),
  ]);
});

test("--help shows an example for every command", async () => {
  const { stdout } = await cahier(".", "--help");
  const commands = stdout
    .split("Commands:")[1]
    .split("Example")[0]
    .match(/(?<=^ {2})[a-z-]+/gm);
  expect(commands).toHaveLength(9);
  for (const command of commands.filter((name) => name !== "help"))
    expect((await cahier(".", command, "--help")).stdout).toMatch(
      new RegExp(`Examples?:\\n  cahier ${command}`),
    );
});
