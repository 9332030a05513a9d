import { copyFileSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { readNotebook } from "../../workbench/notebook/read.js";
import { courseNotebooks, figuresOf } from "../support/course.js";
import { scratchFolder } from "../support/folders.js";
import { jupyterWithKernel } from "../support/jupyter.js";

const { python } = await jupyterWithKernel();

// The folder has spaces and the PATH leads nowhere, as when an editor starts the kernel.
test.each(courseNotebooks("notebooks").map((path) => [basename(path), path]))(
  "%s runs under nbconvert, whose page has a picture for every figure",
  async (name, path) => {
    const folder = scratchFolder();
    copyFileSync(path, join(folder, name));
    const args = ["-m", "nbconvert", "--execute", "--to", "html", "--output", "page", name];
    const { status, stderr } = await python(args, folder);
    expect(status, stderr).toBe(0);
    const html = readFileSync(join(folder, "page.html"), "utf8");
    const pictures = html.match(/data-mime-type="image\/svg\+xml">\s*<(img|svg)/g);
    expect(pictures).toHaveLength(figuresOf(await readNotebook(path)).length);
  },
);
